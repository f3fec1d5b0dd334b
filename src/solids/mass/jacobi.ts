// Diagonalizes a symmetric matrix by Jacobi's rotations, which keep a small eigenvalue accurate relative to itself.
import { ROUNDOFF } from '../../../predicates/float.js';

/** Convergence is quadratic, so a matrix takes under ten sweeps. This only bounds the loop. */
const MOST_SWEEPS = 60;

/**
 * Rotates a positive semidefinite matrix in place until it is diagonal, and turns the rows of `axes` along with it.
 * Both are `size` by `size`, row by row.
 */
export function diagonalize(matrix: Float64Array, axes: Float64Array, size: number): void {
  for (let sweep = 0, isDiagonal = false; !isDiagonal && sweep < MOST_SWEEPS; sweep++) {
    isDiagonal = true;
    for (let p = 0; p < size; p++) {
      for (let q = p + 1; q < size; q++) {
        const noise = 8 * ROUNDOFF * rootOf(matrix[p * size + p]) * rootOf(matrix[q * size + q]);
        if (Math.abs(matrix[p * size + q]) <= noise) continue;
        rotateToZero(matrix, axes, size, p, q);
        isDiagonal = false;
      }
    }
  }
}

const rootOf = (value: number): number => Math.sqrt(Math.abs(value));

/** Makes the entry in row p and column q zero, by the smaller of the two rotations that do. */
function rotateToZero(matrix: Float64Array, axes: Float64Array, size: number, p: number, q: number): void {
  const entry = matrix[p * size + q];
  const cotangent = (matrix[q * size + q] - matrix[p * size + p]) / (2 * entry);
  const steepness = Math.abs(cotangent);
  const hypotenuse = steepness < 2 ** 100 ? Math.sqrt(steepness * steepness + 1) : steepness;
  const tangent = (cotangent < 0 ? -1 : 1) / (steepness + hypotenuse);
  const cosine = 1 / Math.sqrt(tangent * tangent + 1);
  const sine = tangent * cosine;
  const turn = (values: Float64Array, first: number, second: number): void => {
    const old = values[first];
    values[first] = cosine * old - sine * values[second];
    values[second] = sine * old + cosine * values[second];
  };

  matrix[p * size + p] -= tangent * entry;
  matrix[q * size + q] += tangent * entry;
  matrix[p * size + q] = matrix[q * size + p] = 0;
  for (let k = 0; k < size; k++) {
    turn(axes, p * size + k, q * size + k);
    if (k === p || k === q) continue;
    turn(matrix, p * size + k, q * size + k);
    turn(matrix, k * size + p, k * size + q);
  }
}
