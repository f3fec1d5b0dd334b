// Goes uphill along the edges of an exactly convex hull, from the highest vertex for a direction nearby. On a round
// hull that is quicker than a tree. It gives up on a long way, on a vertex with many edges, and on a large level face.
// It gathers ties for an exact choice. bounds/box/edge-graph.ts and separation/space-walk.ts need none, and have
// quicker walks.
import { listCount, listSize, type Lists } from '../../core/lists.js';
import { DirectionGrid } from './direction-grid.js';
import { LEAST_WIDTH, levelOf, newPadded, paddedRows } from './rows.js';

/** No walk takes more steps, reads more neighbours of one vertex or facet, or gathers more vertices. */
export const LONGEST_WALK = 48;

const VERTICES_TO_A_CELL = 16;

export class EdgeWalk {
  private readonly rows: Float64Array;
  private readonly grid: DirectionGrid;
  /** For each cell of the grid, where its walks start, or −1 until the first. That depends on the cell alone. */
  private readonly firsts: Int32Array;

  /** The points have up to four coordinates. */
  constructor(
    points: Float64Array,
    dimension: number,
    readonly edges: Lists,
  ) {
    this.rows = paddedRows(points, dimension);
    this.grid = new DirectionGrid(dimension, points.length / dimension / VERTICES_TO_A_CELL);
    this.firsts = new Int32Array(this.grid.count).fill(-1);
  }

  /**
   * The end of a walk, and then all vertices that can be reached from it without going lower by more than `slack`. If
   * that is twice the error of a level, they include all that are truly as high, since those are connected. Null if it
   * gives up.
   */
  highestVertices(vector: Float64Array, slack: number): number[] | null {
    const { rows, edges } = this;
    const { starts, items } = edges;
    const end = this.climb(vector, this.firstFor(vector), LONGEST_WALK);
    const level = levelOf(rows, end * LEAST_WIDTH, vector, LEAST_WIDTH);
    const found = [end];
    for (const from of found) {
      if (listSize(edges, from) + found.length > LONGEST_WALK) return null;
      for (let at = starts[from]; at < starts[from + 1]; at++) {
        const excess = levelOf(rows, items[at] * LEAST_WIDTH, vector, LEAST_WIDTH) - level;
        // The walk stopped short.
        if (excess > slack) return null;
        if (excess >= -slack && !found.includes(items[at])) found.push(items[at]);
      }
    }
    return found;
  }

  private firstFor(vector: Float64Array): number {
    const { grid, firsts } = this;
    const cell = grid.cellOf(vector);
    if (firsts[cell] < 0) {
      const middle = newPadded(LEAST_WIDTH);
      grid.middleOf(cell, middle);
      firsts[cell] = this.climb(middle, this.bestOfSample(middle), listCount(this.edges));
    }
    return firsts[cell];
  }

  private bestOfSample(vector: Float64Array): number {
    const count = listCount(this.edges);
    const stride = Math.ceil(2 * Math.sqrt(count));
    let highest = 0;
    let greatest = -Infinity;
    for (let vertex = 0; vertex < count; vertex += stride) {
      const level = levelOf(this.rows, vertex * LEAST_WIDTH, vector, LEAST_WIDTH);
      if (level <= greatest) continue;
      greatest = level;
      highest = vertex;
    }
    return highest;
  }

  /** Takes up to `steps` steps, and stops where no neighbour seems higher or the neighbours are many. */
  private climb(vector: Float64Array, first: number, steps: number): number {
    const { rows, edges } = this;
    const { starts, items } = edges;
    let highest = first;
    let greatest = levelOf(rows, first * LEAST_WIDTH, vector, LEAST_WIDTH);
    for (let from = -1; from !== highest && steps > 0 && listSize(edges, highest) < LONGEST_WALK; steps--) {
      from = highest;
      for (let at = starts[from]; at < starts[from + 1]; at++) {
        const level = levelOf(rows, items[at] * LEAST_WIDTH, vector, LEAST_WIDTH);
        if (level <= greatest) continue;
        greatest = level;
        highest = items[at];
      }
    }
    return highest;
  }
}
