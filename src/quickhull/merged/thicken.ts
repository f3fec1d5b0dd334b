// Makes a cloud's thick facets: scales it, tries one method after another, and keeps the best result.
import { HullError } from '../../../predicates/error.js';
import type { Boundary, Polytope } from '../../core/boundary.js';
import type { Job } from '../../core/job.js';
import type { Cloud } from '../../points/cloud.js';
import { measureCloud, type Precision } from '../../points/precision.js';
import type { Span } from '../../points/span.js';
import { candidatesOf, fewVertexCandidate } from './candidates.js';
import { isMostlyConvex } from './clearly-convex.js';
import type { StartingHull } from './exact-start.js';
import { trivialCandidate, type Bands, type Candidate, type ThickFacets } from './thick-facets.js';
import { wholeCandidate, type WholeCandidate } from './whole.js';

/** The planes of a merged hull, in the caller's units. */
export interface Thickness {
  readonly facets: ThickFacets;
  readonly equalities: Bands;
}

/**
 * The merged hull of a cloud that is not empty. `exact` is its exact hull, if that is at hand, and `knownRank` its
 * rank.
 */
export function thicken(
  points: Cloud,
  tolerance: number,
  job: Job,
  exact: Boundary | null,
  knownRank?: number,
): { boundary: Boundary | Polytope; thickness: Thickness } {
  const { cloud, scale, precision, span } = measureCloud(points, tolerance, knownRank);
  const rank = span.basis.length;
  // Whole facets pay on a degenerate polytope. In 4-d, where simplices cost little more, only if it has no noise.
  const triesWhole =
    rank === 4 ? !exact && tolerance === 0 : rank > 4 && !(exact && isMostlyConvex(cloud, exact, precision.outside));
  let candidate: WholeCandidate | null = null;
  if (triesWhole) {
    candidate = fewVertexCandidate(cloud, span, precision, job) ?? wholeCandidate(cloud, span, precision, job);
  }
  candidate ??= bestCandidate(cloud, span, precision, job, exact && { points, boundary: exact });
  const { boundary, facets, equalities } = candidate;
  job.stats.kernel = boundary.rank < 2 ? 'none' : 'merging';
  for (const bands of [facets, equalities]) unscale(bands, cloud.dimension, scale);
  for (let at = 0; at < facets.centrums.length; at++) facets.centrums[at] /= scale;
  return { boundary, thickness: { facets, equalities } };
}

/** The same cloud's boundary as the merging kernel cuts it into simplices. */
export function thickSimplices(points: Cloud, tolerance: number, job: Job): Boundary {
  const { cloud, precision, span } = measureCloud(points, tolerance);
  return bestCandidate(cloud, span, precision, job).boundary;
}

/** The first candidate that is sound and within the width; else the least bad. A segment or a point cannot fail. */
function bestCandidate(
  cloud: Cloud,
  span: Span,
  precision: Precision,
  job: Job,
  exact: StartingHull | null = null,
): Candidate {
  const { simplex, basis } = span;
  if (basis.length < 2) return trivialCandidate(cloud, span, precision);
  const badness = ({ width, sound }: Candidate): number =>
    width > precision.limit ? 1 + width / precision.limit : +!sound;
  let best: Candidate | undefined;
  for (const candidate of candidatesOf(cloud, span, precision, job, exact)) {
    if (!candidate) continue;
    if (!best || badness(candidate) < badness(best)) best = candidate;
    if (badness(best) === 0) break;
  }
  if (best && best.width <= precision.limit) return best;
  const flatter = bestCandidate(cloud, { simplex: simplex.slice(0, -1), basis: basis.slice(0, -1) }, precision, job);
  return best && best.width <= flatter.width ? best : flatter;
}

function unscale({ rows, inners, outers }: Bands, dimension: number, scale: number): void {
  for (let plane = 0; plane < inners.length; plane++) {
    const offsetAt = plane * (dimension + 1) + dimension;
    rows[offsetAt] /= scale;
    inners[plane] /= scale;
    outers[plane] /= scale;
    if (Number.isFinite(rows[offsetAt])) continue;
    throw new HullError(
      'LIMIT',
      "A facet's plane is further from the origin than the largest double. Scale the points down, or use exact mode.",
    );
  }
}
