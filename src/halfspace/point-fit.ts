// Finds the point that is nearest to some planes in the least-squares sense, for merged mode.
import type { UnitPlanes } from './unit-planes.js';

/** Keeps a fit from sliding far along a direction that its planes hardly fix. */
const DAMPING = 2 ** -44;

/** The least-squares point of a growing set of planes, as a step from an anchor. */
export class PointFit {
  /** The normal equations: `dimension` rows of a matrix, each followed by its right side. */
  private readonly sums: Float64Array;

  constructor(
    private readonly planes: UnitPlanes,
    private readonly anchor: Float64Array,
    rows: readonly number[],
  ) {
    const { dimension } = planes;
    this.sums = new Float64Array(dimension * (dimension + 1));
    for (let k = 0; k < dimension; k++) this.sums[k * (dimension + 2)] = DAMPING;
    this.add(rows);
  }

  add(rows: readonly number[], sums = this.sums): void {
    const { dimension, normals } = this.planes;
    for (const row of rows) {
      const height = this.planes.height(row, this.anchor);
      for (let i = 0, at = 0; i < dimension; i++) {
        const entry = normals[row * dimension + i];
        for (let k = 0; k < dimension; k++) sums[at++] += entry * normals[row * dimension + k];
        sums[at++] -= entry * height;
      }
    }
  }

  /** The point if some more planes were added. The matrix is positive definite, so no pivots are chosen. */
  pointWith(rows: readonly number[]): Float64Array {
    const { anchor } = this;
    const width = anchor.length + 1;
    const work = this.sums.slice();
    this.add(rows, work);
    for (let step = 0; step < anchor.length; step++) {
      for (let i = 0; i < anchor.length; i++) {
        const factor = i === step ? 0 : work[i * width + step] / work[step * (width + 1)];
        for (let k = step; k < width; k++) work[i * width + k] -= factor * work[step * width + k];
      }
    }
    return anchor.map((entry, k) => entry + work[(k + 1) * width - 1] / work[k * (width + 1)]);
  }
}
