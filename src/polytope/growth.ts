// Runs a double description in two orders of its points side by side, and keeps the one that ends first.
//
// No one order is good for every input (Avis, Bremner and Seidel, How good are convex hull algorithms?). Furthest first
// passes over interior points, but on a 12-d cube it builds hulls of scattered corners with millions of facets. In
// lexicographic order the cube's hulls never have more than a few dozen, but every interior point is a vertex for a
// while. Taking turns by the work done costs a bounded multiple of the better of the two, and usually little more.
import { checkFacetLimit, type Job } from '../core/job.js';
import { DoubleDescription, type FacetPlanes, type PlanesMaker } from './double-description.js';
import { FurthestFirst } from './furthest-first.js';

/** A hull that is being built in some order. */
export interface Growth<Planes extends FacetPlanes> {
  readonly hull: DoubleDescription<Planes>;
  /** Deals with one more point. False once there is none left. */
  step(): boolean;
}

/** Gives every point, in an order whose first points span the whole space. */
export type OrderMaker = () => Int32Array | null;

export interface Task<Planes extends FacetPlanes> {
  readonly pointCount: number;
  /** A wide simplex, from which to go on furthest first. */
  readonly simplex: ArrayLike<number>;
  readonly order: OrderMaker;
  readonly makePlanes: PlanesMaker<Planes>;
}

/** A list entry takes 4 bytes, and the limit on facets allows each of them 64 bytes for each dimension. */
const ENTRIES_TO_A_DIMENSION = 6;
const FREE_ENTRIES = 2 ** 20;
/** A hull that takes less work than this, about a millisecond, is not worth sorting the points for. */
const LITTLE_WORK = 2e5;
const MUCH_WORK = 2e7;
const LEAST_SHARE = 1 / 32;
const MOST_SHARE = 8;

class InOrder<Planes extends FacetPlanes> implements Growth<Planes> {
  private next: number;

  constructor(
    readonly hull: DoubleDescription<Planes>,
    private readonly order: Int32Array,
  ) {
    this.next = hull.graph.vertexCount;
  }

  step(): boolean {
    const { hull, order } = this;
    if (this.next === order.length) return false;
    const point = order[this.next++];
    hull.planes.aim(point);
    const facet = hull.findVisible();
    if (facet >= 0) hull.add(point, facet);
    return true;
  }
}

/** The finished hull, or null if the planes failed. It throws `LIMIT` if every order outgrows the job's limit. */
export function growPolytope<Planes extends FacetPlanes>(
  task: Task<Planes>,
  job: Job,
): DoubleDescription<Planes> | null {
  const { pointCount, simplex, makePlanes } = task;
  const furthest = new FurthestFirst(new DoubleDescription(simplex, makePlanes), pointCount);
  let sorted: Growth<Planes> | null = null;
  const isOpen = (growth: Growth<Planes> | null): growth is Growth<Planes> =>
    growth !== null && !growth.hull.failed && sizeOf(growth.hull) <= job.maxFacets;
  try {
    while (isOpen(furthest) && !isWorthSorting(furthest.hull)) if (!furthest.step()) return furthest.hull;
    // Planes that fail in one order would nearly always fail in the other.
    if (furthest.hull.failed) return null;
    const order = task.order();
    sorted = order && new InOrder(new DoubleDescription(order.subarray(0, simplex.length), makePlanes), order);
    for (;;) {
      const isSortedNext =
        sorted && isOpen(sorted) && (!isOpen(furthest) || sorted.hull.work < shareOf(sorted.hull) * furthest.hull.work);
      const growth = sorted && isSortedNext ? sorted : furthest;
      if (growth.hull.failed) return null;
      checkFacetLimit(job, sizeOf(growth.hull));
      if (!growth.step()) return growth.hull;
    }
  } finally {
    for (const { hull } of sorted ? [furthest, sorted] : [furthest]) {
      hull.graph.tidyAll();
      job.stats.processedPoints += hull.graph.vertexCount;
      job.stats.createdFacets += hull.createdFacets;
      job.stats.distanceTests += hull.distanceTests;
    }
  }
}

/** Sorting pays where the work goes into large facets. In a long run it is tried anyway, as it then costs little. */
function isWorthSorting({ work, cone }: DoubleDescription): boolean {
  return work > MUCH_WORK || (work > LITTLE_WORK && 5 * cone.work > work);
}

/** The sorted order's work, as a multiple of the other's. It wins where most points extend facets and make few new. */
function shareOf({ ties, createdFacets }: DoubleDescription): number {
  return ties > createdFacets ? MOST_SHARE : LEAST_SHARE;
}

/** The number of facets that a hull counts as. Long lists count as several. */
function sizeOf({ graph, rank }: DoubleDescription): number {
  return Math.max(graph.facetCount, (graph.entryCount - FREE_ENTRIES) / (ENTRIES_TO_A_DIMENSION * (rank + 1)));
}
