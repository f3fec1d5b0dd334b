// The edges of a ring in a binary heap, in the exact order of their lengths. `Heap` orders by rounded keys alone.
import type { ScaledCloud } from '../sites.js';
import { compareLengths, isClearlyLonger, scaledSquare } from './lengths.js';

/** An edge goes by the vertex that it starts from. The longest is on top, and of equals that from the lowest vertex. */
export class EdgeQueue {
  private size = 0;
  private readonly points: Float64Array;
  private readonly scale: number;
  /** Where each vertex's edge ends. That does not change while the edge is in the queue. */
  private readonly next: Int32Array;
  private readonly starts: Int32Array;
  /** Beside each entry of `starts`, its `scaledSquare`. */
  private readonly squares: Float64Array;
  private readonly ends = new Float64Array(8);

  constructor({ cloud, scale }: ScaledCloud, next: Int32Array) {
    this.points = cloud.coordinates;
    this.scale = scale;
    this.next = next;
    this.starts = new Int32Array(cloud.count);
    this.squares = new Float64Array(cloud.count);
  }

  /** The rounded length of the top edge, after scaling, or 0 if there is none. */
  get scaledLongest(): number {
    return this.size > 0 ? Math.sqrt(this.squares[0]) : 0;
  }

  hasLongerThan(length: number): boolean {
    if (this.size === 0) return false;
    const scaled = length * this.scale;
    if (isClearlyLonger(this.squares[0], scaled * scaled)) return true;
    if (isClearlyLonger(scaled * scaled, this.squares[0])) return false;
    this.copyEnds(this.starts[0], 0);
    // The second edge runs from the origin along the x axis.
    this.ends.fill(0, 4);
    this.ends[6] = length;
    return compareLengths(this.ends) > 0;
  }

  push(start: number): void {
    const square = scaledSquare(this.points, this.scale, start, this.next[start]);
    let at = this.size++;
    this.starts[at] = start;
    this.squares[at] = square;
    for (; at > 0 && this.precedes(at, (at - 1) >> 1); at = (at - 1) >> 1) this.swap(at, (at - 1) >> 1);
  }

  pop(): number {
    const top = this.starts[0];
    const size = --this.size;
    this.swap(0, size);
    for (let at = 0, child = 1; child < size; at = child, child = 2 * at + 1) {
      if (child + 1 < size && this.precedes(child + 1, child)) child++;
      if (this.precedes(at, child)) break;
      this.swap(at, child);
    }
    return top;
  }

  private precedes(at: number, other: number): boolean {
    const { squares, starts } = this;
    if (isClearlyLonger(squares[at], squares[other])) return true;
    if (isClearlyLonger(squares[other], squares[at])) return false;
    this.copyEnds(starts[at], 0);
    this.copyEnds(starts[other], 4);
    return (compareLengths(this.ends) || starts[other] - starts[at]) > 0;
  }

  private copyEnds(start: number, to: number): void {
    const { points, ends } = this;
    const end = this.next[start];
    ends[to] = points[2 * start];
    ends[to + 1] = points[2 * start + 1];
    ends[to + 2] = points[2 * end];
    ends[to + 3] = points[2 * end + 1];
  }

  private swap(at: number, other: number): void {
    const { starts, squares } = this;
    const start = starts[at];
    const square = squares[at];
    starts[at] = starts[other];
    squares[at] = squares[other];
    starts[other] = start;
    squares[other] = square;
  }
}
