// The sites in BigInts, each made on first use, with so many bits that rounding leaves them in convex position.
import { exponentAbove } from '../../predicates/float.js';
import { dot } from '../../predicates/integer-matrix.js';
import { cross, difference } from '../../predicates/integer-vectors.js';
import { absolute, toIntegers } from '../../predicates/integers.js';
import { BigAngles, bigUnit, type BigVector } from './fixed-point.js';

const sizeOf = (vector: BigVector): bigint => absolute(vector[0]) + absolute(vector[1]) + absolute(vector[2]);

/**
 * No two sites are nearer than some d, which follows from the exponents of the input, and each is rounded to d³ · 2⁻⁶⁴.
 * The others lie d²/2 below its tangent plane, so it stays a vertex of the hull. The normal of three sites moves by about
 * d · 2⁻⁶⁴, which is nothing beside the width of a cell.
 */
export class ExactSites {
  /** The bits after the point that are right, but for the last three. */
  readonly bits: number;
  /** How many more a position has. Sines and cosines are multiplied without rounding, which keeps a grid's ties exact. */
  private readonly spareBits: bigint;
  private readonly coordinates: Float64Array;
  private readonly angles: BigAngles | null;
  private readonly positions: (BigVector | undefined)[];

  constructor(coordinates: Float64Array, lonLat: boolean) {
    this.bits = 64 + 3 * (lonLat ? lonLatGapBits(coordinates) : directionGapBits(coordinates));
    this.spareBits = BigInt(lonLat ? this.bits : 0);
    this.coordinates = coordinates;
    this.angles = lonLat ? new BigAngles(this.bits) : null;
    this.positions = new Array<BigVector | undefined>(coordinates.length / (lonLat ? 2 : 3));
  }

  /** All positions have one scale. */
  position(site: number): BigVector {
    return (this.positions[site] ??= this.makePosition(site));
  }

  /** The position at the length 2^bits. */
  unit(site: number): BigVector {
    return this.position(site).map((entry) => entry >> this.spareBits);
  }

  /** Positive if d is beyond the plane of the counter-clockwise a, b and c. */
  height(a: number, b: number, c: number, d: number): bigint {
    const [u, v, w] = this.edgesFrom(a, b, c, d);
    return dot(cross(u, v), w);
  }

  /** Whether four sites are on one circle, but for what their rounding can add to the determinant. */
  areCocircular(a: number, b: number, c: number, d: number): boolean {
    const [u, v, w] = this.edgesFrom(a, b, c, d).map(sizeOf);
    return absolute(this.height(a, b, c, d)) <= (u * v + v * w + w * u) << (this.spareBits + 4n);
  }

  private edgesFrom(origin: number, ...others: number[]): BigVector[] {
    return others.map((site) => difference(this.position(site), this.position(origin)));
  }

  private makePosition(site: number): BigVector {
    const { coordinates, angles } = this;
    if (!angles) return bigUnit(toIntegers(coordinates.subarray(3 * site, 3 * site + 3)).integers, this.bits);
    const [cos, sin] = angles.cosAndSin(coordinates[2 * site]);
    const [radius, height] = angles.cosAndSin(coordinates[2 * site + 1]);
    return [radius * cos, radius * sin, height << this.spareBits];
  }
}

/**
 * −log₂ d. Two ratios of doubles, each 0 or at least r, that differ do so by r · 2⁻¹⁰⁶, and their angle by a third of
 * it.
 */
function directionGapBits(points: Float64Array): number {
  let spread = 0;
  for (let at = 0; at < points.length; at += 3) {
    const largest = Math.max(Math.abs(points[at]), Math.abs(points[at + 1]), Math.abs(points[at + 2]));
    let least = largest;
    for (let k = at; k < at + 3; k++) if (points[k] !== 0) least = Math.min(least, Math.abs(points[k]));
    spread = Math.max(spread, exponentAbove(largest) - exponentAbove(least));
  }
  return 110 + spread;
}

/** The same. Angles differ by an ulp of the least, a degree is over 2⁻⁶, and a parallel is shorter near a pole. */
function lonLatGapBits(places: Float64Array): number {
  let least = 1;
  let fromPole = 64;
  for (let at = 0; at < places.length; at++) {
    const size = Math.abs(places[at]);
    if (size > 0) least = Math.min(least, size);
    if (at % 2 === 1 && size < 90) fromPole = Math.min(fromPole, 90 - size);
  }
  return 68 - exponentAbove(least) - exponentAbove(fromPole);
}
