// Chooses for each query between a walk from the last answer, a walk from a start in a grid, and a search of the tree.
// No answer depends on the choice.
//
// The grid starts coarse, and is made finer whenever walks have cost as much as that does. The tree is built likewise, once
// the finest grid has failed: among clusters, at a vertex of high degree, or where many sites tie. So a few queries, or many
// in order, pay for neither.
import { range } from '../../core/arrays.js';
import type { Triangulation } from '../../delaunay/types.js';
import { CurveOrder } from '../../points/curve-order.js';
import { problemOf } from '../meshes.js';
import { SiteTree } from './site-tree.js';
import { SiteWalk, UNFINISHED } from './site-walk.js';
import { StartGrid } from './start-grid.js';

/** These two are numbers of tests, times 2^rank: those of a few steps, and as many as take as long as the tree does. */
const SHORT_WALK = 6;
const LONG_WALK = 24;
/** The first grid has this many samples, and each has so many times those of the last. */
const FIRST_SAMPLES = 256;
const GROWTH = 8;
/** The tree takes as long to build as this many tests for each site. */
const TESTS_PER_SITE = 8;
/** While a kind of walk keeps failing, only one query in so many tries it. */
const QUERIES_PER_TRY = 16;

const isWorthTrying = (misses: number): boolean => misses < 2 || misses % QUERIES_PER_TRY === 0;

/** The triangulation must not be empty. */
export class SiteFinder {
  /** The query that is being answered. A caller may use it to pass one. */
  readonly query: Float64Array;
  private readonly walk: SiteWalk;
  /** False where the edges are not those of the sites' own Delaunay triangulation, so that a walk could stop too soon. */
  private readonly canWalk: boolean;
  private grid: StartGrid | null = null;
  private tree: SiteTree | null = null;
  private readonly mostSamples: number;
  private readonly shortWalk: number;
  private readonly longWalk: number;
  /** The tests beyond those of short walks that may be made before the next grid, or the tree, is built. */
  private spareTests = 0;
  /**
   * The numbers of queries that a walk from the last answer, and one from the grid, have not answered since they last
   * did.
   */
  private missesFromLast = 0;
  private missesFromGrid = 0;
  /** Whether the sites are in the plane and have no weights, and the last query was near the one before. */
  private isInSequence = false;

  constructor(private readonly mesh: Triangulation) {
    const { dimension, rank } = mesh;
    const isFlattened = mesh.mode === 'merged' && rank < dimension && problemOf(mesh).flattened;
    this.query = new Float64Array(dimension);
    this.walk = new SiteWalk(mesh, this.query);
    this.canWalk = !mesh.furthest && !isFlattened;
    this.mostSamples = Math.min(2 * mesh.representative.length, mesh.simplices.length / (rank + 1));
    this.shortWalk = SHORT_WALK << Math.min(rank, 8);
    this.longWalk = LONG_WALK << Math.min(rank, 8);
  }

  /** The site nearest to the point at `queries[at]`. The usual case comes first, and is small enough to be inlined. */
  find(queries: Float64Array, at: number): number {
    const site = this.isInSequence ? this.walk.walkInPlane(queries, at, this.shortWalk) : UNFINISHED;
    return site === UNFINISHED ? this.fromLast(queries, at) : site;
  }

  private fromLast(queries: Float64Array, at: number): number {
    const { query, walk } = this;
    for (let k = 0; k < query.length; k++) query[k] = queries[at + k];
    if (!this.canWalk) return this.getTree().find();
    const site = isWorthTrying(this.missesFromLast) ? walk.walk(this.shortWalk) : UNFINISHED;
    this.isInSequence = site !== UNFINISHED && walk.isUnweightedPlane;
    this.missesFromLast = site === UNFINISHED ? this.missesFromLast + 1 : 0;
    return site === UNFINISHED ? this.fromAfar() : site;
  }

  private fromAfar(): number {
    const { walk } = this;
    let site = UNFINISHED;
    if (this.mesh.rank === 1) {
      walk.bisect();
      site = walk.walk(this.longWalk);
    } else if (isWorthTrying(this.missesFromGrid)) {
      site = this.fromGrid(this.grid ?? this.newGrid(FIRST_SAMPLES));
    }
    this.missesFromGrid = site === UNFINISHED ? this.missesFromGrid + 1 : 0;
    if (site !== UNFINISHED) return site;
    walk.site = this.getTree().find();
    return walk.site;
  }

  /** UNFINISHED only if the finest grid fails. */
  private fromGrid(grid: StartGrid): number {
    const { walk } = this;
    const isFinest = grid.samples === this.mostSamples;
    const cell = grid.cellOf(this.query, 0);
    walk.site = grid.starts[cell];
    const site = walk.walk(this.spareTests + (isFinest ? this.longWalk : this.shortWalk));
    grid.starts[cell] = walk.site;
    this.spareTests = Math.max(0, Math.min(this.spareTests, walk.testsLeft));
    return site === UNFINISHED && !isFinest ? this.fromGrid(this.newGrid(GROWTH * grid.samples)) : site;
  }

  private newGrid(asked: number): StartGrid {
    const samples = Math.min(asked, this.mostSamples);
    const next = Math.min(GROWTH * samples, this.mostSamples);
    this.spareTests = next > samples ? next : TESTS_PER_SITE * this.mesh.representative.length;
    return (this.grid = new StartGrid(this.mesh, this.walk.adjacency, samples));
  }

  private getTree(): SiteTree {
    return (this.tree ??= this.buildTree());
  }

  private buildTree(): SiteTree {
    const { points, weights, representative, dimension } = this.mesh;
    this.walk.adjacency.enterAll();
    // Without a walk, a point that is no vertex can be nearest too, unless an earlier one equals it.
    const standIn = this.canWalk ? representative : new CurveOrder(points, dimension).firstEqual;
    const isCandidate = (site: number): boolean =>
      standIn[site] === site || (!this.canWalk && weights?.[site] !== weights?.[standIn[site]]);
    return new SiteTree(points, weights, range(standIn.length).filter(isCandidate), this.query);
  }
}
