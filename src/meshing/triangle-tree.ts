// Finds the triangle that holds a point, by nested boxes. A walk would not do, since the triangles need not be connected.
import { orient2d } from '../../predicates/orient2d.js';
import { CurveOrder } from '../points/curve-order.js';

const LEAF_SIZE = 4;

export class TriangleTree {
  /** The triangles along a space-filling curve. Each leaf has the next few. */
  private readonly order: Int32Array;
  /** A power of two. Node 1 is the root, node i has the children 2i and 2i + 1, and the leaves start at this number. */
  private readonly firstLeaf: number;
  /** For each node, its least x and y, and then the negatives of its greatest. */
  private readonly boxes: Float64Array;

  constructor(
    private readonly xy: Float64Array,
    private readonly simplices: Uint32Array | Int32Array,
  ) {
    const count = simplices.length / 3;
    const centroids = new Float64Array(2 * count);
    for (let at = 0; at < simplices.length; at++) {
      // A quarter of each corner keeps the sum from overflowing.
      for (let k = 0; k < 2; k++) centroids[2 * Math.floor(at / 3) + k] += xy[2 * simplices[at] + k] / 4;
    }
    this.order = new CurveOrder(centroids, 2).sites;
    this.firstLeaf = 1 << (32 - Math.clz32(count / LEAF_SIZE));
    this.boxes = new Float64Array(8 * this.firstLeaf).fill(Infinity);
    const { boxes } = this;
    for (let at = 0; at < simplices.length; at++) {
      const position = Math.floor(at / 3);
      const row = 4 * (this.firstLeaf + Math.floor(position / LEAF_SIZE));
      const corner = 2 * simplices[3 * this.order[position] + (at % 3)];
      for (let k = 0; k < 4; k++)
        boxes[row + k] = Math.min(boxes[row + k], k < 2 ? xy[corner + k] : -xy[corner + k - 2]);
    }
    for (let node = this.firstLeaf - 1; node > 0; node--) {
      for (let k = 0; k < 4; k++) boxes[4 * node + k] = Math.min(boxes[8 * node + k], boxes[8 * node + 4 + k]);
    }
  }

  /** −1 if no triangle holds it. */
  locate(x: number, y: number): number {
    const { boxes, firstLeaf, order } = this;
    for (let node = 1; node > 0;) {
      const row = 4 * node;
      if (x >= boxes[row] && y >= boxes[row + 1] && -x >= boxes[row + 2] && -y >= boxes[row + 3]) {
        if (node < firstLeaf) {
          node *= 2;
          continue;
        }
        const start = LEAF_SIZE * (node - firstLeaf);
        const end = Math.min(start + LEAF_SIZE, order.length);
        for (let position = start; position < end; position++)
          if (this.holds(order[position], x, y)) return order[position];
      }
      // This climbs out of every second child, and goes on to the next sibling. Past the root it leaves 0.
      while (node & 1) node >>= 1;
      if (node > 0) node++;
    }
    return -1;
  }

  private holds(triangle: number, x: number, y: number): boolean {
    const { xy, simplices } = this;
    for (let k = 0, from = 2 * simplices[3 * triangle + 2]; k < 3; k++) {
      const to = 2 * simplices[3 * triangle + k];
      if (orient2d(xy[from], xy[from + 1], xy[to], xy[to + 1], x, y) < 0) return false;
      from = to;
    }
    return true;
  }
}
