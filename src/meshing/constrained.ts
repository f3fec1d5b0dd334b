// A constrained triangulation while it is built: its vertices, its triangles, and the pieces of segments on its edges.
import { Random } from '../core/random.js';
import { nextEdge, previousEdge, type MarkedTriangles } from '../mesh/marked-triangles.js';
import type { Chains } from './chains.js';
import type { Vertices } from './vertices.js';

/** The label of a triangle that is not kept. A kept one has its region, and until those are known all have 0. */
export const DROPPED = -1;

/** No finite triangle is ever flat or clockwise, and together they cover the convex hull of the vertices. */
export class Constrained {
  /** Edges that may not be locally Delaunay. */
  readonly suspects: number[] = [];
  readonly random = new Random();

  constructor(
    readonly vertices: Vertices,
    readonly mesh: MarkedTriangles,
    readonly chains: Chains,
  ) {}

  /** Lawson's flips, until no suspect is left. They are not made among dropped triangles, whose shape does not matter. */
  flipSuspects(): void {
    const { mesh, suspects } = this;
    for (let edge = suspects.pop(); edge !== undefined; edge = suspects.pop()) {
      if (mesh.markOf(edge) !== 0 || mesh.labels[edge >> 2] === DROPPED || !this.mustFlip(edge)) continue;
      const first = edge & -4;
      const second = mesh.twin(edge) & -4;
      mesh.flip(edge);
      suspects.push(first + 2, second + 1, first, second);
    }
  }

  /** An edge of the hull stays. One to infinity goes where the hull has a dent. */
  private mustFlip(edge: number): boolean {
    const { mesh, vertices } = this;
    const from = mesh.from(edge);
    const to = mesh.to(edge);
    const apex = mesh.apex(edge);
    const far = mesh.apex(mesh.twin(edge));
    if ((apex | far) < 0) return false;
    if (from < 0) return vertices.turn(apex, far, to) > 0;
    if (to < 0) return vertices.turn(apex, from, far) > 0;
    return vertices.inCircle(from, to, apex, far) > 0;
  }

  /**
   * Walks from a triangle to one that holds a vertex, or to an infinite one whose finite edge it is beyond. Returns an edge
   * of that triangle: one that the vertex is on, if there is any. Trying the edges in random order makes the walk end.
   */
  walkTo(vertex: number, start: number): number {
    const { mesh, vertices, random } = this;
    let edge = 4 * start;
    for (let k = 0; k < 3 && !mesh.isFinite(edge >> 2); k++) {
      if (mesh.apex(4 * start + k) < 0) edge = mesh.twin(4 * start + k);
    }
    for (let tried = 0, on = -1; mesh.isFinite(edge >> 2);) {
      const turn = vertices.turn(mesh.from(edge), mesh.to(edge), vertex);
      if (turn < 0) {
        edge = (mesh.twin(edge) & -4) + random.below(3);
        tried = 0;
        on = -1;
        continue;
      }
      if (turn === 0) on = edge;
      if (++tried === 3) return on < 0 ? edge : on;
      edge = nextEdge(edge);
    }
    return edge;
  }

  /**
   * Joins a new vertex to the corners of an edge's triangle, or of both its triangles if the vertex is on the edge. The
   * edge's pieces then go through it; with `takesPieces` they do so even if it is only beside the edge.
   */
  insertAt(edge: number, vertex: number, takesPieces = false): void {
    const { mesh, vertices } = this;
    const isOn = mesh.isFinite(edge >> 2) && vertices.turn(mesh.from(edge), mesh.to(edge), vertex) === 0;
    const base = mesh.splitTriangle(edge, vertex);
    if (isOn || takesPieces) this.bendThrough(base);
    // That takes away the flat triangle.
    if (isOn) mesh.flip(base);
    this.flipAround(vertex);
  }

  /** Moves an edge's pieces to the other two edges of its triangle, which thereby joins the region beyond the edge. */
  private bendThrough(edge: number): void {
    const { mesh, chains } = this;
    const start = mesh.from(edge);
    const apex = mesh.apex(edge);
    let fromStart = 0;
    let toEnd = 0;
    for (let piece = mesh.markOf(edge), beside; piece !== 0; piece = beside) {
      beside = chains.beside(piece);
      const isAlong = chains.from(piece) === start;
      const rest = chains.split(piece, apex);
      fromStart = chains.joined(isAlong ? piece : rest, fromStart);
      toEnd = chains.joined(isAlong ? rest : piece, toEnd);
    }
    mesh.setMark(edge, 0);
    mesh.setMark(previousEdge(edge), fromStart);
    mesh.setMark(nextEdge(edge), toEnd);
    mesh.labels[edge >> 2] = mesh.labels[mesh.twin(edge) >> 2];
  }

  /** Restores the Delaunay property after a vertex has been joined in. */
  private flipAround(vertex: number): void {
    const { mesh, suspects } = this;
    const first = mesh.edgeFrom[vertex];
    let edge = first;
    do {
      suspects.push(nextEdge(edge));
      edge = mesh.around(edge);
    } while (edge !== first);
    this.flipSuspects();
  }
}
