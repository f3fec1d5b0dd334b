// Tries the boxes of a cell that three edges of the hull hold in place, which are Jylänki's candidates.
//
// Either the three edges lie in three adjacent faces of the box, or two of them lie in one face or in opposite faces,
// and so fix an axis. A box on a facet is of the second kind.
import type { BestBox } from './best-box.js';
import type { OrientationCell } from './orientation-cell.js';
import type { EdgeGraph } from './edge-graph.js';
import { dot3, LEVEL_ERROR, unitCross } from './frame.js';

/** The most directions of edges that can be listed for one axis. */
export const MOST_EDGES = 16;

export class FlushBoxes {
  /** Roughly what has been spent, in measurements of a cell. */
  work = 0;
  /** For each axis, `counts[axis]` unit vectors along the edges that can lie in a face across it. */
  private readonly edges = [0, 1, 2].map(() => new Float64Array(3 * MOST_EDGES + 3));
  private readonly counts = new Int32Array(3);
  private readonly reached: number[] = [];
  private readonly vector = new Float64Array(3);
  /** Two unit vectors that are orthogonal to an edge and to each other. */
  private readonly plane = new Float64Array(6);
  private readonly frame = new Float64Array(9);
  private readonly contacts = new Int32Array(6);
  /** An axis of the cell has at least this product with that of its middle. */
  private nearness = 0;

  constructor(
    private readonly graph: EdgeGraph,
    private readonly best: BestBox,
  ) {}

  /** Offers all of a cell's candidates. False, with none offered, if some axis has over `limit` directions of edges. */
  tryAll(cell: OrientationCell, limit: number): boolean {
    this.counts.fill(0);
    for (let side = 0; side < 6; side++) if (!this.listEdges(cell, side, limit)) return false;
    const radius = cell.radii[0] + cell.radii[1] + cell.radii[2];
    this.nearness = 1 - (radius * radius) / 2 - 4 * LEVEL_ERROR;
    this.contacts.set(cell.contacts);
    for (let axis = 0; axis < 3; axis++) this.tryPairs(cell, axis);
    for (let first = 0; first < this.counts[0]; first++) this.tryTriples(cell, 3 * first);
    return true;
  }

  /** The vertices that can touch one face are at least level with the middle's contact, and so are connected to it. */
  private listEdges(cell: OrientationCell, side: number, limit: number): boolean {
    const { reached } = this;
    const { starts, items } = this.graph.neighbors;
    const axis = side >> 1;
    const contact = cell.contacts[side];
    reached[0] = contact;
    for (let done = 0, count = 1; done < count; done++) {
      const vertex = reached[done];
      if (starts[vertex + 1] - starts[vertex] > 8 * limit) return false;
      for (let i = starts[vertex]; i < starts[vertex + 1]; i++) {
        const other = items[i];
        let place = 0;
        while (place < count && reached[place] !== other) place++;
        if (place < done) continue;
        if (place === count) {
          if (!this.canBeLevel(cell, axis, contact, other)) continue;
          if (count > 2 * limit) return false;
          reached[count++] = other;
        }
        if (this.canBeLevel(cell, axis, vertex, other) && this.addEdge(axis) > limit) return false;
      }
    }
    return true;
  }

  /** Whether two vertices can be level along an axis. It leaves their difference in `vector`. */
  private canBeLevel(cell: OrientationCell, axis: number, from: number, to: number): boolean {
    const { vector } = this;
    const { points } = this.graph;
    this.work += 1 / 8;
    for (let k = 0; k < 3; k++) vector[k] = points[3 * to + k] - points[3 * from + k];
    cell.findRange(vector, axis);
    return cell.low <= LEVEL_ERROR && cell.high >= -LEVEL_ERROR;
  }

  /** Lists the direction of `vector` unless it is listed, and gives the length of the list. */
  private addEdge(axis: number): number {
    const { vector, counts } = this;
    const edges = this.edges[axis];
    const length = Math.sqrt(dot3(vector, 0, vector, 0));
    if (length <= LEVEL_ERROR) return counts[axis];
    for (let at = 0; at < 3 * counts[axis]; at += 3) {
      if (unitCross(edges, at, vector, 0, this.plane, 0) <= LEVEL_ERROR) return counts[axis];
    }
    for (let k = 0; k < 3; k++) edges[3 * counts[axis] + k] = vector[k] / length;
    return ++counts[axis];
  }

  /** Two edges fix this axis, and an edge of either other axis fixes the rest. */
  private tryPairs(cell: OrientationCell, axis: number): void {
    const { edges, counts, frame } = this;
    for (let first = 0; first < counts[axis]; first++) {
      for (let second = 0; second < first; second++) {
        unitCross(edges[axis], 3 * first, edges[axis], 3 * second, frame, 3 * axis);
        if (!this.turnToward(cell, axis)) continue;
        for (let other = 0; other < 3; other++) {
          for (let third = 0; other !== axis && third < counts[other]; third++)
            this.tryBox(cell, axis, other, 3 * third);
        }
      }
    }
  }

  /**
   * With edges e, f and g in the faces across the three axes, the first axis n is orthogonal to e, the second is along
   * n × f, and the third is orthogonal to g if (n · f)(n · g) = f · g. That is a quadratic form in the plane across e.
   */
  private tryTriples(cell: OrientationCell, first: number): void {
    const { counts, plane, frame } = this;
    const [firsts, seconds, thirds] = this.edges;
    unitCross(firsts, first, cell.frame, 0, plane, 0);
    unitCross(firsts, first, plane, 0, plane, 3);
    for (let f = 0; f < 3 * counts[1]; f += 3) {
      const fx = dot3(plane, 0, seconds, f);
      const fy = dot3(plane, 3, seconds, f);
      for (let g = 0; g < 3 * counts[2]; g += 3) {
        this.work += 1 / 8;
        const gx = dot3(plane, 0, thirds, g);
        const gy = dot3(plane, 3, thirds, g);
        const xx = fx * gx - dot3(seconds, f, thirds, g);
        const yy = fy * gy - dot3(seconds, f, thirds, g);
        const xy = (fx * gy + fy * gx) / 2;
        const discriminant = xy * xy - xx * yy;
        if (discriminant < -LEVEL_ERROR) continue;
        const pivot = -xy - (xy < 0 ? -1 : 1) * Math.sqrt(Math.max(0, discriminant));
        for (let root = 0; root < 2; root++) {
          const x = root === 0 ? pivot : yy;
          const y = root === 0 ? xx : pivot;
          const length = Math.sqrt(x * x + y * y);
          for (let k = 0; k < 3; k++) frame[k] = (x * plane[k] + y * plane[3 + k]) / length;
          if (!this.turnToward(cell, 0)) continue;
          // Either edge fixes the rest, and the one that is further from the first axis does so more accurately.
          if (Math.abs(dot3(frame, 0, seconds, f)) < Math.abs(dot3(frame, 0, thirds, g))) this.tryBox(cell, 0, 1, f);
          else this.tryBox(cell, 0, 2, g);
        }
      }
    }
  }

  /** Completes a frame from one axis and an edge that is to be level along another, and offers its box. */
  private tryBox(cell: OrientationCell, axis: number, other: number, edge: number): void {
    const { frame, graph, contacts } = this;
    const last = 3 - axis - other;
    unitCross(frame, 3 * axis, this.edges[other], edge, frame, 3 * other);
    if (!this.turnToward(cell, other)) return;
    // The cross product of nearly parallel vectors is not quite orthogonal to them, so it is made again from the last.
    unitCross(frame, 3 * axis, frame, 3 * other, frame, 3 * last);
    unitCross(frame, 3 * axis, frame, 3 * last, frame, 3 * other);
    if (!this.turnToward(cell, other) || !this.turnToward(cell, last)) return;
    this.work += 1 / 4;
    // Any vertices give lower bounds on the widths, and those of the middle rule out most candidates.
    let bound = 1;
    for (let k = 0; k < 3; k++) bound *= graph.widthBetween(frame, k, cell.contacts);
    if (bound > this.best.volume) return;
    this.work++;
    const first = graph.width(frame, 0, contacts);
    this.best.offer(frame, first, graph.width(frame, 1, contacts), graph.width(frame, 2, contacts));
  }

  /** Reverses an axis if it points away from the middle's. False if it is surely outside the cell, or is NaN. */
  private turnToward(cell: OrientationCell, axis: number): boolean {
    const { frame } = this;
    const product = dot3(frame, 3 * axis, cell.frame, 3 * axis);
    if (product < 0) for (let at = 3 * axis; at < 3 * axis + 3; at++) frame[at] = -frame[at];
    return Math.abs(product) >= this.nearness;
  }
}
