// Finds the simplex of a checked tiling that holds a point, by a search that shares nothing with the builder's walk.
import { flatOrientation } from '../../predicates/orientation.js';
import type { Cloud } from '../points/cloud.js';
import type { Tiling } from './triangulation-tiling.js';

export class TilingSearch {
  /** For each simplex, the number of the last search that met it. */
  private readonly metBy: Int32Array;
  private searches = 0;

  constructor(private readonly tiling: Tiling) {
    this.metBy = new Int32Array(tiling.exchanged.length);
  }

  /**
   * A simplex that holds a point, or −1. The search goes depth first across the ridges that the point is beyond. A
   * straight line from the start to the point crosses only such ridges, so it succeeds in any tiling.
   */
  find(projection: Cloud, start: number, point: Float64Array): number {
    const { corners, neighbors } = this.tiling;
    const rank = projection.dimension;
    const search = ++this.searches;
    this.metBy[start] = search;
    const pending: number[] = [];
    for (let simplex: number | undefined = start; simplex !== undefined; simplex = pending.pop()) {
      const first = simplex * (rank + 1);
      const trial = projection.gather(corners, first, rank + 1);
      let holds = true;
      for (let i = 0; i <= rank; i++) {
        for (let k = 0; k < rank; k++) trial[i * rank + k] = point[k];
        const isBeyond = flatOrientation(trial, rank) < 0;
        for (let k = 0; k < rank; k++) trial[i * rank + k] = projection.coordinates[corners[first + i] * rank + k];
        if (!isBeyond) continue;
        holds = false;
        const neighbor = neighbors[first + i];
        if (neighbor < 0) return -1;
        if (this.metBy[neighbor] !== search) pending.push(neighbor);
        this.metBy[neighbor] = search;
      }
      if (holds) return simplex;
    }
    return -1;
  }
}
