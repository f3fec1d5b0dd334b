// A tree of oriented boxes over points in space, which finds the furthest in a direction.
//
// A box that lies along a patch of a convex surface stands out from it by the square of the patch's size, so a search
// opens few nodes on each level. It does so on the rim of a cylinder too, where a walk along edges is long.
// search/support-tree.ts does the same for rows of four numbers, but only to 2⁻⁴⁴. The search for a box needs levels to
// 2⁻⁵⁰, a slack that it can loosen, and a count of the work.
import { range, withRoom } from '../../../core/arrays.js';
import { dot3, LEVEL_ERROR, rangesAlong, roughFrame } from './frame.js';

const LEAF_SIZE = 16;

export class OrientedTree {
  /** How much further another point may be than the one that is found. Less makes a search of a noisy face longer. */
  slack = LEVEL_ERROR;
  /** Roughly what all searches have cost, in measurements of a box. */
  work = 0;
  private readonly order: Int32Array;
  /** For each node, the start and end of its part of `order`, and the first of its two children: 0 until it is opened. */
  private nodes: Int32Array;
  /** For each node, the 9 numbers of its frame and the 6 of its ranges. */
  private boxes: Float64Array = new Float64Array(15);
  private count = 1;
  private best = 0;
  private level = 0;

  /** The points are in the unit cube. */
  constructor(private readonly points: Float64Array) {
    this.order = range(points.length / 3);
    this.nodes = Int32Array.of(0, this.order.length, 0);
    this.fit(0);
  }

  /** A point that none exceeds by more than `slack` along a unit direction. A good guess shortens the search. */
  furthest(direction: Float64Array, guess: number): number {
    this.best = guess;
    this.level = dot3(direction, 0, this.points, 3 * guess);
    this.open(0, direction);
    return this.best;
  }

  private open(node: number, direction: Float64Array): void {
    const start = this.nodes[3 * node];
    const end = this.nodes[3 * node + 1];
    this.work += 1 / 16;
    if (end - start <= LEAF_SIZE) return this.scan(start, end, direction);
    const child = this.nodes[3 * node + 2] || this.split(node);
    const { boxes } = this;
    let first = 0;
    let second = 0;
    for (let axis = 0, at = 15 * child; axis < 3; axis++) {
      const own = dot3(boxes, at + 3 * axis, direction, 0);
      const other = dot3(boxes, at + 15 + 3 * axis, direction, 0);
      first += own * boxes[at + 9 + 2 * axis] + Math.abs(own) * boxes[at + 10 + 2 * axis];
      second += other * boxes[at + 24 + 2 * axis] + Math.abs(other) * boxes[at + 25 + 2 * axis];
    }
    // These are how far the two children's boxes reach. The one that reaches further may rule out the other.
    const isSecondFurther = second > first;
    if (isSecondFurther && second > this.level + this.slack) this.open(child + 1, direction);
    if (first > this.level + this.slack) this.open(child, direction);
    if (!isSecondFurther && second > this.level + this.slack) this.open(child + 1, direction);
  }

  private scan(start: number, end: number, direction: Float64Array): void {
    const { order, points } = this;
    for (let i = start; i < end; i++) {
      const level = dot3(direction, 0, points, 3 * order[i]);
      if (level <= this.level) continue;
      this.level = level;
      this.best = order[i];
    }
  }

  /** Cuts a node's box across the middle of its first axis, and gives the first child. */
  private split(node: number): number {
    const { order, boxes, points } = this;
    const start = this.nodes[3 * node];
    const end = this.nodes[3 * node + 1];
    let middle = start;
    for (let i = start; i < end; i++) {
      const member = order[i];
      if (dot3(boxes, 15 * node, points, 3 * member) >= boxes[15 * node + 9]) continue;
      order[i] = order[middle];
      order[middle++] = member;
    }
    if (middle === start || middle === end) middle = (start + end) >> 1;
    const child = this.count;
    this.count += 2;
    this.nodes = withRoom(this.nodes, 3 * this.count);
    this.boxes = withRoom(boxes, 15 * this.count);
    this.nodes.set([start, middle, 0, middle, end, 0], 3 * child);
    this.nodes[3 * node + 2] = child;
    this.fit(child);
    this.fit(child + 1);
    return child;
  }

  private fit(node: number): void {
    const members = this.order.subarray(this.nodes[3 * node], this.nodes[3 * node + 1]);
    const frame = roughFrame(this.points, members);
    this.boxes.set(frame, 15 * node);
    this.boxes.set(rangesAlong(frame, this.points, members), 15 * node + 9);
  }
}
