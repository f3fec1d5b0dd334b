// A hull of any rank that takes in points, and gives back the memory of those that are no longer vertices.
import type { IntegerPlane } from '../../../predicates/integer-plane.js';
import { range } from '../../core/arrays.js';
import { renumber } from '../../core/boundary.js';
import { checkFacetLimit, newJob, type Job } from '../../core/job.js';
import { Random } from '../../core/random.js';
import type { Cloud } from '../../points/cloud.js';
import { findFlat, flatPlanes } from '../../points/flat.js';
import { buildOn, FASTEST, type Built } from '../../quickhull/exact/build.js';
import { extremeVertices, uniteCoplanar } from '../../quickhull/exact/faces.js';
import { sortDistinct } from '../../solids/input.js';
import { PointStore } from './point-store.js';
import { GrowingSurface } from './surface.js';

/** A small hull is not worth tidying more often than this many points or slots. */
const SLACK = 64;

/** Within a batch no stored point is given up, so a batch can be undone. */
export class GrowingHull {
  readonly store: PointStore;
  /** Null below rank 2, where `ends` holds the slots of the hull's point, or of its low and high end on `axis`. */
  private surface: GrowingSurface | null = null;
  private ends: number[] = [];
  private axis = 0;
  /** Their intersection is the hull's flat. */
  private planes: IntegerPlane[] = [];
  private pointsUntilTidy = SLACK;
  private isTidy = true;

  constructor(dimension: number) {
    this.store = new PointStore(dimension);
  }

  /** Takes in a batch of distinct points, and tells whether the hull grew. If it throws, the hull is as it was. */
  add(batch: Cloud, firstId: number, job: Job): boolean {
    const { store } = this;
    const before = store.count;
    try {
      // In a random order the expected work is the least, however the batch was sorted.
      const order = new Random().shuffle(range(batch.count));
      const leavesFlat = (point: number): boolean =>
        this.planes.some((plane) => plane.height(batch.coordinates, point * store.dimension) !== 0);
      if (before === 0 || order.some(leavesFlat)) {
        for (const point of order) store.push(batch, point, firstId);
        this.restart(range(store.count), job);
      } else {
        for (const point of order) {
          const slot = store.push(batch, point, firstId);
          if (!this.insert(slot, job)) store.count--;
        }
      }
    } catch (error) {
      store.keep(range(before));
      this.restart(range(before), newJob(Infinity));
      throw error;
    }
    const grew = store.count > before;
    this.isTidy &&= !grew;
    this.pointsUntilTidy -= batch.count;
    if (!this.isTidy && (this.pointsUntilTidy <= 0 || this.hasCollapsed())) this.tidy(job);
    return grew;
  }

  /** A copy of the points that may be vertices, in the order of the stream. */
  candidates(): Cloud {
    return this.store.cloudOf(this.store.inStreamOrder(range(this.store.count)));
  }

  /** A copy of the hull as `convexHull` would give it. */
  snapshot(): Built {
    const { store, surface } = this;
    const boundary = surface?.mesh.toBoundary(store.count);
    const slots = store.inStreamOrder(boundary?.vertices.slice() ?? Int32Array.from(this.ends));
    const cloud = store.cloudOf(slots);
    if (!boundary || boundary.rank < Math.max(3, store.dimension) || surface?.sawCoplanar) {
      return buildOn(cloud, newJob(Infinity), FASTEST);
    }
    return { cloud, boundary: renumber({ ...boundary, vertices: slots }, store.placesIn(slots)) };
  }

  private insert(point: number, job: Job): boolean {
    if (this.surface) return this.surface.insert(point, job);
    const { ends, store, axis } = this;
    if (ends.length < 2) return false;
    const level = (slot: number): number => store.coordinates[slot * store.dimension + axis];
    if (level(point) < level(ends[0])) ends[0] = point;
    else if (level(point) > level(ends[1])) ends[1] = point;
    else return false;
    return true;
  }

  /** Builds the hull of some stored points from nothing. */
  private restart(candidates: Int32Array, job: Job): void {
    const { store } = this;
    store.inStreamOrder(candidates);
    const { sorted } = sortDistinct(store.cloudOf(candidates));
    const slots = sorted.map((point) => candidates[point]);
    const cloud = store.cloudOf(slots);
    const flat = findFlat(cloud);
    this.planes = flat.rank < 0 ? [] : flatPlanes(cloud, flat);
    this.surface = flat.rank < 2 ? null : new GrowingSurface(store, slots, cloud, flat);
    if (this.surface) {
      checkFacetLimit(job, flat.rank + 1);
      job.stats.processedPoints += flat.rank + 1;
      job.stats.createdFacets += flat.rank + 1;
      for (const slot of new Random().shuffle(slots)) this.surface.insert(slot, job);
    } else {
      // The slots are in lexicographic order, which on a line is that of the first axis that varies.
      this.axis = cloud.min.findIndex((_, axis) => cloud.extent(axis) > 0);
      this.ends = [slots[0], slots[slots.length - 1]].slice(0, flat.rank + 1);
    }
  }

  private hasCollapsed(): boolean {
    const mesh = this.surface?.mesh;
    return mesh !== undefined && mesh.slotCount > 8 * mesh.count + SLACK * mesh.dimension;
  }

  /**
   * Gives back the memory of points and facets that have left the hull. It comes only after as many points as the hull
   * had vertices, or once most of the hull is gone, so like the resizing of a hash table it costs each point little.
   */
  private tidy({ stats }: Job): void {
    const { store, surface } = this;
    let slots: Int32Array = Int32Array.from(this.ends);
    let isWorthKeeping = false;
    if (surface) {
      const { vertices, corners, neighbors } = surface.mesh.toBoundary(store.count);
      slots = vertices;
      if (surface.sawCoplanar) {
        const projection = store.cloudOf(range(store.count)).project(surface.axes).inFilterRange();
        slots = extremeVertices(
          uniteCoplanar(projection, corners, neighbors),
          { corners, neighbors, vertices },
          projection,
        );
        surface.sawCoplanar = slots.length < vertices.length;
      }
      isWorthKeeping = 2 * slots.length > vertices.length && !this.hasCollapsed();
      if (isWorthKeeping) slots = vertices;
    }
    const places = store.placesIn(slots);
    store.keep(slots);
    if (isWorthKeeping) surface?.renumber(places, store.cloudOf(range(store.count)));
    else this.restart(range(store.count), { stats, maxFacets: Infinity });
    this.pointsUntilTidy = store.count + SLACK;
    this.isTidy = true;
  }
}
