// `approximateHull`, which checks its options and makes a hull of few vertices, within the points or around them.
import { checkHullOptions, checkOptionNames, type Mode } from '../../core/options.js';
import type { Hull, MergedHull } from '../../hull/types.js';
import { loadCloud } from '../../points/cloud.js';
import { chosenTolerance } from '../../points/precision.js';
import { openPoints, type Points } from '../../points/source.js';
import { extremePoints, withoutRepeats } from '../../solids/input.js';
import { coveringHull } from './cover/cover.js';
import { DOUBLES } from './cover/frame.js';
import { innerHull } from './inner-hull.js';
import { mergedInnerHull } from './merged-inner-hull.js';
import { BUDGET_NAMES, checkBudget, type ApproximateHull, type ApproximateOptions } from './options.js';

/**
 * A hull with few vertices that is near every point, such as a collider: within a `distance`, or as near as a budget of
 * `maxVertices` gets it. The result is `{ hull, error }`, where `error` bounds the gap. In the mode `'merged'`, faces
 * that are nearly in one plane are joined.
 *
 * @example
 * ```js
 * import { approximateHull } from 'hullwright';
 *
 * const points = [[0, 0], [5, -0.1], [10, 0], [10, 10], [0, 10]];
 * const { hull } = approximateHull(points, { maxVertices: 4, mode: 'merged' });
 * console.log(hull.mode, hull.facets.length); // merged 4
 * ```
 */
export function approximateHull(
  points: Points,
  options: ApproximateOptions<'merged'> & { readonly mode: 'merged' },
): ApproximateHull<MergedHull>;
/**
 * A hull with few vertices that is near every point, such as a collider: within a `distance`, or as near as a budget of
 * `maxVertices` gets it. It lies inside the true hull, or with `cover` it contains every point. The result is
 * `{ hull, error }`, where `error` bounds the gap.
 *
 * @example
 * ```js
 * import { approximateHull } from 'hullwright';
 *
 * const octagon = [[1, 0], [9, 0], [10, 1], [10, 9], [9, 10], [1, 10], [0, 9], [0, 1]];
 * const { hull } = approximateHull(octagon, { maxVertices: 4, cover: true });
 * console.log(hull.vertices.length, Math.round(hull.volume)); // 4 100
 * ```
 */
export function approximateHull(points: Points, options: ApproximateOptions): ApproximateHull;
/**
 * A hull of either mode with few vertices that is near every point: within a `distance`, or as near as a budget of
 * `maxVertices` gets it. The result is `{ hull, error }`, where `error` bounds the gap.
 *
 * @example
 * ```js
 * import { approximateHull } from 'hullwright';
 *
 * const points = [[0, 0], [5, -0.1], [10, 0], [10, 10], [0, 10]];
 * const simplify = (mode) => approximateHull(points, { distance: 0.5, mode });
 * console.log(simplify('exact').error <= 0.5, simplify('merged').hull.mode); // true merged
 * ```
 */
export function approximateHull(points: Points, options: ApproximateOptions<Mode>): ApproximateHull<Hull>;
// `ReturnType` and `Parameters` read the last overload, so the exact one comes again.
// eslint-disable-next-line @typescript-eslint/unified-signatures
export function approximateHull(points: Points, options: ApproximateOptions): ApproximateHull;
export function approximateHull(points: Points, options: ApproximateOptions<Mode>): ApproximateHull<Hull> {
  checkOptionNames(options ?? {}, [...BUDGET_NAMES, 'dimension', 'mode', 'tolerance', 'maxFacets']);
  const { dimension, mode, tolerance, maxFacets } = options ?? {};
  checkHullOptions({ dimension, mode, tolerance, maxFacets });
  checkBudget(options ?? {});
  const source = openPoints(points, dimension);
  if (options.cover) return coveringHull(source, options, DOUBLES);
  // The distance from a convex set is greatest at an extreme point, so the others need no bound of their own.
  const cloud = source.dimension <= 3 ? extremePoints(source) : withoutRepeats(loadCloud(source));
  if (mode !== 'merged') return innerHull(cloud, options);
  return mergedInnerHull(cloud, { ...options, tolerance: chosenTolerance(tolerance, source) });
}
