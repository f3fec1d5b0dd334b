// The cull's first test: a table of the range that is inside the hull over each cell.
import { firstColumn } from './columns.js';
import { CORE, type Grid } from './grid.js';

export const BLOCK_POINTS = 2048;
/**
 * In a table's units each axis runs from this to twice this. A level is a last coordinate in those units. The ends of
 * each range are rounded inward to integers, which fit in 16 bits.
 */
export const START = 1 << 15;

/** A cell's range is what the columns at its corners share. The hull is convex, so that holds across the cell. */
export interface CellTable {
  readonly dimension: number;
  /** There are 2^bits cells along x, and in 3-d as many along y. */
  readonly bits: number;
  /** (x − origin) · scale is in the table's units. */
  readonly origin: readonly number[];
  readonly scale: readonly number[];
  /**
   * For each cell, x first: in the low half the lowest level that is inside, and in the high half one above the
   * highest. Both are 0 if there is none.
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
