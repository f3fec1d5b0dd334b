// The heights of the triangles as refinement found them. Every added vertex lies on that surface, however the mesh has
// changed.
import { doubledArea } from '../../../predicates/crossing.js';
import { DoubleDoubleSum } from '../../../predicates/double-double.js';
import { exponentAbove, powerOfTwo } from '../../../predicates/float.js';
import { DROPPED, type Constrained } from '../constrained.js';
import { TriangleTree } from '../triangle-tree.js';

export class HeightSurface {
  private readonly corners: Int32Array;
  private readonly tree: TriangleTree;
  /** The three corners of a triangle, and then a vertex in it. */
  private readonly scaled = new Float64Array(8);
  private readonly area = new DoubleDoubleSum();

  constructor(private readonly triangulation: Constrained) {
    const { mesh, vertices } = triangulation;
    this.corners = mesh.corners.filter((_, at) => at < 3 * mesh.count && mesh.labels[Math.floor(at / 3)] !== DROPPED);
    this.tree = new TriangleTree(vertices.xy, this.corners);
  }

  /**
   * `triangle` is the one of the present mesh that holds the vertex. It serves where a rounded split has left the
   * surface.
   */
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
    this.load([a, b, c, vertex]);
    const bWeight = this.areaWith(2, 0);
    const cWeight = this.areaWith(0, 1);
    const total = this.areaWith(1, 2) + bWeight + cWeight;
    const base = heights[a] / 2;
    const half = (bWeight / total) * (heights[b] / 2 - base) + (cWeight / total) * (heights[c] / 2 - base) || 0;
    return heights[a] + half + half;
  }

  /** Each axis is scaled to keep products in range, which changes no ratio of areas. */
  private load(points: number[]): void {
    const { xy } = this.triangulation.vertices;
    for (let axis = 0; axis < 2; axis++) {
      let largest = 0;
      for (const point of points) largest = Math.max(largest, Math.abs(xy[2 * point + axis]));
      const scale = powerOfTwo(-exponentAbove(largest));
      for (let i = 0; i < 4; i++) this.scaled[2 * i + axis] = xy[2 * points[i] + axis] * scale;
    }
  }

  /** In twice the precision. In a sliver, rounded areas would give the height of another place along it. */
  private areaWith(from: number, to: number): number {
    doubledArea(this.scaled, 3, from, to, this.area);
    return Math.abs(this.area.rounded);
  }
}
