// `halfspaceIntersection`, which checks its input and runs the steps of either mode.
import { badOption, checkLimitOption, checkModeOptions, defaultMaxFacets } from '../core/options.js';
import { intersectMerging } from './merged-mode.js';
import { readRows } from './read-rows.js';
import { IntersectionResult } from './result.js';
import { placeRows } from './rows.js';
import { exactSystem, solve } from './system.js';
import type { HalfspaceOptions, Halfspaces, Intersection } from './types.js';

/** A vertex takes about four times the memory of a hull's facet. */
export const defaultMaxVertices = (dimension: number): number => Math.floor(defaultMaxFacets(dimension) / 4);

/**
 * The region where a set of linear inequalities all hold, in 1 to 32 dimensions. A row `[a1, …, ad, b]` means
 * `a · x + b ≤ 0`. The result says whether the region is empty, bounded or unbounded, and has its corners, its volume
 * and the rows that are not needed. You need not know a point inside it.
 *
 * @example
 * ```js
 * import { halfspaceIntersection } from 'hullwright';
 *
 * // x ≥ 0, y ≥ 0, x + y ≤ 4 and x ≤ 9
 * const region = halfspaceIntersection([[-1, 0, 0], [0, -1, 0], [1, 1, -4], [1, 0, -9]]);
 * console.log(region.status, region.volume, region.redundant.join()); // bounded 8 3
 * ```
 */
export function halfspaceIntersection(rows: Halfspaces, options: HalfspaceOptions = {}): Intersection {
  checkModeOptions(options, ['maxVertices']);
  const { mode = 'exact', tolerance = 0, maxVertices } = options;
  if (typeof tolerance !== 'number') {
    throw badOption(
      'tolerance',
      tolerance,
      "a distance here, since a row's digits do not tell how far its plane is off",
    );
  }
  checkLimitOption('maxVertices', maxVertices);
  const { values, width } = readRows(rows, options.dimension);
  const limit = maxVertices ?? defaultMaxVertices(width - 1);
  const { figure, roles } =
    mode === 'exact'
      ? solve(exactSystem(placeRows(values, width)), limit)
      : intersectMerging(values, width, limit, tolerance);
  return new IntersectionResult(mode, width - 1, figure, roles);
}
