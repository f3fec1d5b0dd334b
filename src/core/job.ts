// What the stages of one call share: its limit, and the count of its work.
import { HullError } from '../../predicates/error.js';

/** The work that a call did. */
export interface Stats {
  /** Points that were added to the hull as it grew. */
  processedPoints: number;
  /** Simplices, or whole facets, that were made, counting those that were later replaced. */
  createdFacets: number;
  /** Tests of a point against a facet's plane. */
  distanceTests: number;
  /** Distance tests that the plane's floating-point filter did not settle. */
  exactSigns: number;
  /** In merged mode, how often facets were joined. */
  merges: number;
  /** In merged mode, whether floating point failed, so that the exact hull was built and then merged. */
  backstop: boolean;
  /** Points that a quick first pass proved interior, without a distance test. */
  culledPoints: number;
  /** The Quickhull that gave the result. Below rank 2 none is needed. */
  kernel: 'none' | '2-d' | '3-d' | 'general' | 'merging';
}

/** What the stages of one call share. */
export interface Job {
  readonly stats: Stats;
  /** The most boundary simplices that may be held at one time. */
  readonly maxFacets: number;
  /** Called before each test that a kernel's filter leaves open. Merged mode throws from it, to end the run. */
  readonly beforeExactSign?: () => void;
}

export function newJob(maxFacets: number): Job {
  const stats: Stats = {
    processedPoints: 0,
    createdFacets: 0,
    distanceTests: 0,
    exactSigns: 0,
    merges: 0,
    backstop: false,
    culledPoints: 0,
    kernel: 'none',
  };
  return { stats, maxFacets };
}

export function checkFacetLimit({ maxFacets }: Job, facetCount: number): void {
  if (facetCount <= maxFacets) return;
  throw new HullError(
    'LIMIT',
    `The hull grew past maxFacets, ${maxFacets} boundary simplices. ` +
      'Raise that option if memory allows, or use fewer points or dimensions.',
  );
}
