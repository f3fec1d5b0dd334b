// The area or volume of a closed cell in one pass over its edges, with an error bound that suits all but thin cells.
import { ROUNDOFF } from '../../../predicates/float.js';
import type { Corners } from '../../halfspace/corners.js';
import { VOLUME_ERROR } from '../../halfspace/fan-volume.js';
import { MOST_SIMPLICES, type EdgeList } from './edge-list.js';

/**
 * The product of the 1-norms of a determinant's vectors bounds its permanent. A term has three roundings in each of
 * three offsets, one in the difference of two bases, and five in the determinant. Adding it rounds the sum so far.
 */
const TERM_ERROR = 16 * ROUNDOFF;
const SUM_ERROR = 2 * ROUNDOFF;
/** With vectors shorter than RANGE, all that underflows is less than FLOOR. */
const RANGE = 2 ** 200;
const FLOOR = 2 ** -800;

// These belong to the module, since the engine then knows their addresses and lengths.
/** For each corner, the vector to it from the first corner, and then that vector's 1-norm. */
const offsets = /* @__PURE__ */ new Float64Array(4 * MOST_SIMPLICES);
/** A bound on the 1-norm of any offset, and one on how far the corners' errors move an offset, in that norm. */
const limits = /* @__PURE__ */ new Float64Array(2);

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
    const to = (i & 255) << 2;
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

/** Each edge makes a tetrahedron with the cell's first corner and the base of each of its faces. NaN unless accurate. */
// prettier-ignore
export function polyhedronVolume(points: Corners, order: Int32Array, cornerCount: number, { codes, count }: EdgeList): number {
  findOffsets(points, order, cornerCount);
  let sum = 0;
  let sizes = 0;
  let sums = 0;
  for (let edge = 0; edge < count; edge++) {
    const code = codes[edge];
    const start = (code & 255) << 2, end = ((code >> 8) & 255) << 2;
    const left = ((code >> 16) & 255) << 2, right = ((code >> 24) & 255) << 2;
    const ux = offsets[start], uy = offsets[start | 1], uz = offsets[start | 2];
    const vx = offsets[end], vy = offsets[end | 1], vz = offsets[end | 2];
    sum +=
      (offsets[left] - offsets[right]) * (uy * vz - uz * vy) +
      (offsets[left | 1] - offsets[right | 1]) * (uz * vx - ux * vz) +
      (offsets[left | 2] - offsets[right | 2]) * (ux * vy - uy * vx);
    sizes += offsets[start | 3] * offsets[end | 3] * (offsets[left | 3] + offsets[right | 3]);
    sums += Math.abs(sum);
  }
  // Moving its three vectors changes a determinant by at most three times the shift and the square of their length.
  const error = TERM_ERROR * sizes + SUM_ERROR * sums + 6 * count * limits[0] * limits[0] * limits[1] + FLOOR;
  return limits[0] < RANGE && error < VOLUME_ERROR * sum ? sum / 6 : NaN;
}
