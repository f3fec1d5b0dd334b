// The floating-point tests that define the cells of merged mode, for a triangulation of rank 1 or more.
import { squareElimination } from '../../predicates/elimination.js';
import type { Cloud } from '../points/cloud.js';
import { spanOf } from '../points/span.js';
import type { Problem } from './problem.js';
import { SphereFit } from './sphere-fit.js';
import type { ThickFlat } from './thick-flat.js';

/** Searches the triangulation of `projection` from one simplex for one that holds a point, or else gives −1. */
type Search = (projection: Cloud, start: number, point: Float64Array) => number;

/** Null in exact mode, and below rank 1. */
export function thickSitesOf(problem: Problem, corners: Int32Array, search: Search): ThickSites | null {
  const { thickFlat, flat } = problem;
  return thickFlat && flat.rank > 0 ? new ThickSites(problem, thickFlat, corners, search) : null;
}

export class ThickSites {
  readonly fit: SphereFit;
  private readonly projection: Cloud;
  /** How far a probe goes from a simplex, in the projection's unit. */
  private readonly stride: number;
  /** The sites in orthonormal coordinates of their flat, scaled to at most about 1; and the noise at that scale. */
  private readonly places: Cloud;
  private readonly noise: number;

  constructor(
    { cloud, flat, weights, flattened }: Problem,
    thickFlat: ThickFlat,
    private readonly corners: Int32Array,
    private readonly search: Search,
  ) {
    const { noise, scale } = thickFlat;
    this.projection = cloud.project(flat.axes);
    this.stride = 2 * flat.rank * (flattened ? noise : noise / scale);
    this.places = flattened ? cloud : thickFlat.places();
    this.noise = noise;
    this.fit = new SphereFit(this.places, flattened ? weights : thickFlat.scaleWeights(weights), noise);
  }

  /** About the least height of a simplex, as a share of the largest coordinate: the last pivot of its edges. */
  thickness(simplex: number): number {
    const { coordinates, dimension } = this.places;
    const elimination = squareElimination(dimension);
    elimination.loadEdges(coordinates, this.corners, simplex * (dimension + 1));
    elimination.factor(1);
    return elimination.errorBound < Infinity ? Math.abs(elimination.matrix[dimension * dimension - 1]) : 0;
  }

  /** Whether a simplex is flat within the noise, and its centroid so near the boundary that a step on some axis leaves. */
  isBoundarySliver(simplex: number): boolean {
    const { projection, places, noise } = this;
    const rank = projection.dimension;
    if (this.thickness(simplex) > 16 * rank * rank * noise) return false;
    const corners = this.corners.subarray(simplex * (rank + 1), (simplex + 1) * (rank + 1));
    if (spanOf(places, corners, rank, noise).basis.length === rank) return false;
    const centroid = new Float64Array(rank);
    for (const corner of corners) projection.point(corner).forEach((value, k) => (centroid[k] += value / (rank + 1)));
    return [this.stride, -this.stride].some((step) =>
      centroid.some((value, axis) => {
        const probe = centroid.with(axis, value + step);
        return !projection.boxHolds(probe, 0) || this.search(projection, simplex, probe) < 0;
      }),
    );
  }
}
