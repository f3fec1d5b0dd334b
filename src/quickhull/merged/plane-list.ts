import { withRoom } from '../../core/arrays.js';

/** Some planes side by side, padded to four dimensions, for testing many points. Heights round as `ThickPlanes` does. */
export class PlaneList {
  /** For each plane, the height of the latest point that was measured against it. */
  heights: Float64Array = new Float64Array(0);
  private rows: Float64Array = new Float64Array(0);
  private dimension = 0;

  /** Copies these rows of a table of unit normals and offsets. The dimension is the same at every call. */
  load(table: Float64Array, planes: ArrayLike<number>, dimension: number): void {
    const stride = Math.max(4, (this.dimension = dimension)) + 1;
    const rows = (this.rows = withRoom(this.rows, planes.length * stride));
    this.heights = withRoom(this.heights, planes.length);
    for (let i = 0; i < planes.length; i++) {
      const from = planes[i] * (dimension + 1);
      for (let k = 0; k < dimension; k++) rows[i * stride + k] = table[from + k];
      rows[(i + 1) * stride - 1] = table[from + dimension];
    }
  }

  /** Measures a point against the planes from `start` up to `end`, and gives the first that it is not under `level` of. */
  // prettier-ignore
  firstAbove(point: Float64Array, at: number, start: number, end: number, level: number): number {
    const { rows, heights, dimension } = this;
    const last = dimension > 4 ? dimension : 4;
    const x = point[at], y = dimension > 1 ? point[at + 1] : 0;
    const z = dimension > 2 ? point[at + 2] : 0, w = dimension > 3 ? point[at + 3] : 0;
    for (let i = start, row = start * (last + 1); i < end; i++, row += last + 1) {
      let height = rows[row] * x + rows[row + 1] * y + rows[row + 2] * z + rows[row + 3] * w;
      for (let k = 4; k < dimension; k++) height += rows[row + k] * point[at + k];
      if (!((heights[i] = height + rows[row + last]) < level)) return i;
    }
    return end;
  }

  /**
   * Of the first `count` planes, the first that a point is above by more than `enough`; else the highest that it is not
   * under `floor` of; else −1. Its height is left in `heights[0]`.
   */
  // prettier-ignore
  highest(point: Float64Array, at: number, count: number, floor: number, enough: number): number {
    const { rows, dimension } = this;
    const last = dimension > 4 ? dimension : 4;
    const x = point[at], y = point[at + 1], z = dimension > 2 ? point[at + 2] : 0, w = dimension > 3 ? point[at + 3] : 0;
    let highest = -1;
    for (let i = 0, row = 0; i < count; i++, row += last + 1) {
      let height = rows[row] * x + rows[row + 1] * y + rows[row + 2] * z + rows[row + 3] * w;
      for (let k = 4; k < dimension; k++) height += rows[row + k] * point[at + k];
      if ((height += rows[row + last]) < floor) continue;
      floor = height;
      highest = i;
      if (height > enough) break;
    }
    this.heights[0] = floor;
    return highest;
  }

  /** Of the planes that `listed` has from `start` up to `end`, finds those whose level a point is not under. */
  // prettier-ignore
  collect(
    point: Float64Array, at: number, listed: Int32Array, start: number, end: number,
    levels: Float64Array, found: Int32Array, heights: Float64Array,
  ): number {
    const { rows, dimension } = this;
    const last = dimension > 4 ? dimension : 4;
    const x = point[at], y = point[at + 1], z = dimension > 2 ? point[at + 2] : 0, w = dimension > 3 ? point[at + 3] : 0;
    let count = 0;
    for (let entry = start; entry < end; entry++) {
      const plane = listed[entry], row = plane * (last + 1);
      let height = rows[row] * x + rows[row + 1] * y + rows[row + 2] * z + rows[row + 3] * w;
      for (let k = 4; k < dimension; k++) height += rows[row + k] * point[at + k];
      if ((height += rows[row + last]) < levels[plane]) continue;
      heights[count] = height;
      found[count++] = plane;
    }
    return count;
  }
}
