import type { PointSource } from '../../points/source.js';
import type { Columns } from './columns.js';
import { CORE, type Grid } from './grid.js';

export const BLOCK_POINTS = 1024;
/** In the units of a table, the grid runs from this to twice this. */
const START = 2 ** 15;

/** For each cell of a grid, the part of the last axis that is inside a hull at all its corners, and so all across it. */
export interface Table {
  readonly dimension: number;
  /** There are 2^bits cells along x, and in 3-d as many along y. */
  readonly bits: number;
  /** (x − origin) · scale is in the table's units. */
  readonly origin: readonly number[];
  readonly scale: readonly number[];
  /** For each cell, x first, the lowest level that is inside and one above the highest. Both are 0 if there is none. */
  readonly ends: Uint16Array;
}

/** The cull's first test, which settles most points with one look-up. */
export interface Sieve {
  /** The points of the latest call. */
  readonly block: Float64Array;
  /** The numbers within `block`, ascending, of those that it could not prove interior, and of all that are not finite. */
  readonly doubtful: Int32Array;
  /** Takes up to BLOCK_POINTS points, and returns how many are doubtful. */
  sift(source: PointSource, first: number, count: number): number;
  /** Lets the next sieve use this one's memory. */
  close?(): void;
}

/** From the columns along the last axis. Null unless they show the core that the cull's proof needs. */
export function tableOf({ size, origin, scale, centre }: Grid, columns: Columns): Table | null {
  const dimension = origin.length;
  const rows = dimension === 2 ? 1 : size;
  const row = dimension === 2 ? 0 : 2 * (size + 1);
  const unit = START / size;
  const ends = new Uint16Array(2 * size * rows);
  for (let v = 0, cell = 0; v < rows; v++) {
    for (let at = v * row; at < v * row + 2 * size; at += 2, cell += 2) {
      const low = Math.max(columns[at], columns[at + 2], columns[at + row], columns[at + row + 2]);
      const high = Math.min(columns[at + 1], columns[at + 3], columns[at + row + 1], columns[at + row + 3]);
      if (!(low < high)) continue;
      ends[cell] = START + Math.ceil(low * unit);
      ends[cell + 1] = START + Math.floor(high * unit);
    }
  }
  const core = 2 * (Math.floor(centre[0]) + (rows > 1 ? size * Math.floor(centre[1]) : 0));
  const level = START + centre[dimension - 1] * unit;
  if (ends[core] > level - 2 * CORE * unit || ends[core + 1] < level + 2 * CORE * unit) return null;
  return { dimension, bits: 31 - Math.clz32(size), origin, scale: scale.map((factor) => factor * unit), ends };
}

export class ScalarSieve implements Sieve {
  block: Float64Array;
  readonly doubtful = new Int32Array(BLOCK_POINTS);
  private readonly table: Table;

  constructor(table: Table) {
    this.table = table;
    this.block = new Float64Array(BLOCK_POINTS * table.dimension);
  }

  // prettier-ignore
  sift(source: PointSource, first: number, count: number): number {
    const { dimension, bits, origin, scale, ends } = this.table;
    if (source.direct) this.block = source.direct.subarray(first * dimension, (first + count) * dimension);
    else source.read(first, count, this.block, 0);
    const { block, doubtful } = this;
    const last = dimension - 1, shift = 15 - bits, rowStep = dimension === 2 ? 0 : 1 << bits;
    const originU = origin[0], originV = origin[last - 1], originW = origin[last];
    const scaleU = scale[0], scaleV = scale[last - 1], scaleW = scale[last];
    let found = 0;
    for (let point = 0, at = 0; point < count; point++, at += dimension) {
      const u = (block[at] - originU) * scaleU;
      const v = (block[at + last - 1] - originV) * scaleV;
      const w = (block[at + last] - originW) * scaleW;
      if (u >= START && u < 2 * START && v >= START && v < 2 * START) {
        const cell = 2 * (((u & (START - 1)) >> shift) + ((v & (START - 1)) >> shift) * rowStep);
        if (w >= ends[cell] && w < ends[cell + 1]) continue;
      }
      doubtful[found++] = point;
    }
    return found;
  }
}
