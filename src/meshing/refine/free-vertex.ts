// Inserts a vertex that is on no segment, in the way of Bowyer and Watson, unless a segment is in its way.
import { entryOfEdge, nextEdge, previousEdge } from '../../mesh/marked-triangles.js';
import type { Constrained } from '../constrained.js';
import type { HeightSurface } from './surface.js';
import type { TriangleShape } from './triangle-shape.js';

export const INSERTED = -1;

export class FreeVertexInserter {
  /** After an insertion, the first `coneSize` of these are the new triangles. */
  readonly slots: number[] = [];
  coneSize = 0;
  /** The edges round the cavity, counter-clockwise, each as its twin outside. */
  private readonly border: number[] = [];
  private readonly pending = [0, 0, 0];

  /** A vertex encroaches on a piece if the angle between the piece's ends has less than `lensCosine` there. */
  constructor(
    private readonly triangulation: Constrained,
    private readonly shape: TriangleShape,
    private readonly surface: HeightSurface | null,
    private readonly lensCosine: number,
  ) {}

  /**
   * The proposed vertex is in the triangle's circle. Returns INSERTED, or an edge that hides it or that it encroaches
   * on.
   */
  insert(vertex: number, triangle: number): number {
    const { mesh, vertices } = this.triangulation;
    // A point in a triangle's circle is beyond one edge at most, and in the circle of the Delaunay triangle there too.
    let edge = 4 * triangle;
    for (let left = 3; left > 0; left--, edge = nextEdge(edge)) {
      const turn = vertices.turn(mesh.from(edge), mesh.to(edge), vertex);
      if (turn > 0) continue;
      if (mesh.markOf(edge) !== 0) return edge;
      if (turn === 0) continue;
      edge = mesh.twin(edge);
      left = 3;
    }
    const encroached = this.findCavity(vertex, edge & -4);
    if (encroached >= 0) return encroached;
    vertices.accept(this.surface?.heightAt(vertex, edge >> 2) ?? 0);
    // The vertex sees the whole border, so no edge of it has the cavity on both sides.
    mesh.raiseCone(vertex, this.border, this.slots, this.coneSize);
    return INSERTED;
  }

  /** Returns an edge that the vertex encroaches on, or −1. The search is depth first, so it meets the border in order. */
  private findCavity(vertex: number, start: number): number {
    const { slots, border, pending, shape } = this;
    const { mesh, vertices } = this.triangulation;
    const { corners, neighbors, marks } = mesh;
    let found = 1;
    let size = 0;
    let top = 3;
    slots[0] = start >> 2;
    for (let k = 0; k < 3; k++) pending[2 - k] = start + k;
    while (top > 0) {
      const edge = pending[--top];
      const twin = neighbors[entryOfEdge(edge)];
      const at = 3 * (twin >> 2);
      if (marks[entryOfEdge(edge)] !== 0) {
        if (!shape.isCosineAbove(vertex, mesh.from(edge), mesh.to(edge), this.lensCosine)) return edge;
      } else if (vertices.inCircle(corners[at], corners[at + 1], corners[at + 2], vertex) > 0) {
        slots[found++] = twin >> 2;
        pending[top++] = previousEdge(twin);
        pending[top++] = nextEdge(twin);
        continue;
      }
      border[size++] = twin;
    }
    this.coneSize = size;
    return -1;
  }
}
