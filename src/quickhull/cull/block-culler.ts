// Finishes the cull of a block after its look-ups: it runs the second test, and gathers the survivors. Those of several
// blocks are held together, so that they leave WebAssembly in few copies. This is portable code.
import { BLOCK_POINTS } from './cell-table.js';
import { ColumnTest } from './column-test.js';

/** The holder must take the points once there are more than this many. */
export const HELD_BEFORE_FULL = 1024;

export class BlockCuller {
  readonly coordinates: Float64Array;
  /** The index of each held point in its source. */
  readonly ids: Int32Array = new Int32Array(HELD_BEFORE_FULL + BLOCK_POINTS);
  private readonly dimension: number;
  private readonly columnTest: ColumnTest;

  /** The arguments are the members of `CullTables`. */
  constructor(size: number, frame: Float64Array, columns: Float64Array) {
    this.dimension = frame.length >> 1;
    this.columnTest = new ColumnTest(size, frame, columns);
    this.coordinates = new Float64Array(this.ids.length * this.dimension);
  }

  /**
   * Takes the first `count` positions of `list`, in a block that starts with point `first`. It puts the survivors after
   * the `held` points, and returns how many it holds then.
   */
  hold(block: Float64Array, list: Int32Array, count: number, first: number, held: number): number {
    const { dimension, coordinates, ids } = this;
    const kept = dimension === 3 ? this.columnTest.keepUnproven(block, list, count) : count;
    for (let i = 0; i < kept; i++, held++) {
      ids[held] = first + list[i];
      for (let k = 0; k < dimension; k++) coordinates[held * dimension + k] = block[list[i] * dimension + k];
    }
    return held;
  }
}
