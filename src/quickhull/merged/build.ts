// Builds a merged hull. It tries the tuned exact kernels first, and makes thick facets only if there is something to
// merge.
import { positionTable } from '../../core/arrays.js';
import { renumber, type Boundary, type Polytope } from '../../core/boundary.js';
import type { Job } from '../../core/job.js';
import { loadCloud, type Cloud } from '../../points/cloud.js';
import { measureCloud, mergedRoundoff } from '../../points/precision.js';
import { withFewerRepeats } from '../../points/repeats.js';
import type { PointSource } from '../../points/source.js';
import { cull } from '../cull/cull.js';
import { sampleOf } from '../cull/sample.js';
import { exactBoundary, FASTEST } from '../exact/build.js';
import { SMALL_CLOUD } from './candidates.js';
import { hasClearlyConvexFaces, isClearlyConvex, PLANE_ERROR } from './clearly-convex.js';
import { filteredBoundary } from './filtered.js';
import { floatingHull } from './floating.js';
import { thicken, type Thickness } from './thicken.js';

/** Indices are positions in `cloud`, which holds at least the vertices. */
export interface MergedBuild {
  readonly cloud: Cloud;
  readonly boundary: Boundary | Polytope;
  /** Null if there was nothing to merge, so that the facets are the exact hull's own. */
  readonly thickness: Thickness | null;
}

/** The sample that is tried first where there is no cull. Above 6-d its own hull could be the larger task. */
const SAMPLE_POINTS = 64;
const PRECISION_SAMPLES = 8;

const point = /* @__PURE__ */ new Float64Array(3);

export function buildMerged(source: PointSource, tolerance: number, job: Job): MergedBuild {
  const unlimited: Job = { stats: job.stats, maxFacets: Infinity };
  // In the plane, exact signs cost less than the merging kernel does. So they do on 32-bit floats in space, where an
  // open sign is nearly always a true zero, and the exact facets need few repairs or none.
  const prefersExact =
    source.dimension === 2 ? source.count > SMALL_CLOUD : source.dimension === 3 && isSinglePrecision(source);
  // If a sample leaves a sign open, the whole will almost surely do so too.
  let filtersSuffice = true;
  const tryFilters = (sample: Cloud): Boundary | null => {
    const boundary = filtersSuffice ? filteredBoundary(sample, unlimited, prefersExact ? 'always' : 'never') : null;
    filtersSuffice = boundary !== null;
    return boundary;
  };
  const hullOfPart = (part: Cloud): Boundary | null => tryFilters(part) ?? floatingBoundary(part, unlimited);
  const cloud = withFewerRepeats(cull(source, 'auto', hullOfPart, job.stats, false) ?? loadCloud(source));
  if (cloud.count === 0) return { cloud, boundary: exactBoundary(cloud, job, FASTEST), thickness: null };
  if (!cloud.ids && !prefersExact && cloud.dimension <= 6 && cloud.count >= 16 * SAMPLE_POINTS) {
    tryFilters(sampleOf(source, SAMPLE_POINTS));
  }

  const roundoff = mergedRoundoff(cloud);
  const isOfModerateSize = roundoff > 2 ** -150 && roundoff < 2 ** 50;
  const allowance = prefersExact ? 'always' : 'if large';
  const boundary = filtersSuffice && isOfModerateSize ? filteredBoundary(cloud, job, allowance) : null;
  if (boundary && needsNoRepair(cloud, boundary, tolerance, roundoff, job)) return { cloud, boundary, thickness: null };
  const points = boundary && 2 * boundary.vertices.length < cloud.count ? keepVertices(cloud, boundary) : cloud;
  return { cloud: points, ...thicken(points, tolerance, job, boundary) };
}

/**
 * The cloud of an exact hull's vertices, on which the boundary is renumbered. Any band that holds them holds every
 * point.
 */
function keepVertices(cloud: Cloud, boundary: Boundary): Cloud {
  const kept = boundary.vertices.slice().sort();
  renumber(boundary, positionTable(kept, cloud.count));
  return cloud.subset(kept);
}

/** Whether the exact hull's own facets are clearly convex. If so, the simplices that they unite count as merges. */
function needsNoRepair(cloud: Cloud, boundary: Boundary, tolerance: number, roundoff: number, { stats }: Job): boolean {
  const depth = 2 * tolerance + PLANE_ERROR * roundoff;
  const { faces } = boundary;
  if (cloud.dimension !== 3 || typeof faces !== 'object') return isClearlyConvex(cloud, boundary, depth);
  if (!hasClearlyConvexFaces(cloud, boundary, faces, depth, roundoff)) return false;
  stats.merges += faces.faceOf.length - faces.count;
  return true;
}

/** Whether a few points, spread over the source, have coordinates that 32-bit floats hold. */
function isSinglePrecision(source: PointSource): boolean {
  const step = Math.ceil(source.count / PRECISION_SAMPLES);
  for (let first = 0; first < source.count; first += step) {
    source.read(first, 1, point, 0);
    for (let k = 0; k < 3; k++) if (Math.fround(point[k]) !== point[k]) return false;
  }
  return true;
}

function floatingBoundary(points: Cloud, job: Job): Boundary | null {
  const { cloud, precision, span } = measureCloud(points, 0);
  return span.basis.length < cloud.dimension ? null : (floatingHull(cloud, span, precision, job)?.boundary ?? null);
}
