// The two public calls, over a pool of workers on either platform.
import type { ExactHull, Hull, MergedHull } from '../hull/types.js';
import type { Points } from '../points/source.js';
import { manyHulls } from './many-hulls.js';
import type { ParallelOptions } from './options.js';
import { Pool } from './pool.js';
import { splitHull } from './split-hull.js';
import type { Platform } from './thread.js';

type Exact = ParallelOptions & { readonly mode?: 'exact' };
type Merged = ParallelOptions & { readonly mode: 'merged' };
type Budget = { readonly maxVertices: number } | { readonly distance: number };
/** A hull that was built to a budget also has the `error` of `approximateHull`. */
type WithError<Result extends Hull> = Result & { readonly error: number };

export interface ParallelApi {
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
  readonly convexHullAsync: {
    (points: Points, options: Exact & Budget): Promise<WithError<ExactHull>>;
    (points: Points, options: Merged & Budget): Promise<WithError<MergedHull>>;
    (points: Points, options: ParallelOptions & Budget): Promise<WithError<Hull>>;
    (points: Points, options?: Exact): Promise<ExactHull>;
    (points: Points, options: Merged): Promise<MergedHull>;
    (points: Points, options?: ParallelOptions): Promise<Hull>;
  };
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
  readonly convexHulls: {
    (clouds: Iterable<Points>, options: Exact & Budget): Promise<WithError<ExactHull>[]>;
    (clouds: Iterable<Points>, options: Merged & Budget): Promise<WithError<MergedHull>[]>;
    (clouds: Iterable<Points>, options: ParallelOptions & Budget): Promise<WithError<Hull>[]>;
    (clouds: Iterable<Points>, options?: Exact): Promise<ExactHull[]>;
    (clouds: Iterable<Points>, options: Merged): Promise<MergedHull[]>;
    (clouds: Iterable<Points>, options?: ParallelOptions): Promise<Hull[]>;
  };
}

/** The two calls over one pool, whose workers start on first need. */
export function parallelApi(platform: Platform): ParallelApi {
  const pool = new Pool(platform);
  return {
    convexHullAsync: (points: Points, options: ParallelOptions = {}) => splitHull(pool, points, options),
    convexHulls: (clouds: Iterable<Points>, options: ParallelOptions = {}) => manyHulls(pool, clouds, options),
  } as ParallelApi;
}
