// Chooses the vertex through which two pieces that cross are both led. That can make further crossings, which are then
// treated in the same way.
//
// Two things always hold for the chain of a segment. Each of its vertices is within δ = 2⁻⁴⁸ · M of the segment's line, on
// both axes, where M is the largest coordinate. And x and y each change in one direction along it. So the vertex must be
// within δ of both lines, and within the box R where the boxes of the two pieces overlap. There is such a point among
// the crossing X of the lines, moved into R; the ends of the pieces; and the corners of R:
//
// - If X is within δ of R, rounding it and moving it into R keeps it within δ of both lines.
// - Otherwise X is far to one side, say the left, or the lines are parallel. All across R, the band of one line is then
//   above that of the other. So whatever is above the upper line's piece and under the lower line's piece is in both
//   bands. That wedge starts where the pieces cross, and leaves R through a corner or at the end of a piece.
//
// No error adds up, since every distance is to an input segment. And it all ends: each step gives a chain one more vertex,
// whose x and y are those of input points or of rounded crossings of input segments, and a chain that never turns back
// has room for only so many of those.
import { crossingOf, nearestToLines } from '../../../predicates/crossing.js';
import { UNDERFLOW } from '../../../predicates/float.js';
import type { Constrained } from '../constrained.js';

/** Half of δ. The other half covers the rounding of the test, which is at most 10u of the largest coordinate. */
const NEAR = 2 ** -49;

export class Crossings {
  /** The ends of the two segments, and of their pieces. */
  private readonly lines = [0, 0, 0, 0];
  private readonly tips = [0, 0, 0, 0];
  /** R, as its least x and y and then its greatest. */
  private readonly box = new Float64Array(4);
  private readonly crossing = new Float64Array(2);
  /** `NEAR` times the largest coordinate of the two segments. It starts as a fraction, to be stored as a double. */
  private tolerance = 0.5;

  constructor(
    private readonly triangulation: Constrained,
    private readonly ends: Int32Array,
  ) {}

  /** Adds the vertex to the mesh if it is new. `start` is a triangle near the crossing. */
  meetingVertex(piece: number, other: number, start: number): number {
    const { lines, tips, box, crossing } = this;
    const { vertices } = this.triangulation;
    const { xy } = vertices;
    this.load(piece, other);
    // A vertex that is there already spares an edge of a few ulps, as at a T-junction or where many segments meet.
    for (const tip of tips) if (this.isInBox(tip) && this.isNearBoth(tip)) return tip;

    const choices: number[] = [];
    if (crossingOf(xy, lines[0], lines[1], lines[2], lines[3], crossing)) {
      const x = Math.min(Math.max(crossing[0], box[0]), box[2]);
      const y = Math.min(Math.max(crossing[1], box[1]), box[3]);
      if (x === crossing[0] && y === crossing[1]) return this.vertexAt(x, y, start);
      choices.push(x, y);
    }
    for (const tip of tips) if (this.isInBox(tip)) choices.unshift(xy[2 * tip], xy[2 * tip + 1]);
    choices.push(box[0], box[1], box[2], box[1], box[2], box[3], box[0], box[3]);
    const at = nearestToLines(xy, lines, choices);
    return this.vertexAt(choices[at], choices[at + 1], start);
  }

  private load(piece: number, other: number): void {
    const { lines, tips, box, ends } = this;
    const { chains, vertices } = this.triangulation;
    const { xy } = vertices;
    let largest = 0;
    for (let i = 0; i < 4; i++) {
      const own = i < 2 ? piece : other;
      lines[i] = ends[2 * chains.segmentOf(own) + (i & 1)];
      tips[i] = i & 1 ? chains.to(own) : chains.from(own);
      largest = Math.max(largest, vertices.sizeOf(lines[i]));
    }
    this.tolerance = NEAR * largest;
    for (let k = 0; k < 2; k++) {
      const a = xy[2 * tips[0] + k];
      const b = xy[2 * tips[1] + k];
      const c = xy[2 * tips[2] + k];
      const d = xy[2 * tips[3] + k];
      box[k] = Math.max(Math.min(a, b), Math.min(c, d));
      box[k + 2] = Math.min(Math.max(a, b), Math.max(c, d));
    }
  }

  private isInBox(vertex: number): boolean {
    const { box } = this;
    const { xy } = this.triangulation.vertices;
    const x = xy[2 * vertex];
    const y = xy[2 * vertex + 1];
    return x >= box[0] && x <= box[2] && y >= box[1] && y <= box[3];
  }

  /** The vertex is in the boxes of both segments. A test that overflows or underflows fails. */
  private isNearBoth(vertex: number): boolean {
    const { lines } = this;
    const { xy } = this.triangulation.vertices;
    for (let i = 0; i < 4; i += 2) {
      const start = 2 * lines[i];
      const x = xy[2 * lines[i + 1]] - xy[start];
      const y = xy[2 * lines[i + 1] + 1] - xy[start + 1];
      const area = Math.abs(x * (xy[2 * vertex + 1] - xy[start + 1]) - y * (xy[2 * vertex] - xy[start]));
      if (!((area + UNDERFLOW) / (Math.abs(x) + Math.abs(y)) < this.tolerance && Math.abs(x) + Math.abs(y) < Infinity))
        return false;
    }
    return true;
  }

  /** The height of a new vertex is the mean of those that the two segments have there. */
  private vertexAt(x: number, y: number, start: number): number {
    const { triangulation, lines } = this;
    const { mesh, vertices } = triangulation;
    const vertex = vertices.propose(x, y);
    const edge = triangulation.walkTo(vertex, start);
    if (mesh.isFinite(edge >> 2)) {
      if (vertices.equal(vertex, mesh.from(edge))) return mesh.from(edge);
      if (vertices.equal(vertex, mesh.to(edge))) return mesh.to(edge);
    }
    const height = vertices.heightAlong(vertex, lines[0], lines[1]);
    const otherHeight = vertices.heightAlong(vertex, lines[2], lines[3]);
    vertices.accept(height === otherHeight ? height : height / 2 + otherHeight / 2);
    triangulation.insertAt(edge, vertex);
    return vertex;
  }
}
