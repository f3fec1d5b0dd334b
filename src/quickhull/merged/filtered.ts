// Runs the tuned exact kernels for as long as their floating-point filters settle enough of the signs.
import { isLimitError } from '../../../predicates/error.js';
import type { Boundary } from '../../core/boundary.js';
import type { Job } from '../../core/job.js';
import type { Cloud } from '../../points/cloud.js';
import { exactBoundary, FASTEST } from '../exact/build.js';

/** When a build may settle a sign exactly, and go on. */
export type Allowance = 'never' | 'if large' | 'always';

/** A build is large once its points and the facets made so far are this many. A small one may as well start again. */
const LARGE = 2000;
/** Above 3-d, more exact signs than this share of those show degenerate input, whose exact simplices are too many. */
const MOST_EXACT_SHARE = 1 / 16;

const TOO_MANY_EXACT_SIGNS = Symbol('too many exact signs');

/** The exact hull, if it has full rank and needs no more exact signs than are allowed. */
export function filteredBoundary(cloud: Cloud, job: Job, allowance: Allowance): Boundary | null {
  if (cloud.dimension === 1) return null;
  const { stats } = job;
  const { createdFacets, exactSigns } = stats;
  const beforeExactSign = (): void => {
    if (allowance === 'always') return;
    const size = cloud.count + stats.createdFacets - createdFacets;
    const areFew = cloud.dimension <= 3 || stats.exactSigns - exactSigns <= MOST_EXACT_SHARE * size;
    if (allowance === 'never' || size < LARGE || !areFew) throw TOO_MANY_EXACT_SIGNS;
  };
  try {
    const boundary = exactBoundary(cloud, { stats, maxFacets: job.maxFacets, beforeExactSign }, FASTEST);
    return boundary.rank === cloud.dimension ? boundary : null;
  } catch (error) {
    if (error === TOO_MANY_EXACT_SIGNS) return null;
    // Round-off can give the exact hull far more simplices than the merged one needs.
    if (isLimitError(error) && stats.exactSigns > exactSigns) return null;
    throw error;
  }
}
