// What the exact Quickhull kernels share: their start, their result, and the count of their exact signs.
import { flatOrientation } from '../../../predicates/orientation.js';
import type { Boundary } from '../../core/boundary.js';
import type { Job } from '../../core/job.js';
import type { Cloud } from '../../points/cloud.js';

/** What a Quickhull kernel gives: the hull's boundary, perhaps with vertices that lie within its edges or faces. */
export interface KernelResult {
  readonly boundary: Boundary;
  /**
   * Whether an apex was ever on the plane of a facet beyond its horizon. If not, the hull was strictly convex and
   * simplicial after every step, so each vertex is extreme.
   */
  readonly sawCoplanar: boolean;
  /** Those of the vertices, if the kernel had them at hand. */
  readonly coordinates?: Float64Array;
}

/** A full simplex in an order that puts its point 0 below the facet opposite, as `surfaceOfSimplex` makes that. */
export function positivelyOriented(cloud: Cloud, simplex: number[]): number[] {
  const turn = flatOrientation(cloud.gather(simplex, 0, simplex.length), cloud.dimension);
  return turn > 0 ? simplex : [simplex[1], simplex[0], ...simplex.slice(2)];
}

/** To be called before a test that a kernel's filter left open. */
export function countExactSign(job: Job): void {
  job.beforeExactSign?.();
  job.stats.exactSigns++;
}
