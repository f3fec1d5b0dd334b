// Links a cone of tetrahedra through a table of its horizon's edges. This is portable code.

/** Added to a site, so that the point at infinity, −2, also has a place in an array. */
const SHIFT = 2;
const MOST_NUMBER = 1 << 30;

/** The horizon of a cone is a sphere of triangles, so Euler's formula counts its vertices. */
export const vertexCountOf = (coneCount: number): number => (coneCount >> 1) + 2;

export class ConeTable {
  /** At `site + SHIFT`: `base` plus the site's number on the current horizon; less if it is not on it. */
  private readonly numbers: Int32Array;
  private base = 1;
  /** The least value that `numbers` has never held. */
  private unused = 1;
  /** At 4 · a place in the cone + a corner: where the table has the link across the face opposite. */
  private readonly reversed: Int32Array;
  private readonly mostVertices: number;

  constructor(siteCount: number, mostVertices: number) {
    this.numbers = new Int32Array(siteCount + SHIFT);
    this.reversed = new Int32Array(8 * mostVertices);
    this.mostVertices = mostVertices;
  }

  /**
   * Each of the first `count` tetrahedra of `cone` has the site as corner 0, and its face on the horizon opposite. For
   * each directed edge of the horizon, by its ends' numbers, `table` gets the link to the face over it. False, with
   * nothing done, if the horizon has too many vertices.
   */
  link(corners: Int32Array, links: Int32Array, cone: Int32Array, count: number, table: Int32Array): boolean {
    const side = vertexCountOf(count);
    if (side > this.mostVertices) return false;
    if (this.unused > MOST_NUMBER) {
      for (let at = 0; at < this.numbers.length; at++) this.numbers[at] = 0;
      this.unused = 1;
    }
    this.base = this.unused;
    const { reversed } = this;
    for (let i = 0; i < count; i++) {
      const tetrahedron = cone[i];
      const a = this.numberOf(corners[tetrahedron | 1]);
      const b = this.numberOf(corners[tetrahedron | 2]);
      const c = this.numberOf(corners[tetrahedron | 3]);
      const aRow = Math.imul(a, side);
      const bRow = Math.imul(b, side);
      const cRow = Math.imul(c, side);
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
    return true;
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
