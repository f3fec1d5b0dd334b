// The unit normals of edges in the plane and of triangles in space, which need no elimination.
import { differenceError, productError } from '../../predicates/double-double.js';
import { ROUNDOFF } from '../../predicates/float.js';

/** Each entry of a unit normal is within 2.1u of itself, plus this, of a multiple of the true normal. */
export const NORMAL_FLOOR = 2 ** -58;

/** Whether a vector with this squared length is so far from overflow and underflow that neither has harmed it. */
const isInRange = (squares: number): boolean => squares > 2 ** -600 && squares < 2 ** 600;

/** Each entry is rounded once as a difference and once as a quotient. False at an extreme scale. */
export function edgeNormal(
  p: Float64Array,
  corners: ArrayLike<number>,
  at: number,
  normals: Float64Array,
  to: number,
): boolean {
  const a = 2 * corners[at];
  const b = 2 * corners[at + 1];
  const x = p[b + 1] - p[a + 1];
  const y = p[a] - p[b];
  const squares = x * x + y * y;
  const length = Math.sqrt(squares);
  // Adding 0 turns −0 into 0.
  normals[to] = x / length + 0;
  normals[to + 1] = y / length + 0;
  return isInRange(squares);
}

/**
 * From the cross product of the edges in twice the precision. False for a sliver, or at an extreme scale. What an entry
 * loses before its last rounding is at most 25u² times its two products, which the edges' sizes bound.
 */
export function triangleNormal(
  p: Float64Array,
  corners: ArrayLike<number>,
  at: number,
  normals: Float64Array,
  to: number,
): boolean {
  const a = 3 * corners[at];
  const b = 3 * corners[at + 1];
  const c = 3 * corners[at + 2];
  // Entry k needs the edges u and v, and what their rounding lost, on the next axis i and on the one after that, j.
  let ui = p[b + 1] - p[a + 1];
  let vi = p[c + 1] - p[a + 1];
  let uiTail = differenceError(p[b + 1], p[a + 1]);
  let viTail = differenceError(p[c + 1], p[a + 1]);
  let firstSize = 0;
  let secondSize = 0;
  let squares = 0;
  for (let k = 0, j = 2; k < 3; j = k++) {
    const uj = p[b + j] - p[a + j];
    const vj = p[c + j] - p[a + j];
    const ujTail = differenceError(p[b + j], p[a + j]);
    const vjTail = differenceError(p[c + j], p[a + j]);
    const left = ui * vj;
    const right = uj * vi;
    const tails = ui * vjTail + vj * uiTail - (uj * viTail + vi * ujTail);
    const roundings = productError(ui, vj) - productError(uj, vi);
    const entry = left - right + (roundings + differenceError(left, right) + tails);
    normals[to + k] = entry;
    squares += entry * entry;
    firstSize += Math.abs(uj);
    secondSize += Math.abs(vj);
    ui = uj;
    vi = vj;
    uiTail = ujTail;
    viTail = vjTail;
  }
  const length = Math.sqrt(squares);
  // Adding 0 turns −0 into 0.
  for (let k = to; k < to + 3; k++) normals[k] = normals[k] / length + 0;
  return isInRange(squares) && 32 * ROUNDOFF * ROUNDOFF * firstSize * secondSize < NORMAL_FLOOR * length;
}
