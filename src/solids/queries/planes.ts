// The planes that bound a hull, in floating point, in a frame where the hull is within −1..1 on every axis.
// A point of the frame is a padded vector [1, x, y, …], so that its height above a plane is its product with a row.
import { exponentAbove, powerOfTwo, ROUNDOFF, UNDERFLOW } from '../../../predicates/float.js';
import { positionsIn } from '../../hull/shape.js';
import type { FacetTable, Hull } from '../../hull/types.js';
import { NORMAL_FLOOR } from '../../planes/unit-normals.js';
import { Cloud } from '../../points/cloud.js';
import { LONGEST_WALK } from '../search/edge-walk.js';
import { LEAST_WIDTH, levelOf } from '../search/rows.js';
import { SupportTree } from '../search/support-tree.js';

/** What `accurateHeight` and `accurateSlope` give is within this relative error. */
const ACCURACY = 2 ** -41;

/** Planes below `facetCount` are the hull's facets. Each normal of its flat then gives two more, which face each way. */
export class Planes {
  readonly cloud: Cloud;
  readonly facetCount: number;
  readonly count: number;
  /** A length in the frame is the true length times this power of two. */
  readonly scale: number;
  /** For each plane, `width` numbers: its offset in the frame, its unit normal, and zeros. */
  readonly rows: Float64Array;
  readonly width: number;
  /** For each plane, the position in the cloud of a vertex on it. */
  readonly anchors: Int32Array;
  /** Holds the rows of the facets alone. */
  readonly tree: SupportTree;
  readonly table: FacetTable;
  private readonly centre: number[];

  /** `lift` tells how far a plane is to be moved inward from its vertex. */
  constructor(hull: Hull, flatNormals: Float64Array[], lift: (plane: number) => number = () => 0) {
    const { dimension, facetTable: table } = hull;
    const cloud = new Cloud(hull.coordinates, dimension);
    const { coordinates, min, max } = cloud;
    const centre = min.map((low, k) => low / 2 + max[k] / 2);
    const reach = Math.max(...centre.map((middle, k) => Math.max(max[k] - middle, middle - min[k])));
    this.cloud = cloud;
    this.table = table;
    this.centre = centre;
    this.scale = powerOfTwo(-exponentAbove(reach || 1));
    this.facetCount = table.count;
    this.count = table.count + 2 * flatNormals.length;
    this.width = Math.max(LEAST_WIDTH, dimension + 1);
    this.rows = new Float64Array(this.count * this.width);
    this.anchors = new Int32Array(this.count);
    const firstVertices = table.vertexStarts.subarray(0, table.count).map((start) => table.vertices[start]);
    this.anchors.set(positionsIn(hull.vertices, firstVertices));
    const { rows, width, scale, anchors } = this;
    for (let plane = 0; plane < this.count; plane++) {
      const side = plane - table.count;
      let offset = lift(plane) * scale;
      for (let k = 0; k < dimension; k++) {
        const entry = side < 0 ? table.normals[plane * dimension + k] : flatNormals[side >> 1][k] * (side & 1 ? -1 : 1);
        rows[plane * width + 1 + k] = entry;
        offset -= entry * ((coordinates[anchors[plane] * dimension + k] - centre[k]) * scale);
      }
      rows[plane * width] = offset;
    }
    this.tree = new SupportTree(rows.subarray(0, table.count * width), width);
  }

  /** Writes a point as the frame has it. Its coordinates can overflow. */
  toFrame(point: Float64Array, into: Float64Array): void {
    into[0] = 1;
    for (let k = 0; k < point.length; k++) into[k + 1] = (point[k] - this.centre[k]) * this.scale;
  }

  /**
   * More than the error of any height, for a point of the frame that was summed from terms whose magnitudes add up to
   * `size`. The point, the normal, the offset and the product lose less than (2d + 8)·u·(size + d), which is below
   * 2⁻⁴⁶ of that sum. The rest is for a term that is the quotient of two accurate values.
   */
  marginFor(size: number): number {
    return 4 * ACCURACY * (size + this.cloud.dimension);
  }

  /** False also for −1 and for a plane of the flat. */
  hasFewNeighbors(plane: number): boolean {
    const { neighborStarts } = this.table;
    return plane >= 0 && plane < this.facetCount && neighborStarts[plane + 1] - neighborStarts[plane] <= LONGEST_WALK;
  }

  heightOf(plane: number, point: Float64Array): number {
    return levelOf(this.rows, plane * this.width, point, this.width);
  }

  /** The height in the frame of one of the caller's points, from its own coordinates. NaN if it would be inaccurate. */
  accurateHeight(plane: number, point: Float64Array): number {
    return this.accurateProduct(plane, point, this.anchors[plane], this.scale);
  }

  /** The same for the product of a plane's normal with a direction times `scale`. */
  accurateSlope(plane: number, direction: Float64Array, scale: number): number {
    return this.accurateProduct(plane, direction, -1, scale);
  }

  /**
   * The planes to test exactly, to know whether a point is in the hull: those that it is not below by `margin`. If it is
   * on the plane `own`, that is left out. A point on a facet's plane is in the hull if no neighbour's plane cuts it off.
   */
  inDoubt(point: Float64Array, margin: number, own: number): number[] {
    const { neighborStarts, neighbors } = this.table;
    let found: number[] = [];
    if (this.hasFewNeighbors(own)) {
      for (let at = neighborStarts[own]; at < neighborStarts[own + 1]; at++) {
        if (!(this.heightOf(neighbors[at], point) < -margin)) found.push(neighbors[at]);
      }
    } else {
      found = this.tree.reaching(point, -margin).filter((plane) => plane !== own);
    }
    for (let plane = this.facetCount; plane < this.count; plane++) if (plane !== own) found.push(plane);
    return found;
  }

  /**
   * The product of a normal with a vector less a vertex, or less nothing for −1. A term has the normal's 2.1u, the
   * difference's u and d more roundings, and the normal's floor counts for each entry.
   */
  private accurateProduct(plane: number, vector: Float64Array, vertex: number, scale: number): number {
    const { coordinates, dimension } = this.cloud;
    let sum = 0;
    let permanent = 0;
    let size = 0;
    for (let k = 0; k < dimension; k++) {
      const entry = (vertex < 0 ? vector[k] : vector[k] - coordinates[vertex * dimension + k]) * scale;
      const term = this.rows[plane * this.width + 1 + k] * entry;
      sum += term;
      permanent += Math.abs(term);
      size += Math.abs(entry);
    }
    const error = (dimension + 5) * ROUNDOFF * permanent + 2 * NORMAL_FLOOR * size + UNDERFLOW;
    return error < ACCURACY * Math.abs(sum) ? sum : NaN;
  }
}
