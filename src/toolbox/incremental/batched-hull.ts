// The hull of a stream, built anew from its vertices and a large batch, so that the facets of degenerate input stay
// whole.
import { positionTable, range } from '../../core/arrays.js';
import { isPolytope, renumber } from '../../core/boundary.js';
import type { Job } from '../../core/job.js';
import { exactResult } from '../../hull/exact-result.js';
import type { ExactHull } from '../../hull/types.js';
import { Cloud } from '../../points/cloud.js';
import { buildOn, FASTEST, type Built } from '../../quickhull/exact/build.js';

const LEAST_DIMENSION = 5;
const LEAST_BATCH = 32;
/** With a batch for every few vertices, building anew costs each point little. */
const VERTICES_TO_A_POINT = 4;

export class BatchedHull {
  /** Its cloud has the vertices alone, with their indices in the stream. */
  private readonly built: Built;
  private locator: ExactHull | undefined;

  /** The first large batch tells whether a stream is degenerate. Later ones build it anew only while it is. */
  static suits({ dimension, count }: Cloud, earlierCount: number, whole: BatchedHull | null): boolean {
    if (dimension < LEAST_DIMENSION || count < LEAST_BATCH) return false;
    return whole ? VERTICES_TO_A_POINT * count >= whole.built.cloud.count : earlierCount < LEAST_BATCH;
  }

  /** `earlier` has the indices of the stream, in which the batch starts at `firstId`. */
  constructor(
    earlier: Cloud | undefined,
    batch: Cloud,
    firstId: number,
    private readonly job: Job,
  ) {
    const earlierCount = earlier?.count ?? 0;
    const coordinates = new Float64Array((earlierCount + batch.count) * batch.dimension);
    coordinates.set(earlier?.coordinates ?? []);
    coordinates.set(batch.coordinates, earlierCount * batch.dimension);
    const ids = range(earlierCount + batch.count).map((i) =>
      earlier && i < earlierCount ? earlier.idOf(i) : firstId + batch.idOf(i - earlierCount),
    );
    const all = new Cloud(coordinates, batch.dimension, ids);
    const { boundary } = buildOn(all, job, FASTEST);
    const vertices = boundary.vertices.toSorted();
    this.built = { cloud: all.subset(vertices), boundary: renumber(boundary, positionTable(vertices, all.count)) };
  }

  get isWhole(): boolean {
    return isPolytope(this.built.boundary);
  }

  candidates(): Cloud {
    return this.built.cloud;
  }

  snapshot(): Built {
    return this.built;
  }

  /** Whether a batch would leave the hull as it is. */
  holds(batch: Cloud): boolean {
    const { coordinates, dimension } = this.built.cloud;
    // Without indices in the stream, the result leaves the boundary's arrays as they are.
    const locator = (this.locator ??= exactResult(new Cloud(coordinates, dimension), this.built.boundary, this.job));
    return range(batch.count).every((point) => locator.contains(batch.point(point)));
  }
}
