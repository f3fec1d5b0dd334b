// The working surface of the 3-d Quickhull kernel. It differs from `SimplexMesh` for speed: a triangle's corners,
// neighbours, mark and outside set share one row, and so one cache line. A `SimplexMesh` can take over its result.
// This is portable code.

// Engines fold a module's own constants into its code, but load exported ones at every use. So the hot loops, here and
// in the modules that share this layout, use unexported copies.

/**
 * A triangle is known by the start of its row in `links`, and its edge k, from corner k to the next, by that plus k.
 */
const ROW = 8;
const ROW_BITS = 3;
/** Added to a triangle: the last search that visited it, or VACANT. */
const MARK = 3;
/** Added to an edge: the same edge, reversed, in the neighbouring triangle. */
const TWIN = 4;
/** Added to a triangle: the first point of its outside set, or −1. */
const OUTSIDE = 7;
/** Added to a vacant triangle: the next vacant one, or −1. */
const NEXT_VACANT = TWIN;
const VACANT = -1;
/** From this many triangles on, a mesh grows in longer steps. */
const LARGE_MESH = 1 << 16;

export const ROW_LENGTH = ROW;
export const MARK_AT = MARK;
export const TWIN_AT = TWIN;
export const OUTSIDE_AT = OUTSIDE;

export const triangleOf = (edge: number): number => edge & -ROW;
export const nextEdge = (edge: number): number => edge + 1 - 3 * ((edge >> 1) & 1);

export class TriangleMesh {
  /** At each edge, the point that it starts from; see also MARK, TWIN and OUTSIDE. */
  links: Int32Array = new Int32Array(256 * ROW);
  /** Where the rows in use or vacant end. */
  end = 0;
  count = 0;
  private vacant = -1;
  private pointCount = 0;

  /** The number of triangles that fit without new memory. */
  get room(): number {
    return this.links.length >> ROW_BITS;
  }

  /** Starts anew as the triangle a, b, c, two-sided: the side at 0 sees it counter-clockwise. */
  reset(a: number, b: number, c: number, pointCount: number): void {
    const { links } = this;
    this.pointCount = pointCount;
    links[0] = links[ROW + 1] = a;
    links[1] = links[ROW] = b;
    links[2] = links[ROW + 2] = c;
    links[MARK] = links[ROW + MARK] = 0;
    links[OUTSIDE] = links[ROW + OUTSIDE] = -1;
    this.join(0, ROW);
    this.join(1, ROW + 2);
    this.join(2, ROW + 1);
    this.end = 2 * ROW;
    this.count = 2;
    this.vacant = -1;
  }

  release(triangle: number): void {
    this.links[triangle + MARK] = VACANT;
    this.links[triangle + OUTSIDE] = -1;
    this.links[triangle + NEXT_VACANT] = this.vacant;
    this.vacant = triangle;
    this.count--;
  }

  /**
   * Closes a hole with triangles that each have the apex as corner 0, and lists them in `cone`. `horizon` has the edges
   * of the triangles around the hole, in counter-clockwise order.
   */
  raiseCone(apex: number, horizon: Int32Array, count: number, cone: Int32Array): void {
    // Vacant rows are used first.
    if (this.count + count > this.room) this.grow((this.count + count) * ROW);
    const { links } = this;
    for (let i = 0; i < count; i++) {
      let triangle = this.vacant;
      if (triangle >= 0) {
        this.vacant = links[triangle + NEXT_VACANT];
      } else {
        triangle = this.end;
        this.end += ROW;
      }
      const edge = horizon[i];
      links[triangle] = apex;
      links[triangle + 1] = links[nextEdge(edge)];
      links[triangle + 2] = links[edge];
      links[triangle + MARK] = 0;
      links[triangle + OUTSIDE] = -1;
      this.join(triangle + 1, edge);
      cone[i] = triangle;
    }
    for (let previous = count - 1, i = 0; i < count; previous = i++) this.join(cone[previous] + 2, cone[i]);
    this.count += count;
  }

  /** Writes the triangles without the vacant rows between them. The mesh must be reset before its next use. */
  copyTo(corners: Int32Array, neighbors: Int32Array): void {
    this.closeGaps();
    copyRows(this.links, corners, neighbors);
  }

  /** Moves the last triangles into the vacant rows. */
  private closeGaps(): void {
    const { links } = this;
    const end = this.count * ROW;
    for (let last = end; last < this.end; last += ROW) {
      if (links[last + MARK] === VACANT) continue;
      let gap = this.vacant;
      while (gap >= end) gap = links[gap + NEXT_VACANT];
      this.vacant = links[gap + NEXT_VACANT];
      for (let k = 0; k < 3; k++) {
        links[gap + k] = links[last + k];
        this.join(gap + k, links[last + k + TWIN]);
      }
    }
  }

  /**
   * Fresh memory is slow, so it grows in long steps, but not past the 2n − 4 triangles that n points can make.
   * A large array's pages cost nothing until they are touched, so its steps are longer still.
   */
  private grow(length: number): void {
    const factor = this.links.length < LARGE_MESH * ROW ? 4 : 32;
    const links = new Int32Array(Math.max(length, Math.min(factor * this.links.length, 2 * this.pointCount * ROW)));
    links.set(this.links);
    this.links = links;
  }

  private join(edge: number, twin: number): void {
    this.links[edge + TWIN] = twin;
    this.links[twin + TWIN] = edge;
  }
}

function copyRows(links: Int32Array, corners: Int32Array, neighbors: Int32Array): void {
  for (let triangle = 0, at = 0; at < corners.length; triangle += ROW, at += 3) {
    corners[at] = links[triangle];
    corners[at + 1] = links[triangle + 1];
    corners[at + 2] = links[triangle + 2];
    neighbors[at] = links[triangle + 1 + TWIN] >> ROW_BITS;
    neighbors[at + 1] = links[triangle + 2 + TWIN] >> ROW_BITS;
    neighbors[at + 2] = links[triangle + TWIN] >> ROW_BITS;
  }
}
