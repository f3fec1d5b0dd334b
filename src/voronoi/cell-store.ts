// Makes each cell of a diagram on first use, and likewise each member of a cell but its corners and rays.
import { holdsBetween } from '../core/lists.js';
import type { Mode } from '../core/options.js';
import { splitRing } from '../halfspace/result.js';
import { NeighborList } from '../sites/neighbor-list.js';
import { cellTableOf } from './cell-table.js';
import { Cell, type CellMembers } from './cell.js';
import { cellCentroid } from './centroid.js';
import type { SiteNumbering } from './numbering.js';
import { COORDINATES, NEIGHBORS, ReadAhead, VOLUME } from './read-ahead.js';
import { EMPTY, NO_POINTS, type Cells, type CellShape } from './shape.js';
import { Slab } from './slab.js';
import type { CellTable, VoronoiFace } from './types.js';

/** Keeps the cells and their members by the caller's indices, and the last shape, which is usually the next one wanted. */
export class CellStore implements CellMembers {
  private readonly indexOf: Int32Array;
  private readonly numberOf: Int32Array;
  private readonly made: (Cell | undefined)[];
  // These are made when the first cell is asked for such a member.
  /** The ascending sites across each cell's faces. */
  private across: (Uint32Array | undefined)[] | undefined;
  /** In merged mode, those of them that are neighbours. */
  private mutual: (Uint32Array | undefined)[] | undefined;
  private faces: (VoronoiFace[] | undefined)[] | undefined;
  private volumes: (number | undefined)[] | undefined;
  private centroids: (Float64Array | undefined)[] | undefined;
  private lastIndex = -1;
  private last = EMPTY;
  private readonly ahead: ReadAhead;
  private readonly list: NeighborList;
  private readonly coordinateSlab = new Slab(Float64Array);
  private readonly indexSlab = new Slab(Uint32Array);
  private readonly none = new Uint32Array(0);

  constructor(
    private readonly cells: Cells,
    { indexOf, numberOf }: SiteNumbering,
    private readonly mode: Mode,
    private readonly dimension: number,
  ) {
    this.indexOf = indexOf;
    this.numberOf = numberOf;
    this.made = this.column();
    this.ahead = new ReadAhead(cells, indexOf, mode, dimension);
    this.list = new NeighborList(indexOf);
  }

  cell(index: number): Cell {
    return (this.made[index] ??= this.make(index));
  }

  neighborsOf(index: number): Uint32Array {
    if (this.mode === 'exact') return this.acrossOf(index);
    this.mutual ??= this.column();
    return (this.mutual[index] ??= this.findMutual(index));
  }

  facesOf(index: number): VoronoiFace[] {
    this.faces ??= this.column();
    return (this.faces[index] ??= this.findFaces(index));
  }

  volumeOf(index: number): number {
    const known = this.ahead.volumes ? this.ahead.volumes[index] : NaN;
    if (!Number.isNaN(known)) return known;
    this.volumes ??= this.column();
    return (this.volumes[index] ??= this.findVolume(index));
  }

  centroidOf(index: number): Float64Array {
    const facesOf = (): number[][] => this.shape(index).rings();
    this.centroids ??= this.column();
    return (this.centroids[index] ??= cellCentroid(this.cell(index).coordinates, this.dimension, facesOf));
  }

  makeTable(): CellTable {
    // The table makes shapes of its own, which ends the last one.
    this.lastIndex = -1;
    return cellTableOf(this.cells, { indexOf: this.indexOf, numberOf: this.numberOf }, this.mode, this.dimension);
  }

  private column<Member>(): (Member | undefined)[] {
    return new Array<Member | undefined>(this.indexOf.length).fill(undefined);
  }

  private acrossOf(index: number): Uint32Array {
    this.across ??= this.column();
    return (this.across[index] ??= this.ahead.across?.get(index) ?? this.findAcross(index));
  }

  private findAcross(index: number): Uint32Array {
    this.ahead.note(NEIGHBORS);
    const direct = this.cells.direct(this.numberOf[index]);
    const faceCount = direct ? direct.findFaces() : this.shape(index).across.length;
    return this.sorted((direct ?? this.shape(index)).across, faceCount);
  }

  /** Merging is judged cell by cell, so a thin face can stay in one cell and go from the other. It then does not count. */
  private findMutual(index: number): Uint32Array {
    const across = this.acrossOf(index);
    if (this.ahead.isMutual?.[index] === 1) return this.indices(across);
    const listsIt = (other: number): boolean => {
      // A cell that needs its shape then has that made only once.
      this.cell(other);
      const theirs = this.acrossOf(other);
      return holdsBetween(theirs, 0, theirs.length, index);
    };
    // The caller gets a copy, since other cells search this list and need it ascending.
    return across.every(listsIt) ? this.indices(across) : across.filter(listsIt);
  }

  private findVolume(index: number): number {
    const { cells } = this;
    this.ahead.note(VOLUME);
    const site = this.numberOf[index];
    const quick = cells.direct(site) ? cells.directVolume(site) : NaN;
    return Number.isNaN(quick) ? this.shape(index).volume() : quick;
  }

  private findFaces(index: number): VoronoiFace[] {
    const { coordinates, across, rings, imageAt } = this.shape(index);
    return rings().map((ring, face) => {
      const [vertices, rays] = splitRing(ring, coordinates.length / this.dimension);
      const neighbor = across[face] < 0 ? across[face] : this.indexOf[across[face]];
      const plain = { neighbor, vertices: this.indices(vertices), rays: this.indices(rays) };
      return imageAt ? { ...plain, image: imageAt(face) } : plain;
    });
  }

  private make(index: number): Cell {
    const known = this.ahead.coordinates?.get(index);
    return known ? new Cell(this, index, known, NO_POINTS) : this.workOut(index);
  }

  private workOut(index: number): Cell {
    this.ahead.note(COORDINATES);
    const direct = this.cells.direct(this.numberOf[index]);
    if (!direct) {
      // A shape is too slow to make again for its neighbours.
      const { coordinates, rays, across } = this.shape(index);
      this.across ??= this.column();
      this.across[index] = this.sorted(across, across.length);
      return new Cell(this, index, coordinates, rays);
    }
    const coordinates = this.points(direct.cornerCount);
    const rays = this.points(direct.rayCount);
    direct.writeCorners(coordinates, 0);
    direct.writeRays(rays, 0);
    return new Cell(this, index, coordinates, rays);
  }

  private shape(index: number): CellShape {
    if (index === this.lastIndex) return this.last;
    this.lastIndex = -1;
    this.last = this.cells.shape(this.numberOf[index]);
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

  private indices(values: ArrayLike<number>): Uint32Array {
    if (values.length === 0) return this.none;
    const copy = this.indexSlab.take(values.length);
    for (let i = 0; i < values.length; i++) copy[i] = values[i];
    return copy;
  }
}
