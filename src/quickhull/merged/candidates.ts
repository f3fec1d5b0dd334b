// Makes the candidates for a merged hull in turn, from the likeliest to be quick down to the backstop, which is for
// when floating point fails: it builds the exact hull, and merges that in several ways.
import type { Job } from '../../core/job.js';
import { Cloud } from '../../points/cloud.js';
import type { Precision } from '../../points/precision.js';
import type { Span } from '../../points/span.js';
import { dotAt } from '../../points/vectors.js';
import { exactBoundary, FASTEST } from '../exact/build.js';
import { ExactStart, type ExactHull } from './exact-start.js';
import { floatingHull, TOO_COSTLY, UNLIMITED, type Budget } from './floating.js';
import type { Candidate } from './thick-facets.js';

/** How deep under its plane a facet reaches for simplices before the repairs, in centrum radii, for each attempt. */
const REACHES = [2, 0, 4, 1, 8, 3, 6, 12];

/** A cloud of no more points is left to the merging kernel, whatever its shape. */
const SMALL_CLOUD = 512;

/** The span's rank is at least 2. `built` is the exact hull, if that is at hand. A failed attempt gives null. */
export function* candidatesOf(
  cloud: Cloud,
  span: Span,
  precision: Precision,
  job: Job,
  built: ExactHull | null,
): Generator<Candidate | null> {
  const rank = span.basis.length;
  const startFrom = (exact: ExactHull): ExactStart | null =>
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
 * In 2-d and 3-d the tuned kernels are so quick, even with their exact signs, that the merging kernel beats them only on
 * a hull with few vertices. Their hull has fewer than two simplices for each point, and that must be within the limit.
 */
function budgetFor({ count, dimension }: Cloud, rank: number, { maxFacets }: Job): Budget {
  if (rank < dimension || rank > 3 || count <= SMALL_CLOUD || 2 * count > maxFacets) return UNLIMITED;
  const steps = rank === 2 ? 24 : Math.max(count / 32, Math.min(count / 8, 256));
  return { steps, surveyTests: (rank === 2 ? 32 : 64) * count + 100_000 };
}

function exactHullIn(cloud: Cloud, span: Span, job: Job): ExactHull {
  const points = span.basis.length < cloud.dimension ? projectOn(cloud, span) : cloud;
  return { points, boundary: exactBoundary(points, job, FASTEST) };
}

/** The points' coordinates within a span's flat. */
function projectOn({ coordinates, dimension, count }: Cloud, { basis }: Span): Cloud {
  const projection = new Float64Array(count * basis.length);
  basis.forEach((axis, k) => {
    for (let i = 0; i < count; i++)
      projection[i * basis.length + k] = dotAt(axis, 0, coordinates, i * dimension, dimension);
  });
  return new Cloud(projection, basis.length);
}
