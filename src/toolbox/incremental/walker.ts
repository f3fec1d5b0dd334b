// Finds the facet of a growing hull that decides whether a point is outside it.
import type { Stats } from '../../core/job.js';
import { Random } from '../../core/random.js';
import type { SimplexMesh } from '../../mesh/simplex-mesh.js';
import { walkMesh, type Guide } from '../../mesh/walk.js';
import type { Cloud } from '../../points/cloud.js';
import type { Flat } from '../../points/flat.js';
import { centreOf } from './centre.js';
import type { PointStore } from './point-store.js';
import { turnOn, type OrientationTest } from './turns.js';
import { WalkStartCache } from './walk-start-cache.js';

/**
 * Finds the facet through which the ray from an inner centre to a point leaves the hull. The point is outside just if
 * it is above that facet. Each step crosses a ridge whose plane through the centre has the point on its far side; a
 * random choice among such ridges ends the walk on any triangulation.
 */
export class FacetWalker implements Guide {
  private readonly store: PointStore;
  private readonly mesh: SimplexMesh;
  private readonly turn: OrientationTest;
  private readonly centre: Float64Array;
  private readonly walkStarts: WalkStartCache;
  private readonly random = new Random();
  private readonly slots: Int32Array;
  /** The point that the current walk heads for, and the work of that walk. */
  private target = 0;
  private visits = 0;
  private tests = 0;

  /** The flat is that of the cloud, whose points are all in the hull. */
  constructor(store: PointStore, mesh: SimplexMesh, cloud: Cloud, { simplex, axes }: Flat) {
    this.store = store;
    this.mesh = mesh;
    this.turn = turnOn(store, axes);
    this.centre = centreOf(cloud, simplex, axes);
    this.walkStarts = new WalkStartCache(cloud, axes, this.centre);
    this.slots = new Int32Array(axes.length);
  }

  /** The walk starts from `fallback` if the cache points to a facet that is gone. */
  facetTowards(point: number, fallback: number, stats: Stats): number {
    const { mesh, store, walkStarts } = this;
    const advised = walkStarts.advise(store.coordinates, point * store.dimension);
    this.target = point;
    this.visits = 0;
    this.tests = 0;
    const facet = walkMesh(mesh.neighbors, mesh.dimension, mesh.isLive(advised) ? advised : fallback, this);
    walkStarts.learn(facet, this.visits - 1, mesh.count);
    stats.distanceTests += this.tests;
    return facet;
  }

  firstCorner(): number {
    this.visits++;
    return this.random.below(this.mesh.dimension);
  }

  /** Positive, zero or negative as a stored point is above, on or under a facet. */
  side(facet: number, point: number): number {
    return -this.turn(this.store.coordinates, point * this.store.dimension, this.load(facet));
  }

  isBeyond(facet: number, corner: number): boolean {
    this.tests++;
    const { centre } = this;
    const slots = this.load(facet);
    slots[corner] = this.target;
    let turn = 0;
    for (let at = 0; turn === 0 && at < centre.length; at += this.store.dimension) turn = this.turn(centre, at, slots);
    return turn < 0;
  }

  private load(facet: number): Int32Array {
    const { slots } = this;
    const { corners } = this.mesh;
    for (let k = 0; k < slots.length; k++) slots[k] = corners[facet * slots.length + k];
    return slots;
  }
}
