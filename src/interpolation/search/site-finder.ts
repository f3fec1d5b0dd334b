// Chooses for each query between a walk from a start in a grid and a search of the tree. No answer depends on the choice.
//
// Each answer becomes the start of its cell, so queries in order walk from one to the next. The grid starts coarse, and is
// made finer whenever walks have cost as much as that does. The tree is built likewise, once the finest grid has failed: among
// clusters, at a vertex of high degree, or where many sites tie. So a few queries pay for neither.
import { range, scattered } from '../../core/arrays.js';
import type { Triangulation } from '../../delaunay/types.js';
import type { Cloud } from '../../points/cloud.js';
import { CurveOrder } from '../../points/curve-order.js';
import { FEWEST_TO_SORT, flatBox } from '../../points/spatial-order.js';
import { problemOf } from '../meshes.js';
import { SiteTree } from './site-tree.js';
import { SiteWalk, UNFINISHED } from './site-walk.js';
import { StartGrid } from './start-grid.js';

/** These two are numbers of tests, times 2^rank: those of about two steps, and as many as take as long as the tree does. */
const USUAL_WALK = 4;
const LONG_WALK = 32;
/** The first grid has this many samples, and each has so many times those of the last. */
const FIRST_SAMPLES = 256;
const GROWTH = 8;
/** The tree takes as long to build as this many tests for each site. */
const TESTS_PER_SITE = 8;
/** While walks end in the tree, only one query in so many tries one. */
const QUERIES_PER_TRY = 16;
/** A batch is answered so many queries at a time, so that the engine optimises the loop as a whole. */
const STRETCH = 256;
/** The order of a batch is judged by this many of its steps. */
const ORDER_SAMPLES = 32;

/** The triangulation must not be empty. */
export class SiteFinder {
  /** The caller writes the query here before `find`. */
  readonly query: Float64Array;
  private readonly walk: SiteWalk;
  /** False where the edges are not those of the sites' own Delaunay triangulation, so that a walk could stop too soon. */
  private readonly canWalk: boolean;
  private readonly isQuick: boolean;
  private grid: StartGrid;
  private tree: SiteTree | null = null;
  private readonly mostSamples: number;
  private readonly usualWalk: number;
  private readonly longWalk: number;
  /** The tests beyond those of usual walks that may be made before the next grid, or the tree, is built. */
  private spareTests = 0;
  /** The number of queries since a walk last gave the answer. */
  private misses = 0;

  constructor(private readonly mesh: Triangulation) {
    const { dimension, rank } = mesh;
    const isFlattened = mesh.mode === 'merged' && rank < dimension && problemOf(mesh).flattened;
    this.query = new Float64Array(dimension);
    this.walk = new SiteWalk(mesh, this.query);
    this.canWalk = !mesh.furthest && !isFlattened;
    this.isQuick = this.canWalk && this.walk.isPlainPlane;
    this.mostSamples = Math.min(2 * mesh.representative.length, mesh.simplices.length / (rank + 1));
    this.usualWalk = USUAL_WALK << Math.min(rank, 8);
    this.longWalk = LONG_WALK << Math.min(rank, 8);
    this.grid = this.newGrid(FIRST_SAMPLES);
  }

  find(): number {
    const site = this.findQuickly(this.query, 0);
    return site === UNFINISHED ? this.findSurely() : site;
  }

  private findQuickly(queries: Float64Array, at: number): number {
    if (!this.isQuick || this.misses > 0) return UNFINISHED;
    const { grid } = this;
    const cell = grid.cellInPlane(queries, at);
    const site = this.walk.walkInPlane(grid.starts[cell], queries, at, 24);
    grid.starts[cell] = this.walk.site;
    return site;
  }

  private findSurely(): number {
    const { walk, grid, misses } = this;
    if (!this.canWalk || (misses > 1 && misses % QUERIES_PER_TRY !== 0)) return this.searchTree();
    const cell = grid.cellOf(this.query, 0);
    walk.site = grid.starts[cell];
    const site = walk.walk(this.usualWalk);
    if (site === UNFINISHED) return this.finishWalk(cell);
    this.misses = 0;
    grid.starts[cell] = site;
    return site;
  }

  findAll(queries: Cloud): Int32Array {
    if (isInOrder(queries)) return this.findEach(queries.coordinates);
    const { sites: order, coordinates } = new CurveOrder(queries.coordinates, queries.dimension, flatBox(queries));
    return scattered(this.findEach(coordinates), order);
  }

  private findEach(coordinates: Float64Array): Int32Array {
    const answers = new Int32Array(coordinates.length / this.query.length);
    for (let start = 0; start < answers.length; start += STRETCH) {
      this.findStretch(coordinates, start, Math.min(start + STRETCH, answers.length), answers);
    }
    return answers;
  }

  private findStretch(coordinates: Float64Array, start: number, end: number, answers: Int32Array): void {
    const { query } = this;
    for (let point = start; point < end; point++) {
      answers[point] = this.findQuickly(coordinates, 2 * point);
      if (answers[point] !== UNFINISHED) continue;
      for (let k = 0; k < query.length; k++) query[k] = coordinates[point * query.length + k];
      answers[point] = this.findSurely();
    }
  }

  private finishWalk(cell: number): number {
    const { walk, grid } = this;
    if (this.mesh.rank === 1) walk.bisect();
    const isFinest = grid.samples === this.mostSamples;
    const limit = this.spareTests + (isFinest ? this.longWalk : 0);
    let site = walk.walk(limit);
    this.spareTests = Math.max(0, Math.min(this.spareTests, walk.testsLeft));
    if (site !== UNFINISHED) {
      this.misses = 0;
    } else if (isFinest) {
      site = this.searchTree();
    } else {
      this.grid = this.newGrid(GROWTH * grid.samples);
      return this.findSurely();
    }
    grid.starts[cell] = site;
    return site;
  }

  private newGrid(asked: number): StartGrid {
    const samples = Math.min(asked, this.mostSamples);
    const next = Math.min(GROWTH * samples, this.mostSamples);
    this.spareTests = next > samples ? next : TESTS_PER_SITE * this.mesh.representative.length;
    return new StartGrid(this.mesh, this.walk.adjacency, samples);
  }

  private searchTree(): number {
    this.misses++;
    return (this.tree ?? this.buildTree()).find();
  }

  private buildTree(): SiteTree {
    const { points, weights, representative, dimension } = this.mesh;
    this.walk.adjacency.enterAll();
    // Without a walk, a point that is no vertex can be nearest too, unless an earlier one equals it.
    const standIn = this.canWalk ? representative : new CurveOrder(points, dimension).firstEqual;
    const isCandidate = (site: number): boolean =>
      standIn[site] === site || (!this.canWalk && weights?.[site] !== weights?.[standIn[site]]);
    return (this.tree = new SiteTree(points, weights, range(standIn.length).filter(isCandidate), this.query));
  }
}

/** Whether queries gain nothing from a sort: they are few, or most lie near the one before, as the pixels of an image do. */
function isInOrder(queries: Cloud): boolean {
  const { coordinates, count, dimension } = queries;
  if (count < FEWEST_TO_SORT) return true;
  let farCount = 0;
  for (let i = 0; i < ORDER_SAMPLES; i++) {
    const at = Math.floor((i / ORDER_SAMPLES) * (count - 1)) * dimension;
    const isFar = (k: number): boolean =>
      Math.abs(coordinates[at + dimension + k] - coordinates[at + k]) > queries.extent(k) / 16;
    farCount += +queries.min.some((_, k) => isFar(k));
  }
  return 4 * farCount < ORDER_SAMPLES;
}
