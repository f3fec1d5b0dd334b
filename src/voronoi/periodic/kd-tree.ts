// A k-d tree of the sites in the box. Each node is halved across its longest side, so clusters get small nodes.
// The search for images judges the spacing of the sites from those sides, which the tree of `nearest` could not give: it
// cuts a space-filling curve into equal parts, and its boxes overlap.
import { withRoom } from '../../core/arrays.js';
import type { PeriodicFrame } from './frame.js';

const LEAF_SIZE = 22;
/** Heads cannot tell sites apart that are closer than this. It also bounds the depth. */
const LEAST_SIDE = 2 ** -60;

/** A node's numbers are the least coordinates of its sites, the greatest, and their greatest weight. */
export const NODE_SIZE = 8;
export const HIGH = 3;
export const HEAVIEST = 6;
/** A node's links are the range of its sites, its parent, and the first of its two children, or 0 in a leaf. */
export const START = 0;
export const END = 1;
export const PARENT = 2;
export const CHILD = 3;

export class KdTree {
  /** Node 0 is the root. */
  boxes = new Float64Array(NODE_SIZE);
  links = new Int32Array(4);
  /** For each position in the order, its leaf. */
  readonly leafOf: Int32Array;
  private nodeCount = 1;

  /** Rearranges `order`, the indices of some of the frame's sites, so that those of a node are together. */
  constructor({ heads, weights }: PeriodicFrame, order: Int32Array) {
    this.leafOf = new Int32Array(order.length);
    this.links[END] = order.length;
    for (let node = 0; node < this.nodeCount; node++) {
      this.measure(node, heads, weights, order);
      this.split(node, heads, order);
    }
  }

  private measure(node: number, heads: Float64Array, weights: Float64Array, order: Int32Array): void {
    const { boxes, links } = this;
    const start = links[4 * node + START];
    const end = links[4 * node + END];
    for (let axis = 0; axis < 3; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let at = start; at < end; at++) {
        const value = heads[3 * order[at] + axis];
        if (value < low) low = value;
        if (value > high) high = value;
      }
      boxes[NODE_SIZE * node + axis] = low;
      boxes[NODE_SIZE * node + HIGH + axis] = high;
    }
    let heaviest = -Infinity;
    for (let at = start; at < end; at++) if (weights[order[at]] > heaviest) heaviest = weights[order[at]];
    boxes[NODE_SIZE * node + HEAVIEST] = heaviest;
  }

  side(node: number, axis: number): number {
    return this.boxes[NODE_SIZE * node + HIGH + axis] - this.boxes[NODE_SIZE * node + axis];
  }

  private split(node: number, heads: Float64Array, order: Int32Array): void {
    const start = this.links[4 * node + START];
    const end = this.links[4 * node + END];
    let axis = this.side(node, 1) > this.side(node, 0) ? 1 : 0;
    if (this.side(node, 2) > this.side(node, axis)) axis = 2;
    let middle = start;
    if (end - start > LEAF_SIZE && this.side(node, axis) > LEAST_SIDE) {
      const level = this.boxes[NODE_SIZE * node + axis] + this.side(node, axis) / 2;
      for (let at = start; at < end; at++) {
        // Every site is swapped, but only a low one is counted, which needs no branch.
        const index = order[at];
        order[at] = order[middle];
        order[middle] = index;
        middle += +(heads[3 * index + axis] < level);
      }
    }
    if (middle === start || middle === end) {
      this.leafOf.fill(node, start, end);
      return;
    }
    this.links[4 * node + CHILD] = this.nodeCount;
    this.addNode(start, middle, node);
    this.addNode(middle, end, node);
  }

  private addNode(start: number, end: number, parent: number): void {
    const node = this.nodeCount++;
    this.boxes = withRoom(this.boxes, NODE_SIZE * this.nodeCount);
    this.links = withRoom(this.links, 4 * this.nodeCount);
    this.links[4 * node + START] = start;
    this.links[4 * node + END] = end;
    this.links[4 * node + PARENT] = parent;
  }
}
