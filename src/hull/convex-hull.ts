// `convexHull`, which checks its options, runs the builder of the mode and wraps the result.
import { newJob } from '../core/job.js';
import { checkHullOptions, defaultMaxFacets, type HullOptions } from '../core/options.js';
import { chosenTolerance } from '../points/precision.js';
import { openPoints, type Points } from '../points/source.js';
import { buildExact, FASTEST, type Strategy } from '../quickhull/exact/build.js';
import { buildMerged } from '../quickhull/merged/build.js';
import { exactResult } from './exact-result.js';
import { mergedRecord, MergedResult } from './merged-result.js';
import type { ExactHull, Hull, MergedHull } from './types.js';

/**
 * The smallest convex shape that holds all the points, in 1 to 32 dimensions. Points are tuples, `{ x, y, z }` objects,
 * or flat coordinates with the option `dimension`. `vertices` are the indices of its corners among them, and `facets`
 * are its whole faces. Repeated, collinear or coplanar points are no error: the hull is then a point, a segment or
 * flat, as `rank` tells.
 *
 * Every decision is exact, so a face that rounding has bent comes out in pieces. `{ mode: 'merged' }` joins them.
 * Add `tolerance: 'auto'` if the coordinates were rounded to float32 or to a few decimals, as in most files.
 *
 * @example
 * ```js
 * import { convexHull } from 'hullwright';
 *
 * const hull = convexHull([[0, 0], [4, 0], [1, 1], [0, 3]]);
 * console.log(hull.vertices.join(), hull.volume); // 0,1,3 6
 * console.log(hull.locate([2, 0])); // boundary
 * ```
 */
export function convexHull(points: Points, options?: HullOptions & { readonly mode?: 'exact' }): ExactHull;
/**
 * The smallest convex shape that holds all the points, with faces that are nearly in one plane joined into one. Use it
 * for measured, rotated or float32 data, and give the data's own error as `tolerance`, a distance. `tolerance: 'auto'`
 * reads that from coordinates that were rounded to float32 or to a few decimals. Each face is then a thin slab, and no
 * point is outside it. `width` is the thickness of the thickest.
 *
 * @example
 * ```js
 * import { convexHull } from 'hullwright';
 *
 * const bentBase = [[0, 0], [2, -1e-7], [4, 0], [0, 3]];
 * console.log(convexHull(bentBase).facets.length); // 4
 * console.log(convexHull(bentBase, { mode: 'merged', tolerance: 1e-6 }).facets.length); // 3
 * ```
 */
export function convexHull(points: Points, options: HullOptions & { readonly mode: 'merged' }): MergedHull;
/**
 * The smallest convex shape that holds all the points, in 1 to 32 dimensions. The mode `'exact'` takes the coordinates
 * as they are, and `'merged'` joins faces that are in one plane within a `tolerance`, which is a distance or `'auto'`.
 * The result's `mode` tells which it is.
 *
 * @example
 * ```js
 * import { convexHull } from 'hullwright';
 *
 * const hullIn = (mode) => convexHull([0, 0, 4, 0, 1, 1, 0, 3], { dimension: 2, mode });
 * console.log(hullIn('exact').vertices.join(), hullIn('merged').mode); // 0,1,3 merged
 * ```
 */
export function convexHull(points: Points, options?: HullOptions): Hull;
export function convexHull(points: Points, options: HullOptions = {}): Hull {
  checkHullOptions(options);
  return options.mode === 'merged' ? mergedHull(points, options) : exactHull(points, options, FASTEST);
}

export function exactHull(points: Points, options: HullOptions, strategy: Strategy): ExactHull {
  const source = openPoints(points, options.dimension);
  const job = newJob(options.maxFacets ?? defaultMaxFacets(source.dimension));
  const { cloud, boundary, coordinates } = buildExact(source, job, strategy);
  return exactResult(cloud, boundary, job, coordinates);
}

function mergedHull(points: Points, options: HullOptions): MergedHull {
  const { dimension, maxFacets } = options;
  const source = openPoints(points, dimension);
  const tolerance = chosenTolerance(options.tolerance, source);
  const job = newJob(maxFacets ?? defaultMaxFacets(source.dimension, 'merged'));
  return new MergedResult(mergedRecord(buildMerged(source, tolerance, job), tolerance, job));
}
