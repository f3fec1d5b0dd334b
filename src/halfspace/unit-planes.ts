// Rows with unit normals, with which merged mode measures distances.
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
