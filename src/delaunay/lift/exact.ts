// The signs that the filters leave open, in any rank. A simplex is the `rank + 1` sites from `corners[at]` on.
import { squareElimination } from '../../../predicates/elimination.js';
import { integerOrientation } from '../../../predicates/exact-stage.js';
import { signOf, type Sign } from '../../../predicates/float.js';
import { determinant, dot } from '../../../predicates/integer-matrix.js';
import { edgeVectors, toIntegers } from '../../../predicates/integers.js';
import { doubleDoubleSign, MAX_DOUBLE_DOUBLE_ROWS } from './double-double-determinant.js';
import { equalCoordinatesGiveZero, shareBox } from './equal-coordinates.js';
import type { Lift } from './lift.js';
import { wholeDeterminant } from './whole-determinant.js';

/** Edges of fewer units than this are tried as whole numbers before any filter. */
const FEW_UNITS = 2 ** 10;

/** The orientation of a simplex with a site in place of its corner `replaced`. */
export function turnWith(lift: Lift, corners: Int32Array, at: number, replaced: number, site: number): Sign {
  const edges = edgesSign(lift, corners, at, replaced, site);
  if (edges !== null) return signOf(replaced % 2 === 0 ? edges : -edges);
  const sites = Array.from(corners.subarray(at, at + lift.rank + 1));
  sites[replaced] = site;
  return integerOrientation(gather(lift.projection, lift.rank, sites), lift.rank);
}

/**
 * A number with the sign of the determinant of the edges from a site to each corner but one, or null if that takes
 * BigInts.
 */
function edgesSign(lift: Lift, corners: Int32Array, at: number, leftOut: number, site: number): number | null {
  const { rank, unit } = lift;
  const elimination = squareElimination(rank);
  const { matrix } = elimination;
  const longest = loadEdges(lift, corners, at, leftOut, site, matrix);
  if (longest === 0) return 0;
  if (longest < FEW_UNITS * unit) {
    for (let entry = 0; unit !== 1 && entry < matrix.length; entry++) matrix[entry] /= unit;
    const whole = wholeDeterminant(matrix, rank);
    if (!Number.isNaN(whole)) return whole;
    loadEdges(lift, corners, at, leftOut, site, matrix);
  }
  if (elimination.factor(1)) return elimination.sign;
  if (equalCoordinatesGiveZero(lift, corners, at, site, leftOut)) return 0;
  return (rank <= MAX_DOUBLE_DOUBLE_ROWS && doubleDoubleSign(lift, corners, at, site, leftOut)) || null;
}

/** Fills a row with each edge, and gives the largest entry's size; or 0 if a column is zero, as on a flat boundary. */
function loadEdges(
  { projection, rank }: Lift,
  corners: Int32Array,
  at: number,
  leftOut: number,
  site: number,
  matrix: Float64Array,
): number {
  let longest = 0;
  for (let k = 0; k < rank; k++) {
    let largest = 0;
    for (let row = 0; row < rank; row++) {
      const entry = projection[corners[at + row + +(row >= leftOut)] * rank + k] - projection[site * rank + k];
      matrix[row * rank + k] = entry;
      largest = Math.max(largest, Math.abs(entry));
    }
    if (largest === 0) return 0;
    longest = Math.max(longest, largest);
  }
  return longest;
}

/** 1 if a lifted site is below the plane of a lifted, positively oriented simplex; 0 if on it; −1 if above. */
export function exactSide(lift: Lift, corners: Int32Array, at: number, site: number): Sign {
  const { rank, direction } = lift;
  if (lift.plain && shareBox(lift, corners, at, site)) return 0;
  const facing = rank % 2 === 0 ? direction : -direction;
  const whole = wholeLiftedDeterminant(lift, corners, at, site);
  if (!Number.isNaN(whole)) return signOf(facing * whole);
  if (equalCoordinatesGiveZero(lift, corners, at, site, -1)) return 0;
  const doubleDouble = rank < MAX_DOUBLE_DOUBLE_ROWS ? doubleDoubleSign(lift, corners, at, site, -1) : 0;
  if (doubleDouble !== 0) return signOf(facing * doubleDouble);
  return signOf(facing * signOf(liftedDeterminant(lift, corners, at, site)));
}

/** `liftedDeterminant` in doubles, or NaN unless the sites are small whole numbers of units apart. */
function wholeLiftedDeterminant(lift: Lift, corners: Int32Array, at: number, site: number): number {
  const { projection, rank, unit } = lift;
  const size = rank + 1;
  const { matrix } = squareElimination(size);
  for (let i = 0; i < size; i++) {
    const corner = corners[at + i];
    for (let k = 0; k < rank; k++) {
      matrix[i * size + k] = (projection[corner * rank + k] - projection[site * rank + k]) / unit;
    }
    matrix[i * size + rank] = lift.rise(corner, site) / (unit * unit);
    if (!(lift.riseSize < 2 ** 52 * unit * unit)) return NaN;
  }
  return wholeDeterminant(matrix, size);
}

/** A positive multiple of the determinant whose rows are each corner's projection and rise, taken from the site. */
function liftedDeterminant(lift: Lift, corners: Int32Array, at: number, site: number): bigint {
  const { rank, dimension, weights } = lift;
  const sites = [site, ...corners.subarray(at, at + rank + 1)];
  const { integers, exponent } = toIntegers(gather(lift.metric, dimension, sites));
  const edges = edgeVectors(integers, dimension);
  let rises = edges.map((edge) => dot(edge, edge));
  if (weights) {
    const scaled = toIntegers(gather(weights, 1, sites));
    const least = Math.min(2 * exponent, scaled.exponent);
    const lengthShift = BigInt(2 * exponent - least);
    const weightShift = BigInt(scaled.exponent - least);
    rises = rises.map(
      (rise, i) => (rise << lengthShift) - ((scaled.integers[i + 1] - scaled.integers[0]) << weightShift),
    );
  }
  const rows =
    rank === dimension ? edges : edgeVectors(toIntegers(gather(lift.projection, rank, sites)).integers, rank);
  return determinant(rows.map((row, i) => [...row, rises[i]]));
}

function gather(values: Float64Array, width: number, sites: number[]): number[] {
  const flat: number[] = [];
  for (const site of sites) for (let k = 0; k < width; k++) flat.push(values[site * width + k]);
  return flat;
}
