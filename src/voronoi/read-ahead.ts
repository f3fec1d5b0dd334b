// Works out a member for all the cells of a large diagram, once the caller has read it from many of them.
//
// A caller's order is seldom spatial, and a cell that is read by itself then spends most of its time waiting for memory.
// In the order of the sites' numbers it costs several times less. Only cheap work is done ahead: whatever is missing
// here, the store works out by itself.
import type { Mode } from '../core/options.js';
import { NeighborList } from '../sites/neighbor-list.js';
import { LARGE_DIAGRAM } from './numbering.js';
import type { Cells, DirectParts } from './shape.js';
import { KeyedSlab } from './slab.js';

/** A member is read ahead once it has been read from one cell in this many. */
const CELLS_PER_READ = 64;

/** The engine compiles a function that is called often sooner, and better, than one long loop. */
const BATCH = 256;

export const COORDINATES = 0;
export const NEIGHBORS = 1;
export const VOLUME = 2;

/** Its members go by the caller's indices, and are null until they have been read ahead. */
export class ReadAhead {
  /** Of cells that have no rays. */
  coordinates: KeyedSlab<Float64Array> | null = null;
  /** The ascending sites across each cell's faces. */
  across: KeyedSlab<Uint32Array> | null = null;
  /** In merged mode, 1 for a cell whose neighbours are all sure to list it in turn. */
  isMutual: Uint8Array | null = null;
  /** NaN for those that are missing. */
  volumes: Float64Array | null = null;

  /** For each member, how often it has been read. */
  private readonly reads = new Int32Array(3);
  private readonly enough: number;
  private readonly list: NeighborList;

  constructor(
    private readonly cells: Cells,
    private readonly indexOf: Int32Array,
    private readonly mode: Mode,
    private readonly dimension: number,
  ) {
    const pays = indexOf.length >= LARGE_DIAGRAM && cells.rank === dimension && dimension <= 3;
    this.enough = pays ? (indexOf.length / CELLS_PER_READ) | 0 : -1;
    this.list = new NeighborList(indexOf);
  }

  /** Counts the reading of a member that was missing. */
  note(member: number): void {
    if (++this.reads[member] === this.enough) this.run();
  }

  /** Members that are read together are worked out together, since they share most of the work. */
  private run(): void {
    const count = this.indexOf.length;
    const isWanted = (member: number): boolean => 2 * this.reads[member] >= this.enough;
    const coordinates = !this.coordinates && isWanted(COORDINATES) ? new KeyedSlab(Float64Array, count) : null;
    const across = !this.across && isWanted(NEIGHBORS) ? new KeyedSlab(Uint32Array, count) : null;
    const volumes = !this.volumes && isWanted(VOLUME) ? new Float64Array(count).fill(NaN) : null;
    if (!coordinates && !across && !volumes) return;
    if (across && this.mode === 'merged') this.isMutual = new Uint8Array(count);
    this.coordinates ??= coordinates;
    this.across ??= across;
    this.volumes ??= volumes;
    for (let start = 0; start < count; start += BATCH) {
      this.fill(start, Math.min(start + BATCH, count), coordinates, across, volumes);
    }
  }

  private fill(
    start: number,
    end: number,
    coordinates: KeyedSlab<Float64Array> | null,
    across: KeyedSlab<Uint32Array> | null,
    volumes: Float64Array | null,
  ): void {
    const { cells, indexOf, dimension } = this;
    for (let site = start; site < end; site++) {
      const cell = cells.direct(site);
      if (!cell) continue;
      if (across) this.addAcross(site, cell, across);
      if (coordinates && cell.rayCount === 0) {
        const at = coordinates.add(indexOf[site], cell.cornerCount * dimension);
        cell.writeCorners(coordinates.page, at);
      }
      if (volumes) volumes[indexOf[site]] = cells.directVolume(site);
    }
  }

  private addAcross(site: number, cell: DirectParts, across: KeyedSlab<Uint32Array>): void {
    const { cells, indexOf, list, isMutual } = this;
    const faceCount = cell.findFaces();
    list.load(cell.across, faceCount);
    const start = across.add(indexOf[site], list.count);
    list.write(across.page, start);
    if (!isMutual || !cells.hasTrueFaces(site)) return;
    let face = 0;
    while (face < faceCount && (cell.across[face] < 0 || cells.hasTrueFaces(cell.across[face]))) face++;
    isMutual[indexOf[site]] = +(face === faceCount);
  }
}
