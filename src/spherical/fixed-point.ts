// Vectors, square roots, sines and cosines in BigInts that have a fixed number of bits after the point.
import { dot } from '../../predicates/integer-matrix.js';
import { cross, difference } from '../../predicates/integer-vectors.js';
import { absolute, bitLength, toDirection, toIntegers } from '../../predicates/integers.js';
import { normalize } from '../points/vectors.js';

export type BigVector = bigint[];

/** The normal of a triangle, on the side from which it is counter-clockwise. */
export const bigNormal = (a: BigVector, b: BigVector, c: BigVector): BigVector =>
  cross(difference(b, a), difference(c, a));

export const roundedUnit = (vector: BigVector): Float64Array => normalize(toDirection(vector).direction);

/** Bits that are carried beyond those asked for. They hold the roundings of all the steps. */
const GUARD_BITS = 24;

/** A vector that is not zero, scaled to the length 2^bits. Each entry is off by less than 2. */
export function bigUnit(vector: BigVector, bits: number): BigVector {
  const size = bits + GUARD_BITS;
  const shift = BigInt(size - Math.max(bitLength(vector[0]), bitLength(vector[1]), bitLength(vector[2])));
  const scaled = vector.map((entry) => entry << shift);
  const square = dot(scaled, scaled);
  // Each of Newton's steps doubles the bits that are right.
  const dropped = BigInt(size - 60);
  let length = BigInt(Math.floor(Math.sqrt(Number(square >> (2n * dropped))))) << dropped;
  for (let right = 50; right < size; right *= 2) length = (length + square / length) >> 1n;
  return scaled.map((entry) => (entry << BigInt(bits)) / length);
}

/** Cosines and sines of degrees, times 2^bits. Each is off by less than 2, and exact at the multiples of 90. */
export class BigAngles {
  private readonly shift: bigint;
  private readonly degree: bigint;
  private readonly known = new Map<number, bigint[]>();

  constructor(bits: number) {
    this.shift = BigInt(bits + GUARD_BITS);
    // This is Machin's formula for π.
    this.degree = (16n * this.arcCotangent(5n) - 4n * this.arcCotangent(239n)) / 180n;
  }

  /** For −180 to 180 degrees. */
  cosAndSin(degrees: number): bigint[] {
    let pair = this.known.get(degrees);
    if (pair) return pair;
    const quarters = Math.round(degrees / 90);
    pair = this.series(degrees - 90 * quarters);
    for (let turn = 0; turn < (quarters & 3); turn++) pair = [-pair[1], pair[0]];
    this.known.set(degrees, pair);
    return pair;
  }

  private series(degrees: number): bigint[] {
    const { shift } = this;
    const { integers, exponent } = toIntegers([degrees]);
    const angle = (absolute(integers[0]) * this.degree) << BigInt(exponent);
    const sums = [0n, 0n];
    for (let power = 0, term = 1n << shift; term > 0n; power++) {
      sums[power & 1] += power & 2 ? -term : term;
      term = ((term * angle) >> shift) / BigInt(power + 1);
    }
    const [cos, sin] = sums.map((sum) => sum >> BigInt(GUARD_BITS));
    return [cos, degrees < 0 ? -sin : sin];
  }

  private arcCotangent(value: bigint): bigint {
    let sum = 0n;
    for (let odd = 1n, power = (1n << this.shift) / value; power !== 0n; odd += 2n) {
      sum += power / odd;
      power /= -value * value;
    }
    return sum;
  }
}
