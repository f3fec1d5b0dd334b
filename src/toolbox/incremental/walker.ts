import type { Stats } from '../../core/job.js';
import type { SimplexMesh } from '../../mesh/simplex-mesh.js';
import type { Cloud } from '../../points/cloud.js';
import type { Flat } from '../../points/flat.js';
import { Dice } from '../dice.js';
import { centreOf } from './centre.js';
import type { PointStore } from './point-store.js';
import { turnOn, type Turn } from './turns.js';
import { WalkStartCache } from './walk-start-cache.js';

/**
 * Finds the facet through which the ray from an inner centre to a point leaves the hull. The point is outside just if
 * it is above that facet. Each step crosses a ridge whose plane through the centre has the point on its far side; a
 * random choice among such ridges ends the walk on any triangulation.
 */
export class Walker {
  private readonly store: PointStore;
  private readonly mesh: SimplexMesh;
  private readonly turn: Turn;
  private readonly centre: Float64Array;
  private readonly walkStarts: WalkStartCache;
  private readonly dice = new Dice();
  private readonly slots: Int32Array;

  /** The flat is that of the cloud, whose points are all in the hull. */
  constructor(store: PointStore, mesh: SimplexMesh, cloud: Cloud, { simplex, axes }: Flat) {
    this.store = store;
    this.mesh = mesh;
    this.turn = turnOn(store, axes);
    this.centre = centreOf(cloud, simplex, axes);
    this.walkStarts = new WalkStartCache(cloud, axes, this.centre);
    this.slots = new Int32Array(axes.length);
  }

  /** The walk starts from `fallback` if the walkStarts points to a facet that is gone. */
  facetTowards(point: number, fallback: number, stats: Stats): number {
    const { corners, neighbors, dimension: rank, facetCount } = this.mesh;
    const advised = this.walkStarts.advise(this.store.coordinates, point * this.store.dimension);
    let facet = corners[advised * rank] >= 0 ? advised : fallback;
    let previous = -1;
    for (let steps = 0; ; steps++) {
      let next = -1;
      for (let tried = 0, k = this.dice.below(rank); next < 0 && tried < rank; tried++, k = (k + 1) % rank) {
        if (neighbors[facet * rank + k] === previous) continue;
        stats.distanceTests++;
        if (this.isPastRidge(facet, k, point)) next = neighbors[facet * rank + k];
      }
      if (next < 0) {
        this.walkStarts.learn(facet, steps, facetCount);
        return facet;
      }
      previous = facet;
      facet = next;
    }
  }

  /** Positive, zero or negative as a stored point is above, on or under a facet. */
  side(facet: number, point: number): number {
    return -this.turn(this.store.coordinates, point * this.store.dimension, this.load(facet));
  }

  private isPastRidge(facet: number, corner: number, point: number): boolean {
    const { centre } = this;
    const slots = this.load(facet);
    slots[corner] = point;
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
