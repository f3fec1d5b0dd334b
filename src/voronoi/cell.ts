// The cell that the caller gets. It holds its corners and rays, and asks its store for each other member.
import type { VoronoiCell, VoronoiFace } from './types.js';

/** Makes and keeps the members of all cells, by the caller's indices. */
export interface CellMembers {
  neighborsOf(index: number): Uint32Array;
  facesOf(index: number): VoronoiFace[];
  volumeOf(index: number): number;
  centroidOf(index: number): Float64Array;
}

/** Holds as little as it can, since moving a million cells costs the garbage collector more than making them. */
export class Cell implements VoronoiCell {
  readonly coordinates: Float64Array;
  readonly rays: Float64Array;

  readonly #store: CellMembers;
  readonly #index: number;

  constructor(store: CellMembers, index: number, coordinates: Float64Array, rays: Float64Array) {
    this.coordinates = coordinates;
    this.rays = rays;
    this.#store = store;
    this.#index = index;
  }

  get neighbors(): Uint32Array {
    return this.#store.neighborsOf(this.#index);
  }

  get faces(): readonly VoronoiFace[] {
    return this.#store.facesOf(this.#index);
  }

  get volume(): number {
    return this.#store.volumeOf(this.#index);
  }

  get centroid(): Float64Array | null {
    return this.rays.length > 0 || this.coordinates.length === 0 ? null : this.#store.centroidOf(this.#index);
  }
}
