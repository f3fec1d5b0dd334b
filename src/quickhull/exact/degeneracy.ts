// Tells when a hull of simplices should be given up for one of whole facets. Input proves degenerate by the number of
// signs that the filter leaves open. Each dimension multiplies the simplices of a whole facet, so the test starts at
// 5-d.
import type { Job } from '../../core/job.js';

export const DEGENERATE = Symbol('the input is degenerate');

/** A few open signs, such as those of a small facet in a large hull, are not worth starting again for. */
const FEW_SIGNS = 8;
const FACETS_TO_A_SIGN = 32;

/** A job that counts into the same statistics, and throws DEGENERATE once too many signs were open. */
export function watchingForTies(job: Job, dimension: number): Job {
  if (dimension < 5) return job;
  const { stats } = job;
  const facetsBefore = stats.createdFacets;
  let signs = 0;
  const beforeExactSign = (): void => {
    if (++signs > FEW_SIGNS + (stats.createdFacets - facetsBefore) / FACETS_TO_A_SIGN) throw DEGENERATE;
  };
  return { ...job, beforeExactSign };
}
