// The area or volume of a closed cell in one pass over its edges, with an error bound that suits all but thin cells.
import { ROUNDOFF } from '../../../predicates/float.js';
import { withRoom } from '../../core/arrays.js';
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

/** For each corner, the vector to it from the first corner, and then that vector's 1-norm. */
let offsets = /* @__PURE__ */ new Float64Array(256);
/** A bound on the 1-norm of any offset, and one on how far the corners' errors move an offset, in that norm. */
const limits = /* @__PURE__ */ new Float64Array(2);

function findOffsets({ coordinates, tails, errors, dimension, count }: Corners, order: Int32Array, used: number): void {
  offsets = withRoom(offsets, 4 * count);
  const into = offsets;
  const apex = order[0] * dimension;
  let longest = 0;
  let error = 0;
  for (let i = 0; i < used; i++) {
    const corner = order[i];
    const at = corner * dimension;
    const x = coordinates[at] - coordinates[apex] + (tails[at] - tails[apex]);
    const y = coordinates[at + 1] - coordinates[apex + 1] + (tails[at + 1] - tails[apex + 1]);
    const z = dimension === 2 ? 0 : coordinates[at + 2] - coordinates[apex + 2] + (tails[at + 2] - tails[apex + 2]);
    const norm = Math.abs(x) + Math.abs(y) + Math.abs(z);
    into[4 * corner] = x;
    into[4 * corner + 1] = y;
    into[4 * corner + 2] = z;
    into[4 * corner + 3] = norm;
    // Sums bound the largest terms well enough, and need no branch.
    longest += norm;
    error += errors[corner];
  }
  limits[1] = 2 * dimension * error;
  limits[0] = longest + limits[1];
}

/** Of the first `count` corners of `order`, which run counter-clockwise. NaN unless it is accurate. */
export function polygonArea(corners: Corners, order: Int32Array, count: number): number {
  findOffsets(corners, order, count);
  const p = offsets;
  let sum = 0;
  let error = 2 * count * limits[0] * limits[1] + FLOOR;
  for (let i = 2; i < count; i++) {
    const a = 4 * order[i - 1];
    const b = 4 * order[i];
    sum += p[a] * p[b + 1] - p[a + 1] * p[b];
    error += TERM_ERROR * p[a + 3] * p[b + 3] + SUM_ERROR * Math.abs(sum);
  }
  return limits[0] < RANGE && error < VOLUME_ERROR * sum ? sum / 2 : NaN;
}

/**
 * Each edge of each face makes a tetrahedron with the cell's first corner and the face's, which is at the row's entry of
 * `entries`. The edge of the face at a simplex's corner k leads to its neighbour k − 1. NaN unless it is accurate.
 */
// prettier-ignore
export function polyhedronVolume(
  places: Corners, order: Int32Array, cornerCount: number, mesh: StarMesh, entries: Int32Array,
): number {
  findOffsets(places, order, cornerCount);
  const { corners, neighbors, generatorOf, count } = mesh;
  const p = offsets;
  let sum = 0;
  let error = 9 * count * limits[0] * limits[0] * limits[1] + FLOOR;
  for (let simplex = 0; simplex < count; simplex++) {
    if (generatorOf[simplex] === NONE) continue;
    let x = 0, y = 0, z = 0, size = 0;
    for (let at = 3 * simplex, before = at + 2; at < 3 * simplex + 3; before = at++) {
      const end = generatorOf[neighbors[before]] << 2;
      const base = generatorOf[(entries[corners[at]] / 3) | 0] << 2;
      const ex = p[end], ey = p[end | 1], ez = p[end | 2];
      const bx = p[base], by = p[base | 1], bz = p[base | 2];
      x += ey * bz - ez * by;
      y += ez * bx - ex * bz;
      z += ex * by - ey * bx;
      size += p[end | 3] * p[base | 3];
    }
    const start = generatorOf[simplex] << 2;
    sum += p[start] * x + p[start | 1] * y + p[start | 2] * z;
    error += TERM_ERROR * p[start | 3] * size + SUM_ERROR * Math.abs(sum);
  }
  return limits[0] < RANGE && error < VOLUME_ERROR * sum ? sum / 6 : NaN;
}
