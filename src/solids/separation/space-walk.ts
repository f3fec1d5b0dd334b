// Finds a hull's highest vertex by going uphill along its edges, from a start that a table of directions gives.
// It is search/edge-walk.ts unrolled for three dimensions and free of allocation, which halves the time of a query.
import { ROUNDOFF } from '../../../predicates/float.js';
import { listCount, type Lists } from '../../core/lists.js';

/**
 * A level passes through four roundings, one of them in `local`, so it is off by less than 5u times its permanent.
 * Comparing two levels doubles that, and the rest is for the rounding of the comparison.
 */
const TIE = 12 * ROUNDOFF;

const NEXT_AXIS = [1, 2, 0, 1];

/** The highest of every `stride`th point, of three numbers each. */
export function scan(local: Float64Array, direction: Float64Array, stride: number): number {
  const x = direction[0];
  const y = direction[1];
  const z = direction[2];
  let best = 0;
  let top = -Infinity;
  for (let vertex = 0; 3 * vertex < local.length; vertex += stride) {
    const level = x * local[3 * vertex] + y * local[3 * vertex + 1] + z * local[3 * vertex + 2];
    if (level <= top) continue;
    top = level;
    best = vertex;
  }
  return best;
}

export class SpaceWalk {
  /** Directions fall into square cells on the six faces of a cube, with this many along an edge. */
  private readonly side: number;
  /** For each cell, the highest vertex along its middle, or −1 until that is needed. Walks start there. */
  private readonly firstVertices: Int32Array;
  /** For each vertex, the number of the last search of ties that reached it. */
  private readonly reached: Float64Array;
  private readonly queue: Int32Array;
  private searches = 0;

  /** `local` and `half` are a collider's. The edges are those of an exactly convex boundary. */
  constructor(
    private readonly local: Float64Array,
    private readonly half: Float64Array,
    private readonly edges: Lists,
  ) {
    const count = listCount(edges);
    this.side = Math.ceil(Math.sqrt(count));
    this.firstVertices = new Int32Array(6 * this.side * this.side).fill(-1);
    this.reached = new Float64Array(count);
    this.queue = new Int32Array(count);
  }

  /** A vertex that is highest along a direction, within `TIE` times the box's reach that way. */
  highest(direction: Float64Array): number {
    const { side } = this;
    const x = Math.abs(direction[0]);
    const y = Math.abs(direction[1]);
    const z = Math.abs(direction[2]);
    // The longest axis is found with no branch, since none could be predicted.
    const isZ = +(z > x) & +(z > y);
    const axis = 2 * isZ + (+(y > x) & (1 - isZ));
    // The factor just below a half keeps a direction on the cube's edge within the last cell.
    const perCell = (0.499999 * side) / Math.abs(direction[axis]);
    const row = (direction[NEXT_AXIS[axis]] * perCell + side / 2) | 0;
    const column = (direction[NEXT_AXIS[axis + 1]] * perCell + side / 2) | 0;
    const face = 2 * axis + +(direction[axis] < 0);
    const cell = (face * side + row) * side + column;
    if (this.firstVertices[cell] < 0) this.firstVertices[cell] = this.highestInCell(face, row, column);
    return this.walk(direction, this.firstVertices[cell]);
  }

  /** It depends on the cell alone, so no answer depends on earlier calls. */
  private highestInCell(face: number, row: number, column: number): number {
    const { side } = this;
    const axis = face >> 1;
    const middle = new Float64Array(3);
    middle[axis] = face & 1 ? -1 : 1;
    middle[NEXT_AXIS[axis]] = (2 * row + 1) / side - 1;
    middle[NEXT_AXIS[axis + 1]] = (2 * column + 1) / side - 1;
    return this.walk(middle, scan(this.local, middle, side));
  }

  private walk(direction: Float64Array, start: number): number {
    const { local, half } = this;
    const { starts, items } = this.edges;
    const x = direction[0];
    const y = direction[1];
    const z = direction[2];
    let best = start;
    let top = x * local[3 * best] + y * local[3 * best + 1] + z * local[3 * best + 2];
    const tie = TIE * (Math.abs(x) * half[0] + Math.abs(y) * half[1] + Math.abs(z) * half[2]);
    for (;;) {
      const from = best;
      const floor = top - tie;
      let isTied = false;
      for (let at = starts[from], end = starts[from + 1]; at < end; at++) {
        const vertex = items[at];
        const level = x * local[3 * vertex] + y * local[3 * vertex + 1] + z * local[3 * vertex + 2];
        if (level < floor) continue;
        isTied = true;
        if (level <= top) continue;
        top = level;
        best = vertex;
      }
      if (best !== from) continue;
      if (isTied) best = this.higherBeyondTies(direction, from);
      if (best === from) return best;
      top = x * local[3 * best] + y * local[3 * best + 1] + z * local[3 * best + 2];
    }
  }

  /**
   * Round-off can hide the way up, in a cluster or on a nearly flat face. That way truly rises, so none of its rounded
   * levels is more than a tie below the start. This follows all such ways, and gives `start` if none leads higher.
   */
  private higherBeyondTies(direction: Float64Array, start: number): number {
    const { local, half, reached, queue } = this;
    const { starts, items } = this.edges;
    const x = direction[0];
    const y = direction[1];
    const z = direction[2];
    const top = x * local[3 * start] + y * local[3 * start + 1] + z * local[3 * start + 2];
    const floor = top - TIE * (Math.abs(x) * half[0] + Math.abs(y) * half[1] + Math.abs(z) * half[2]);
    const search = ++this.searches;
    reached[start] = search;
    queue[0] = start;
    for (let next = 0, length = 1; next < length; next++) {
      for (let at = starts[queue[next]], end = starts[queue[next] + 1]; at < end; at++) {
        const vertex = items[at];
        const level = x * local[3 * vertex] + y * local[3 * vertex + 1] + z * local[3 * vertex + 2];
        if (level > top) return vertex;
        if (level < floor || reached[vertex] === search) continue;
        reached[vertex] = search;
        queue[length++] = vertex;
      }
    }
    return start;
  }
}
