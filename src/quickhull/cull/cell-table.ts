// The cull's first test: a table of the range that is inside the hull over each cell, and the look-up of points in it.
import type { PointSource } from '../../points/source.js';
import { ColumnTest } from './column-test.js';
import { firstColumn } from './columns.js';
import { CORE, type Grid } from './grid.js';

export const BLOCK_POINTS = 1024;
/**
 * In a table's units each axis runs from this to twice this. A level is a last coordinate in those units. The ends of
 * each range are rounded inward to integers, which fit in 16 bits.
 */
const START = 1 << 15;

/** A cell's range is what the columns at its corners share. The hull is convex, so that holds across the cell. */
export interface CellTable {
  readonly dimension: number;
  /** There are 2^bits cells along x, and in 3-d as many along y. */
  readonly bits: number;
  /** (x − origin) · scale is in the table's units. */
  readonly origin: readonly number[];
  readonly scale: readonly number[];
  /**
   * For each cell, x first: in the low half the lowest level that is inside, and in the high half one above the highest.
   * Both are 0 if there is none.
   */
  readonly ends: Int32Array;
}

/** All that the two tests need. It is plain data, so that it can be sent to a worker. */
export interface CullTables {
  readonly size: number;
  /** The origins of the grid, and then its scales. */
  readonly frame: Float64Array;
  readonly columns: Float64Array;
  readonly cells: CellTable;
}

/** Looks up a block of points at a time. simd-lookup.ts has a faster twin of the class below. */
export interface Lookup {
  /** The points of the latest call. */
  readonly block: Float64Array;
  /** The ascending positions in `block` of the points not proven interior. Any that is not finite is among them. */
  readonly unproven: Int32Array;
  /** Takes up to BLOCK_POINTS points, and returns how many are unproven. */
  listUnproven(source: PointSource, first: number, count: number): number;
  /** Runs the second test on that many of `unproven`, and returns how many it leaves there. */
  testColumns(count: number): number;
  /** Lets the next lookup use this one's memory. */
  close?(): void;
}

/** The `ends` of a table, from the columns along the last axis. This is portable code. */
export function cellEndsOf(columns: Float64Array, dimension: number, size: number): Int32Array {
  const rows = dimension === 2 ? 1 : size;
  const row = dimension === 2 ? 0 : 2 * (size + 1);
  const first = dimension === 2 ? 0 : firstColumn(size, 2);
  const unit = START / size;
  const ends = new Int32Array(size * rows);
  for (let v = 0, cell = 0; v < rows; v++) {
    for (let u = 0, at = first + v * row; u < size; u++, at += 2, cell++) {
      const far = at + row;
      const low = Math.max(Math.max(columns[at], columns[at + 2]), Math.max(columns[far], columns[far + 2]));
      const high = Math.min(Math.min(columns[at + 1], columns[at + 3]), Math.min(columns[far + 1], columns[far + 3]));
      if (!(low < high)) continue;
      ends[cell] = (START + (Math.ceil(low * unit) | 0)) | ((START + (Math.floor(high * unit) | 0)) << 16);
    }
  }
  return ends;
}

/** Returns null unless the ends hold the box about the centre that grid.ts needs. */
export function cellTableOf({ size, origin, scale, centre }: Grid, ends: Int32Array): CellTable | null {
  const dimension = origin.length;
  const unit = START / size;
  const core = ends[Math.floor(centre[0]) + (dimension === 3 ? size * Math.floor(centre[1]) : 0)];
  const level = START + centre[dimension - 1] * unit;
  if ((core & 0xffff) > level - 2 * CORE * unit || core >>> 16 < level + 2 * CORE * unit) return null;
  return { dimension, bits: 31 - Math.clz32(size), origin, scale: scale.map((factor) => factor * unit), ends };
}

export class ScalarLookup implements Lookup {
  block: Float64Array;
  readonly unproven = new Int32Array(BLOCK_POINTS);
  private readonly table: CellTable;
  private readonly columnTest: ColumnTest;

  constructor({ size, frame, columns, cells }: CullTables) {
    this.table = cells;
    this.columnTest = new ColumnTest(size, frame, columns);
    this.block = new Float64Array(BLOCK_POINTS * cells.dimension);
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
        const range = ends[((u & (START - 1)) >> shift) + ((v & (START - 1)) >> shift) * rowStep];
        if (w >= (range & 0xffff) && w < range >>> 16) continue;
      }
      unproven[found++] = point;
    }
    return found;
  }

  testColumns(count: number): number {
    return this.columnTest.keepUnproven(this.block, this.unproven, count);
  }
}
