// Sequences of edges that are cut and joined in logarithmic time. Each is a treap, and is known by its root.
import { hashOfPosition } from '../../core/random.js';

export const EMPTY = -1;

export class EdgeOrder {
  /** For each edge, the root of those before it and then that of those after it. */
  private readonly children: Int32Array;
  /** The second part of the latest cut. */
  rest = EMPTY;

  /** At first each edge is a sequence by itself. */
  constructor(edgeCount: number) {
    this.children = new Int32Array(2 * edgeCount).fill(EMPTY);
  }

  /** Returns the edges that pass a test, all of which come before those that fail it. */
  cut(root: number, passes: (edge: number) => boolean): number {
    if (root === EMPTY) {
      this.rest = EMPTY;
      return EMPTY;
    }
    const { children } = this;
    if (passes(root)) {
      children[2 * root + 1] = this.cut(children[2 * root + 1], passes);
      return root;
    }
    const first = this.cut(children[2 * root], passes);
    children[2 * root] = this.rest;
    this.rest = root;
    return first;
  }

  join(first: number, second: number): number {
    if (first === EMPTY || second === EMPTY) return Math.max(first, second);
    const { children } = this;
    if (hashOfPosition(first) > hashOfPosition(second)) {
      children[2 * first + 1] = this.join(children[2 * first + 1], second);
      return first;
    }
    children[2 * second] = this.join(first, children[2 * second]);
    return second;
  }

  /** The first edge of a sequence for the side 0, and the last for 1. */
  end(root: number, side: 0 | 1): number {
    let edge = root;
    while (edge !== EMPTY && this.children[2 * edge + side] !== EMPTY) edge = this.children[2 * edge + side];
    return edge;
  }

  /** Lists the edges of a sequence in order, and leaves each as a sequence by itself. */
  dissolve(root: number, edges: number[]): number[] {
    if (root === EMPTY) return edges;
    const { children } = this;
    this.dissolve(children[2 * root], edges);
    edges.push(root);
    this.dissolve(children[2 * root + 1], edges);
    children[2 * root] = children[2 * root + 1] = EMPTY;
    return edges;
  }
}
