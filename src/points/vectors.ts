// Floating-point arithmetic on short vectors, for measures that need no exact sign.
import type { Cloud } from './cloud.js';

export function dotAt(a: Float64Array, aAt: number, b: Float64Array, bAt: number, length: number): number {
  let sum = 0;
  for (let k = 0; k < length; k++) sum += a[aAt + k] * b[bAt + k];
  return sum;
}

export const dot = (a: Float64Array, b: Float64Array): number => dotAt(a, 0, b, 0, a.length);
export const norm = (vector: Float64Array): number => Math.sqrt(dot(vector, vector));

/** The cross product of two vectors in space. */
export const crossOf = (a: ArrayLike<number>, b: ArrayLike<number>): [number, number, number] => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The coordinate axes, one after another. */
export const identity = (size: number): Float64Array =>
  Float64Array.from({ length: size * size }, (_, at) => +(at % (size + 1) === 0));

export function addMultiple(to: Float64Array, factor: number, from: Float64Array, at = 0): void {
  for (let k = 0; k < to.length; k++) to[k] += factor * from[at + k];
}

/** Scales a vector to length 1, in place. Its largest entry is of moderate size. Adding 0 turns −0 into 0. */
export function normalize(vector: Float64Array): Float64Array {
  const length = norm(vector);
  for (let k = 0; k < vector.length; k++) vector[k] = vector[k] / length + 0;
  return vector;
}

/** Makes a vector orthogonal to a basis, in place. The second pass removes what the first one's cancellation left. */
export function rejectFrom(vector: Float64Array, basis: readonly Float64Array[]): Float64Array {
  for (let pass = 0; pass < 2; pass++) for (const unit of basis) addMultiple(vector, -dot(vector, unit), unit);
  return vector;
}

/** Unit vectors that complete an orthonormal basis, each made from the axis that is furthest from the others. */
export function complementOf(basis: readonly Float64Array[], dimension: number): Float64Array[] {
  const all = [...basis];
  while (all.length < dimension) {
    const covered = Array.from({ length: dimension }, (_, k) => all.reduce((sum, unit) => sum + unit[k] * unit[k], 0));
    const axis = new Float64Array(dimension);
    axis[covered.indexOf(Math.min(...covered))] = 1;
    all.push(normalize(rejectFrom(axis, all)));
  }
  return all.slice(basis.length);
}

export function meanOf(cloud: Cloud, points: ArrayLike<number>): Float64Array {
  const mean = new Float64Array(cloud.dimension);
  writeMean(cloud, points, 0, points.length, mean, 0);
  return mean;
}

/**
 * Writes from `out[to]` on the mean of the points from `points[start]` up to `points[end]`. It is summed as differences
 * from the first point, so that the error does not grow with the distance from the origin.
 */
export function writeMean(
  { coordinates, dimension }: Cloud,
  points: ArrayLike<number>,
  start: number,
  end: number,
  out: Float64Array,
  to: number,
): void {
  for (let k = 0; k < dimension; k++) {
    const origin = coordinates[points[start] * dimension + k];
    let sum = 0;
    for (let at = start + 1; at < end; at++) sum += coordinates[points[at] * dimension + k] - origin;
    out[to + k] = origin + sum / (end - start);
  }
}

/** Points in three dimensions. The axes that they lack are zeros, or for plane points their heights. */
export function inSpace(points: Float64Array, dimension: number, heights?: ArrayLike<number>): Float64Array {
  if (dimension === 3) return points;
  const positions = new Float64Array((3 * points.length) / dimension);
  points.forEach((value, at) => (positions[3 * Math.floor(at / dimension) + (at % dimension)] = value));
  for (let point = 0; heights && point < heights.length; point++) positions[3 * point + 2] = heights[point];
  return positions;
}

/** The greatest of a vector's magnitudes. */
export function largestOf(vector: Float64Array): number {
  let largest = 0;
  for (let k = 0; k < vector.length; k++) largest = Math.max(largest, Math.abs(vector[k]));
  return largest;
}
