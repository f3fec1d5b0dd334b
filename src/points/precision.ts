// Derives the distances that a merged build goes by from the round-off and the tolerance.
import { range } from '../core/arrays.js';
import type { Tolerance } from '../core/options.js';
import { autoTolerance } from './auto-tolerance.js';
import { loadCloud, type Cloud } from './cloud.js';
import { largestCoordinate, roundoffOf, type Box } from './roundoff.js';
import { scaledCloud, unitScaleOf } from './scale.js';
import type { PointSource } from './source.js';
import { spanOf, type Span } from './span.js';

export interface Precision {
  /** E, the error bound of one distance. */
  readonly roundoff: number;
  /**
   * What a measured distance is widened by to hold in real arithmetic. Its own rounding is at most E/2; the rest is for
   * scaling the result back, and for centrums that a large tolerance puts outside the bounding box.
   */
  readonly slack: number;
  /** A centrum that is measured further than this below a plane is more than E below it. */
  readonly clear: number;
  /** The centrum radius: what is within this of a plane is coplanar with it. */
  readonly radius: number;
  /** A point is outside a facet when it is further than this above it. */
  readonly outside: number;
  /** The width that merging two simplices can cost. */
  readonly oneMerge: number;
  /** A merge that clear convexity does not demand is made only if it leaves the facet thinner than this. */
  readonly optionalMergeLimit: number;
  /** The promised width. */
  readonly limit: number;
}

/** The tolerance that was given, or for `'auto'` that of the points. */
export function chosenTolerance(tolerance: Tolerance, source: PointSource): number {
  return tolerance === 'auto' ? autoTolerance(loadCloud(source)) : (tolerance ?? 0);
}

export function precisionOf(dimension: number, roundoff: number, tolerance: number): Precision {
  const slack = 0.75 * roundoff + 2 ** -40 * tolerance;
  const radius = tolerance + 2 * roundoff;
  const oneMerge = dimension * radius + roundoff;
  return {
    roundoff,
    slack,
    clear: roundoff + slack,
    radius,
    outside: 2 * radius,
    oneMerge,
    optionalMergeLimit: 2 * oneMerge,
    limit: 10 * oneMerge,
  };
}

/** E; but where that underflows, enough to cover the spacing of the smallest doubles. */
export function mergedRoundoff(box: Box): number {
  return largestCoordinate(box) === 0 ? 0 : Math.max(roundoffOf(box), 8 * box.min.length * Number.MIN_VALUE);
}

/**
 * Scales a cloud by a power of two so that no product overflows, and finds its precision and its span. The span has
 * the `knownRank`, or else the rank that the points have within the centrum radius.
 */
export function measureCloud(
  points: Cloud,
  tolerance: number,
  knownRank?: number,
): { cloud: Cloud; scale: number; precision: Precision; span: Span } {
  const { dimension } = points;
  const scale = unitScaleOf(points);
  const cloud = scaledCloud(points, scale);
  // Any tolerance past the cloud's diameter makes it a point.
  const precision = precisionOf(dimension, mergedRoundoff(points) * scale, Math.min(tolerance * scale, 64));
  const noise = knownRank === undefined ? precision.radius : 0;
  return { cloud, scale, precision, span: spanOf(cloud, range(cloud.count), knownRank ?? dimension, noise) };
}
