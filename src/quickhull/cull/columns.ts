import { MISS, type Frame, type Grid } from './grid.js';

/**
 * The lowest and the highest witness over each corner of a grid, along one axis; Infinity and −Infinity where there is
 * none. With u and v the next two axes in turn, corner (u, v) starts at 2 · (u + v · (size + 1)). In the plane, v is 0.
 */
export type Columns = Float64Array;

/** A polygon's columns along y. */
export function drawPolygon({ size, shrunk }: Grid, corners: Int32Array): Columns {
  const columns = emptyColumns(size + 1);
  for (let edge = 0; edge < corners.length; edge += 2) {
    const a = 2 * corners[edge];
    const b = 2 * corners[edge + 1];
    const last = Math.max(shrunk[a], shrunk[b]);
    if (shrunk[a] === shrunk[b]) continue;
    for (let x = Math.ceil(Math.min(shrunk[a], shrunk[b])); x <= last; x++) {
      const along = (x - shrunk[a]) / (shrunk[b] - shrunk[a]);
      addWitness(columns, 2 * x, shrunk[a + 1] + along * (shrunk[b + 1] - shrunk[a + 1]));
    }
  }
  return columns;
}

/**
 * Any mean of a triangle's corners with weights that are not negative is a witness: it is in the hull, however badly
 * the weights were rounded. It counts for a grid corner once it is checked to be over it.
 */
// prettier-ignore
export function drawPolyhedron({ size, shrunk }: Grid, corners: Int32Array, axis: number): Columns {
  const columns = emptyColumns((size + 1) ** 2);
  const uAxis = (axis + 1) % 3, vAxis = (axis + 2) % 3;
  for (let triangle = 0; triangle < corners.length; triangle += 3) {
    const a = 3 * corners[triangle], b = 3 * corners[triangle + 1], c = 3 * corners[triangle + 2];
    const au = shrunk[a + uAxis], bu = shrunk[b + uAxis] - au, cu = shrunk[c + uAxis] - au;
    const av = shrunk[a + vAxis], bv = shrunk[b + vAxis] - av, cv = shrunk[c + vAxis] - av;
    const aw = shrunk[a + axis], bw = shrunk[b + axis] - aw, cw = shrunk[c + axis] - aw;
    const inverseArea = 1 / (bu * cv - bv * cu);
    const firstU = Math.ceil(au + Math.min(0, bu, cu)) | 0, lastU = (au + Math.max(0, bu, cu)) | 0;
    const firstV = Math.ceil(av + Math.min(0, bv, cv)) | 0, lastV = (av + Math.max(0, bv, cv)) | 0;
    for (let v = firstV; v <= lastV; v++) {
      for (let u = firstU; u <= lastU; u++) {
        const towardB = ((u - au) * cv - (v - av) * cu) * inverseArea;
        const towardC = (bu * (v - av) - bv * (u - au)) * inverseArea;
        if (!(+(towardB >= 0) & +(towardC >= 0) & +(towardB + towardC <= 1))) continue;
        const miss = Math.abs(au + towardB * bu + towardC * cu - u) + Math.abs(av + towardB * bv + towardC * cv - v);
        if (miss <= MISS) addWitness(columns, 2 * (u + v * (size + 1)), aw + towardB * bw + towardC * cw);
      }
    }
  }
  return columns;
}

/**
 * Keeps those of the first `count` listed points of a 3-d block that one more test cannot prove interior, and returns
 * how many. The test interpolates between the four columns around a point, along the axis on which it is furthest out.
 */
// prettier-ignore
export function refine(frame: Frame, columnsByAxis: Columns[], block: Float64Array, list: Int32Array, count: number): number {
  const { size, origin, scale } = frame;
  const originX = origin[0], originY = origin[1], originZ = origin[2];
  const scaleX = scale[0], scaleY = scale[1], scaleZ = scale[2];
  const half = size / 2, row = 2 * (size + 1);
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const point = (list[kept++] = list[i]);
    const x = (place[0] = place[3] = (block[3 * point] - originX) * scaleX - size);
    const y = (place[1] = place[4] = (block[3 * point + 1] - originY) * scaleY - size);
    const z = (place[2] = (block[3 * point + 2] - originZ) * scaleZ - size);
    const outX = Math.abs(x - half), outY = Math.abs(y - half), outZ = Math.abs(z - half);
    if (!(outX < half && outY < half && outZ < half)) continue;
    const zWins = +(outZ > outX) & +(outZ > outY);
    const axis = 2 * zWins + (+(outY > outX) & ~zWins);
    const columns = columnsByAxis[axis];
    const w = place[axis], u = place[axis + 1], v = place[axis + 2];
    const alongU = u - (u | 0), alongV = v - (v | 0);
    const near = 2 * (u | 0) + row * (v | 0), far = near + row;
    // A corner with no witness makes its end infinite or NaN, even with no weight, and the point is kept.
    const a = (1 - alongU) * (1 - alongV), b = alongU * (1 - alongV), c = (1 - alongU) * alongV, d = alongU * alongV;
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

function addWitness(columns: Columns, at: number, level: number): void {
  if (level < columns[at]) columns[at] = level;
  if (level > columns[at + 1]) columns[at + 1] = level;
}
