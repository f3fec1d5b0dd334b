// Runs the cull's two tests in JavaScript. simd-lookup.ts has a faster twin.
import type { PointSource } from '../../points/source.js';
import { BlockCuller } from './block-culler.js';
import { BLOCK_POINTS, START as TABLE_START, type CellTable, type CullTables } from './cell-table.js';

// The engine folds a module's own constants into its code, but loads imported ones at every use.
const START = TABLE_START;

/** Tests a block of points at a time. */
export interface Lookup {
  /**
   * The ascending positions in the latest block of the points not proven interior. Any that is not finite is among
   * them.
   */
  readonly unproven: Int32Array;
  /** The arrays of its `BlockCuller`. */
  readonly held: Pick<BlockCuller, 'coordinates' | 'ids'>;
  /** The first test. It takes up to BLOCK_POINTS points, and returns how many are unproven. */
  listUnproven(source: PointSource, first: number, count: number): number;
  /** Runs `BlockCuller.hold` on the latest block. */
  hold(count: number, first: number, held: number): number;
  /** Lets the next lookup use this one's memory. */
  close?(): void;
}

export class ScalarLookup implements Lookup {
  readonly unproven = new Int32Array(BLOCK_POINTS);
  readonly held: BlockCuller;
  private block: Float64Array;
  private readonly table: CellTable;

  constructor({ size, frame, columns, cells }: CullTables) {
    this.table = cells;
    this.held = new BlockCuller(size, frame, columns);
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

  hold(count: number, first: number, held: number): number {
    return this.held.hold(this.block, this.unproven, count, first, held);
  }
}
