// The Delaunay triangulation that the segments are then forced into. The plane Delaunay kernel builds it.
import { inRounds } from '../delaunay/order/rounds.js';
import type { TriangleHost } from '../delaunay/kernels/triangle-host.js';
import { TriangleKernel } from '../delaunay/kernels/triangle-kernel.js';
import { INFINITE } from '../delaunay/lift/general.js';
import { entryOfEdge, MarkedTriangles, nextEdge, previousEdge } from '../mesh/marked-triangles.js';
import type { Vertices } from './vertices.js';
import type { Workspace } from './workspace.js';

/** The first triangle, and one on each of its edges with INFINITE, here −1, as its last corner. */
const FIRST_CORNERS = [0, 1, 2, 2, 1, -1, 0, 2, -1, 1, 0, -1];
const FIRST_LINKS = [6, 10, 14, 13, 8, 0, 5, 12, 1, 9, 4, 2];

/** Null if all vertices are on one line. `repeated` has a 1 for each that equals an earlier one, and is overwritten. */
export function firstMesh(vertices: Vertices, repeated: Uint8Array, workspace: Workspace): MarkedTriangles | null {
  const first = firstTriangle(vertices, repeated);
  if (!first) return null;
  const order = inRounds(first, repeated);
  // By Euler's formula n vertices and the one at infinity make 2n − 2 triangles.
  const count = 2 * order.length - 2;
  // The spare room keeps a few crossings from doubling the arrays.
  const room = count + (count >> 5);
  const corners = workspace.ints(3 * room);
  const neighbors = workspace.ints(3 * room);
  for (let at = 0; at < FIRST_LINKS.length; at++) {
    corners[at] = FIRST_CORNERS[at] < 0 ? INFINITE : first[FIRST_CORNERS[at]];
    neighbors[at] = FIRST_LINKS[at];
  }
  const tests = new ExactTests(vertices, corners);
  const kernel = new TriangleKernel(tests, vertices.xy, corners, neighbors, vertices.tilt === null);
  kernel.insertAll(order, 3, order.length, Infinity);
  return new MarkedTriangles({ corners, neighbors }, count, vertices.count, (length) => workspace.ints(length));
}

function firstTriangle(vertices: Vertices, repeated: Uint8Array): number[] | null {
  const second = repeated.lastIndexOf(0);
  for (let third = 1; third < second; third++) {
    const turn = repeated[third] ? 0 : vertices.turn(0, second, third);
    if (turn !== 0) return turn > 0 ? [0, second, third] : [0, third, second];
  }
  return null;
}

/** The tests that the kernel's filters leave open. A vertex on a circle does not see its triangle. */
class ExactTests implements TriangleHost {
  constructor(
    private readonly vertices: Vertices,
    private readonly corners: Int32Array,
  ) {}

  edgeBeyond(a: number, b: number, c: number, vertex: number): number {
    const { vertices } = this;
    if (vertices.turn(b, c, vertex) < 0) return 1;
    if (vertices.turn(c, a, vertex) < 0) return 2;
    return vertices.turn(a, b, vertex) < 0 ? 4 : 0;
  }

  isHidden(): boolean {
    return false;
  }

  visit(vertex: number, link: number): number {
    const { vertices, corners } = this;
    const at = 3 * (link >> 2);
    if ((corners[at + 1] | corners[at + 2]) >= 0) {
      return vertices.inCircle(corners[at], corners[at + 1], corners[at + 2], vertex) > 0 ? 1 : -1;
    }
    const hullEdge = (link & -4) + (corners[at + 1] < 0 ? 1 : 2);
    const from = corners[entryOfEdge(nextEdge(hullEdge))];
    const to = corners[entryOfEdge(previousEdge(hullEdge))];
    return vertices.turn(from, to, vertex) || (vertices.isInBox(vertex, from, to) ? 1 : -1);
  }
}
