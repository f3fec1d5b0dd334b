// `clip`, `intersection` and `minkowskiSum`, which check their input, find the corners and make a merged hull of them.
import { readRows } from '../../halfspace/read-rows.js';
import type { Halfspaces } from '../../halfspace/types.js';
import type { Hull, MergedHull } from '../../hull/types.js';
import { checkPair, checkSolid } from '../solid.js';
import { commonCorners, cornersWithinRows } from './cut-hull.js';
import { emptySolid, mergedSolid } from './merged-solid.js';
import { sumCorners } from './sum-corners.js';

const isEmpty = (hull: Hull): boolean => hull.coordinates.length === 0;

/**
 * The part of a hull with `a · x + b ≤ 0` for every row `[a1, …, ad, b]`. Two opposite rows give a section. The corners
 * are found exactly and then rounded, and the result's indices count its own `coordinates`.
 *
 * @example
 * ```js
 * import { clip, convexHull } from 'hullwright';
 *
 * const triangle = convexHull([[0, 0], [4, 0], [0, 4]]);
 * console.log(clip(triangle, [[1, 0, -2]]).volume); // 6
 * ```
 */
export function clip(hull: Hull, rows: Halfspaces): MergedHull {
  checkSolid(hull);
  // With no points the dimension may be only a default, so rows that show their own are held to that.
  const takesAnyWidth = isEmpty(hull) && typeof rows?.[0] === 'object';
  const { values, width } = readRows(rows, takesAnyWidth ? undefined : hull.dimension);
  return isEmpty(hull) ? emptySolid(width - 1) : mergedSolid(cornersWithinRows(hull, values), [hull]);
}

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

/**
 * All sums of a point of one hull and a point of another. The corners are found exactly and then rounded, and the
 * result's indices count its own `coordinates`.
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
