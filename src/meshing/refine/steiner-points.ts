// Chooses where to add a vertex for a bad triangle, after Erten and Üngör. The petal of its shortest edge is the disc from
// which that edge is seen under at least the least angle. A vertex there makes a good triangle with the edge, and the
// further it is from all others, the fewer are needed. All is worked out in the frame of that edge.
import { nextEdge, previousEdge, type MarkedTriangles } from '../../mesh/marked-triangles.js';
import type { TriangleShape } from './triangle-shape.js';

/** The petal is drawn this much lower than it is, so that rounding cannot leave the new triangle skinny. */
const PETAL_SHARE = 0.95;

export class SteinerPoints {
  /** The height of the petal's top, which is Üngör's off-centre, and its radius. */
  private readonly top: number;
  private readonly radius: number;
  /** The best point so far, and its squared distance from the nearest vertex. */
  private readonly best = new Float64Array(3);
  /** The triangle's third corner, and then the far corner of a neighbour. */
  private readonly corners = new Float64Array(4);

  /** `sine` is that of the least angle. */
  constructor(
    private readonly mesh: MarkedTriangles,
    private readonly shape: TriangleShape,
    sine: number,
  ) {
    this.top = (PETAL_SHARE * (1 + Math.sqrt(1 - sine * sine))) / (2 * sine);
    this.radius = (this.top * this.top + 0.25) / (2 * this.top);
  }

  /** This and `forSkinny` each propose a vertex for the triangle that the shape holds. */
  circumcentre(): number {
    this.startAt(this.circumcentreHeight());
    return this.shape.proposeAt(this.best);
  }

  /**
   * The off-centre, if the circumcentre is beyond it. Otherwise the circumcentre, or with `mayMove` the best point on
   * the Voronoi edges that leave it.
   */
  forSkinny(triangle: number, mayMove: boolean): number {
    const { shape } = this;
    const height = this.circumcentreHeight();
    this.startAt(Math.min(height, this.top));
    const shortest = 4 * triangle + shape.sharpest;
    if (height < this.top && mayMove) {
      shape.toFrame(shape.third, this.corners, 0);
      this.tryBeyond(previousEdge(shortest), 0, height);
      this.tryBeyond(nextEdge(shortest), 1, height);
    }
    return shape.proposeAt(this.best);
  }

  /** By the law of cosines, it is half the cotangent of the smallest angle. */
  private circumcentreHeight(): number {
    const { fromFirst, fromSecond, shortest, cross } = this.shape;
    return (fromFirst + fromSecond - shortest) / (4 * cross);
  }

  private startAt(height: number): void {
    this.best[0] = 0.5;
    this.best[1] = height;
    this.best[2] = 0.25 + height * height;
  }

  /**
   * Goes from the circumcentre toward that of the triangle beyond a long edge, as far as the petal allows. That edge joins
   * the third corner to the end of the shortest edge at `end`, 0.
   */
  private tryBeyond(edge: number, end: number, height: number): void {
    const { mesh, corners, best, radius } = this;
    if (mesh.markOf(edge) !== 0) return;
    this.shape.toFrame(mesh.apex(mesh.twin(edge)), corners, 2);
    // The direction is square to the edge, and points out of the triangle.
    const side = 2 * end - 1;
    const dx = side * corners[1];
    const dy = side * (end - corners[0]);
    const farX = corners[2] - 0.5;
    const farY = corners[3] - height;
    const toNeighbor =
      (farX * farX + farY * farY - 0.25 - height * height) / (2 * (dx * (corners[2] - end) + dy * corners[3]));
    const rise = height - (this.top - radius);
    const squared = dx * dx + dy * dy;
    const toRim = (Math.sqrt(rise * rise * dy * dy + squared * (radius * radius - rise * rise)) - rise * dy) / squared;
    const step = Math.min(toNeighbor, toRim);
    const x = 0.5 + step * dx;
    const y = height + step * dy;
    const clearance = (x - end) * (x - end) + y * y;
    if (!(step > 0 && y > 0 && clearance > best[2])) return;
    best[0] = x;
    best[1] = y;
    best[2] = clearance;
  }
}
