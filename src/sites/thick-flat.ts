// The flat that a cloud is near, as the merged hull finds it. Every length here is multiplied by `scale`.
import { Cloud } from '../points/cloud.js';
import { measureCloud } from '../points/precision.js';
import { addMultiple, dot, norm } from '../points/vectors.js';

export class ThickFlat {
  readonly rank: number;
  /** The power of two that brings the coordinates to at most 1. */
  readonly scale: number;
  /** How far a site may be from its true place: the tolerance, and twice the round-off. */
  readonly noise: number;
  private readonly scaled: Cloud;
  private readonly origin: Float64Array;
  private readonly basis: Float64Array[];

  /** The cloud is not empty. */
  constructor(points: Cloud, exactRank: number, tolerance: number) {
    const { cloud, scale, precision, span } = measureCloud(points, tolerance);
    this.basis = span.basis.slice(0, exactRank);
    this.rank = this.basis.length;
    this.scale = scale;
    this.noise = precision.radius;
    this.scaled = cloud;
    this.origin = cloud.point(span.simplex[0]);
  }

  /** Every site in orthonormal coordinates of the flat. At rank 0 that is a single 0. */
  places(): Cloud {
    const { scaled } = this;
    if (this.rank === scaled.dimension) return scaled;
    const width = Math.max(this.rank, 1);
    const places = new Float64Array(scaled.count * width);
    const rest = new Float64Array(scaled.dimension);
    for (let site = 0; site < scaled.count; site++) this.split(scaled.point(site), places, site * width, rest);
    return new Cloud(places, width);
  }

  /** Below full rank, a point's place, by the same arithmetic as a site's; null if it is further off than they can be. */
  placeOf(point: Float64Array): Float64Array | null {
    const place = new Float64Array(Math.max(this.rank, 1));
    const rest = new Float64Array(point.length);
    const scaled = point.map((value) => value * this.scale);
    this.split(scaled, place, 0, rest);
    return norm(rest) <= (2 * this.rank + 3) * this.noise ? place : null;
  }

  /** Weights that go with the places. */
  scaleWeights(weights: Float64Array | null): Float64Array | null {
    if (!weights) return null;
    const { scale } = this;
    // Weights this far beyond the sites' extent could overflow, and only their ratios still matter.
    const heaviest = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
    const overflows = heaviest * scale * scale > 2 ** 900;
    return weights.map((weight) => (overflows ? (weight / heaviest) * 2 ** 900 : weight * scale * scale));
  }

  private split(point: Float64Array, place: Float64Array, at: number, rest: Float64Array): void {
    for (let k = 0; k < rest.length; k++) rest[k] = point[k] - this.origin[k];
    for (let k = 0; k < this.rank; k++) {
      place[at + k] = dot(rest, this.basis[k]);
      addMultiple(rest, -place[at + k], this.basis[k]);
    }
  }
}
