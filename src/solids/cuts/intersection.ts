// `intersection`, which checks two hulls, and makes a merged hull of the corners of their common part.
import type { Hull, MergedHull } from '../../hull/types.js';
import { checkPair, isEmpty } from '../solid.js';
import { commonCorners } from './cut-hull.js';
import { emptySolid, mergedSolid } from './merged-solid.js';

/**
 * The points that two hulls share. Hulls that only touch give a flat hull, and hulls that miss an empty one. The corners
 * are found exactly and then rounded, and the result's indices count its own `coordinates`.
 *
 * @example
 * ```js
 * import { convexHull, intersection } from 'hullwright';
 *
 * const a = convexHull([[0, 0], [4, 0], [0, 4]]);
 * const b = convexHull([[1, 1], [5, 1], [1, 5]]);
 * console.log(intersection(a, b).volume); // 2
 * ```
 */
export function intersection(a: Hull, b: Hull): MergedHull {
  checkPair(a, b);
  if (isEmpty(a) || isEmpty(b)) return emptySolid((isEmpty(a) ? b : a).dimension);
  return mergedSolid(commonCorners(a, b), [a, b]);
}
