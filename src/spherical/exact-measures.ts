// The area and the centroid of any cell with two or more neighbours, from its corners in BigInts.
import { dot } from '../../predicates/integer-matrix.js';
import { cross, difference } from '../../predicates/integer-vectors.js';
import { toDirection } from '../../predicates/integers.js';
import { bigNormal, bigUnit, roundedUnit, type BigVector } from './fixed-point.js';
import type { BigStar } from './star.js';

/** The formulas are those of `CellMeasurer`. Every triangle is positive, so only its own area is rounded. */
export function exactMeasures({ centre, ring, bits }: BigStar): { area: number; centroid: Float64Array } {
  const shift = BigInt(bits);
  const corners = shortEdgedRing(centre, ring, bits);
  const edges = corners.map((from, k) => {
    const to = corners[(k + 1) % corners.length];
    const normal = cross(from, to);
    return { from, to, normal, turn: dot(centre, normal) >> shift };
  });
  const negligible = edges.reduce((sum, { turn }) => sum + turn, 0n) >> (shift + 56n);
  const moment = [0n, 0n, 0n];
  let area = 0;
  for (const { from, to, normal, turn } of edges) {
    const cosines = (1n << (2n * shift)) + dot(centre, from) + dot(centre, to) + dot(from, to);
    const [rise, run] = toDirection([turn, cosines]).direction;
    area += 2 * Math.atan2(rise, run);
    const chord = difference(to, from);
    const ratio = arcOverSine(dot(chord, chord) >> shift, shift, negligible);
    for (let k = 0; k < 3; k++) moment[k] += ratio * normal[k];
  }
  return { area, centroid: roundedUnit(moment) };
}

/** The corners, and the midpoint of each edge that is longer than a quarter circle. */
function shortEdgedRing(site: BigVector, neighbors: readonly BigVector[], bits: number): BigVector[] {
  const { length } = neighbors;
  const corners = neighbors.map((neighbor, k) => bigUnit(bigNormal(site, neighbor, neighbors[(k + 1) % length]), bits));
  return corners.flatMap((to, k) => {
    const from = corners[(k + length - 1) % length];
    if (dot(from, to) >= 0n) return [to];
    return [bigUnit(cross(difference(to, from), difference(site, neighbors[k])), bits), to];
  });
}

/** θ / sin θ from the square of the chord, which is at most 2, so that each term is under half the one before. */
function arcOverSine(square: bigint, shift: bigint, negligible: bigint): bigint {
  let sum = 0n;
  for (let n = 1n, term = 1n << shift; term > negligible && term > 0n; n++) {
    sum += term;
    term = (((term * square) >> shift) * n) / (4n * n + 2n);
  }
  return sum;
}
