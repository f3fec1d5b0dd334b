// Links the new tetrahedra round a site to each other. Two of them meet over each edge of the horizon, one each way.
import { withRoom } from '../core/arrays.js';
import { RidgeMatcher } from './ridge-matcher.js';
import type { SimplexMesh } from './simplex-mesh.js';

/** With more vertices on the horizon, a table of all their pairs would be too large. */
const MOST_TABLED = 1024;
/** Added to a site, so that the point at infinity, −2, also has a place in an array. */
const SHIFT = 2;

export class ConeLinker {
  /** At `site + SHIFT`: `base` plus the site's number on the current horizon; less if it is not on it. */
  private readonly numbers: Int32Array;
  private base = 1;
  /** The least value that `numbers` has never held. */
  private unused = 1;
  /** For each directed edge of the horizon, by its ends' numbers, the link to the face over it. */
  private table: Int32Array = new Int32Array(1024);
  /** At 4 · a place in the cone + a corner: where the table has the link across the face opposite. */
  private readonly reversed = new Int32Array(8 * MOST_TABLED);

  constructor(siteCount: number) {
    this.numbers = new Int32Array(siteCount + SHIFT);
  }

  /** Each of the first `count` tetrahedra of `cone` has the site as corner 0, and its face on the horizon opposite. */
  link({ corners, neighbors: links }: SimplexMesh, cone: Int32Array, count: number): void {
    // The horizon is a sphere of triangles, so Euler's formula counts its vertices.
    const side = (count >> 1) + 2;
    if (side > MOST_TABLED) return linkByMatching(corners, links, cone.subarray(0, count));
    if (side * side > this.table.length) this.table = withRoom(this.table, side * side);
    if (this.unused > 2 ** 30) {
      this.numbers.fill(0);
      this.unused = 1;
    }
    this.base = this.unused;
    const { table, reversed } = this;
    const { imul } = Math;
    for (let i = 0; i < count; i++) {
      const tetrahedron = cone[i];
      const a = this.numberOf(corners[tetrahedron | 1]);
      const b = this.numberOf(corners[tetrahedron | 2]);
      const c = this.numberOf(corners[tetrahedron | 3]);
      const aRow = imul(a, side);
      const bRow = imul(b, side);
      const cRow = imul(c, side);
      table[(bRow + c) | 0] = tetrahedron | 1;
      table[(cRow + a) | 0] = tetrahedron | 2;
      table[(aRow + b) | 0] = tetrahedron | 3;
      reversed[(i << 2) | 1] = cRow + b;
      reversed[(i << 2) | 2] = aRow + c;
      reversed[(i << 2) | 3] = bRow + a;
    }
    for (let i = 0; i < count; i++) {
      const tetrahedron = cone[i];
      links[tetrahedron | 1] = table[reversed[(i << 2) | 1]];
      links[tetrahedron | 2] = table[reversed[(i << 2) | 2]];
      links[tetrahedron | 3] = table[reversed[(i << 2) | 3]];
    }
  }

  /** Numbers the horizon's vertices from 0, as they come. A mask saves a branch that is hard to predict. */
  private numberOf(site: number): number {
    const { numbers, base, unused } = this;
    const at = (site + SHIFT) | 0;
    const known = numbers[at];
    const allOnesIfNew = (known - base) >> 31;
    const number = known ^ ((known ^ unused) & allOnesIfNew);
    numbers[at] = number;
    this.unused = (unused - allOnesIfNew) | 0;
    return (number - base) | 0;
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
