// Chooses for each query between a walk from the last answer and a search of the tree. No answer depends on the choice.
import { range } from '../../core/arrays.js';
import type { Triangulation } from '../../delaunay/types.js';
import type { Cloud } from '../../points/cloud.js';
import { CurveOrder } from '../../points/curve-order.js';
import { flatBox } from '../../points/spatial-order.js';
import { problemOf } from '../meshes.js';
import { SiteTree } from './site-tree.js';
import { SiteWalk, UNFINISHED } from './site-walk.js';

/** A short walk tests at most this many sites times 2^rank, which takes about as long as a search of the tree. */
const SHORT_WALK = 24;
/** Long walks may make this many tests for each site before the tree is built, which takes about as long. */
const TESTS_PER_SITE = 4;
/** While short walks fail, as they do on queries in no order, only one query in so many tries one. */
const QUERIES_PER_TRY = 16;
/** A batch is answered so many queries at a time, until a stretch shows that it is in no order. */
const STRETCH = 64;

/** The triangulation must not be empty. */
export class SiteFinder {
  /** The caller writes the query here before `find`. */
  readonly query: Float64Array;
  /** Null where the edges are not those of the sites' own Delaunay triangulation, so that a walk could stop too soon. */
  private readonly walk: SiteWalk | null;
  private tree: SiteTree | null = null;
  private readonly shortWalk: number;
  private spareTests: number;
  /** The number of queries since a short walk last gave the answer. */
  private misses = 0;

  constructor(private readonly mesh: Triangulation) {
    const isFlattened = mesh.mode === 'merged' && mesh.rank < mesh.dimension && problemOf(mesh).flattened;
    this.query = new Float64Array(mesh.dimension);
    this.walk = mesh.furthest || isFlattened ? null : new SiteWalk(mesh, this.query);
    this.shortWalk = SHORT_WALK << Math.min(mesh.rank, 6);
    this.spareTests = TESTS_PER_SITE * mesh.representative.length;
  }

  find(): number {
    const { walk, misses } = this;
    const site = walk && (misses < 2 || misses % QUERIES_PER_TRY === 0) ? walk.walk(this.shortWalk) : UNFINISHED;
    if (site === UNFINISHED) return this.findAfresh();
    this.misses = 0;
    return site;
  }

  /** Queries that come in order, such as the pixels of an image, are spared the sort. */
  findAll(queries: Cloud): Int32Array {
    const { count, dimension } = queries;
    const answers = new Int32Array(count);
    let done = 0;
    for (let misses = 0; done < count && 2 * misses < STRETCH; done += STRETCH) {
      misses = this.findEach(queries.coordinates, done, Math.min(done + STRETCH, count), answers);
    }
    if (done >= count) return answers;
    const { sites: order, coordinates } = new CurveOrder(
      queries.coordinates.subarray(done * dimension),
      dimension,
      flatBox(queries),
    );
    const sorted = new Int32Array(order.length);
    for (let start = 0; start < order.length; start += STRETCH) {
      this.findEach(coordinates, start, Math.min(start + STRETCH, order.length), sorted);
    }
    for (let i = 0; i < order.length; i++) answers[done + order[i]] = sorted[i];
    return answers;
  }

  /** Returns how many of the queries no short walk answered. */
  private findEach(coordinates: Float64Array, start: number, end: number, answers: Int32Array): number {
    const { query } = this;
    let misses = 0;
    for (let point = start; point < end; point++) {
      for (let k = 0; k < query.length; k++) query[k] = coordinates[point * query.length + k];
      answers[point] = this.find();
      misses += +(this.misses > 0);
    }
    return misses;
  }

  private findAfresh(): number {
    const { walk } = this;
    this.misses++;
    let site = UNFINISHED;
    if (walk && this.mesh.rank === 1) {
      walk.bisect();
      site = walk.walk(this.shortWalk);
    } else if (walk && !this.tree) {
      site = this.jumpAndWalk(walk);
    }
    if (site !== UNFINISHED) return site;
    site = (this.tree ?? this.buildTree()).find();
    if (walk) walk.site = site;
    return site;
  }

  /** With √n samples to start from, a few queries cost far less than the tree would. */
  private jumpAndWalk(walk: SiteWalk): number {
    const samples = Math.ceil(Math.sqrt(this.mesh.representative.length));
    walk.jump(samples);
    const site = walk.walk(this.spareTests - samples);
    this.spareTests = walk.testsLeft;
    return site;
  }

  private buildTree(): SiteTree {
    const { points, weights, representative, dimension } = this.mesh;
    this.walk?.adjacency.enterAll();
    // Without a walk, a point that is no vertex can be nearest too, unless an earlier one equals it.
    const standIn = this.walk ? representative : new CurveOrder(points, dimension).firstEqual;
    const isCandidate = (site: number): boolean =>
      standIn[site] === site || (!this.walk && weights?.[site] !== weights?.[standIn[site]]);
    return (this.tree = new SiteTree(points, weights, range(standIn.length).filter(isCandidate), this.query));
  }
}
