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
  /** The hull of one cloud, as the hull of its parts' hulls. Leave a large cloud unchanged until the promise settles. */
  readonly convexHullAsync: {
    (points: Points, options: Exact & Budget): Promise<WithError<ExactHull>>;
    (points: Points, options: Merged & Budget): Promise<WithError<MergedHull>>;
    (points: Points, options: ParallelOptions & Budget): Promise<WithError<Hull>>;
    (points: Points, options?: Exact): Promise<ExactHull>;
    (points: Points, options: Merged): Promise<MergedHull>;
    (points: Points, options?: ParallelOptions): Promise<Hull>;
  };
  /** The hull of each cloud, in their order, just as `convexHull` gives it, or with a budget `approximateHull`. */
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
