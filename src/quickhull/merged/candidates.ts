// Makes the candidates for a merged hull in turn, from the likeliest to be quick down to the backstop, which is for
// when floating point fails: it builds the exact hull, and merges that in several ways.
import type { Job } from '../../core/job.js';
import { Cloud } from '../../points/cloud.js';
import type { Precision } from '../../points/precision.js';
import type { Span } from '../../points/span.js';
import { dotAt } from '../../points/vectors.js';
import { exactBoundary, FASTEST } from '../exact/build.js';
import { ExactStart, type ExactHull } from './exact-start.js';
import { floatingHull, TOO_COSTLY } from './floating.js';
import type { Candidate } from './thick-facets.js';

/** How deep under its plane a facet reaches for simplices before the repairs, in centrum radii, for each attempt. */
const REACHES = [2, 0, 4, 1, 8, 3, 6, 12];

/**
 * In 2-d and 3-d a step of the merging kernel costs several times one of a tuned kernel, even with its exact signs. So
 * it gives way to those once it has taken in this many points, and this share of them all.
 */
const FEWEST_COSTLY_STEPS = 1024;
const COSTLY_SHARE = 1 / 32;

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
    // Up to 3-d, a hull has fewer than two simplices for each point.
    const mayGiveWay = rank === cloud.dimension && rank <= 3 && 2 * cloud.count <= job.maxFacets;
    const mostSteps = mayGiveWay ? Math.max(FEWEST_COSTLY_STEPS, COSTLY_SHARE * cloud.count) : Infinity;
    const candidate = floatingHull(cloud, span, precision, job, mostSteps);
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
