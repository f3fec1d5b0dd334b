// Writes all the cells of a diagram into flat arrays, with no object for any that can be read directly.
import { withRoom } from '../core/arrays.js';
import { holdsBetween } from '../core/lists.js';
import type { CellStore } from './cell-store.js';
import { sortedNeighbors } from './shape.js';
import type { CellTable } from './types.js';

export function cellTableOf(store: CellStore): CellTable {
  const writer = new TableWriter(store);
  for (let site = 0; site < store.count; site++) writer.add(site);
  return writer.finish();
}

class TableWriter {
  private readonly cornerStarts: Uint32Array;
  private readonly rayStarts: Uint32Array;
  private readonly neighborStarts: Uint32Array;
  private readonly volumes: Float64Array;
  private coordinates: Float64Array;
  private rays: Float64Array = new Float64Array(0);
  private neighbors: Uint32Array;

  constructor(private readonly store: CellStore) {
    const { count, dimension, cells } = store;
    this.cornerStarts = new Uint32Array(count + 1);
    this.rayStarts = new Uint32Array(count + 1);
    this.neighborStarts = new Uint32Array(count + 1);
    this.volumes = new Float64Array(count);
    // A vertex is usually a corner of `dimension + 1` cells, and a cell in space has about 15.5 neighbours.
    this.coordinates = new Float64Array((dimension + 1) * cells.vertices.length);
    this.neighbors = new Uint32Array((dimension < 3 ? 6 : 16) * count);
  }

  /** The sites must come in order. */
  add(site: number): void {
    const { cells, dimension } = this.store;
    const direct = cells.direct(site);
    if (direct) {
      this.reserve(site, direct.cornerCount, direct.rayCount);
      direct.writeCorners(this.coordinates, this.cornerStarts[site] * dimension);
      direct.writeRays(this.rays, this.rayStarts[site] * dimension);
      const faceCount = direct.findFaces();
      this.addNeighbors(site, direct.across, faceCount);
      this.volumes[site] = cells.directVolume(site);
      return;
    }
    const shape = this.store.shape(site);
    this.reserve(site, shape.coordinates.length / dimension, shape.rays.length / dimension);
    this.coordinates.set(shape.coordinates, this.cornerStarts[site] * dimension);
    this.rays.set(shape.rays, this.rayStarts[site] * dimension);
    this.addNeighbors(site, shape.across, shape.across.length);
    this.volumes[site] = shape.volume();
  }

  finish(): CellTable {
    const { cornerStarts, rayStarts, volumes } = this;
    const { count, dimension, mode } = this.store;
    const [neighborStarts, neighbors] = mode === 'exact' ? [this.neighborStarts, this.neighbors] : this.mutual();
    return {
      cornerStarts,
      coordinates: this.coordinates.slice(0, cornerStarts[count] * dimension),
      rayStarts,
      rays: this.rays.slice(0, rayStarts[count] * dimension),
      neighborStarts,
      neighbors: neighbors.slice(0, neighborStarts[count]),
      volumes,
    };
  }

  private reserve(site: number, cornerCount: number, rayCount: number): void {
    const { cornerStarts, rayStarts } = this;
    cornerStarts[site + 1] = cornerStarts[site] + cornerCount;
    rayStarts[site + 1] = rayStarts[site] + rayCount;
    this.coordinates = withRoom(this.coordinates, cornerStarts[site + 1] * this.store.dimension);
    this.rays = withRoom(this.rays, rayStarts[site + 1] * this.store.dimension);
  }

  private addNeighbors(site: number, across: ArrayLike<number>, faceCount: number): void {
    const start = this.neighborStarts[site];
    this.neighbors = withRoom(this.neighbors, start + faceCount);
    this.neighborStarts[site + 1] = sortedNeighbors(across, faceCount, this.neighbors, start);
  }

  /** The starts and the neighbours, without those that do not list the site in turn. */
  private mutual(): [Uint32Array, Uint32Array] {
    const { neighborStarts: starts, neighbors } = this;
    const { count, cells } = this.store;
    const keptStarts = new Uint32Array(count + 1);
    const kept = new Uint32Array(starts[count]);
    for (let site = 0, to = 0; site < count; site++) {
      const isTrue = cells.hasTrueFaces(site);
      for (let at = starts[site]; at < starts[site + 1]; at++) {
        const other = neighbors[at];
        const isMutual =
          (isTrue && cells.hasTrueFaces(other)) || holdsBetween(neighbors, starts[other], starts[other + 1], site);
        if (isMutual) kept[to++] = other;
      }
      keptStarts[site + 1] = to;
    }
    return [keptStarts, kept];
  }
}
