// Rotating calipers about one axis, which skip the angles at which the box cannot be the smallest.
//
// While the same four vertices touch the calipers, the logarithm of the area is concave in the angle. So the least area is
// at an angle where a side lies along an edge of the hull's shadow. The vertices that touch at the two ends of a range
// of angles span a part of that shadow, with at most four such angles, and no rectangle around the whole is smaller than
// the least around the part. If that is too large the range is done, and otherwise it is split at that angle.
import type { BestBox } from './best-box.js';
import type { EdgeGraph } from './edge-graph.js';
import { dot3, unitCross } from './frame.js';

/** The calipers at one angle, from 0 to a right angle. */
class Position {
  cos = 0;
  sin = 0;
  /** The vertices at the top and the bottom of the first axis, and then of the second. */
  readonly contacts = new Int32Array(4);
  /** The shadow of each, turned by as many right angles as make it the furthest along (cos, sin). */
  readonly shadows = new Float64Array(8);
}

export class Calipers {
  private measured = 0;
  /** The frame at angle 0, whose third axis stays, and the frame at the latest angle. */
  private readonly base = new Float64Array(9);
  private readonly frame = new Float64Array(9);
  private thickness = 0;
  /** The two ends, and then one for each depth of splitting. */
  private readonly positions = [new Position(), new Position()];

  constructor(
    private readonly graph: EdgeGraph,
    private readonly best: BestBox,
  ) {}

  /** Offers the smallest box that has this unit axis and this width along it. It gives the positions that it measured. */
  turnAbout(axis: Float64Array, thickness: number): number {
    const { base, frame, positions } = this;
    this.measured = 0;
    // Any axis across will do. With z, unless the axis is near it, it changes little from one facet to the next.
    frame.fill(0);
    frame[Math.abs(axis[2]) < 0.9 ? 2 : 0] = 1;
    unitCross(axis, 0, frame, 0, base, 3);
    unitCross(base, 3, axis, 0, base, 0);
    base.set(axis, 6);
    frame.set(base);
    this.thickness = thickness;
    const [first, last] = positions;
    first.cos = last.sin = 1;
    first.sin = last.cos = 0;
    this.measure(first);
    // A right angle on, the first axis is the former second, and the second is the reverse of the former first.
    for (let side = 0; side < 4; side++) last.contacts[side] = first.contacts[side < 2 ? side + 2 : 3 - side];
    this.measure(last);
    this.search(first, last, 2);
    return this.measured;
  }

  private search(low: Position, high: Position, depth: number): void {
    const middle = (this.positions[depth] ??= new Position());
    if (!this.findLeastAngle(low, high, middle)) return;
    const nearer = middle.cos * (low.cos - high.cos) + middle.sin * (low.sin - high.sin) > 0 ? low : high;
    for (let side = 0; side < 4; side++) middle.contacts[side] = nearer.contacts[side];
    this.measure(middle);
    this.search(low, middle, depth + 1);
    this.search(middle, high, depth + 1);
  }

  /** Turns `middle` to the angle between two positions at which their contacts have the least box, if that could win. */
  private findLeastAngle(low: Position, high: Position, middle: Position): boolean {
    const goal = this.best.cutoff / this.thickness;
    let least = goal;
    for (let side = 0; side < 4; side++) {
      if (low.contacts[side] === high.contacts[side]) continue;
      const x = high.shadows[2 * side + 1] - low.shadows[2 * side + 1];
      const y = low.shadows[2 * side] - high.shadows[2 * side];
      const length = Math.sqrt(x * x + y * y);
      const cos = x / length;
      const sin = y / length;
      if (!(low.cos * sin > low.sin * cos && cos * high.sin > sin * high.cos)) continue;
      let area = 1;
      for (let at = 0; at < 8; at += 4) {
        area *= reachOf(low, high, at, cos, sin) + reachOf(low, high, at + 2, cos, sin);
      }
      if (area >= least) continue;
      least = area;
      middle.cos = cos;
      middle.sin = sin;
    }
    return least < goal;
  }

  /** Moves a position's contacts to where they touch, and offers its box. */
  private measure({ cos, sin, contacts, shadows }: Position): void {
    const { base, frame, graph } = this;
    this.measured++;
    for (let k = 0; k < 3; k++) {
      frame[k] = cos * base[k] + sin * base[3 + k];
      frame[3 + k] = cos * base[3 + k] - sin * base[k];
    }
    this.best.offer(frame, graph.width(frame, 0, contacts), graph.width(frame, 1, contacts), this.thickness);
    for (let side = 0; side < 4; side++) {
      const sign = side % 2 === 0 ? 1 : -1;
      const x = sign * dot3(base, 0, graph.points, 3 * contacts[side]);
      const y = sign * dot3(base, 3, graph.points, 3 * contacts[side]);
      shadows[2 * side] = side < 2 ? x : y;
      shadows[2 * side + 1] = side < 2 ? y : -x;
    }
  }
}

const reachOf = ({ shadows: a }: Position, { shadows: b }: Position, at: number, cos: number, sin: number): number =>
  Math.max(a[at] * cos + a[at + 1] * sin, b[at] * cos + b[at + 1] * sin);
