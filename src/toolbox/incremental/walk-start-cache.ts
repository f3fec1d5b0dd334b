// Remembers, for each cell of directions from a centre, the facet at which the last walk that way ended. The cells
// form a binary trie that halves one axis after another, and is refined where walks are long. It only gives advice.
import { withRoom } from '../../core/arrays.js';
import type { Cloud } from '../../points/cloud.js';

const LEAF = 0;

export class WalkStartCache {
  private readonly axes: readonly number[];
  private readonly centre: number[];
  private readonly extents: number[];
  private readonly direction: Float64Array;
  /** For each cell: the first of its two halves, or LEAF; then its facet. */
  private cells: Int32Array = new Int32Array(2);
  private cellCount = 1;
  /** The cell of the latest `advise`. */
  private cell = 0;
  private depth = 0;

  /** The cloud's box sets the scale of each axis. */
  constructor(cloud: Cloud, axes: readonly number[], centre: Float64Array) {
    this.axes = axes;
    this.centre = axes.map((axis) => centre[axis]);
    this.extents = axes.map((axis) => Math.min(cloud.extent(axis), Number.MAX_VALUE));
    this.direction = new Float64Array(axes.length);
  }

  /** A slot of the mesh, which may be vacant by now. */
  advise(point: Float64Array, at: number): number {
    const { axes, cells, direction } = this;
    let largest = 0;
    for (let k = 0; k < axes.length; k++) {
      direction[k] = (point[at + axes[k]] / 2 - this.centre[k] / 2) / this.extents[k];
      largest = Math.max(largest, Math.abs(direction[k]));
    }
    for (let k = 0; k < axes.length; k++) direction[k] /= largest;
    let cell = 0;
    let depth = 0;
    for (; cells[2 * cell] !== LEAF; depth++) {
      const k = depth % axes.length;
      const half = direction[k] >= 0 ? 1 : 0;
      direction[k] = 2 * direction[k] + 1 - 2 * half;
      cell = cells[2 * cell] + half;
    }
    this.cell = cell;
    this.depth = depth;
    return cells[2 * cell + 1];
  }

  /** Records where the walk from the latest advice ended. The cells are kept in proportion to the facets. */
  learn(facet: number, steps: number, facetCount: number): void {
    const { cell, cellCount, axes } = this;
    this.cells[2 * cell + 1] = facet;
    if (steps <= axes.length || this.depth >= 52 * axes.length) return;
    if (cellCount > 8 * facetCount + 1024) {
      this.cells = Int32Array.of(LEAF, facet);
      this.cellCount = 1;
      return;
    }
    this.cellCount += 2;
    this.cells = withRoom(this.cells, 2 * this.cellCount);
    const { cells } = this;
    cells[2 * cell] = cellCount;
    cells[2 * cellCount + 1] = cells[2 * cellCount + 3] = facet;
  }
}
