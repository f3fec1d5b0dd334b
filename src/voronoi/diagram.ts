// The diagram that the caller gets, whose cells are made on first use.
import { describe, HullError } from '../../predicates/error.js';
import { holdsBetween } from '../core/lists.js';
import type { Mode } from '../core/options.js';
import { splitRing } from '../halfspace/result.js';
import type { Bounds } from './bounds.js';
import { EMPTY, type Cells, type Shape } from './shape.js';
import { siteCount, type Sites } from './sites.js';
import { Slab } from './slab.js';
import type { VoronoiCell, VoronoiDiagram, VoronoiFace } from './types.js';

/** Holds no shape, so that a million cells fit in the heap: faces and volume ask for it again. */
class Cell implements VoronoiCell {
  readonly coordinates: Float64Array;
  readonly rays: Float64Array;

  readonly #store: CellStore;
  readonly #site: number;
  /** The ascending sites across its faces. */
  readonly #across: Uint32Array;
  #neighbors: Uint32Array | undefined;
  #faces: readonly VoronoiFace[] | undefined;
  #volume: number | undefined;

  constructor(store: CellStore, site: number) {
    const { coordinates, rays, across } = store.shape(site);
    this.coordinates = coordinates;
    this.rays = rays;
    this.#across = store.indices(across.filter((neighbor) => neighbor >= 0)).sort();
    this.#store = store;
    this.#site = site;
  }

  /** Merging is judged cell by cell, so a thin face can stay in one cell and go from the other. It then does not count. */
  get neighbors(): Uint32Array {
    const store = this.#store;
    if (store.mode === 'exact') return this.#across;
    return (this.#neighbors ??= this.#across.filter((other) => {
      const theirs = store.cell(other).#across;
      return holdsBetween(theirs, 0, theirs.length, this.#site);
    }));
  }

  get faces(): readonly VoronoiFace[] {
    if (this.#faces) return this.#faces;
    const store = this.#store;
    const shape = store.shape(this.#site);
    this.#faces = shape.rings().map((ring, face) => {
      const [vertices, rays] = splitRing(ring, shape.coordinates.length / store.dimension);
      return { neighbor: shape.across[face], vertices: store.indices(vertices), rays: store.indices(rays) };
    });
    return this.#faces;
  }

  get volume(): number {
    return (this.#volume ??= this.#store.shape(this.#site).volume());
  }
}

/** Keeps the cells, and the last shape, which is usually the next one wanted. */
class CellStore {
  private readonly made: (Cell | undefined)[];
  private site = -1;
  private last = EMPTY;
  private readonly slab = new Slab(Uint32Array);
  private readonly none = new Uint32Array(0);

  constructor(
    private readonly cells: Cells,
    readonly mode: Mode,
    readonly dimension: number,
    count: number,
  ) {
    this.made = new Array<Cell | undefined>(count);
  }

  cell(site: number): Cell {
    return (this.made[site] ??= new Cell(this, site));
  }

  indices(values: number[]): Uint32Array {
    if (values.length === 0) return this.none;
    const copy = this.slab.take(values.length);
    for (let i = 0; i < values.length; i++) copy[i] = values[i];
    return copy;
  }

  shape(site: number): Shape {
    if (site === this.site) return this.last;
    this.site = -1;
    this.last = this.cells.shape(site);
    this.site = site;
    return this.last;
  }
}

export class Diagram implements VoronoiDiagram {
  readonly mode: Mode;
  readonly dimension: number;
  readonly rank: number;
  readonly count: number;
  readonly points: Float64Array;
  readonly bounds: Bounds | null;
  readonly vertices: Float64Array;

  readonly #store: CellStore;

  constructor(mode: Mode, sites: Sites, bounds: Bounds | null, cells: Cells) {
    this.mode = mode;
    this.dimension = sites.dimension;
    this.rank = cells.rank;
    this.count = siteCount(sites);
    this.points = sites.points;
    this.bounds = bounds;
    this.vertices = cells.vertices;
    this.#store = new CellStore(cells, mode, sites.dimension, this.count);
  }

  cell(site: number): VoronoiCell {
    if (Number.isInteger(site) && site >= 0 && site < this.count) return this.#store.cell(site);
    const advice = this.count > 0 ? `Give a site's index, from 0 to ${this.count - 1}.` : 'The diagram has no sites.';
    throw new HullError('INVALID_INPUT', `There is no cell for ${describe(site)}. ${advice}`);
  }
}
