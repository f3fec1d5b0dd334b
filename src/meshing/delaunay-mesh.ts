// The Delaunay triangulation that the segments are then forced into. The plane Delaunay kernel builds it.
import type { TriangleHost } from '../delaunay/kernels/triangle-host.js';
import { TriangleKernel } from '../delaunay/kernels/triangle-kernel.js';
import { entryOfEdge, MarkedTriangles, nextEdge, previousEdge } from '../mesh/marked-triangles.js';
import type { Vertices } from './vertices.js';
import type { Workspace } from './workspace.js';

/** The first triangle, and one on each of its edges whose last corner is −2, the vertex at infinity. */
const FIRST_CORNERS = /* @__PURE__ */ Int32Array.of(0, 1, 2, 2, 1, -2, 0, 2, -2, 1, 0, -2);
const FIRST_LINKS = /* @__PURE__ */ Int32Array.of(6, 10, 14, 13, 8, 0, 5, 12, 1, 9, 4, 2);

/** The vertices are distinct, and the first three turn counter-clockwise. */
export function delaunayMesh(vertices: Vertices, workspace: Workspace): MarkedTriangles {
  // By Euler's formula n vertices and the one at infinity make 2n − 2 triangles.
  const count = 2 * vertices.count - 2;
  // The spare room keeps a few crossings from doubling the arrays.
  const room = count + (count >> 5);
  const corners = workspace.ints(3 * room);
  const neighbors = workspace.ints(3 * room);
  corners.set(FIRST_CORNERS);
  neighbors.set(FIRST_LINKS);
  const tests = new ExactTests(vertices, corners);
  const kernel = new TriangleKernel(tests, vertices.xy, corners, neighbors, vertices.tilt === null);
  kernel.insertAll(3, vertices.count, Infinity);
  return new MarkedTriangles({ corners, neighbors }, count, vertices.count, (length) => workspace.ints(length));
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
