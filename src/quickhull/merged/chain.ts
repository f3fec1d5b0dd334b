// A sum of oriented simplices of one size, in which a simplex and its reverse cancel.
import { withRoom } from '../../core/arrays.js';

export class Chain {
  /** The number of points of one simplex. */
  readonly size: number;
  /** The number of distinct simplices, including those that have cancelled. */
  count = 0;
  /** For each simplex, its points in ascending order. */
  points: Int32Array = new Int32Array(0);
  /** For each simplex, how often it counts in that order. It is 0 for one that has cancelled. */
  weights: Int32Array = new Int32Array(0);
  /** Open addressing, with the simplices counted from 1. */
  private table: Int32Array = new Int32Array(0);
  private shift = 0;

  constructor(size: number) {
    this.size = size;
  }

  /** Empties the chain, which can then take this many sides. The table is longer than that, so a probe always ends. */
  clear(sideCount: number): void {
    this.count = 0;
    this.shift = Math.clz32(sideCount | 1) - 1;
    const length = 1 << (32 - this.shift);
    if (length > this.table.length) this.table = new Int32Array(length);
    else for (let slot = 0; slot < length; slot++) this.table[slot] = 0;
  }

  /** Adds a term of the boundary of the simplex that starts at `corners[start]`: the side opposite its corner k. */
  addSide(corners: Int32Array, start: number, k: number, weight: number): void {
    const { size, table, count } = this;
    if (count === this.weights.length) {
      this.weights = withRoom(this.weights, count + 1);
      this.points = withRoom(this.points, this.weights.length * size);
    }
    const { points } = this;
    const first = count * size;
    let swaps = k;
    let hash = 0;
    for (let i = 0; i < size; i++) {
      const point = corners[start + (i < k ? i : i + 1)];
      let at = first + i;
      for (; at > first && points[at - 1] > point; at--) points[at] = points[at - 1];
      points[at] = point;
      swaps += first + i - at;
    }
    for (let at = first; at < first + size; at++) hash = Math.imul(hash ^ (hash >>> 15) ^ points[at], 0x9e3779b1);
    const mask = -1 >>> this.shift;
    let slot = hash >>> this.shift;
    while (table[slot] > 0 && !this.areEqual(table[slot] - 1, count)) slot = (slot + 1) & mask;
    if (table[slot] === 0) {
      this.weights[count] = 0;
      table[slot] = ++this.count;
    }
    this.weights[table[slot] - 1] += swaps & 1 ? -weight : weight;
  }

  private areEqual(simplex: number, other: number): boolean {
    const { size, points } = this;
    for (let k = 0; k < size; k++) if (points[simplex * size + k] !== points[other * size + k]) return false;
    return true;
  }
}
