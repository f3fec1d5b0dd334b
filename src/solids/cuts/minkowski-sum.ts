// `minkowskiSum`, which checks two hulls, and makes a merged hull of the corners of their sum.
import type { Hull, MergedHull } from '../../hull/types.js';
import { checkPair, isEmpty } from '../solid.js';
import { emptySolid, mergedSolid } from './merged-solid.js';
import { sumCorners } from './sum-corners.js';

/**
 * The shape that one hull sweeps as it is moved by every point of another: all sums of a point of each. The corners are
 * found exactly and then rounded, and the result's indices count its own `coordinates`.
 *
 * @example
 * ```js
 * import { convexHull, minkowskiSum } from 'hullwright';
 *
 * const triangle = convexHull([[0, 0], [4, 0], [0, 4]]);
 * const path = convexHull([[0, 0], [3, 0]]);
 * console.log(minkowskiSum(triangle, path).volume); // 20
 * ```
 */
export function minkowskiSum(a: Hull, b: Hull): MergedHull {
  checkPair(a, b);
  if (isEmpty(a) || isEmpty(b)) return emptySolid((isEmpty(a) ? b : a).dimension);
  return mergedSolid(sumCorners(a, b), [a, b]);
}
