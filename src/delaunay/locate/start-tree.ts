// A binary partition of space, which holds for each of its cells a simplex to walk from.
//
// A walk that proves long parts its cell in two, so each one shortens those that follow. Among well-shaped simplices the
// cut is square to an axis, as in a k-d tree. Such a cut would cross most of a row of thin simplices, so there it is the
// plane of a ridge that the walk crossed, and the cells take the shape of the simplices.
import { withRoom } from '../../core/arrays.js';
import type { Guide } from '../../mesh/walk.js';
import type { Complex } from '../kernels/complex.js';
import type { Lift } from '../lift/lift.js';

/** The kinds of node. Any other is an axis. */
const LEAF = -1;
const RIDGE = -2;

export class StartTree {
  /**
   * Three numbers for each node: its kind, a value, and where its two children are. The value is the start of a leaf,
   * the coordinate of a cut on an axis, or the entry of `corners` that is opposite a ridge.
   */
  private nodes: Float64Array = Float64Array.of(LEAF, 0, 0);
  private length = 3;

  constructor(
    private readonly lift: Lift,
    private readonly complex: Complex,
  ) {}

  /** The leaf whose cell holds a point, which is also the guide's target. */
  leafOf(point: Float64Array, guide: Guide): number {
    const { nodes } = this;
    const size = this.lift.rank + 1;
    let at = 0;
    for (let kind = nodes[0] | 0; kind !== LEAF; kind = nodes[at] | 0) {
      const value = nodes[at + 1];
      const isBeyond = kind === RIDGE ? guide.isBeyond((value / size) | 0, (value | 0) % size) : point[kind] > value;
      at = (nodes[at + 2] | 0) + 3 * +isBeyond;
    }
    return at;
  }

  startOf(leaf: number): number {
    return this.nodes[leaf + 1] | 0;
  }

  /** Parts a leaf between the ends of a walk through the first `count` simplices of `path`, three or more. */
  part(leaf: number, path: readonly number[], count: number): void {
    const { neighbors } = this.complex;
    // However many the queries, the tree stays in proportion to the triangulation.
    if (this.length > neighbors.length) return;
    const middle = count >> 1;
    const ridge = neighbors.indexOf(path[middle], path[middle - 1] * (this.lift.rank + 1));
    // A walk can end deep among slivers, which would be a poor start for the rest of the cell.
    const late = path[(3 * count) >> 2];
    const [kind, value, before, beyond] = this.axisCut(path[0], late) ?? [RIDGE, ridge, path[0], late];
    this.nodes = withRoom(this.nodes, this.length + 6);
    this.nodes.set([kind, value, this.length], leaf);
    this.nodes.set([LEAF, before, 0, LEAF, beyond, 0], this.length);
    this.length += 6;
  }

  /** The axis with the widest gap between two simplices, the middle of that gap, and the two in order; or null. */
  private axisCut(one: number, other: number): number[] | null {
    let widest = 0;
    let cut = null;
    for (let axis = 0; axis < this.lift.rank; axis++) {
      for (let turn = 0; turn < 2; turn++) {
        const high = this.reach(one, axis, 1);
        const gap = -this.reach(other, axis, -1) - high;
        if (gap > widest) cut = [axis, high + gap / 2, one, other];
        widest = Math.max(widest, gap);
        [one, other] = [other, one];
      }
    }
    return cut;
  }

  /** The greatest of a simplex's coordinates on an axis, each multiplied by `sign`. */
  private reach(simplex: number, axis: number, sign: number): number {
    const { projection, rank } = this.lift;
    let greatest = -Infinity;
    for (let at = simplex * (rank + 1), last = at + rank; at <= last; at++) {
      greatest = Math.max(greatest, sign * projection[this.complex.corners[at] * rank + axis]);
    }
    return greatest;
  }
}
