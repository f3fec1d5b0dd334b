// The cull's second test, in 3-d. It interpolates between the four columns around a point, which follows a sloping face
// more closely than a cell's one range does. It takes the columns along the axis on which the point is furthest out.
// This is portable code.
import { firstColumn } from './columns.js';

export class ColumnTest {
  private readonly size: number;
  private readonly frame: Float64Array;
  private readonly columns: Float64Array;
  /** One point's x, y, z, x and y, so that an axis is chosen without a branch. */
  private readonly place = new Float64Array(5);

  /** `frame` has the three origins of the grid, and then its three scales. */
  constructor(size: number, frame: Float64Array, columns: Float64Array) {
    this.size = size;
    this.frame = frame;
    this.columns = columns;
  }

  /**
   * Of the first `count` points in `list`, it keeps there those that it cannot prove interior, and returns how many.
   */
  keepUnproven(block: Float64Array, list: Int32Array, count: number): number {
    const { size, frame, columns, place } = this;
    const originX = frame[0];
    const originY = frame[1];
    const originZ = frame[2];
    const scaleX = frame[3];
    const scaleY = frame[4];
    const scaleZ = frame[5];
    const half = size / 2;
    const row = 2 * (size + 1);
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const point = list[i];
      const x = (block[3 * point] - originX) * scaleX - size;
      const y = (block[3 * point + 1] - originY) * scaleY - size;
      const z = (block[3 * point + 2] - originZ) * scaleZ - size;
      place[0] = place[3] = x;
      place[1] = place[4] = y;
      place[2] = z;
      // Listing every point and taking the interior ones off again spares a branch that cannot be predicted.
      list[kept++] = point;
      const outX = Math.abs(x - half);
      const outY = Math.abs(y - half);
      const outZ = Math.abs(z - half);
      if (!(outX < half && outY < half && outZ < half)) continue;
      const isZFurthest = +(outZ > outX) & +(outZ > outY);
      const axis = 2 * isZFurthest + (+(outY > outX) & ~isZFurthest);
      const w = place[axis];
      const u = place[axis + 1];
      const v = place[axis + 2];
      const alongU = u - (u | 0);
      const alongV = v - (v | 0);
      const near = firstColumn(size, axis) + 2 * (u | 0) + row * (v | 0);
      const far = near + row;
      // A corner with no column makes `low` and `high` infinite or NaN, even with no weight, and the point is kept.
      const a = (1 - alongU) * (1 - alongV);
      const b = alongU * (1 - alongV);
      const c = (1 - alongU) * alongV;
      const d = alongU * alongV;
      const low = a * columns[near] + b * columns[near + 2] + c * columns[far] + d * columns[far + 2];
      const high = a * columns[near + 1] + b * columns[near + 3] + c * columns[far + 1] + d * columns[far + 3];
      kept -= +(w > low) & +(w < high);
    }
    return kept;
  }
}
