// Locates points in a finished triangulation of any rank.
import type { IntegerPlane } from '../../../predicates/integer-plane.js';
import { range, scattered } from '../../core/arrays.js';
import type { Cloud } from '../../points/cloud.js';
import { CurveOrder } from '../../points/curve-order.js';
import { flatPlanes } from '../../points/flat.js';
import { flatBox } from '../../points/spatial-order.js';
import type { Problem } from '../../sites/problem.js';
import type { ThickFlat } from '../../sites/thick-flat.js';
import type { Complex } from '../kernels/complex.js';
import { boundaryCone } from './boundary-cone.js';
import { FilteredWalk, IN_DOUBT, UNFINISHED } from './filtered-walk.js';
import { LONG_PER_AXIS, Walker } from './walker.js';

/** Walks may take a step for this many simplices before the tree of starts is grown, which takes a few times as long. */
const SIMPLICES_PER_STEP = 8;
/** In a batch, a query may take this many long walks from the one before at no charge. */
const FREE_WALKS = 3;
/** Fewer queries would gain less from a spatial order than it costs. */
const FEWEST_QUERIES_TO_SORT = 32;
/** The filters take this many queries in one call, so that the engine optimises it as a whole. */
const QUERIES_PER_CALL = 256;
/** A batch with a query for every so many simplices visits most of them. */
const SIMPLICES_PER_DENSE_QUERY = 8;

/**
 * The triangulation must not be empty. No answer depends on the queries before it.
 *
 * A query walks from where the one before ended, until such walks have cost about as much as a tree of starts does. After
 * that the long ones start again from the tree. So a few queries, or many in spatial order, never pay for it.
 *
 * A walk to a point outside can pass through any number of slivers along the boundary, by another way from each start.
 * Once such walks have cost about as much as the cone over the boundary does, that cone is asked about the long ones.
 */
export class SimplexLocator {
  /** The flat in which the cloud has the places of the sites, if it does not have the sites themselves. */
  private readonly thickFlat: ThickFlat | null;
  private readonly cloud: Cloud;
  private readonly axes: readonly number[];
  private readonly planes: IntegerPlane[];
  private readonly projection: Cloud;
  private readonly complex: Complex;
  private readonly simplexCount: number;
  /** Its `last` is kept at the end of the last walk of any kind. */
  private readonly filtered: FilteredWalk;
  private walker: Walker | undefined;
  private cone: Walker | undefined;
  /** The steps that walks from the end of the last may still take, beyond their free ones. */
  private spareSteps: number;
  /** The steps of the long walks that ended outside. */
  private stepsOutside = 0;

  constructor({ cloud, flat, thickFlat, flattened }: Problem, complex: Complex) {
    this.thickFlat = flattened ? thickFlat : null;
    this.cloud = cloud;
    this.axes = flat.axes;
    this.planes = flatPlanes(cloud, flat);
    this.projection = flat.rank > 0 ? cloud.project(flat.axes) : cloud;
    this.complex = complex;
    this.filtered = new FilteredWalk(this.projection, complex);
    this.simplexCount = complex.corners.length / (flat.rank + 1);
    this.spareSteps = Math.floor(this.simplexCount / SIMPLICES_PER_STEP);
  }

  /** The query is overwritten. */
  locate(query: Float64Array, freeSteps = 0): number {
    const point = this.thickFlat ? this.thickFlat.placeOf(query) : query;
    if (!point || !this.cloud.boxHolds(point, 0)) return -1;
    if (this.planes.length > 0 && !this.project(point)) return -1;
    if (this.axes.length === 0) return 0;
    const found = this.fromRecent(point, freeSteps);
    return found === UNFINISHED ? this.fromTree(point) : found;
  }

  locateAll(queries: Cloud): Int32Array {
    const { count, dimension } = queries;
    const { sites: order, coordinates } =
      count < FEWEST_QUERIES_TO_SORT
        ? { sites: range(count), coordinates: queries.coordinates }
        : new CurveOrder(queries.coordinates, dimension, flatBox(queries));
    return scattered(this.locateInOrder(coordinates, dimension), order);
  }

  private locateInOrder(coordinates: Float64Array, dimension: number): Int32Array {
    const { filtered } = this;
    const count = coordinates.length / dimension;
    const answers = new Int32Array(count);
    const query = new Float64Array(dimension);
    const freeSteps = FREE_WALKS * LONG_PER_AXIS * this.axes.length;
    const isDirect = filtered.hasFilters && this.axes.length === dimension && !this.thickFlat;
    const marks = isDirect && count * SIMPLICES_PER_DENSE_QUERY >= this.simplexCount ? filtered.newBlockMarks() : null;
    for (let point = 0; point < count;) {
      const end = Math.min(point + QUERIES_PER_CALL, count);
      if (isDirect) point = filtered.walkEach(coordinates, point, end, freeSteps, answers, marks);
      if (point === end) continue;
      for (let k = 0; k < dimension; k++) query[k] = coordinates[point * dimension + k];
      // An unfinished walk has had its free steps.
      answers[point] = this.locate(query, answers[point] === UNFINISHED ? 0 : freeSteps);
      point++;
    }
    return answers;
  }

  /** Replaces a point by its projection. False if it is off the flat. */
  private project(point: Float64Array): boolean {
    const { axes } = this;
    for (const plane of this.planes) if (plane.height(point, 0) !== 0) return false;
    for (let k = 0; k < axes.length; k++) point[k] = point[axes[k]];
    return true;
  }

  private fromRecent(point: Float64Array, freeSteps: number): number {
    const { filtered } = this;
    const limit = freeSteps + this.spareSteps;
    if (limit === 0) return UNFINISHED;
    let found = filtered.walk(point, 0, filtered.last, limit);
    let { steps } = filtered;
    if (found === IN_DOUBT) {
      const walker = this.getWalker();
      found = walker.locateFrom(filtered.last, point, limit - steps);
      steps += walker.steps;
      filtered.last = walker.last;
    }
    if (steps > freeSteps) this.spareSteps = Math.max(0, limit - steps);
    return found;
  }

  private fromTree(point: Float64Array): number {
    const { cone, filtered } = this;
    const walker = this.getWalker();
    let found = walker.locate(point, cone ? walker.longWalk : Infinity);
    if (cone && found === UNFINISHED) found = cone.locate(point) < 0 ? -1 : walker.locate(point);
    filtered.last = walker.last;
    if (cone || found >= 0 || walker.steps <= 2 * walker.longWalk) return found;
    this.stepsOutside += walker.steps;
    if (this.stepsOutside > this.cloud.count)
      this.cone = new Walker(this.projection, boundaryCone(walker.lift, this.complex));
    return found;
  }

  private getWalker(): Walker {
    return (this.walker ??= new Walker(this.projection, this.complex));
  }
}
