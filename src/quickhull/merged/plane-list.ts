// Tests points against a list of planes. The planes are padded to four dimensions, so that up to 4-d a height needs no
// inner loop. Heights round just as those of `ThickPlanes` do.
import { withRoom } from '../../core/arrays.js';

/** A row has the first four entries of a normal, and then the offset. */
const ROW = 5;

export class PlaneList {
  /** The height above the plane that `highest` last returned. */
  height = 0;
  private rows: Float64Array = new Float64Array(0);
  /** For each plane, the other entries of its normal. */
  private rests: Float64Array = this.rows;
  private dimension = 0;

  /** Copies these rows of a table of unit normals and offsets. The dimension is the same at every call. */
  load(table: Float64Array, planes: ArrayLike<number>, dimension: number): void {
    this.dimension = dimension;
    this.rows = withRoom(this.rows, planes.length * ROW);
    this.rests = withRoom(this.rests, planes.length * (dimension - 4));
    const { rows, rests } = this;
    for (let i = 0, rest = 0; i < planes.length; i++) {
      const from = planes[i] * (dimension + 1);
      for (let k = 0; k < dimension; k++) {
        if (k < 4) rows[i * ROW + k] = table[from + k];
        else rests[rest++] = table[from + k];
      }
      rows[i * ROW + 4] = table[from + dimension];
    }
  }

  /** The first plane from `start` on that a point, itself padded, is not under `level` of; or else `end`. */
  firstAbove(point: Float64Array, start: number, end: number, level: number): number {
    const { rows, dimension } = this;
    const x = point[0];
    const y = point[1];
    const z = point[2];
    const w = point[3];
    for (let i = start, row = start * ROW; i < end; i++, row += ROW) {
      let height = rows[row] * x + rows[row + 1] * y + rows[row + 2] * z + rows[row + 3] * w;
      if (dimension > 4) height = this.addRest(height, i, point, 0);
      if (!(height + rows[row + 4] < level)) return i;
    }
    return end;
  }

  /**
   * Of the first `count` planes, the first that a point is above by more than `enough`; else the highest that it is not
   * under `floor` of; else −1.
   */
  highest(point: Float64Array, at: number, count: number, floor: number, enough: number): number {
    const { rows, dimension } = this;
    const x = point[at];
    const y = point[at + 1];
    const z = dimension > 2 ? point[at + 2] : 0;
    const w = dimension > 3 ? point[at + 3] : 0;
    let highest = -1;
    for (let i = 0, row = 0; i < count; i++, row += ROW) {
      let height = rows[row] * x + rows[row + 1] * y + rows[row + 2] * z + rows[row + 3] * w;
      if (dimension > 4) height = this.addRest(height, i, point, at);
      height += rows[row + 4];
      if (height < floor) continue;
      floor = height;
      highest = i;
      if (height > enough) break;
    }
    this.height = floor;
    return highest;
  }

  /** Of the planes that `listed` has from `start` up to `end`, finds those whose level a point is not under. */
  collect(
    point: Float64Array,
    at: number,
    listed: Int32Array,
    start: number,
    end: number,
    levels: Float64Array,
    found: Int32Array,
    heights: Float64Array,
  ): number {
    const { rows, dimension } = this;
    const x = point[at];
    const y = point[at + 1];
    const z = dimension > 2 ? point[at + 2] : 0;
    const w = dimension > 3 ? point[at + 3] : 0;
    let count = 0;
    for (let entry = start; entry < end; entry++) {
      const plane = listed[entry];
      const row = plane * ROW;
      let height = rows[row] * x + rows[row + 1] * y + rows[row + 2] * z + rows[row + 3] * w;
      if (dimension > 4) height = this.addRest(height, plane, point, at);
      height += rows[row + 4];
      if (height < levels[plane]) continue;
      heights[count] = height;
      found[count++] = plane;
    }
    return count;
  }

  private addRest(height: number, plane: number, point: Float64Array, at: number): number {
    const { rests, dimension } = this;
    for (let k = 4, rest = plane * (dimension - 4); k < dimension; k++) height += rests[rest++] * point[at + k];
    return height;
  }
}
