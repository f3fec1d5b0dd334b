// Runs a double description in two orders of its points side by side, and keeps the one that ends first.
//
// No one order is good for every input (Avis, Bremner and Seidel, How good are convex hull algorithms?). Furthest first
// passes over interior points, but on a 12-d cube it builds hulls of scattered corners with millions of facets. In
// lexicographic order the cube's hulls never have more than a few dozen, but every interior point is a vertex for a
// while. Taking turns by the work done costs a small multiple of the better of the two.
import { checkFacetLimit, type Job } from '../core/job.js';
import { DoubleDescription, type FacetPlanes, type PlanesMaker } from './double-description.js';
import { FurthestFirst } from './furthest-first.js';

/** A hull that is being built in some order. */
export interface Growth<Planes extends FacetPlanes> {
  readonly hull: DoubleDescription<Planes>;
  /** Deals with one more point. False once there is none left. */
  step(): boolean;
}

/** Every point, in an order whose first points span the whole space. */
export type Order = () => Int32Array | null;

export interface Task<Planes extends FacetPlanes> {
  readonly pointCount: number;
  /** A wide simplex, from which to go on furthest first. */
  readonly simplex: ArrayLike<number>;
  readonly order: Order;
  readonly makePlanes: PlanesMaker<Planes>;
}

/** A list entry takes 4 bytes, and the limit on facets allows each of them 64 bytes for each dimension. */
const ENTRIES_TO_A_DIMENSION = 6;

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
  const env = (globalThis as unknown as { ONLY?: string }).ONLY;
  const growths: Growth<Planes>[] = [];
  if (env !== 'lex') growths.push(new FurthestFirst(new DoubleDescription(simplex, makePlanes), pointCount));
  const order = env === 'far' ? null : task.order();
  if (order) growths.push(new InOrder(new DoubleDescription(order.subarray(0, simplex.length), makePlanes), order));
  let live = growths;
  let winner: DoubleDescription<Planes> | null = null;
  while (live.length > 0 && !winner) {
    const growth = live.reduce((best, other) => (other.hull.work < best.hull.work ? other : best));
    const { hull } = growth;
    const size = Math.max(
      hull.graph.facetCount,
      hull.graph.entryCount / (ENTRIES_TO_A_DIMENSION * simplex.length) - 64,
    );
    if (live.length === 1) checkFacetLimit(job, size);
    if (hull.failed || size > job.maxFacets) live = live.filter((other) => other !== growth);
    else if (!growth.step()) winner = hull;
  }
  for (const { hull } of growths) {
    job.stats.processedPoints += hull.graph.vertexCount;
    job.stats.createdFacets += hull.createdFacets;
    job.stats.distanceTests += hull.distanceTests;
  }
  (globalThis as unknown as { WORK?: unknown }).WORK = growths.map(({ hull }) => hull.work);
  return winner;
}
