// What the exact Quickhull kernels share: their result, and the count of their exact signs.
import type { Boundary } from '../../core/boundary.js';
import type { Job } from '../../core/job.js';

/** What a Quickhull kernel gives: the hull's boundary, perhaps with vertices that lie within its edges or faces. */
export interface Triangulation {
  readonly boundary: Boundary;
  /**
   * Whether an apex was ever on the plane of a facet beyond its horizon. If not, the hull was strictly convex and
   * simplicial after every step, so each vertex is extreme.
   */
  readonly sawCoplanar: boolean;
  /** Those of the vertices, if the kernel had them at hand. */
  readonly coordinates?: Float64Array;
}

/** To be called before a test that a kernel's filter left open. */
export function countExactSign(job: Job): void {
  job.beforeExactSign?.();
  job.stats.exactSigns++;
}
