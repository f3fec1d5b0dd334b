// Moves a plane that is near some points to where their squared heights have the least sum.
import type { Cloud } from '../points/cloud.js';
import { dotAt, writeMean } from '../points/vectors.js';

/** This share of the points' spread is added in every direction, so that a plane stays put where they do not fix it. */
const DAMPING = 2 ** -46;

export class LeastSquares {
  private readonly mean: Float64Array;
  private readonly step: Float64Array;
  private readonly tilt: Float64Array;
  /** The lower triangle of the normal equations, and then of their Cholesky factor. */
  private readonly matrix: Float64Array;

  constructor(private readonly cloud: Cloud) {
    const { dimension } = cloud;
    this.mean = new Float64Array(dimension);
    this.step = new Float64Array(dimension);
    this.tilt = new Float64Array(dimension);
    this.matrix = new Float64Array(dimension * dimension);
  }

  /**
   * Fits the unit normal and offset at `plane[at]` to the first `count` points. Returns their largest distance from it.
   */
  refit(points: Int32Array, count: number, plane: Float64Array, at: number): number {
    const { mean, tilt } = this;
    const { coordinates, dimension } = this.cloud;
    this.gather(points, count, plane, at);
    this.solve();
    let squares = 0;
    for (let k = 0; k < dimension; k++) {
      plane[at + k] -= tilt[k];
      squares += plane[at + k] * plane[at + k];
    }
    const length = Math.sqrt(squares);
    for (let k = 0; k < dimension; k++) plane[at + k] /= length;
    const level = dotAt(plane, at, mean, 0, dimension);
    plane[at + dimension] = -level;
    let largest = 0;
    for (let i = 0; i < count; i++) {
      largest = Math.max(largest, Math.abs(dotAt(plane, at, coordinates, points[i] * dimension, dimension) - level));
    }
    return largest;
  }

  /** The unknown is the tilt of the normal. A term along the normal itself keeps the tilt at right angles to it. */
  private gather(points: Int32Array, count: number, plane: Float64Array, at: number): void {
    const { cloud, mean, step, tilt, matrix } = this;
    const { coordinates, dimension } = cloud;
    writeMean(cloud, points, 0, count, mean, 0);
    tilt.fill(0);
    matrix.fill(0);
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < dimension; k++) step[k] = coordinates[points[i] * dimension + k] - mean[k];
      const height = dotAt(plane, at, step, 0, dimension);
      for (let j = 0; j < dimension; j++) {
        tilt[j] += height * step[j];
        for (let k = 0; k <= j; k++) matrix[j * dimension + k] += step[j] * step[k];
      }
    }
    let spread = 0;
    for (let k = 0; k < dimension; k++) spread += matrix[k * dimension + k];
    for (let j = 0; j < dimension; j++) {
      for (let k = 0; k <= j; k++) matrix[j * dimension + k] += spread * plane[at + j] * plane[at + k];
      matrix[j * dimension + j] += DAMPING * spread;
    }
  }

  private solve(): void {
    const { tilt, matrix } = this;
    const { dimension } = this.cloud;
    for (let j = 0, row = 0; j < dimension; j++, row += dimension) {
      for (let k = 0; k <= j; k++) {
        const rest = matrix[row + k] - dotAt(matrix, row, matrix, k * dimension, k);
        matrix[row + k] = k < j ? rest / matrix[k * dimension + k] : Math.sqrt(rest);
      }
      tilt[j] = (tilt[j] - dotAt(matrix, row, tilt, 0, j)) / matrix[row + j];
    }
    for (let j = dimension - 1; j >= 0; j--) {
      for (let k = j + 1; k < dimension; k++) tilt[j] -= matrix[k * dimension + j] * tilt[k];
      tilt[j] /= matrix[j * dimension + j];
    }
  }
}
