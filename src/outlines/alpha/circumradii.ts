// Exact decisions on the circumradii of a triangulation: bounds settle most, and the exact radii the rest.
import type { TriangulatedSites } from '../sites.js';
import { ExactRadii } from './exact-radii.js';
import { radiusBounds } from './radius-bounds.js';

export class Circumradii {
  private readonly sites: TriangulatedSites;
  /** A lower and an upper bound for each simplex. They meet once its exact radius is known. */
  private readonly bounds: Float64Array;
  private exact: ExactRadii | undefined;

  /** The sites have full rank. */
  constructor(sites: TriangulatedSites) {
    this.sites = sites;
    this.bounds = radiusBounds(sites);
  }

  /** For each simplex, 1 if its circumradius is above this one. */
  above(radius: number): Uint8Array {
    const { bounds } = this;
    const isAbove = new Uint8Array(bounds.length / 2);
    for (let simplex = 0; simplex < isAbove.length; simplex++) {
      if (bounds[2 * simplex + 1] <= radius) continue;
      if (bounds[2 * simplex] > radius || this.settle(simplex) > radius) isAbove[simplex] = 1;
    }
    return isAbove;
  }

  /** The least radius at which every vertex is a corner of some simplex that is kept. */
  leastCovering(): number {
    const atLeast = greatestOf(this.leastAtVertices(0));
    const needed = this.leastAtVertices(1);
    this.tighten(needed, atLeast);
    return greatestOf(needed);
  }

  /** For each point, the least lower (0) or upper (1) bound of its simplices. It is NaN for a duplicate. */
  private leastAtVertices(side: number): Float64Array {
    const { bounds } = this;
    const { corners, cloud } = this.sites;
    const least = new Float64Array(cloud.count).fill(NaN);
    for (let at = 0, from = side; from < bounds.length; from += 2) {
      for (const end = at + cloud.dimension + 1; at < end; at++) {
        if (!(least[corners[at]] <= bounds[from])) least[corners[at]] = bounds[from];
      }
    }
    return least;
  }

  /** Lowers each point's upper bound until it is exact, or no more than a radius that some point is known to need. */
  private tighten(needed: Float64Array, atLeast: number): void {
    const { bounds } = this;
    const { corners, cloud } = this.sites;
    for (let at = 0, simplex = 0; at < corners.length; simplex++) {
      const limit = Math.max(atLeast, bounds[2 * simplex]);
      for (const end = at + cloud.dimension + 1; at < end; at++) {
        const point = corners[at];
        if (needed[point] > limit) needed[point] = Math.min(needed[point], this.settle(simplex));
      }
    }
  }

  private settle(simplex: number): number {
    const { bounds } = this;
    if (bounds[2 * simplex] < bounds[2 * simplex + 1]) {
      this.exact ??= new ExactRadii(this.sites);
      bounds[2 * simplex] = bounds[2 * simplex + 1] = this.exact.of(simplex);
    }
    return bounds[2 * simplex];
  }
}

/** NaN is passed over. */
function greatestOf(values: Float64Array): number {
  let greatest = 0;
  for (let at = 0; at < values.length; at++) if (values[at] > greatest) greatest = values[at];
  return greatest;
}
