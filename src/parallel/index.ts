// The entry point of hullwright/parallel in Node.
import { parallelApi, type ParallelApi } from './api.js';
import { nodePlatform } from './node-platform.js';

export type { ParallelOptions } from './options.js';
// The help is here, since the declarations of this file do not keep the comments of `ParallelApi`.
export const {
  /**
   * The convex hull of one set of points, built on worker threads so that yours stays free. It takes the options of
   * `convexHull`, with `signal` to abort and `onProgress`. `maxVertices` or `distance` simplify the hull as
   * `approximateHull` does. Leave a large array unchanged until the promise settles.
   *
   * @example
   * ```js
   * import { convexHullAsync } from 'hullwright/parallel';
   *
   * const hull = await convexHullAsync([[0, 0], [4, 0], [1, 1], [0, 3]]);
   * console.log(hull.vertices.join()); // 0,1,3
   * ```
   */
  convexHullAsync,
  /**
   * The convex hulls of many sets of points, in their order, built on worker threads. Each is just what `convexHull`
   * gives, or with `maxVertices` or `distance` the hull of `approximateHull`. It also takes `signal` and `onProgress`.
   *
   * @example
   * ```js
   * import { convexHulls } from 'hullwright/parallel';
   *
   * const hulls = await convexHulls([[0, 0, 4, 0, 0, 3], [0, 0, 2, 0, 0, 2]], { dimension: 2 });
   * console.log(hulls.map((hull) => hull.volume)); // [ 6, 2 ]
   * ```
   */
  convexHulls,
}: ParallelApi = parallelApi(nodePlatform);
