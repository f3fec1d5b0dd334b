// The vertices of a constrained triangulation, and the exact tests on them.
import { incircleAt } from '../../predicates/incircle-at.js';
import { orient2d } from '../../predicates/orient2d.js';
import { tiltedIncircle, type Tilt } from '../../predicates/tilted-incircle.js';
import { withRoom } from '../core/arrays.js';

/** The caller's points come first, without their repeats, and then the added ones. */
export class Vertices {
  /** x and y of each. For a face in space they are two of its three coordinates, so that no test sees a rounded point. */
  xy: Float64Array;
  /** One for each, or null. For a face in space they are the third coordinate. */
  heights: Float64Array | null;
  count: number;
  readonly inputCount: number;
  /** Of a slanted face, in whose plane circles, angles and areas are then taken. */
  readonly tilt: Tilt | null;

  constructor(xy: Float64Array, count: number, heights: Float64Array | null, tilt: Tilt | null) {
    this.xy = xy;
    this.heights = heights;
    this.count = this.inputCount = count;
    this.tilt = tilt;
  }

  /** Writes the place of the next vertex, so that it can be tested before it counts. Returns its number. */
  propose(x: number, y: number): number {
    const { count } = this;
    if (2 * count === this.xy.length) this.xy = withRoom(this.xy, 2 * count + 2);
    // Adding 0 turns −0 into 0.
    this.xy[2 * count] = x + 0;
    this.xy[2 * count + 1] = y + 0;
    return count;
  }

  /** Counts the proposed vertex. */
  accept(height: number): void {
    if (this.heights) {
      this.heights = withRoom(this.heights, this.count + 1);
      this.heights[this.count] = height;
    }
    this.count++;
  }

  /** The larger size of a vertex's two coordinates. */
  sizeOf(vertex: number): number {
    return Math.max(Math.abs(this.xy[2 * vertex]), Math.abs(this.xy[2 * vertex + 1]));
  }

  equal(a: number, b: number): boolean {
    const { xy } = this;
    return xy[2 * a] === xy[2 * b] && xy[2 * a + 1] === xy[2 * b + 1];
  }

  /** Whether a vertex is in the box of two others. On their line, that is between them. */
  isInBox(vertex: number, a: number, b: number): boolean {
    const { xy } = this;
    const x = xy[2 * vertex];
    const y = xy[2 * vertex + 1];
    const isAside = (x < xy[2 * a] && x < xy[2 * b]) || (x > xy[2 * a] && x > xy[2 * b]);
    return !isAside && !((y < xy[2 * a + 1] && y < xy[2 * b + 1]) || (y > xy[2 * a + 1] && y > xy[2 * b + 1]));
  }

  /** Positive if a, b, c turn counter-clockwise. */
  turn(a: number, b: number, c: number): number {
    const { xy } = this;
    return orient2d(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
  }

  /** Positive if d is inside the circle through counter-clockwise a, b, c. */
  inCircle(a: number, b: number, c: number, d: number): number {
    const { xy, tilt } = this;
    return tilt ? tiltedIncircle(xy, a, b, c, d, tilt) : incircleAt(xy, a, b, c, d);
  }

  /** The height of a vertex that lies along the segment from a to b, or 0 if there are no heights. */
  heightAlong(vertex: number, a: number, b: number): number {
    const { xy, heights } = this;
    if (!heights) return 0;
    if (heights[a] === heights[b]) return heights[a];
    // Halves keep every difference from overflowing.
    const step = (to: number, axis: number): number => xy[2 * to + axis] / 2 - xy[2 * a + axis] / 2;
    const axis = +(Math.abs(step(b, 1)) > Math.abs(step(b, 0)));
    const share = step(vertex, axis) / step(b, axis) || 0;
    return (1 - share) * heights[a] + share * heights[b];
  }
}
