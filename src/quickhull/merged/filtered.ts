// Runs the tuned exact kernels for as long as their floating-point filters settle all signs, or nearly all.
import { HullError } from '../../../predicates/error.js';
import type { Boundary } from '../../core/boundary.js';
import type { Job } from '../../core/job.js';
import type { Cloud } from '../../points/cloud.js';
import { exactBoundary, FASTEST } from '../exact/build.js';

/** The size of a build is the number of its points and of the facets made so far. A small one may as well start again. */
const LEAST_SIZE = 2000;
/** More exact signs than this share of the size show degenerate input, on which merging as the hull grows saves work, except in 2-d. */
const DOUBTFUL_SHARE = 1 / 16;

const IN_DOUBT = Symbol('a sign is in doubt');

/** The exact hull of full rank, if the filters settle each of its signs; or, if `allowsFew`, all but a few of many. */
export function filteredBoundary(cloud: Cloud, job: Job, allowsFew = false): Boundary | null {
  if (cloud.dimension === 1) return null;
  const { stats } = job;
  const { createdFacets, exactSigns } = stats;
  const beforeExactSign = (): void => {
    const size = cloud.count + stats.createdFacets - createdFacets;
    const allowed = cloud.dimension === 2 ? Infinity : DOUBTFUL_SHARE * size;
    if (!allowsFew || size < LEAST_SIZE || stats.exactSigns - exactSigns > allowed) throw IN_DOUBT;
  };
  try {
    const boundary = exactBoundary(cloud, { ...job, beforeExactSign }, FASTEST);
    return boundary.rank === cloud.dimension ? boundary : null;
  } catch (error) {
    if (error === IN_DOUBT) return null;
    // Round-off can give the exact hull far more simplices than the merged one needs.
    if (error instanceof HullError && error.code === 'LIMIT' && stats.exactSigns > exactSigns) return null;
    throw error;
  }
}
