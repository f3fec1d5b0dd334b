// `clip`, which checks a hull and its rows, and makes a merged hull of the corners that the rows leave.
import { readRows } from '../../halfspace/read-rows.js';
import type { Halfspaces } from '../../halfspace/types.js';
import type { Hull, MergedHull } from '../../hull/types.js';
import { checkSolid, isEmpty } from '../solid.js';
import { cornersWithinRows } from './cut-hull.js';
import { emptySolid, mergedSolid } from './merged-solid.js';

/**
 * Cuts a hull with planes, and keeps the part with `a · x + b ≤ 0` for every row `[a1, …, ad, b]`. Two opposite rows
 * give a section. The corners are found exactly and then rounded, and the result's indices count its own `coordinates`.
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
