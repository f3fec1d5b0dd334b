// Keeps each facet's outside set, of the points clearly above it, and its coplanar set, of those near its plane. A
// coplanar point can be outside the facet that replaces its own, so it is kept. Both sets are lists linked through
// `next`.
import { exponentAbove } from '../../../predicates/float.js';
import { pickPoints, withRoom } from '../../core/arrays.js';
import type { ThickHull } from './merger.js';
import { PlaneList } from './plane-list.js';
import { NONE } from './thick-mesh.js';

/** Heights are below 2⁸ and above 2⁻⁵⁶, as the cloud is scaled to about 1. */
const HEIGHT_CLASSES = 64;
/** Loose points are gathered this many at a time, so that their cache misses overlap. */
const BATCH = 256;
/** With this many loose points, it pays to rank the facets on a sample of them. */
const FEWEST_TO_RANK = 512;
const SAMPLE_POINTS = 32;

export class PointSets {
  /** For each point, the facet whose coplanar set it last joined, or NONE. That facet may have ended since. */
  readonly coplanarFacets: Int32Array;

  private readonly hull: ThickHull;
  private readonly next: Int32Array;
  /** For each facet, the furthest point of its outside set, which leads that list, or NONE; and that point's height. */
  private furthest: Int32Array = new Int32Array(0);
  private greatest: Float64Array = new Float64Array(0);
  private coplanar: Int32Array = new Int32Array(0);
  /** The points that wait for a facet. */
  private readonly loose: Int32Array;
  private looseCount = 0;
  private readonly batch: Float64Array;
  /** The planes that a partition tests, side by side. */
  private readonly targets = new PlaneList();
  /** Facets with an outside set, by the binary exponent of its height. An entry may be stale. */
  private readonly waiting: number[][] = Array.from({ length: HEIGHT_CLASSES }, () => []);

  constructor(hull: ThickHull) {
    const { count, dimension } = hull.planes.cloud;
    this.hull = hull;
    this.coplanarFacets = new Int32Array(count).fill(NONE);
    this.next = new Int32Array(count);
    this.loose = new Int32Array(count);
    this.batch = new Float64Array(Math.min(count, BATCH) * dimension);
  }

  reserve(facetCount: number): void {
    const known = this.furthest.length;
    if (facetCount <= known) return;
    this.furthest = withRoom(this.furthest, facetCount).fill(NONE, known);
    this.coplanar = withRoom(this.coplanar, facetCount).fill(NONE, known);
    this.greatest = withRoom(this.greatest, facetCount);
  }

  /**
   * A facet whose outside set is about the highest of all, or NONE. Far points make the large facets, whose planes are
   * accurate; a near point taken early would make slivers that the far ones then have to be judged by.
   */
  nextFacet(): number {
    for (let heightClass = HEIGHT_CLASSES - 1; heightClass >= 0; heightClass--) {
      const facets = this.waiting[heightClass];
      for (let facet = facets.pop(); facet !== undefined; facet = facets.pop()) {
        if (this.furthest[facet] !== NONE && classOf(this.greatest[facet]) === heightClass) return facet;
      }
    }
    return NONE;
  }

  furthestPoint(facet: number): number {
    return this.furthest[facet];
  }

  /** Makes the first points loose, but for those that equal a corner of the first simplex. */
  unassignFirst(count: number, simplex: readonly number[]): void {
    const { loose } = this;
    const { cloud } = this.hull.planes;
    const { coordinates, dimension } = cloud;
    const xs = new Float64Array(simplex.map((corner) => coordinates[corner * dimension]));
    for (let point = 0; point < count; point++) {
      let k = 0;
      while (k < xs.length && xs[k] !== coordinates[point * dimension]) k++;
      if (k === xs.length || !cloud.isAmong(point, simplex)) loose[this.looseCount++] = point;
    }
  }

  /** Empties both of a facet's sets. */
  unassign(facet: number): void {
    this.loosen(this.furthest[facet]);
    this.loosen(this.coplanar[facet]);
    this.furthest[facet] = this.coplanar[facet] = NONE;
  }

  private loosen(first: number): void {
    const { loose, next } = this;
    for (let point = first; point !== NONE; point = next[point]) loose[this.looseCount++] = point;
  }

  /** Forgets every point. */
  clear(): void {
    this.furthest.fill(NONE);
    this.coplanar.fill(NONE);
    this.looseCount = 0;
  }

  /**
   * Gives each loose point to the first of these facets that it is outside, else to the nearest, if it is near. Points
   * that equal the new `apex`, which may be NONE, are forgotten.
   */
  partition(facets: readonly number[], apex: number): void {
    if (this.looseCount > 0) {
      const { planes, stats } = this.hull;
      const ranked = this.looseCount < FEWEST_TO_RANK ? facets : this.busiestFirst(facets);
      this.targets.load(planes.rows, ranked, planes.cloud.dimension);
      for (let first = 0; first < this.looseCount; first += BATCH) {
        const points = this.loose.subarray(first, Math.min(first + BATCH, this.looseCount));
        stats.distanceTests += this.assign(points, ranked, apex);
      }
      this.looseCount = 0;
    }
    for (const facet of facets) this.enqueue(facet);
  }

  /** Sorts facets by how many of a sample of the loose points they would take, so that most points need few tests. */
  private busiestFirst(facets: readonly number[]): number[] {
    const { planes, precision } = this.hull;
    const step = Math.floor(this.looseCount / SAMPLE_POINTS);
    const tallies = facets.map((facet) => {
      let count = 0;
      for (let i = 0; i < SAMPLE_POINTS; i++) {
        count += +(planes.height(facet, this.loose[i * step]) > precision.outside);
      }
      return { facet, count };
    });
    return tallies.sort((a, b) => b.count - a.count).map(({ facet }) => facet);
  }

  /** Partitions one batch, and returns the number of distance tests. */
  private assign(points: Int32Array, facets: readonly number[], apex: number): number {
    const { cloud } = this.hull.planes;
    const { coordinates, dimension } = cloud;
    const { outside, radius } = this.hull.precision;
    const { next, coplanar, coplanarFacets, targets } = this;
    const batch = pickPoints(coordinates, dimension, points, this.batch);
    const count = facets.length;
    const apexX = apex === NONE ? NaN : coordinates[apex * dimension];
    let tests = 0;
    for (let i = 0, at = 0; i < points.length; i++, at += dimension) {
      const point = points[i];
      if (batch[at] === apexX && cloud.equal(point, apex)) continue;
      const target = targets.highest(batch, at, count, -radius, outside);
      const greatest = targets.height;
      tests += greatest > outside ? target + 1 : count;
      if (target < 0) continue;
      const nearest = facets[target];
      if (greatest > outside) {
        this.addOutside(point, nearest, greatest);
      } else {
        next[point] = coplanar[nearest];
        coplanar[nearest] = point;
        coplanarFacets[point] = nearest;
      }
    }
    return tests;
  }

  /** Equal points meet in one set with equal heights, where the lowest index leads. `enqueue` must follow. */
  addOutside(point: number, facet: number, height: number): void {
    const { next, furthest, greatest } = this;
    const leader = furthest[facet];
    if (leader === NONE || height > greatest[facet] || (height === greatest[facet] && point < leader)) {
      next[point] = leader;
      furthest[facet] = point;
      greatest[facet] = height;
    } else {
      next[point] = next[leader];
      next[leader] = point;
    }
  }

  enqueue(facet: number): void {
    if (this.furthest[facet] !== NONE) this.waiting[classOf(this.greatest[facet])].push(facet);
  }
}

const classOf = (height: number): number => Math.max(0, exponentAbove(height) + HEIGHT_CLASSES - 9);
