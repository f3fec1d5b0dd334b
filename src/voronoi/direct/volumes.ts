// The area or volume of a closed cell in one pass over its edges, with an error bound that suits all but thin cells.
import { ROUNDOFF } from '../../../predicates/float.js';
import type { Corners } from '../../halfspace/corners.js';
import { VOLUME_ERROR } from '../../halfspace/fan-volume.js';
import { NONE, type StarMesh } from './star-mesh.js';

/**
 * The product of the 1-norms of a determinant's vectors bounds its permanent. A term has three roundings in each of
 * three vectors, five in the determinant, and two where a simplex's three determinants are added.
 */
const TERM_ERROR = 17 * ROUNDOFF;
const SUM_ERROR = 2 * ROUNDOFF;
/** With vectors shorter than RANGE, all that underflows is less than FLOOR. */
const RANGE = 2 ** 200;
const FLOOR = 2 ** -800;

/** Larger cells are left to `fanVolume`, whose error does not grow with their size. A mask keeps an index in range. */
const MOST_SIMPLICES = 2 ** 10;
const MASK = MOST_SIMPLICES - 1;

// These belong to the module, since the engine then knows their addresses and lengths.
/** For each corner, the vector to it from the first corner, and then that vector's 1-norm. */
const offsets = /* @__PURE__ */ new Float64Array(4 * MOST_SIMPLICES);
/** A bound on the 1-norm of any offset, and one on how far the corners' errors move an offset, in that norm. */
const limits = /* @__PURE__ */ new Float64Array(2);
/** For each row, one corner of its face. */
const bases = /* @__PURE__ */ new Int32Array(MOST_SIMPLICES);

// prettier-ignore
function findOffsets({ coordinates, tails, errors, dimension }: Corners, order: Int32Array, count: number): void {
  const apex = order[0] * dimension;
  const apexX = coordinates[apex], apexY = coordinates[apex + 1], apexZ = coordinates[apex + dimension - 1];
  const tailX = tails[apex], tailY = tails[apex + 1], tailZ = tails[apex + dimension - 1];
  let squares = 0;
  let error = 0;
  for (let i = 0; i < count; i++) {
    const at = order[i] * dimension;
    const x = coordinates[at] - apexX + (tails[at] - tailX);
    const y = coordinates[at + 1] - apexY + (tails[at + 1] - tailY);
    const z = dimension === 2 ? 0 : coordinates[at + 2] - apexZ + (tails[at + 2] - tailZ);
    const norm = Math.abs(x) + Math.abs(y) + Math.abs(z);
    const to = (i & MASK) << 2;
    offsets[to] = x;
    offsets[to | 1] = y;
    offsets[to | 2] = z;
    offsets[to | 3] = norm;
    // Sums bound the largest terms well enough, and need no branch.
    squares += norm * norm;
    error += errors[order[i]];
  }
  limits[1] = dimension * error;
  limits[0] = Math.sqrt(squares) + limits[1];
}

/** Of the first `count` corners of `order`, which run counter-clockwise. NaN unless it is accurate. */
export function polygonArea(corners: Corners, order: Int32Array, count: number): number {
  if (count > MOST_SIMPLICES) return NaN;
  findOffsets(corners, order, count);
  let sum = 0;
  let error = 2 * count * limits[0] * limits[1] + FLOOR;
  for (let a = 4, b = 8; b < 4 * count; a = b, b += 4) {
    sum += offsets[a] * offsets[b + 1] - offsets[a + 1] * offsets[b];
    error += TERM_ERROR * offsets[a + 3] * offsets[b + 3] + SUM_ERROR * Math.abs(sum);
  }
  return limits[0] < RANGE && error < VOLUME_ERROR * sum ? sum / 2 : NaN;
}

/**
 * Of a mesh whose generators are places in `order`. Each edge of each face makes a tetrahedron with the cell's first
 * corner and the face's base. The edge of the face at a simplex's corner k leads to its neighbour k − 1. NaN unless the
 * sum is accurate.
 */
// prettier-ignore
export function polyhedronVolume(points: Corners, order: Int32Array, cornerCount: number, mesh: StarMesh): number {
  const { corners, neighbors, generatorOf, count } = mesh;
  if (count > MOST_SIMPLICES) return NaN;
  findOffsets(points, order, cornerCount);
  findBases(mesh);
  let sum = 0;
  // Moving its three vectors changes a determinant by at most three times the shift and the square of their length.
  let error = 9 * count * limits[0] * limits[0] * limits[1] + FLOOR;
  for (let simplex = 0, first = 0; simplex < count; simplex++, first = (first + 3) | 0) {
    if (generatorOf[simplex] === NONE) continue;
    let x = 0, y = 0, z = 0, size = 0;
    for (let k = 0, before = (first + 2) | 0; k < 3; k++) {
      const at = (first + k) | 0;
      const end = (generatorOf[neighbors[before]] & MASK) << 2;
      const base = (bases[corners[at] & MASK] & MASK) << 2;
      const ex = offsets[end], ey = offsets[end | 1], ez = offsets[end | 2];
      const bx = offsets[base], by = offsets[base | 1], bz = offsets[base | 2];
      x += ey * bz - ez * by;
      y += ez * bx - ex * bz;
      z += ex * by - ey * bx;
      size += offsets[end | 3] * offsets[base | 3];
      before = at;
    }
    const start = (generatorOf[simplex] & MASK) << 2;
    sum += offsets[start] * x + offsets[start | 1] * y + offsets[start | 2] * z;
    error += TERM_ERROR * offsets[start | 3] * size + SUM_ERROR * Math.abs(sum);
  }
  return limits[0] < RANGE && error < VOLUME_ERROR * sum ? sum / 6 : NaN;
}

/** A mesh has little over half as many rows as simplices, so each has a place. */
function findBases({ corners, generatorOf, count }: StarMesh): void {
  for (let simplex = 0, at = 0; simplex < count; simplex++, at = (at + 3) | 0) {
    const generator = generatorOf[simplex];
    if (generator === NONE) continue;
    bases[corners[at] & MASK] = generator;
    bases[corners[(at + 1) | 0] & MASK] = generator;
    bases[corners[(at + 2) | 0] & MASK] = generator;
  }
}
