// The heights of the triangles as refinement found them. Every added vertex lies on that surface, however the mesh has changed.
import { DROPPED, type Constrained } from '../constrained.js';
import { TriangleTree } from '../triangle-tree.js';
import type { TriangleShape } from './triangle-shape.js';

export class Surface {
  private readonly corners: Int32Array;
  private readonly tree: TriangleTree;

  constructor(
    private readonly triangulation: Constrained,
    private readonly shape: TriangleShape,
  ) {
    const { mesh, vertices } = triangulation;
    this.corners = mesh.corners.filter((_, at) => at < 3 * mesh.count && mesh.labels[Math.floor(at / 3)] !== DROPPED);
    this.tree = new TriangleTree(vertices.xy, this.corners);
  }

  /** `triangle` is the one of the present mesh that holds the vertex. It serves where a rounded split has left the surface. */
  heightAt(vertex: number, triangle: number): number {
    const { mesh, vertices } = this.triangulation;
    const found = this.tree.locate(vertices.xy[2 * vertex], vertices.xy[2 * vertex + 1]);
    const corners = found < 0 ? mesh.corners : this.corners;
    const at = 3 * (found < 0 ? triangle : found);
    return this.interpolate(vertex, corners[at], corners[at + 1], corners[at + 2]);
  }

  /** A level triangle gives its own height exactly. Halves keep every difference from overflowing. */
  private interpolate(vertex: number, a: number, b: number, c: number): number {
    const heights = this.triangulation.vertices.heights as Float64Array;
    const bWeight = this.areaWith(vertex, c, a);
    const cWeight = this.areaWith(vertex, a, b);
    const total = this.areaWith(vertex, b, c) + bWeight + cWeight;
    const base = heights[a] / 2;
    const half = (bWeight / total) * (heights[b] / 2 - base) + (cWeight / total) * (heights[c] / 2 - base) || 0;
    return heights[a] + half + half;
  }

  private areaWith(vertex: number, from: number, to: number): number {
    const { shape } = this;
    return Math.abs(
      shape.along(vertex, from) * shape.across(vertex, to) - shape.across(vertex, from) * shape.along(vertex, to),
    );
  }
}
