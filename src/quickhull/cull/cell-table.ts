// The cull's first test: a table of the range that is inside the hull over each cell, and the look-up of points in it.
import type { PointSource } from '../../points/source.js';
import type { Columns } from './columns.js';
import { CORE, type Grid } from './grid.js';

export const BLOCK_POINTS = 1024;
/**
 * In a table's units each axis runs from this to twice this. A level is a last coordinate in those units. The ends of
 * each range are rounded inward to integers, which fit in 16 bits.
 */
const START = 2 ** 15;

/** A cell's range is what the columns at its corners share. The hull is convex, so that holds across the cell. */
export interface CellTable {
  readonly dimension: number;
  /** There are 2^bits cells along x, and in 3-d as many along y. */
  readonly bits: number;
  /** (x − origin) · scale is in the table's units. */
  readonly origin: readonly number[];
  readonly scale: readonly number[];
  /** For each cell, x first, the lowest level that is inside and one above the highest. Both are 0 if there is none. */
  readonly ends: Uint16Array;
}

/** Looks up a block of points at a time. simd-lookup.ts has a faster twin of the class below. */
export interface Lookup {
  /** The points of the latest call. */
  readonly block: Float64Array;
  /** The ascending positions in `block` of the points not proven interior. Any that is not finite is among them. */
  readonly unproven: Int32Array;
  /** Takes up to BLOCK_POINTS points, and returns how many are unproven. */
  listUnproven(source: PointSource, first: number, count: number): number;
  /** Lets the next lookup use this one's memory. */
  close?(): void;
}

/** Takes the columns along the last axis. Returns null unless they hold the box about the centre that grid.ts needs. */
export function cellTableOf({ size, origin, scale, centre }: Grid, columns: Columns): CellTable | null {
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

export class ScalarLookup implements Lookup {
  block: Float64Array;
  readonly unproven = new Int32Array(BLOCK_POINTS);
  private readonly table: CellTable;

  constructor(table: CellTable) {
    this.table = table;
    this.block = new Float64Array(BLOCK_POINTS * table.dimension);
  }

  listUnproven(source: PointSource, first: number, count: number): number {
    const { dimension, bits, origin, scale, ends } = this.table;
    if (source.direct) this.block = source.direct.subarray(first * dimension, (first + count) * dimension);
    else source.read(first, count, this.block, 0);
    const { block, unproven } = this;
    // The cell is found from u and v, and its range is of w. In the plane v repeats u, and has no effect.
    const last = dimension - 1;
    const shift = 15 - bits;
    const rowStep = dimension === 2 ? 0 : 1 << bits;
    const originU = origin[0];
    const originV = origin[last - 1];
    const originW = origin[last];
    const scaleU = scale[0];
    const scaleV = scale[last - 1];
    const scaleW = scale[last];
    let found = 0;
    for (let point = 0, at = 0; point < count; point++, at += dimension) {
      const u = (block[at] - originU) * scaleU;
      const v = (block[at + last - 1] - originV) * scaleV;
      const w = (block[at + last] - originW) * scaleW;
      if (u >= START && u < 2 * START && v >= START && v < 2 * START) {
        const cell = 2 * (((u & (START - 1)) >> shift) + ((v & (START - 1)) >> shift) * rowStep);
        if (w >= ends[cell] && w < ends[cell + 1]) continue;
      }
      unproven[found++] = point;
    }
    return found;
  }
}
