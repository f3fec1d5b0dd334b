// Finds the simplex that holds a point in any triangulation of a convex hull, by walks from the starts of a `StartTree`.
import { Random } from '../../core/random.js';
import { STOP, walkMesh, type Guide } from '../../mesh/walk.js';
import type { Cloud } from '../../points/cloud.js';
import type { Complex } from '../kernels/complex.js';
import { turnFor, type Turn } from '../lift/filters.js';
import { Lift, unitOf } from '../lift/lift.js';
import { FilteredWalk, UNFINISHED } from './filtered-walk.js';
import { StartTree } from './start-tree.js';

/** A walk is long if it goes through more simplices than this for each axis. */
export const LONG_PER_AXIS = 4;
/** The tree is first grown with batches of this many points. */
const BATCH = 64;
/** It takes at most one of those points for this many simplices. */
const SIMPLICES_PER_TRIAL = 8;

/**
 * Queries change the tree, and so where later walks start. No answer depends on that: a site gets its first simplex, and
 * any other point is taken as moved off every ridge, so that only one simplex holds it.
 */
export class Walker implements Guide {
  /** The sites, and the query as one more. */
  readonly lift: Lift;
  readonly longWalk: number;
  /** The number of simplices on the last walk, and the one at which it ended. */
  steps = 0;
  last = 0;

  private readonly complex: Complex;
  private readonly siteCount: number;
  private readonly siteUnit: number;
  private readonly query: Float64Array;
  private readonly turn: Turn;
  private readonly filtered: FilteredWalk;
  private tree: StartTree | undefined;
  private readonly random = new Random();
  private readonly path: number[] = [];
  private limit = 0;
  /** The site at which the last walk stopped, since it equals the query, or −1. */
  private equalSite = -1;
  private firstSimplices: Int32Array | undefined;

  constructor(sites: Cloud, complex: Complex) {
    const { coordinates, dimension: rank, count } = sites;
    const projection = new Float64Array(coordinates.length + rank);
    projection.set(coordinates);
    this.lift = new Lift({ rank, projection, dimension: rank, metric: projection, weights: null, direction: 1 });
    this.longWalk = LONG_PER_AXIS * rank;
    this.complex = complex;
    this.siteCount = count;
    this.siteUnit = this.lift.unit;
    this.query = projection.subarray(coordinates.length);
    this.turn = turnFor(rank);
    this.filtered = new FilteredWalk(sites, complex);
  }

  /** The simplex that holds the first `rank` coordinates of a point, or −1; or UNFINISHED after `limit` steps. */
  locate(point: Float64Array, limit = Infinity): number {
    const { filtered, query } = this;
    const tree = this.tree ?? this.growTree();
    this.aimAt(point);
    const leaf = tree.leafOf(query, this);
    const early = filtered.walk(query, 0, tree.startOf(leaf), this.longWalk);
    this.steps = filtered.steps;
    this.last = filtered.last;
    if (early >= -1) return early;
    // The tree is parted along the whole path, which only the exact walk records.
    const found = this.walkFrom(tree.startOf(leaf), limit);
    if (found !== UNFINISHED && this.steps > this.longWalk) tree.part(leaf, this.path, this.steps);
    return found;
  }

  /** The same answer by a walk from a given simplex, without the tree. */
  locateFrom(start: number, point: Float64Array, limit: number): number {
    this.aimAt(point);
    return this.walkFrom(start, limit);
  }

  /** A fixed order of corners could lead a walk along a whole row of simplices that it might leave at any step. */
  firstCorner(simplex: number): number {
    const { corners } = this.complex;
    const { query } = this;
    const { projection, rank } = this.lift;
    this.path[this.steps++] = simplex;
    for (let at = simplex * (rank + 1), last = at + rank; at <= last; at++) {
      let k = 0;
      while (k < rank && projection[corners[at] * rank + k] === query[k]) k++;
      if (k === rank) this.equalSite = corners[at];
    }
    return this.equalSite >= 0 || this.steps > this.limit ? STOP : this.random.below(rank + 1);
  }

  /**
   * The query moves an infinitesimal way toward each corner of simplex 0, each move infinitely less than the one before.
   * That takes it off every ridge's plane, and inward from the boundary.
   */
  isBeyond(simplex: number, corner: number): boolean {
    const { lift } = this;
    const { corners } = this.complex;
    const at = simplex * (lift.rank + 1);
    let sign = this.turn(lift, corners, at, corner, this.siteCount);
    for (let k = 0; sign === 0; k++) sign = this.turn(lift, corners, at, corner, corners[k]);
    return sign < 0;
  }

  private aimAt(point: Float64Array): void {
    const { lift, query } = this;
    for (let k = 0; k < lift.rank; k++) query[k] = point[k];
    lift.unit = Math.min(this.siteUnit, unitOf(query, null));
  }

  private walkFrom(start: number, limit: number): number {
    this.steps = 0;
    this.limit = limit;
    this.equalSite = -1;
    const found = walkMesh(this.complex.neighbors, this.lift.rank + 1, start, this);
    this.last = this.path[this.steps - 1];
    if (this.steps > limit) return UNFINISHED;
    return this.equalSite < 0 ? found : this.firstSimplexAt(this.equalSite);
  }

  /**
   * Walks to the centroids of random simplices until the mean walk is no longer long. Left to queries that come in
   * order, the tree would grow as deep as a list.
   */
  private growTree(): StartTree {
    this.tree = new StartTree(this.lift, this.complex);
    const { rank } = this.lift;
    const count = this.complex.corners.length / (rank + 1);
    const centroid = new Float64Array(rank);
    let steps = count;
    for (let done = 0; done < count / SIMPLICES_PER_TRIAL && steps > BATCH * this.longWalk; done += BATCH) {
      steps = 0;
      for (let i = 0; i < BATCH; i++) {
        this.loadCentroid(this.random.below(count), centroid);
        this.locate(centroid);
        steps += this.steps;
      }
    }
    return this.tree;
  }

  private loadCentroid(simplex: number, centroid: Float64Array): void {
    const { projection, rank } = this.lift;
    for (let k = 0; k < rank; k++) {
      let sum = 0;
      for (let at = simplex * (rank + 1), last = at + rank; at <= last; at++) {
        sum += projection[this.complex.corners[at] * rank + k] / (rank + 1);
      }
      // Rounding can make the sum overflow, and then any finite point will do.
      centroid[k] = Number.isFinite(sum) ? sum : 0;
    }
  }

  private firstSimplexAt(site: number): number {
    if (!this.firstSimplices) {
      const { corners } = this.complex;
      this.firstSimplices = new Int32Array(this.siteCount);
      for (let at = corners.length - 1; at >= 0; at--) this.firstSimplices[corners[at]] = at / (this.lift.rank + 1);
    }
    return this.firstSimplices[site];
  }
}
