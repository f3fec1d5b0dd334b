// The public `IncrementalHull`: it checks each batch, numbers its points and hands them to the growing hull.
import { HullError } from '../../../predicates/error.js';
import { isPolytope } from '../../core/boundary.js';
import { newJob, type Job, type Stats } from '../../core/job.js';
import { checkExactOptions, defaultMaxFacets } from '../../core/options.js';
import { exactHull } from '../../hull/convex-hull.js';
import { exactResult } from '../../hull/exact-result.js';
import type { ExactHull } from '../../hull/types.js';
import { loadCloud, type Cloud } from '../../points/cloud.js';
import { openPoints, type Points, type PointSource } from '../../points/source.js';
import { FASTEST, type Built } from '../../quickhull/exact/build.js';
import { extremePoints, withoutRepeats } from '../../solids/input.js';
import { BatchedHull } from './batched-hull.js';
import { GrowingHull } from './growing-hull.js';

export interface IncrementalOptions {
  /** The number of coordinates of a point, 1 to 32. Without it, the first batch must be tuples or objects. */
  readonly dimension?: number;
  /**
   * A limit on memory, as for `convexHull`. It counts simplices, such as triangles in 3-d, and not the hull's `facets`.
   * A batch that needs more is refused with a `HullError` whose code is `'LIMIT'`.
   */
  readonly maxFacets?: number;
}

const MAX_POINTS = 2 ** 31 - 1;

/**
 * The exact convex hull of points that arrive in batches. It keeps the hull and nothing of the points inside, so the
 * stream may be larger than memory. Indices count all the points added so far.
 *
 * @example
 * ```js
 * import { IncrementalHull } from 'hullwright';
 *
 * const stream = new IncrementalHull({ dimension: 2 });
 * stream.add([[0, 0], [4, 0], [1, 1]]);
 * stream.add([[0, 4]]);
 * console.log(stream.hull().vertices.join()); // 0,1,3
 * ```
 */
export class IncrementalHull {
  readonly #maxFacets: number | undefined;
  #dimension: number | undefined;
  #growing: GrowingHull | BatchedHull | undefined;
  #snapshot: Built | undefined;
  #stats = newJob(Infinity).stats;
  #count = 0;

  constructor(options: IncrementalOptions = {}) {
    checkExactOptions(options);
    this.#dimension = options.dimension;
    this.#maxFacets = options.maxFacets;
  }

  /** The number of points added so far, which is the index that the next one gets. */
  get count(): number {
    return this.#count;
  }

  /** Adds a batch of points; one point is `[point]`. A batch that is refused adds nothing. */
  add(points: Points): void {
    const source = openPoints(points, this.#dimension);
    const { count, dimension } = source;
    if (count === 0) return;
    if (this.#count + count > MAX_POINTS) {
      throw new HullError(
        'LIMIT',
        `An IncrementalHull numbers at most ${MAX_POINTS} points. Start another from this one's hull().coordinates.`,
      );
    }
    const job = { stats: { ...this.#stats }, maxFacets: this.#maxFacets ?? defaultMaxFacets(dimension) };
    this.#take(candidatesOf(source, job.stats), job);
    this.#dimension = dimension;
    this.#stats = job.stats;
    this.#count += count;
  }

  /** The hull of all points so far. It is a copy, which later batches leave as it is. */
  hull(): ExactHull {
    if (!this.#growing) return exactHull([], { dimension: this.#dimension }, FASTEST);
    this.#snapshot ??= this.#growing.snapshot();
    const { cloud, boundary } = this.#snapshot;
    const vertices = boundary.vertices.slice();
    const copy = isPolytope(boundary)
      ? { ...boundary, vertices }
      : { ...boundary, vertices, corners: boundary.corners.slice(), neighbors: boundary.neighbors.slice() };
    return exactResult(cloud, copy, { stats: { ...this.#stats }, maxFacets: this.#maxFacets ?? 0 });
  }

  /** If it throws, the hull is as it was. */
  #take(batch: Cloud, job: Job): void {
    let growing = this.#growing;
    const whole = growing instanceof BatchedHull && growing.isWhole ? growing : null;
    if (whole?.holds(batch)) return;
    if (BatchedHull.suits(batch, this.#count, whole)) {
      growing = new BatchedHull(growing?.candidates(), batch, this.#count, job);
      this.#snapshot = undefined;
    } else {
      const earlier = growing;
      if (!(growing instanceof GrowingHull)) growing = new GrowingHull(batch.dimension);
      if (earlier instanceof BatchedHull) growing.add(earlier.candidates(), 0, job);
      if (growing.add(batch, this.#count, job)) this.#snapshot = undefined;
    }
    this.#growing = growing;
  }
}

/** Reads and checks a whole batch. Up to three dimensions, Quickhull thins a large one faster than walks would. */
function candidatesOf(source: PointSource, stats: Stats): Cloud {
  if (source.count === 1) return loadCloud(source);
  if (source.dimension > 3 || source.count < 64) return withoutRepeats(loadCloud(source));
  return extremePoints(source, { stats, maxFacets: Infinity });
}
