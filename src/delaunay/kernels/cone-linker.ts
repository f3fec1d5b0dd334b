import { withRoom } from '../../core/arrays.js';
import { INFINITE } from '../lift/general.js';
import type { LinkedMesh } from './linked-mesh.js';

/** With more vertices on the wall, a table of all their pairs would be too large. */
const MOST_TABLED = 1024;
/** Added to a site, so that INFINITE too has a place in an array. */
const SHIFT = -INFINITE;

/** Links the new tetrahedra round a site to each other. Two of them meet over each edge of the wall, one each way. */
export class ConeLinker {
  /** At `site + SHIFT`: `base` plus the site's number on the current wall; less if it is not on it. */
  private readonly numbers: Int32Array;
  private base = 1;
  /** For each directed edge of the wall, by its ends' numbers, the link to the face over it. */
  private table: Int32Array = new Int32Array(1024);
  /** At 4 · a place in the cone + a corner: where the table has the link across the face opposite. */
  private readonly reversed = new Int32Array(8 * MOST_TABLED);

  constructor(siteCount: number) {
    this.numbers = new Int32Array(siteCount + SHIFT);
  }

  /** Each of the first `count` tetrahedra of `cone` has the site as corner 0, and its face on the wall opposite. */
  // prettier-ignore
  link({ corners, links }: LinkedMesh, cone: Int32Array, count: number): void {
    // The wall is a sphere of triangles, so Euler's formula counts its vertices.
    const side = (count >> 1) + 2;
    if (side > MOST_TABLED) return linkByMap(corners, links, cone.subarray(0, count), this.numbers.length);
    if (side * side > this.table.length) this.table = withRoom(this.table, side * side);
    if (this.base > 2 ** 30) {
      this.numbers.fill(0);
      this.base = 1;
    }
    const { numbers, table, reversed, base } = this;
    const { imul } = Math;
    let unused = base;
    for (let i = 0; i < count; i++) {
      const tetrahedron = cone[i];
      const first = (corners[tetrahedron | 1] + SHIFT) | 0;
      const second = (corners[tetrahedron | 2] + SHIFT) | 0;
      const third = (corners[tetrahedron | 3] + SHIFT) | 0;
      // A mask of all ones gives a new vertex the next number, where a branch would often be guessed wrong.
      let a = numbers[first], b = numbers[second], c = numbers[third];
      const aIsNew = (a - base) >> 31, bIsNew = (b - base) >> 31, cIsNew = (c - base) >> 31;
      numbers[first] = a ^= (a ^ unused) & aIsNew;
      unused = (unused - aIsNew) | 0;
      numbers[second] = b ^= (b ^ unused) & bIsNew;
      unused = (unused - bIsNew) | 0;
      numbers[third] = c ^= (c ^ unused) & cIsNew;
      unused = (unused - cIsNew) | 0;
      a = (a - base) | 0; b = (b - base) | 0; c = (c - base) | 0;
      const aRow = imul(a, side), bRow = imul(b, side), cRow = imul(c, side);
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
    this.base = unused;
  }
}

function linkByMap(corners: Int32Array, links: Int32Array, cone: Int32Array, siteRange: number): void {
  const waiting = new Map<number, number>();
  for (const tetrahedron of cone) {
    for (let k = 0; k < 3; k++) {
      const from = corners[tetrahedron + 1 + ((k + 1) % 3)];
      const to = corners[tetrahedron + 1 + ((k + 2) % 3)];
      const edge = Math.min(from, to) * siteRange + Math.max(from, to);
      const link = tetrahedron + 1 + k;
      const other = waiting.get(edge);
      if (other === undefined) {
        waiting.set(edge, link);
      } else {
        links[link] = other;
        links[other] = link;
        waiting.delete(edge);
      }
    }
  }
}
