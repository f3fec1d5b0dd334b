// Finds where the line through each grid corner enters and leaves the shrunk hull. That stretch is the corner's column.
// This is portable code.
import type { Double } from '../../core/portable.js';
import { MISS } from './grid.js';

/**
 * The low and the high end of each column; Infinity and −Infinity where the line misses the hull. In 3-d those along x
 * come first, and then those along y and z. With u and v the next two axes in turn, corner (u, v) of an axis starts at
 * 2 · (u + v · (size + 1)). In the plane the columns are along y, and v is 0.
 */
export function columnsOf(shrunk: Float64Array, corners: Int32Array, dimension: number, size: number): Float64Array {
  const columns = emptyColumns(dimension === 2 ? size + 1 : 3 * (size + 1) * (size + 1));
  if (dimension === 2) addPolygon(columns, shrunk, corners);
  else for (let axis = 0; axis < 3; axis++) addPolyhedron(columns, shrunk, corners, size, axis);
  return columns;
}

/** Where the columns along an axis start, in 3-d. */
export const firstColumn = (size: number, axis: number): number => 2 * axis * (size + 1) * (size + 1);

function addPolygon(columns: Float64Array, shrunk: Float64Array, corners: Int32Array): void {
  for (let edge = 0; edge < corners.length; edge += 2) {
    const a = 2 * corners[edge];
    const b = 2 * corners[edge + 1];
    const last = Math.max(shrunk[a], shrunk[b]);
    if (shrunk[a] === shrunk[b]) continue;
    for (let x = Math.ceil(Math.min(shrunk[a], shrunk[b])) | 0; x <= last; x++) {
      const along = (x - shrunk[a]) / (shrunk[b] - shrunk[a]);
      extendColumn(columns, 2 * x, shrunk[a + 1] + along * (shrunk[b + 1] - shrunk[a + 1]));
    }
  }
}

/**
 * Visits the grid corners under each triangle, as a rasteriser does. A mean of the triangle's corners with no negative
 * weight is in the hull, however badly the weights were rounded. So it is enough to check that it is over the corner.
 */
function addPolyhedron(
  columns: Float64Array,
  shrunk: Float64Array,
  corners: Int32Array,
  size: number,
  axis: number,
): void {
  const first = firstColumn(size, axis);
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
    const firstU = Math.ceil(au + Math.min(Math.min(bu, cu), 0)) | 0;
    const lastU = (au + Math.max(Math.max(bu, cu), 0)) | 0;
    const firstV = Math.ceil(av + Math.min(Math.min(bv, cv), 0)) | 0;
    const lastV = (av + Math.max(Math.max(bv, cv), 0)) | 0;
    for (let v = firstV; v <= lastV; v++) {
      for (let u = firstU; u <= lastU; u++) {
        const towardB = ((u - au) * cv - (v - av) * cu) * inverseArea;
        const towardC = (bu * (v - av) - bv * (u - au)) * inverseArea;
        // One branch on all three tests is quicker than three that cannot be predicted.
        if (!(+(towardB >= 0) & +(towardC >= 0) & +(towardB + towardC <= 1))) continue;
        const miss = Math.abs(au + towardB * bu + towardC * cu - u) + Math.abs(av + towardB * bv + towardC * cv - v);
        if (miss <= MISS) extendColumn(columns, first + 2 * (u + v * (size + 1)), aw + towardB * bw + towardC * cw);
      }
    }
  }
}

function emptyColumns(count: number): Float64Array {
  const columns = new Float64Array(2 * count);
  for (let at = 0; at < columns.length; at += 2) {
    columns[at] = Infinity;
    columns[at + 1] = -Infinity;
  }
  return columns;
}

function extendColumn(columns: Float64Array, at: number, level: Double): void {
  if (level < columns[at]) columns[at] = level;
  if (level > columns[at + 1]) columns[at + 1] = level;
}
