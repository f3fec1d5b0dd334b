// Finds the natural neighbours of a query in the plane, and cuts what its new cell takes from each into triangles.
//
// The triangles whose circles hold the query form a cavity with no vertex inside. The part that the query takes from
// the cell of a vertex v is a convex polygon. One of its corners is the centre of the circle through the query, v, and
// the vertex before v on the cavity's boundary. Seen from that corner, the polygon is a fan of triangles, one on the
// Voronoi edge of each other edge at v. No triangle of the fan is negative, so their sum does not cancel.
import { incircle } from '../../../predicates/incircle.js';
import { orient2d } from '../../../predicates/orient2d.js';
import { entryAcross, nextEntry, previousEntry, withRoom } from '../../core/arrays.js';
import type { Triangulation } from '../../delaunay/types.js';

/** The entries of a piece, which is one triangle of a fan. It stands on the Voronoi edge between SITE and OTHER. */
export const SITE = 0;
export const OTHER = 1;
/**
 * The third corners of the triangles on both sides of that edge. On the boundary of the cavity, OUTER is −1 for the
 * query.
 */
export const INNER = 2;
export const OUTER = 3;
/** The vertex before SITE on the boundary of the cavity. */
export const BEFORE = 4;
export const PIECE_SIZE = 5;

export type Triangles = Pick<Triangulation, 'points' | 'simplices' | 'neighbors'>;

export class CavityFans {
  /** The pieces, up to `end`. Those of one site are together, and the last of them is the one on the boundary. */
  pieces: Int32Array = new Int32Array(16 * PIECE_SIZE);
  end = 0;
  private readonly points: Float64Array;
  private readonly simplices: Uint32Array;
  private readonly neighbors: Int32Array;

  constructor(
    { points, simplices, neighbors }: Triangles,
    private readonly query: Float64Array,
  ) {
    this.points = points;
    this.simplices = simplices;
    this.neighbors = neighbors;
  }

  /** Whether the query, which the triangle holds, is on the boundary of the hull. */
  isOnHull(triangle: number): boolean {
    const { points: p, simplices, query } = this;
    for (let k = 0; k < 3; k++) {
      if (this.neighbors[3 * triangle + k] >= 0) continue;
      const a = 2 * simplices[3 * triangle + ((k + 1) % 3)];
      const b = 2 * simplices[3 * triangle + ((k + 2) % 3)];
      if (orient2d(p[a], p[a + 1], p[b], p[b + 1], query[0], query[1]) === 0) return true;
    }
    return false;
  }

  /** Goes once round the cavity. The triangle holds the query, which is neither a site nor on the hull. */
  trace(triangle: number): void {
    const { simplices, neighbors } = this;
    // An edge is the entry of its opposite corner. The tour starts from one on the boundary of the cavity.
    let first = 3 * triangle;
    while (this.isInCavity(neighbors[first])) first = nextEntry(entryAcross(neighbors, first));
    let before = simplices[nextEntry(first)];
    let edge = first;
    this.end = 0;
    do {
      edge = nextEntry(edge);
      const site = simplices[nextEntry(edge)];
      for (; this.isInCavity(neighbors[edge]); edge = nextEntry(edge)) {
        const twin = entryAcross(neighbors, edge);
        this.add(edge, simplices[twin], before);
        edge = twin;
      }
      this.add(edge, -1, before);
      before = site;
    } while (edge !== first);
  }

  private add(edge: number, outer: number, before: number): void {
    const { simplices, end } = this;
    if (end === this.pieces.length) this.pieces = withRoom(this.pieces, 2 * end);
    const { pieces } = this;
    pieces[end + SITE] = simplices[nextEntry(edge)];
    pieces[end + OTHER] = simplices[previousEntry(edge)];
    pieces[end + INNER] = simplices[edge];
    pieces[end + OUTER] = outer;
    pieces[end + BEFORE] = before;
    this.end += PIECE_SIZE;
  }

  private isInCavity(triangle: number): boolean {
    if (triangle < 0) return false;
    const { points: p, simplices, query } = this;
    const a = 2 * simplices[3 * triangle];
    const b = 2 * simplices[3 * triangle + 1];
    const c = 2 * simplices[3 * triangle + 2];
    return incircle(p[a], p[a + 1], p[b], p[b + 1], p[c], p[c + 1], query[0], query[1]) > 0;
  }
}
