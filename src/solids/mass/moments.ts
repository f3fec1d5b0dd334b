// The mean and the covariance of the points of a solid, summed face by face.
//
// Every face is a positive mixture of its pyramids, so no term cancels another. The origin is a vertex, and no vertex is
// more than d + 1 standard deviations from the mean in any direction. So taking the mean's square away loses few bits,
// however thin the solid is.
import type { Face } from '../../polytope/face-lattice.js';
import type { Pyramids } from './pyramids.js';

export interface Spread {
  readonly mean: Float64Array;
  /** A symmetric matrix, row by row. */
  readonly covariance: Float64Array;
}

/** `points` has the vertices in any affine frame whose origin is one of them. */
export function spreadOf(pyramids: Pyramids, points: Float64Array): Spread {
  const { dimension } = pyramids.cloud;
  const moments = new Float64Array(dimension * (dimension + 1));
  new MomentSum(pyramids, points).add(pyramids.whole, pyramids.rank, 1, moments);
  const mean = moments.slice(0, dimension);
  const covariance = new Float64Array(dimension * dimension);
  for (let i = 0; i < dimension; i++) {
    for (let j = 0; j <= i; j++) {
      const entry = moments[(i + 1) * dimension + j] - mean[i] * mean[j];
      covariance[i * dimension + j] = covariance[j * dimension + i] = entry;
    }
  }
  return { mean, covariance };
}

/** A face's moments are the mean of x, and then the rows of the mean of x·xᵀ, each up to the diagonal. */
class MomentSum {
  private readonly dimension: number;
  private readonly known = new Map<Face, Float64Array>();
  private readonly sum: Float64Array;

  constructor(
    private readonly pyramids: Pyramids,
    private readonly points: Float64Array,
  ) {
    this.dimension = pyramids.cloud.dimension;
    this.sum = new Float64Array(this.dimension);
  }

  /** Adds a multiple of the moments of a face, whose own dimension is `order`. */
  add(face: Face, order: number, factor: number, into: Float64Array): void {
    if (!face.bases) return this.addSimplex(face.vertices, factor, into);
    let moments = this.known.get(face);
    if (!moments) {
      moments = this.ofPyramids(face, face.bases, order);
      this.known.set(face, moments);
    }
    for (let at = 0; at < into.length; at++) into[at] += factor * moments[at];
  }

  /** For n corners v with the sum s, the mean of x·xᵀ is (Σ v·vᵀ + s·sᵀ) / (n·(n + 1)). */
  private addSimplex(corners: readonly number[], factor: number, into: Float64Array): void {
    const { dimension, points, sum } = this;
    const count = corners.length;
    for (let i = 0; i < dimension; i++) {
      sum[i] = 0;
      for (let k = 0; k < count; k++) sum[i] += points[corners[k] * dimension + i];
      into[i] += (factor * sum[i]) / count;
      for (let j = 0; j <= i; j++) {
        let products = sum[i] * sum[j];
        for (let k = 0; k < count; k++)
          products += points[corners[k] * dimension + i] * points[corners[k] * dimension + j];
        into[(i + 1) * dimension + j] += (factor * products) / (count * (count + 1));
      }
    }
  }

  /** A point of the face is (1 − t)·apex + t·y, for y on a base and t with the density order·t^(order − 1). */
  private ofPyramids(face: Face, bases: readonly Face[], order: number): Float64Array {
    const { dimension, points } = this;
    const { weight, shares = [] } = this.pyramids.weights.of(face, order);
    const moments = new Float64Array(dimension * (dimension + 1));
    bases.forEach((base, i) => this.add(base, order - 1, shares[i] / weight, moments));

    const apex = points.subarray(face.vertices[0] * dimension);
    for (let i = 0; i < dimension; i++) {
      for (let j = 0, at = (i + 1) * dimension; j <= i; j++, at++) {
        const withApex = 2 * apex[i] * apex[j] + order * (apex[i] * moments[j] + moments[i] * apex[j]);
        moments[at] = (withApex / (order + 1) + order * moments[at]) / (order + 2);
      }
    }
    for (let i = 0; i < dimension; i++) moments[i] = (apex[i] + order * moments[i]) / (order + 1);
    return moments;
  }
}
