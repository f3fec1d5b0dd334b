// The cells that the caller gets. Each is made on first use, and so is each member but its corners and rays.
import { holdsBetween } from '../core/lists.js';
import type { Mode } from '../core/options.js';
import { splitRing } from '../halfspace/result.js';
import { NO_POINTS, sortedNeighbors, EMPTY, type Cells, type Shape } from './shape.js';
import { Slab } from './slab.js';
import type { VoronoiCell, VoronoiFace } from './types.js';

/** Holds no shape, so that a million cells fit in the heap: its other members ask for that again. */
class Cell implements VoronoiCell {
  readonly coordinates: Float64Array;
  readonly rays: Float64Array;

  readonly #store: CellStore;
  readonly #site: number;
  /** The ascending sites across its faces. */
  #across: Uint32Array | undefined;
  #neighbors: Uint32Array | undefined;
  #faces: readonly VoronoiFace[] | undefined;
  #volume: number | undefined;

  constructor(store: CellStore, site: number, coordinates: Float64Array, rays: Float64Array, across?: Uint32Array) {
    this.coordinates = coordinates;
    this.rays = rays;
    this.#store = store;
    this.#site = site;
    this.#across = across;
  }

  get neighbors(): Uint32Array {
    return (this.#neighbors ??= this.#store.mode === 'exact' ? this.#getAcross() : this.#findMutual());
  }

  get faces(): readonly VoronoiFace[] {
    return (this.#faces ??= this.#store.facesOf(this.#site));
  }

  get volume(): number {
    return (this.#volume ??= this.#store.volumeOf(this.#site));
  }

  #getAcross(): Uint32Array {
    return (this.#across ??= this.#store.acrossOf(this.#site));
  }

  /** Merging is judged cell by cell, so a thin face can stay in one cell and go from the other. It then does not count. */
  #findMutual(): Uint32Array {
    const store = this.#store;
    const across = this.#getAcross();
    const isTrue = store.cells.hasTrueFaces(this.#site);
    const isMutual = (other: number): boolean => {
      if (isTrue && store.cells.hasTrueFaces(other)) return true;
      const theirs = store.cell(other).#getAcross();
      return holdsBetween(theirs, 0, theirs.length, this.#site);
    };
    for (let i = 0; i < across.length; i++) if (!isMutual(across[i])) return across.filter(isMutual);
    return across;
  }
}

/** Keeps the cells, and the last shape, which is usually the next one wanted. */
export class CellStore {
  private readonly made: (Cell | undefined)[];
  private site = -1;
  private last = EMPTY;
  private readonly places = new Slab(Float64Array);
  private readonly numbers = new Slab(Uint32Array);
  private readonly none = new Uint32Array(0);

  constructor(
    readonly cells: Cells,
    readonly mode: Mode,
    readonly dimension: number,
    readonly count: number,
  ) {
    this.made = new Array<Cell | undefined>(count);
  }

  cell(site: number): Cell {
    return (this.made[site] ??= this.make(site));
  }

  shape(site: number): Shape {
    if (site === this.site) return this.last;
    this.site = -1;
    this.last = this.cells.shape(site);
    this.site = site;
    return this.last;
  }

  acrossOf(site: number): Uint32Array {
    const direct = this.cells.direct(site);
    if (direct) {
      const count = direct.findFaces();
      return this.neighborsAmong(direct.across, count);
    }
    const { across } = this.shape(site);
    return this.neighborsAmong(across, across.length);
  }

  volumeOf(site: number): number {
    return this.cells.direct(site) ? this.cells.directVolume(site) : this.shape(site).volume();
  }

  facesOf(site: number): VoronoiFace[] {
    const shape = this.shape(site);
    return shape.rings().map((ring, face) => {
      const [vertices, rays] = splitRing(ring, shape.coordinates.length / this.dimension);
      return { neighbor: shape.across[face], vertices: this.indices(vertices), rays: this.indices(rays) };
    });
  }

  private make(site: number): Cell {
    const direct = this.cells.direct(site);
    if (!direct) {
      // A shape is too slow to make again for its neighbours.
      const { coordinates, rays, across } = this.shape(site);
      return new Cell(this, site, coordinates, rays, this.neighborsAmong(across, across.length));
    }
    const coordinates = this.points(direct.cornerCount);
    const rays = this.points(direct.rayCount);
    direct.writeCorners(coordinates, 0);
    direct.writeRays(rays, 0);
    return new Cell(this, site, coordinates, rays);
  }

  private points(count: number): Float64Array {
    return count === 0 ? NO_POINTS : this.places.take(count * this.dimension);
  }

  private neighborsAmong(across: ArrayLike<number>, faceCount: number): Uint32Array {
    let count = 0;
    for (let face = 0; face < faceCount; face++) count += +(across[face] >= 0);
    if (count === 0) return this.none;
    const neighbors = this.numbers.take(count);
    sortedNeighbors(across, faceCount, neighbors, 0);
    return neighbors;
  }

  private indices(values: number[]): Uint32Array {
    if (values.length === 0) return this.none;
    const copy = this.numbers.take(values.length);
    for (let i = 0; i < values.length; i++) copy[i] = values[i];
    return copy;
  }
}
