// Finds the nearest live site while edits wait, so that the query does not have to make them.
import { compareDistances } from '../../predicates/compare-distances.js';
import type { Hierarchy } from './hierarchy.js';
import type { SiteStore } from './site-store.js';

export class NearestSearch {
  /** A running count of the vertices that were looked at only because edits wait. */
  extraWork = 0;
  private readonly store: SiteStore;
  /** The nearest live vertex so far, or −1. */
  private best = -1;

  constructor(store: SiteStore) {
    this.store = store;
  }

  /**
   * The lowest index of the nearest sites, or −1. `added` has the vertices that are not yet in the hierarchy, which may also
   * have some that have lost their last index.
   */
  find(point: Float64Array, hierarchy: Hierarchy, added: readonly number[]): number {
    const { lowest } = this.store;
    this.best = -1;
    this.extraWork += added.length;
    for (const vertex of added) if (lowest[vertex] >= 0) this.offer(vertex, point);
    let emptied: Set<number> | undefined;
    for (const vertex of hierarchy.nearestVertices(point)) {
      if (lowest[vertex] >= 0) this.offer(vertex, point);
      else (emptied ??= new Set()).add(vertex);
    }
    if (emptied) this.searchAround(emptied, point, hierarchy);
    return this.best < 0 ? -1 : lowest[this.best];
  }

  /**
   * A vertex that is not nearest has a nearer neighbour. So the nearest live vertices are reached from the nearest of all
   * through emptied ones, each of which is nearer than they are.
   */
  private searchAround(emptied: Set<number>, point: Float64Array, hierarchy: Hierarchy): void {
    const { lowest } = this.store;
    for (const centre of emptied) {
      if (this.orderOf(centre, point) >= 0) continue;
      const { link, linkCount } = hierarchy.levels[0].starOf(centre);
      this.extraWork += linkCount;
      for (let i = 0; i < linkCount; i++) {
        if (lowest[link[i]] >= 0) this.offer(link[i], point);
        else emptied.add(link[i]);
      }
    }
  }

  private offer(vertex: number, point: Float64Array): void {
    const { lowest } = this.store;
    const order = this.orderOf(vertex, point);
    if (order < 0 || (order === 0 && lowest[vertex] < lowest[this.best])) this.best = vertex;
  }

  /** Negative if a vertex is nearer than the best so far. */
  private orderOf(vertex: number, point: Float64Array): number {
    return this.best < 0 ? -1 : compareDistances(this.store.coordinates, vertex, this.best, point);
  }
}
