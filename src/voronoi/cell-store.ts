// The cells that the caller gets. Each is made on first use, and so is each member but its corners and rays.
import { holdsBetween } from '../core/lists.js';
import type { Mode } from '../core/options.js';
import { splitRing } from '../halfspace/result.js';
import { NeighborList } from './neighbor-list.js';
import type { Numbering } from './numbering.js';
import { COORDINATES, NEIGHBORS, ReadAhead, VOLUME } from './read-ahead.js';
import { EMPTY, NO_POINTS, type Cells, type Shape } from './shape.js';
import { Slab } from './slab.js';
import type { VoronoiCell, VoronoiFace } from './types.js';

/** Holds no shape, so that a million cells fit in the heap: its other members ask for that again. */
class Cell implements VoronoiCell {
  readonly coordinates: Float64Array;
  readonly rays: Float64Array;

  readonly #store: CellStore;
  readonly #index: number;
  /** The ascending sites across its faces. */
  #across: Uint32Array | undefined;
  #neighbors: Uint32Array | undefined;
  #faces: readonly VoronoiFace[] | undefined;
  #volume: number | undefined;

  constructor(store: CellStore, index: number, coordinates: Float64Array, rays: Float64Array, across?: Uint32Array) {
    this.coordinates = coordinates;
    this.rays = rays;
    this.#store = store;
    this.#index = index;
    this.#across = across;
  }

  /** Merging is judged cell by cell, so a thin face can stay in one cell and go from the other. It then does not count. */
  get neighbors(): Uint32Array {
    if (this.#neighbors) return this.#neighbors;
    const store = this.#store;
    const index = this.#index;
    const across = (this.#across ??= store.acrossOf(index));
    return (this.#neighbors = store.isMutual(index) ? across : Cell.#listing(store, index, across));
  }

  get faces(): readonly VoronoiFace[] {
    return (this.#faces ??= this.#store.facesOf(this.#index));
  }

  get volume(): number {
    return (this.#volume ??= this.#store.volumeOf(this.#index));
  }

  /** Those of some sites whose cells have a face toward one. */
  static #listing(store: CellStore, index: number, others: Uint32Array): Uint32Array {
    const lists = (other: number): boolean => {
      const theirs = (store.cell(other).#across ??= store.acrossOf(other));
      return holdsBetween(theirs, 0, theirs.length, index);
    };
    return others.every(lists) ? others : others.filter(lists);
  }
}

/** Keeps the cells by the caller's indices, and the last shape, which is usually the next one wanted. */
export class CellStore {
  private readonly made: (Cell | undefined)[];
  private lastIndex = -1;
  private last = EMPTY;
  private readonly ahead: ReadAhead;
  private readonly list: NeighborList;
  private readonly coordinateSlab = new Slab(Float64Array);
  private readonly indexSlab = new Slab(Uint32Array);
  private readonly none = new Uint32Array(0);

  constructor(
    readonly cells: Cells,
    readonly numbering: Numbering,
    private readonly mode: Mode,
    private readonly dimension: number,
  ) {
    const { indexOf } = numbering;
    this.made = new Array<Cell | undefined>(indexOf.length);
    this.ahead = new ReadAhead(cells, indexOf, mode, dimension);
    this.list = new NeighborList(indexOf);
  }

  cell(index: number): Cell {
    return (this.made[index] ??= this.make(index));
  }

  acrossOf(index: number): Uint32Array {
    const known = this.ahead.across?.get(index);
    if (known) return known;
    this.ahead.note(NEIGHBORS);
    const direct = this.cells.direct(this.numbering.numberOf[index]);
    const faceCount = direct ? direct.findFaces() : this.shape(index).across.length;
    return this.sorted((direct ?? this.shape(index)).across, faceCount);
  }

  /** Whether every site across the cell's faces is known to have a face toward it. */
  isMutual(index: number): boolean {
    return this.mode === 'exact' || this.ahead.isMutual?.[index] === 1;
  }

  volumeOf(index: number): number {
    const { ahead, cells } = this;
    const known = ahead.volumes ? ahead.volumes[index] : NaN;
    if (!Number.isNaN(known)) return known;
    ahead.note(VOLUME);
    const site = this.numbering.numberOf[index];
    const quick = cells.direct(site) ? cells.directVolume(site) : NaN;
    return Number.isNaN(quick) ? this.shape(index).volume() : quick;
  }

  facesOf(index: number): VoronoiFace[] {
    const { coordinates, across, rings } = this.shape(index);
    return rings().map((ring, face) => {
      const [vertices, rays] = splitRing(ring, coordinates.length / this.dimension);
      const neighbor = across[face] < 0 ? across[face] : this.numbering.indexOf[across[face]];
      return { neighbor, vertices: this.indices(vertices), rays: this.indices(rays) };
    });
  }

  private make(index: number): Cell {
    const known = this.ahead.coordinates?.get(index);
    return known ? new Cell(this, index, known, NO_POINTS) : this.workOut(index);
  }

  private workOut(index: number): Cell {
    this.ahead.note(COORDINATES);
    const direct = this.cells.direct(this.numbering.numberOf[index]);
    if (!direct) {
      // A shape is too slow to make again for its neighbours.
      const { coordinates, rays, across } = this.shape(index);
      return new Cell(this, index, coordinates, rays, this.sorted(across, across.length));
    }
    const coordinates = this.points(direct.cornerCount);
    const rays = this.points(direct.rayCount);
    direct.writeCorners(coordinates, 0);
    direct.writeRays(rays, 0);
    return new Cell(this, index, coordinates, rays);
  }

  private shape(index: number): Shape {
    if (index === this.lastIndex) return this.last;
    this.lastIndex = -1;
    this.last = this.cells.shape(this.numbering.numberOf[index]);
    this.lastIndex = index;
    return this.last;
  }

  private points(count: number): Float64Array {
    return count === 0 ? NO_POINTS : this.coordinateSlab.take(count * this.dimension);
  }

  private sorted(across: ArrayLike<number>, faceCount: number): Uint32Array {
    const { list } = this;
    list.load(across, faceCount);
    const indices = list.count === 0 ? this.none : this.indexSlab.take(list.count);
    list.write(indices, 0);
    return indices;
  }

  private indices(values: number[]): Uint32Array {
    if (values.length === 0) return this.none;
    const copy = this.indexSlab.take(values.length);
    for (let i = 0; i < values.length; i++) copy[i] = values[i];
    return copy;
  }
}
