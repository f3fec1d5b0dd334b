// Makes the candidates for a merged hull in turn, from the likeliest to be quick down to the backstop, which is for
// when floating point fails: it builds the exact hull, and merges that in several ways.
import type { Job } from '../../core/job.js';
import { Cloud } from '../../points/cloud.js';
import type { Precision } from '../../points/precision.js';
import { projectOn, type Span } from '../../points/span.js';
import { exactBoundary, FASTEST } from '../exact/build.js';
import { ExactStart, type StartingHull } from './exact-start.js';
import { floatingHull, TOO_COSTLY, UNLIMITED, type WorkBudget } from './floating.js';
import type { Candidate } from './thick-facets.js';

/** How deep under its plane a facet reaches for simplices before the repairs, in centrum radii, for each attempt. */
const REACHES = [2, 0, 4, 1, 8, 3, 6, 12];

/** A cloud of no more points is left to the merging kernel, if it leaves a sign open. */
export const SMALL_CLOUD = 512;
/** Random points on the faces of a box have about this many vertices. */
const FEW_VERTICES = 256;
/** Past this, a survey costs more than the exact hull. */
const SURVEY_TESTS_TO_A_POINT = 64;
/** From this many random points on the faces of a 4-d box, under a seventh are taken in. */
const MANY_POINTS_4D = 4096;

/** The span's rank is at least 2. `built` is the exact hull, if that is at hand. A failed attempt gives null. */
export function* candidatesOf(
  cloud: Cloud,
  span: Span,
  precision: Precision,
  job: Job,
  built: StartingHull | null,
): Generator<Candidate | null> {
  const rank = span.basis.length;
  const startFrom = (exact: StartingHull): ExactStart | null =>
    exact.boundary.rank === rank ? new ExactStart(cloud, span, precision, job, exact) : null;
  let start = built && startFrom(built);
  if (!start) {
    const candidate = floatingHull(cloud, span, precision, job, budgetFor(cloud, rank, job));
    if (candidate === TOO_COSTLY) start = startFrom(exactHullIn(cloud, span, job));
    else yield candidate;
  }
  const reaches = start ? REACHES.slice(1) : REACHES;
  if (start) {
    yield start.merge(REACHES[0]);
    yield floatingHull(cloud, span, precision, job);
  }
  job.stats.backstop = true;
  start ??= startFrom(exactHullIn(cloud, span, job));
  if (start) for (const reach of reaches) yield start.merge(reach);
}

/**
 * In 3-d the tuned kernel is so quick, even with its exact signs, that the merging kernel beats it only on a hull with
 * few vertices and a simple survey. The exact hull has fewer than two simplices a point, which the limit must allow.
 */
function budgetFor({ count, dimension }: Cloud, rank: number, { maxFacets }: Job): WorkBudget {
  if (dimension !== 3 || rank < 3 || count <= SMALL_CLOUD || 2 * count > maxFacets) return UNLIMITED;
  return {
    steps: Math.max(count / 32, Math.min(count / 8, FEW_VERTICES)),
    surveyTests: SURVEY_TESTS_TO_A_POINT * (count + 3 * SMALL_CLOUD),
  };
}

/**
 * In 4-d the merging kernel beats whole facets where many points lie within a few facets, since it takes in only the
 * vertices. Null if the cloud is not of that kind.
 */
export function fewVertexCandidate(cloud: Cloud, span: Span, precision: Precision, job: Job): Candidate | null {
  if (span.basis.length !== 4 || cloud.count < MANY_POINTS_4D) return null;
  const candidate = floatingHull(cloud, span, precision, job, { ...UNLIMITED, steps: cloud.count / 7 });
  return candidate !== TOO_COSTLY && candidate?.sound && candidate.width <= precision.limit ? candidate : null;
}

function exactHullIn(cloud: Cloud, span: Span, job: Job): StartingHull {
  const points = span.basis.length < cloud.dimension ? projectOn(cloud, span.basis) : cloud;
  return { points, boundary: exactBoundary(points, job, FASTEST) };
}
