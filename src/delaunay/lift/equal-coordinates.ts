// Proves determinants zero from which coordinates are equal. That settles most ties of a grid of any spacing.
import { squareElimination } from '../../../predicates/elimination.js';
import type { Lift } from './lift.js';
import { wholeDeterminant } from './whole-determinant.js';

/** Whether all are corners of one axis-parallel box, and so on its sphere: the usual tie of any rectilinear grid. */
export function shareBox({ projection, rank }: Lift, corners: Int32Array, at: number, site: number): boolean {
  for (let k = 0; k < rank; k++) {
    const near = projection[site * rank + k];
    let far = near;
    for (let i = 0; i <= rank; i++) {
      const value = projection[corners[at + i] * rank + k];
      if (far === near) far = value;
      else if (value !== near && value !== far) return false;
    }
  }
  return true;
}

/** The corners that have rows. */
const rows: number[] = [];

/**
 * True only if the determinant of `doubleDoubleSign` is zero.
 *
 * Each of its columns is a sum of functions of one axis each, with the weights as one more axis, and each function is
 * zero at the site. Such a function is a combination of the indicators of that axis's other values. So if the corners'
 * rows of indicators are dependent, as when they and the site include a rectangle, their rows of the determinant are
 * too. That is so if the matrix of the rows' dot products is singular.
 */
export function equalCoordinatesGiveZero(
  lift: Lift,
  corners: Int32Array,
  at: number,
  site: number,
  leftOut: number,
): boolean {
  const { metric, dimension, weights } = lift;
  let size = 0;
  for (let i = 0; i <= lift.rank; i++) if (i !== leftOut) rows[size++] = corners[at + i];
  const { matrix } = squareElimination(size);
  for (let entry = 0; entry < matrix.length; entry++) matrix[entry] = 0;
  for (let k = 0; k < dimension; k++) if (!addIndicators(matrix, size, metric, dimension, k, site)) return false;
  if (weights && leftOut < 0) addIndicators(matrix, size, weights, 1, 0, site);
  return wholeDeterminant(matrix, size) === 0;
}

/** Adds one axis's share of the dot products. False if all its values differ, which makes the rows independent. */
function addIndicators(
  products: Float64Array,
  size: number,
  values: Float64Array,
  width: number,
  axis: number,
  site: number,
): boolean {
  let repeats = false;
  for (let i = 0; i < size; i++) {
    const value = values[rows[i] * width + axis];
    if (value === values[site * width + axis]) {
      repeats = true;
      continue;
    }
    products[i * size + i]++;
    for (let j = 0; j < i; j++) {
      if (value !== values[rows[j] * width + axis]) continue;
      products[i * size + j]++;
      products[j * size + i]++;
      repeats = true;
    }
  }
  return repeats;
}
