// Walks along the edges of a Delaunay triangulation to the site that is nearest to a query.
//
// A site's cell is bounded by its neighbours alone, so a site with no nearer neighbour is nearest of all. Sites that tie
// with it are the vertices of one Delaunay face, which edges connect. Both hold with weights too, and within a flat.
import { compareDistances } from '../../../predicates/compare-distances.js';
import { UNDERFLOW } from '../../../predicates/float.js';
import type { Triangulation } from '../../delaunay/types.js';
import { Adjacency } from './adjacency.js';
import { marginShare } from './margin.js';

/** The answer of a walk that reached its limit. */
export const UNFINISHED = -1;

// The engine folds a module's own constants into its code, but loads imported ones at every use.
const PLANE_MARGIN = /* @__PURE__ */ marginShare(2);
const TINY = UNDERFLOW;

export class SiteWalk {
  /** The vertex at which the last walk ended, and the next one starts. `adjacency` must take it. */
  site: number;
  /** How many more sites the last walk could have tested. */
  testsLeft = 0;
  readonly adjacency: Adjacency;
  private readonly points: Float64Array;
  private readonly weights: Float64Array | null;
  private readonly corners: Uint32Array;
  /** Whether the sites are in the plane and have no weights. */
  readonly isUnweightedPlane: boolean;
  /** Whether the last exact step met a neighbour that ties with the nearest so far. */
  private metTie = false;

  /** The caller writes each query into `query`. */
  constructor(
    mesh: Triangulation,
    private readonly query: Float64Array,
  ) {
    this.adjacency = new Adjacency(mesh);
    this.site = this.adjacency.enter(0);
    this.points = mesh.points;
    this.weights = mesh.weights;
    this.corners = mesh.simplices;
    this.isUnweightedPlane = mesh.dimension === 2 && !mesh.weights;
  }

  /** The nearest site, or UNFINISHED if that takes tests of more sites than `limit`. */
  walk(limit: number): number {
    this.testsLeft = limit;
    if (!this.isUnweightedPlane) return this.walkExactly();
    const site = this.walkInPlane(this.query, 0, limit);
    return site === UNFINISHED ? this.walkExactly() : site;
  }

  /**
   * The same for plane sites without weights, and for the query at `queries[at]`. It is also UNFINISHED where rounded
   * distances leave doubt.
   */
  walkInPlane(queries: Float64Array, at: number, limit: number): number {
    const { points, adjacency } = this;
    const x = queries[at];
    const y = queries[at + 1];
    let { site } = this;
    let own = (points[2 * site] - x) * (points[2 * site] - x) + (points[2 * site + 1] - y) * (points[2 * site + 1] - y);
    for (;;) {
      const start = adjacency.listOf(site);
      const { lists } = adjacency;
      const count = lists[start];
      if (count > limit) return UNFINISHED;
      limit -= count;
      this.testsLeft = limit;
      const margin = PLANE_MARGIN * own + TINY;
      let least = own + margin;
      let best = -1;
      for (let entry = start + count; entry > start; entry--) {
        const other = lists[entry];
        const dx = points[2 * other] - x;
        const dy = points[2 * other + 1] - y;
        const square = dx * dx + dy * dy;
        if (square > least) continue;
        least = square;
        best = other;
      }
      if (best < 0) return site;
      if (!(least < own - margin)) return UNFINISHED;
      site = best;
      this.site = site;
      own = least;
    }
  }

  /** Moves to a nearest site by bisection. At rank 1 the segments are in order, and along them powers fall and then rise. */
  bisect(): void {
    const { corners } = this;
    let low = 0;
    let high = corners.length / 2;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const sign = compareDistances(
        this.points,
        corners[2 * middle + 1],
        corners[2 * middle],
        this.query,
        this.weights,
      );
      if (sign < 0) low = middle + 1;
      else high = middle;
    }
    this.site = this.adjacency.enter(Math.min(2 * low, corners.length - 1));
  }

  private walkExactly(): number {
    const { adjacency } = this;
    for (;;) {
      const start = adjacency.listOf(this.site);
      this.testsLeft -= adjacency.lists[start];
      if (this.testsLeft < 0) return UNFINISHED;
      const next = this.stepExactly(start);
      if (next === this.site) return this.metTie ? this.lowestOfTies() : next;
      this.site = next;
    }
  }

  /** The nearest of the site and its neighbours. The site itself wins a tie. */
  private stepExactly(start: number): number {
    const { lists } = this.adjacency;
    let best = this.site;
    this.metTie = false;
    for (let at = start + lists[start]; at > start; at--) {
      const sign = compareDistances(this.points, lists[at], best, this.query, this.weights);
      if (sign < 0) best = lists[at];
      if (sign === 0) this.metTie = true;
    }
    return best;
  }

  /** The lowest of the sites that tie with the nearest, or UNFINISHED. */
  private lowestOfTies(): number {
    const { adjacency, site } = this;
    const ties = [site];
    let lowest = site;
    for (const tie of ties) {
      const start = adjacency.listOf(tie);
      const { lists } = adjacency;
      // Looking through the ties counts as tests too, so that thousands of them are left to the tree.
      this.testsLeft -= lists[start] + ties.length;
      if (this.testsLeft < 0) return UNFINISHED;
      for (let at = start + lists[start]; at > start; at--) {
        const other = lists[at];
        if (ties.includes(other) || compareDistances(this.points, other, site, this.query, this.weights) !== 0)
          continue;
        ties.push(other);
        lowest = Math.min(lowest, other);
      }
    }
    return lowest;
  }
}
