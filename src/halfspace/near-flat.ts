// Finds the rows that are equations within round-off and tolerance, before any vertex is known.
//
// Take each row as the unit vector along (normal, offset / size). If a convex combination of them is nearly zero, then
// the same combination of their slacks is nearly zero at every point. No slack is negative in the set, so those with
// much weight are nearly zero there. That finds two opposite rows, and as well a cycle such as x ≤ y ≤ z ≤ x. The
// search is repeated within the flat of those rows, until the nearest combination is clearly not zero: then the set has
// an interior in that flat (Gordan's alternative).
import { range } from '../core/arrays.js';
import { dotAt, largestOf, normalize } from '../points/vectors.js';
import { rejectRows, widestBasis } from './basis.js';
import { reachOf, roundoffWithin } from './merged.js';
import { nearestCombination, type Combination } from './nearest-combination.js';
import { PointFit } from './point-fit.js';
import { typical } from './rows.js';
import { RAY_SLOPE, type UnitPlanes } from './unit-planes.js';

/** This rests on a guess at the set's scale. It stands only if every vertex proves to be near every equality. */
export interface NearFlat {
  /** Ascending. */
  readonly equalities: number[];
  /** As many of them as are clearly independent. */
  readonly equations: number[];
  /** How deep the set's interior is, and the error of a plane, as shares of that scale. */
  readonly depth: number;
  readonly error: number;
  /** Equalities that force the set into its flat, none of which can be spared. */
  flattening(): number[];
}

/** A row that depends on others has the errors of them all, so it may be this many errors away from their span. */
const DEPENDENT = 16;
/** A row with less than this share of the largest weight is left to a later round. */
const LEAST_WEIGHT = 1 / 16;
/** With a relative error above this, the flat's directions say little. */
const MOST_ERROR = 2 ** -12;
/** The search compares squares of distances, so below this it cannot be sure of an interior. */
const LEAST_DISTANCE = 2 ** -22;
/** Another scale is tried only if it is this many times smaller. */
const OTHER_SCALE = 2 ** 10;
/** An offset this much smaller than the largest may be a zero that was rounded. */
const LEAST_OFFSET = 2 ** -48;
/** Rows imply another only if their weights sum to less than this, since the weights multiply their errors too. */
const MOST_WEIGHT = 2 ** 8;

/**
 * The flats at each scale that the set may have, the likeliest first: that of a typical offset; a smaller one, in case
 * large offsets stand in for no bound; and that of the slacks at a central point, in case the set is small and far
 * away.
 */
export function* nearFlats(planes: UnitPlanes, tolerance: number): Generator<NearFlat> {
  const { dimension, count, offsets } = planes;
  if (offsets.includes(Infinity)) return;
  const atScale = (levels: Float64Array, size: number, coordinate: number): NearFlat[] => {
    const error = reachOf(tolerance, roundoffWithin(dimension, coordinate)) / size;
    const flat = error < MOST_ERROR ? nearFlat(unitRows(planes, levels, size), dimension + 2, error) : null;
    return flat ? [flat] : [];
  };
  const size = typicalSize(offsets, Infinity) || 1;
  yield* atScale(offsets, size, size);

  const smaller = typicalSize(offsets, size / OTHER_SCALE);
  if (smaller > 0) yield* atScale(offsets, smaller, smaller);

  const finite = Array.from(range(count).filter((row) => offsets[row] > -Infinity));
  const centre = new PointFit(planes, new Float64Array(dimension), finite).pointWith([]);
  const heights = offsets.map((_, row) => planes.height(row, centre));
  const extent = typicalSize(heights, Infinity);
  if (extent < size / OTHER_SCALE) yield* atScale(heights, extent, largestOf(centre));
}

/** Whether some rows contradict each other by far more than their errors at the scale of any offset. */
export function isClearlyEmpty(planes: UnitPlanes, some: readonly number[], tolerance: number): boolean {
  return contradictionAmong(planes, some, tolerance) !== null;
}

/** Rows that contradict each other but for round-off in their normals, none of which can be spared; or null. */
export function nearContradiction(planes: UnitPlanes, tolerance: number): number[] | null {
  const supportAmong = (some: Iterable<number>): number[] | null => {
    const found = contradictionAmong(planes, some, tolerance);
    return found && found.distance <= RAY_SLOPE * sumOf(found.weights) ? found.support : null;
  };
  const support = supportAmong(range(planes.count));
  return support && support.reduce((kept, row) => supportAmong(kept.filter((other) => other !== row)) ?? kept, support);
}

function contradictionAmong(planes: UnitPlanes, some: Iterable<number>, tolerance: number): Combination | null {
  const { dimension, offsets } = planes;
  const size = largestOf(offsets.filter(Number.isFinite)) || 1;
  const error = reachOf(tolerance, roundoffWithin(dimension, size)) / size;
  // Rows contradict each other if a combination of them says that 1 ≤ 0.
  const target = new Float64Array(dimension + 2);
  target[dimension] = 1;
  const nearest = nearestCombination(unitRows(planes, offsets, size), some, target, 0);
  return nearest && nearest.distance + error * sumOf(nearest.weights) < MOST_ERROR ? nearest : null;
}

const sumOf = (weights: number[]): number => weights.reduce((sum, weight) => sum + weight, 0);

/** The median size of the values that are below a bound, and not next to nothing; 0 if there are none. */
function typicalSize(values: Float64Array, bound: number): number {
  const sizes = values.map(Math.abs).filter((size) => size < bound);
  const least = LEAST_OFFSET * largestOf(sizes);
  return typical(sizes.length, (i) => (sizes[i] > least ? sizes[i] : NaN));
}

/** The rows are known within `error`. Null if the set seems to be empty, or is too nearly flat to tell. */
function nearFlat(table: Float64Array, width: number, error: number): NearFlat | null {
  const count = table.length / width - 1;
  const isEquality = new Uint8Array(count + 1);
  const marked = (mark: number): Int32Array => range(count + 1).filter((row) => isEquality[row] === mark);
  // A last entry of 1 on each row and on the target makes the weights sum to about 1.
  const target = new Float64Array(width).fill(1, width - 1);
  for (let round = 0; round < width; round++) {
    const basis = widestBasis(table, width, marked(1), width - 1, DEPENDENT * error);
    const rests = table.slice();
    for (const unit of basis.units) rejectRows(rests, width, unit);
    for (let row = 0, at = 0; row <= count; row++, at += width) {
      if (dotAt(rests, at, rests, at, width) <= (DEPENDENT * error) ** 2) isEquality[row] = 1;
      rests[at + width - 1] = 1;
    }
    if (isEquality[count]) return null;
    const nearest = nearestCombination(rests, marked(0), target, error / DEPENDENT);
    if (!nearest) return null;
    if (nearest.distance > Math.max(2 * error, LEAST_DISTANCE)) {
      const equalities = Array.from(marked(1));
      const flattening = (): number[] => withoutImplied(table, width, equalities, error);
      return { equalities, equations: basis.rows, depth: nearest.distance, error, flattening };
    }
    const largestWeight = Math.max(...nearest.weights);
    if (!(nearest.distance <= 2 * error * largestWeight)) return null;
    nearest.support.forEach((row, i) => (isEquality[row] = +(nearest.weights[i] >= LEAST_WEIGHT * largestWeight)));
  }
  return null;
}

/** Each row has a spare last entry. The row at infinity comes last, and stands in for the rows that are as far. */
function unitRows({ dimension, count, normals }: UnitPlanes, offsets: Float64Array, size: number): Float64Array {
  const width = dimension + 2;
  const table = new Float64Array((count + 1) * width);
  const unit = new Float64Array(dimension + 1);
  for (let row = 0; row <= count; row++) {
    const offset = row < count ? offsets[row] / size : -Infinity;
    const scale = 1 / Math.max(1, Math.abs(offset));
    for (let k = 0; k < dimension; k++) unit[k] = scale > 0 ? normals[row * dimension + k] * scale : 0;
    unit[dimension] = Math.max(-1, Math.min(offset, 1));
    normalize(unit);
    for (let k = 0; k <= dimension; k++) table[row * width + k] = unit[k];
  }
  return table;
}

/** Drops, last first, each of some rows that the rest imply within their error. */
function withoutImplied(table: Float64Array, width: number, some: number[], error: number): number[] {
  return some.reduceRight((kept, row) => {
    const rest = kept.filter((other) => other !== row);
    const nearest = nearestCombination(table, rest, table.subarray(row * width, (row + 1) * width), DEPENDENT * error);
    return nearest && nearest.distance <= DEPENDENT * error && sumOf(nearest.weights) < MOST_WEIGHT ? rest : kept;
  }, some);
}
