// Links the new tetrahedra round a site to each other. Two of them meet over each edge of the horizon, one each way.
import { withRoom } from '../core/arrays.js';
import { ConeTable, vertexCountOf } from './cone-table.js';
import { RidgeMatcher } from './ridge-matcher.js';
import type { Simplices } from './simplex-mesh.js';

/** With more vertices on the horizon, a table of all their pairs would be too large. */
const MOST_TABLED = 1024;

export class ConeLinker {
  private readonly cones: ConeTable;
  private table: Int32Array = new Int32Array(1024);

  constructor(siteCount: number) {
    this.cones = new ConeTable(siteCount, MOST_TABLED);
  }

  /** Each of the first `count` tetrahedra of `cone` has the site as corner 0, and its face on the horizon opposite. */
  link({ corners, neighbors: links }: Simplices, cone: Int32Array, count: number): void {
    const side = vertexCountOf(count);
    if (side > MOST_TABLED) return linkByMatching(corners, links, cone.subarray(0, count));
    if (side * side > this.table.length) this.table = withRoom(this.table, side * side);
    this.cones.link(corners, links, cone, count, this.table);
  }
}

/** The edges of the horizon's triangles are their ridges. */
function linkByMatching(corners: Int32Array, links: Int32Array, cone: Int32Array): void {
  const entryOf = (edge: number): number => cone[Math.floor(edge / 3)] + 1 + (edge % 3);
  const triangles = new Int32Array(3 * cone.length).map((_, edge) => corners[entryOf(edge)]);
  const { first } = new RidgeMatcher().match(triangles, 3);
  for (let edge = 0; edge < triangles.length; edge++) {
    links[entryOf(edge)] = entryOf(first[edge]);
    links[entryOf(first[edge])] = entryOf(edge);
  }
}
