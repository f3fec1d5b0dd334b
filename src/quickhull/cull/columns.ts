// Finds where the line through each grid corner enters and leaves the shrunk hull. That stretch is the corner's column.
import { MISS, type Frame, type Grid } from './grid.js';

/**
 * The low and the high end of each column along one axis, w; Infinity and −Infinity where the line misses the hull.
 * With u and v the next two axes in turn, corner (u, v) starts at 2 · (u + v · (size + 1)). In the plane, v is 0.
 */
export type Columns = Float64Array;

/** A polygon's columns along y. */
export function polygonColumns({ size, shrunk }: Grid, corners: Int32Array): Columns {
  const columns = emptyColumns(size + 1);
  for (let edge = 0; edge < corners.length; edge += 2) {
    const a = 2 * corners[edge];
    const b = 2 * corners[edge + 1];
    const last = Math.max(shrunk[a], shrunk[b]);
    if (shrunk[a] === shrunk[b]) continue;
    for (let x = Math.ceil(Math.min(shrunk[a], shrunk[b])); x <= last; x++) {
      const along = (x - shrunk[a]) / (shrunk[b] - shrunk[a]);
      extendColumn(columns, 2 * x, shrunk[a + 1] + along * (shrunk[b + 1] - shrunk[a + 1]));
    }
  }
  return columns;
}

/**
 * Visits the grid corners under each triangle, as a rasteriser does. A mean of the triangle's corners with no negative
 * weight is in the hull, however badly the weights were rounded. So it is enough to check that it is over the corner.
 */
export function polyhedronColumns({ size, shrunk }: Grid, corners: Int32Array, axis: number): Columns {
  const columns = emptyColumns((size + 1) ** 2);
  const uAxis = (axis + 1) % 3;
  const vAxis = (axis + 2) % 3;
  for (let triangle = 0; triangle < corners.length; triangle += 3) {
    const a = 3 * corners[triangle];
    const b = 3 * corners[triangle + 1];
    const c = 3 * corners[triangle + 2];
    const au = shrunk[a + uAxis];
    const bu = shrunk[b + uAxis] - au;
    const cu = shrunk[c + uAxis] - au;
    const av = shrunk[a + vAxis];
    const bv = shrunk[b + vAxis] - av;
    const cv = shrunk[c + vAxis] - av;
    const aw = shrunk[a + axis];
    const bw = shrunk[b + axis] - aw;
    const cw = shrunk[c + axis] - aw;
    const inverseArea = 1 / (bu * cv - bv * cu);
    const firstU = Math.ceil(au + Math.min(0, bu, cu)) | 0;
    const lastU = (au + Math.max(0, bu, cu)) | 0;
    const firstV = Math.ceil(av + Math.min(0, bv, cv)) | 0;
    const lastV = (av + Math.max(0, bv, cv)) | 0;
    for (let v = firstV; v <= lastV; v++) {
      for (let u = firstU; u <= lastU; u++) {
        const towardB = ((u - au) * cv - (v - av) * cu) * inverseArea;
        const towardC = (bu * (v - av) - bv * (u - au)) * inverseArea;
        // One branch on all three tests is quicker than three that cannot be predicted.
        if (!(+(towardB >= 0) & +(towardC >= 0) & +(towardB + towardC <= 1))) continue;
        const miss = Math.abs(au + towardB * bu + towardC * cu - u) + Math.abs(av + towardB * bv + towardC * cv - v);
        if (miss <= MISS) extendColumn(columns, 2 * (u + v * (size + 1)), aw + towardB * bw + towardC * cw);
      }
    }
  }
  return columns;
}

/**
 * The cull's second test, in 3-d. It interpolates between the four columns around a point, which follows a sloping face
 * more closely than a cell's one range does. It takes the columns along the axis on which the point is furthest out.
 * Of the first `count` points in `list`, it keeps there those that it cannot prove interior, and returns how many.
 */
export function dropBetweenColumns(
  frame: Frame,
  columnsByAxis: Columns[],
  block: Float64Array,
  list: Int32Array,
  count: number,
): number {
  const { size, origin, scale } = frame;
  const originX = origin[0];
  const originY = origin[1];
  const originZ = origin[2];
  const scaleX = scale[0];
  const scaleY = scale[1];
  const scaleZ = scale[2];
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
    const columns = columnsByAxis[axis];
    const w = place[axis];
    const u = place[axis + 1];
    const v = place[axis + 2];
    const alongU = u - (u | 0);
    const alongV = v - (v | 0);
    const near = 2 * (u | 0) + row * (v | 0);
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

/** One point's x, y, z, x and y, so that an axis is chosen without a branch. */
const place = /* @__PURE__ */ new Float64Array(5);

function emptyColumns(count: number): Columns {
  const columns = new Float64Array(2 * count);
  for (let at = 0; at < columns.length; at += 2) {
    columns[at] = Infinity;
    columns[at + 1] = -Infinity;
  }
  return columns;
}

function extendColumn(columns: Columns, at: number, level: number): void {
  if (level < columns[at]) columns[at] = level;
  if (level > columns[at + 1]) columns[at + 1] = level;
}
