// Rows with unit normals and least-squares points of them, with which merged mode measures distances.
import { dotAt, norm, normalize } from '../points/vectors.js';
import { normalSize } from './rows.js';

/** The slope at which a ray still runs along a plane: what the rounding of unit normals leaves in a cofactor. */
export const RAY_SLOPE = 2 ** -44;

/** Rows with unit normals, on which heights are distances. A row with no normal is infinitely far. */
export class UnitPlanes {
  readonly dimension: number;
  readonly count: number;
  readonly normals: Float64Array;
  readonly offsets: Float64Array;

  constructor(values: Float64Array, width: number) {
    const dimension = width - 1;
    this.dimension = dimension;
    this.count = values.length / width;
    this.normals = new Float64Array(this.count * dimension);
    this.offsets = new Float64Array(this.count);
    const shrunk = new Float64Array(dimension);
    for (let row = 0; row < this.count; row++) {
      const size = normalSize(values, row, width);
      const offset = values[row * width + dimension];
      for (let k = 0; k < dimension; k++) shrunk[k] = values[row * width + k] / (size || 1);
      const level = offset > 0 ? Infinity : -Infinity;
      this.offsets[row] = size > 0 ? offset / size / norm(shrunk) : level;
      if (size > 0) this.normals.set(normalize(shrunk), row * dimension);
    }
  }

  normal(row: number): Float64Array {
    return this.normals.subarray(row * this.dimension, (row + 1) * this.dimension);
  }

  /** The rate at which a direction leaves a row's halfspace. */
  slope(row: number, direction: Float64Array): number {
    return dotAt(this.normals, row * this.dimension, direction, 0, this.dimension);
  }

  height(row: number, point: Float64Array): number {
    return this.slope(row, point) + this.offsets[row];
  }
}

/** Keeps a fit from sliding far along a direction that its planes hardly fix. */
const DAMPING = 2 ** -44;

/** The least-squares point of a growing set of planes, as a step from an anchor. */
export class PlaneFit {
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
