// Rotating calipers about one axis, which skip the angles at which the box cannot be the smallest.
//
// While the same four vertices touch the calipers, the logarithm of the area is concave in the angle. So the least area
// is at an angle where a side lies along an edge of the hull's projection. The vertices that touch at the two ends of a
// range of angles span a part of that projection, with at most four such angles, and no rectangle around the whole is
// smaller than the least around the part. If that is too large the range is done, and otherwise it is split at that
// angle.
import type { BestBox } from './best-box.js';
import type { EdgeGraph } from './edge-graph.js';
import { dot3, unitCross } from './frame.js';

/** The steps of a right angle for which contacts are remembered. */
const STEPS = 128;

/** The calipers at one angle, from 0 to a right angle. */
class Position {
  cos = 0;
  sin = 0;
  /** The vertices at the top and the bottom of the first axis, and then of the second. */
  readonly contacts = new Int32Array(4);
  /** The projection of each, turned by as many right angles as make it the furthest along (cos, sin). */
  readonly projections = new Float64Array(8);
}

export class Calipers {
  private measured = 0;
  /** The frame at angle 0, whose third axis stays, and the frame at the latest angle. */
  private readonly base = new Float64Array(9);
  private readonly frame = new Float64Array(9);
  private thickness = 0;
  /** The two ends, and then one for each depth of splitting. */
  private readonly positions = [new Position(), new Position()];
  /** For each step of the angle, the latest contacts there. About a nearby axis they make the walks short. */
  private readonly latest = new Int32Array(4 * STEPS + 4);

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
    this.measure(first, first.contacts);
    // A right angle on, the first axis is the former second, and the second is the reverse of the former first.
    for (let side = 0; side < 4; side++) last.contacts[side] = first.contacts[side < 2 ? side + 2 : 3 - side];
    this.measure(last, last.contacts);
    this.search(first, last, 2);
    return this.measured;
  }

  private search(low: Position, high: Position, depth: number): void {
    const middle = (this.positions[depth] ??= new Position());
    if (!this.findLeastAngle(low, high, middle)) return;
    const nearer = middle.cos * (low.cos - high.cos) + middle.sin * (low.sin - high.sin) > 0 ? low : high;
    this.measure(middle, nearer.contacts);
    this.search(low, middle, depth + 1);
    this.search(middle, high, depth + 1);
  }

  /** Turns `middle` to the angle between two positions at which their contacts have the least box, if that could win. */
  private findLeastAngle(low: Position, high: Position, middle: Position): boolean {
    const goal = this.best.cutoff / this.thickness;
    let least = goal;
    for (let side = 0; side < 4; side++) {
      if (low.contacts[side] === high.contacts[side]) continue;
      const x = high.projections[2 * side + 1] - low.projections[2 * side + 1];
      const y = low.projections[2 * side] - high.projections[2 * side];
      const square = x * x + y * y;
      const area = widthOf(low, high, 0, x, y) * widthOf(low, high, 4, x, y);
      if (area >= least * square) continue;
      const length = Math.sqrt(square);
      const cos = x / length;
      const sin = y / length;
      if (!(low.cos * sin > low.sin * cos && cos * high.sin > sin * high.cos)) continue;
      least = area / square;
      middle.cos = cos;
      middle.sin = sin;
    }
    return least < goal;
  }

  /** Finds a position's contacts from four guesses, and offers its box. */
  private measure({ cos, sin, contacts, projections }: Position, guesses: Int32Array): void {
    const { base, frame, graph, latest, thickness } = this;
    const { points } = graph;
    const row = 4 * (((STEPS * sin) / (sin + cos)) | 0);
    this.measured++;
    for (let k = 0; k < 3; k++) {
      frame[k] = cos * base[k] + sin * base[3 + k];
      frame[3 + k] = cos * base[3 + k] - sin * base[k];
    }
    for (let side = 0; side < 4; side++) {
      const sign = side % 2 === 0 ? 1 : -1;
      const contact = graph.furthest(frame, side < 2 ? 0 : 3, sign, guesses[side], latest[row + side]);
      contacts[side] = latest[row + side] = contact;
      const x = sign * dot3(base, 0, points, 3 * contact);
      const y = sign * dot3(base, 3, points, 3 * contact);
      projections[2 * side] = side < 2 ? x : y;
      projections[2 * side + 1] = side < 2 ? y : -x;
    }
    const first = cos * (projections[0] + projections[2]) + sin * (projections[1] + projections[3]);
    const second = cos * (projections[4] + projections[6]) + sin * (projections[5] + projections[7]);
    if (first * second * thickness < this.best.volume) this.best.offer(frame, first, second, thickness);
  }
}

/** The width along (x, y) of two opposite sides' contacts. The greater of two is taken without a branch, which is faster. */
function widthOf({ projections: a }: Position, { projections: b }: Position, at: number, x: number, y: number): number {
  const top = a[at] * x + a[at + 1] * y;
  const otherTop = b[at] * x + b[at + 1] * y;
  const bottom = a[at + 2] * x + a[at + 3] * y;
  const otherBottom = b[at + 2] * x + b[at + 3] * y;
  return (top + otherTop + Math.abs(top - otherTop) + (bottom + otherBottom + Math.abs(bottom - otherBottom))) / 2;
}
