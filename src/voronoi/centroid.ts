// The centre of mass of a closed cell, from its rounded corners.
import { exponentAbove, powerOfTwo } from '../../predicates/float.js';
import { range } from '../core/arrays.js';
import { exactHull } from '../hull/convex-hull.js';
import { Cloud } from '../points/cloud.js';
import { meanOf } from '../points/vectors.js';
import { FASTEST } from '../quickhull/exact/build.js';
import { massProperties } from '../solids/mass/mass-properties.js';

/** `facesOf` gives the faces of a cell in space, each counter-clockwise from outside. It is called for no other cell. */
export function cellCentroid(corners: Float64Array, dimension: number, facesOf: () => number[][]): Float64Array {
  if (!corners.every(Number.isFinite)) return new Float64Array(dimension).fill(NaN);
  if (dimension !== 2 && dimension !== 3) return massProperties(exactHull(corners, { dimension }, FASTEST)).centroid;
  const count = corners.length / dimension;
  const sum = new CentroidSum(corners, dimension);
  if (dimension === 2) for (let corner = 2; corner < count; corner++) sum.addTriangle(0, corner - 1, corner);
  else for (const face of facesOf()) sum.addPyramid(face);
  return sum.centroid() ?? meanOf(new Cloud(corners, dimension), range(count));
}

/**
 * Sums simplices on some points, measured from the first point and scaled to about 1. One that rounding has turned over
 * counts as nothing, so that the centroid of a sliver stays among its corners.
 */
export class CentroidSum {
  private readonly offsets: Float64Array;
  private readonly moments: Float64Array;
  private readonly scale: number;
  private total = 0;

  constructor(
    private readonly points: Float64Array,
    private readonly dimension: number,
  ) {
    let reach = 0;
    for (let at = 0; at < points.length; at++) reach = Math.max(reach, Math.abs(points[at] - points[at % dimension]));
    // Where differences overflow, the coordinates are scaled first.
    const scale = powerOfTwo(-exponentAbove(reach));
    this.scale = scale;
    this.offsets = points.map((value, at) =>
      reach < Infinity ? (value - points[at % dimension]) * scale : value * scale - points[at % dimension] * scale,
    );
    this.moments = new Float64Array(dimension);
  }

  /** In the plane. */
  addTriangle(a: number, b: number, c: number): void {
    const { offsets: p } = this;
    const area =
      (p[2 * b] - p[2 * a]) * (p[2 * c + 1] - p[2 * a + 1]) - (p[2 * b + 1] - p[2 * a + 1]) * (p[2 * c] - p[2 * a]);
    this.add(area, a, b, c);
  }

  /** In space, the pyramid from the first point to a convex face. */
  addPyramid(face: readonly number[]): void {
    for (let i = 2; i < face.length; i++) this.addTetrahedron(face[0], face[i - 1], face[i]);
  }

  private addTetrahedron(a: number, b: number, c: number): void {
    const { offsets: p } = this;
    let volume = 0;
    for (let i = 0, j = 1, k = 2; i < 3; i++, j = k, k = i - 1) {
      volume += p[3 * a + i] * (p[3 * b + j] * p[3 * c + k] - p[3 * b + k] * p[3 * c + j]);
    }
    this.add(volume, a, b, c);
  }

  /** Null if no simplex has any size. */
  centroid(): Float64Array | null {
    const { points, dimension, total, scale } = this;
    if (total === 0) return null;
    return this.moments.map((moment, k) => {
      const half = moment / total / (dimension + 1) / 2 / scale;
      return points[k] + half + half + 0;
    });
  }

  private add(size: number, a: number, b: number, c: number): void {
    const { offsets, moments, dimension } = this;
    if (!(size > 0)) return;
    this.total += size;
    for (let k = 0; k < dimension; k++) {
      moments[k] += size * (offsets[a * dimension + k] + offsets[b * dimension + k] + offsets[c * dimension + k]);
    }
  }
}
