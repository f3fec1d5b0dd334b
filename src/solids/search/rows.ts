// Arithmetic on rows and vectors that are padded with zeros, so that the products in hot loops can be written out.
import { exponentAbove, powerOfTwo } from '../../../predicates/float.js';
import { largestOf } from '../../points/vectors.js';

export const LEAST_WIDTH = 4;

/** A vector of zeros for `length` numbers. */
export const newPadded = (length: number): Float64Array => new Float64Array(Math.max(LEAST_WIDTH, length));

/** The product of a row with a vector. */
export function levelOf(rows: Float64Array, at: number, vector: Float64Array, width: number): number {
  let level = rows[at] * vector[0] + rows[at + 1] * vector[1] + rows[at + 2] * vector[2] + rows[at + 3] * vector[3];
  for (let k = LEAST_WIDTH; k < width; k++) level += rows[at + k] * vector[k];
  return level;
}

/** The sum of a vector's magnitudes. */
export function sizeOf(vector: Float64Array): number {
  let size = 0;
  for (let k = 0; k < vector.length; k++) size += Math.abs(vector[k]);
  return size;
}

/** Writes from `into[at]` on a vector times the power of two that brings it just below 1, and gives that power. */
export function scaleToUnit(vector: Float64Array, into: Float64Array, at: number): number {
  const scale = powerOfTwo(-exponentAbove(largestOf(vector)));
  for (let k = 0; k < vector.length; k++) into[at + k] = vector[k] * scale;
  return scale;
}

/** A padded copy of rows of `length` numbers. */
export function paddedRows(rows: Float64Array, length: number): Float64Array {
  const count = rows.length / length;
  const width = Math.max(LEAST_WIDTH, length);
  const padded = new Float64Array(count * width);
  for (let i = 0; i < count; i++) for (let k = 0; k < length; k++) padded[i * width + k] = rows[i * length + k];
  return padded;
}
