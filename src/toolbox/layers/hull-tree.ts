// The strictly convex upper or lower chain of distinct plane points in lexicographic order, under deletions: the hull
// tree of Chazelle and of Hershberger and Suri. A node covers a range of points, and is named by the first of its right
// half. Its chain is its halves' chains joined by a bridge; one pair of links for each point holds them all.
//
// A point that comes onto a node's chain stays there until it is deleted, and finding a bridge takes time in proportion
// to the points that come on. So deleting all n points takes O(n log n).
import { orient2d } from '../../../predicates/orient2d.js';

export const NONE = -1;

// The entries of a node: its bridge's ends, and the links of its halves' chains that the bridge overwrites.
const LEFT = 0;
const RIGHT = 1;
const AFTER_LEFT = 2;
const BEFORE_RIGHT = 3;

export class HullTree {
  /** For each point of the whole chain the next one, or NONE. */
  readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly nodes: Int32Array;
  /** The nearest points to either side of the one being deleted, or NONE. */
  private before = NONE;
  private after = NONE;

  /** `side` is 1 for the upper chain and −1 for the lower. */
  constructor(
    private readonly points: Float64Array,
    private readonly side: 1 | -1,
  ) {
    const count = points.length / 2;
    this.next = new Int32Array(count).fill(NONE);
    this.previous = new Int32Array(count).fill(NONE);
    this.nodes = new Int32Array(4 * count);
    this.build(0, count);
  }

  /** `before` and `after` are the point's neighbours in the order of all points that are left, or NONE. */
  delete(point: number, before: number, after: number): void {
    this.before = before;
    this.after = after;
    this.deleteWithin(point, 0, this.next.length);
  }

  private build(start: number, end: number): void {
    if (end - start < 2) return;
    const middle = (start + end) >> 1;
    this.build(start, middle);
    this.build(middle, end);
    this.findBridge(middle, middle - 1, middle);
  }

  private deleteWithin(point: number, start: number, end: number): void {
    if (end - start < 2) return;
    const { nodes, next, previous, before, after } = this;
    const middle = (start + end) >> 1;
    let left = nodes[4 * middle + LEFT];
    let right = nodes[4 * middle + RIGHT];
    const isBridgeEnd = left !== NONE && (point === left || point === right);
    if (left !== NONE) {
      next[left] = nodes[4 * middle + AFTER_LEFT];
      previous[right] = nodes[4 * middle + BEFORE_RIGHT];
      // The new bridge lies within the nearest points that stay on the chain, or within the half's new outer end.
      if (point === left) left = previous[left] !== NONE ? previous[left] : after < middle ? after : NONE;
      else if (point === right) right = next[right] !== NONE ? next[right] : before >= middle ? before : NONE;
    }
    if (point < middle) this.deleteWithin(point, start, middle);
    else this.deleteWithin(point, middle, end);
    if (left === NONE || right === NONE) nodes[4 * middle + LEFT] = NONE;
    else if (isBridgeEnd) this.findBridge(middle, left, right);
    else this.join(middle, left, right);
  }

  /**
   * Finds a node's bridge from a point on each half's chain. Walking outward from within the bridge ends on it, but
   * walking inward can run far past it. So the ends go in by a doubling number of steps, and back out after each.
   */
  private findBridge(node: number, left: number, right: number): void {
    const { next, previous } = this;
    for (let steps = 1; ; steps *= 2) {
      for (;;) {
        if (this.height(left, right, previous[left]) >= 0) left = previous[left];
        else if (this.height(left, right, next[right]) >= 0) right = next[right];
        else break;
      }
      const span = right - left;
      for (let i = 0; i < steps && this.height(left, right, next[left]) > 0; i++) left = next[left];
      for (let i = 0; i < steps && this.height(left, right, previous[right]) > 0; i++) right = previous[right];
      if (right - left === span) return this.join(node, left, right);
    }
  }

  private join(node: number, left: number, right: number): void {
    const { nodes, next, previous } = this;
    nodes[4 * node + LEFT] = left;
    nodes[4 * node + RIGHT] = right;
    nodes[4 * node + AFTER_LEFT] = next[left];
    nodes[4 * node + BEFORE_RIGHT] = previous[right];
    next[left] = right;
    previous[right] = left;
  }

  /** Positive if a point is on the outer side of the line from `left` to `right`, and negative for NONE. */
  private height(left: number, right: number, point: number): number {
    if (point === NONE) return -1;
    const { points: p } = this;
    return (
      this.side * orient2d(p[2 * left], p[2 * left + 1], p[2 * right], p[2 * right + 1], p[2 * point], p[2 * point + 1])
    );
  }
}
