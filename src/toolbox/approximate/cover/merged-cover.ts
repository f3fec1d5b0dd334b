// Merges the faces of a cover. Merging can drop corners, so those that stay are moved out until they cover alone.
import { ROUNDOFF } from '../../../../predicates/float.js';
import { range } from '../../../core/arrays.js';
import { convexHull } from '../../../hull/convex-hull.js';
import type { MergedHull } from '../../../hull/types.js';
import { Cloud } from '../../../points/cloud.js';
import { meanOf } from '../../../points/vectors.js';
import { furthestDistance } from '../hull-distance.js';
import { tolerancesUpTo, type ApproximateHull, type ResolvedOptions } from '../options.js';
import { exactCover, type Cover } from './exact-cover.js';
import { fitsFormat, type NumberFormat } from './frame.js';
import { covers } from './rounding.js';

/** A scaling by up to 1 plus this is always tried, and a larger one only in proportion to the tolerance. */
const SMALL_MARGIN = 2 ** -6;

type Merged = ApproximateHull<MergedHull>;

export function mergedCover(cloud: Cloud, options: ResolvedOptions, format: NumberFormat): Merged {
  const { dimension, coordinates } = cloud;
  const { tolerance = 0, distance, maxVertices, maxFacets } = options;
  if (tolerance > 0 && maxVertices !== undefined) {
    // Merging alone may meet the budget, and it keeps the faces that the caller means.
    const whole = merged({ corners: coordinates, error: 0 }, dimension, { ...options, maxFacets: undefined }, format);
    if (whole) return whole;
  }
  // Part of a distance is left for the merging.
  const budget = distance === undefined ? options : { distance: Math.max(distance / 2, distance - 4 * tolerance) };
  const cover = exactCover(cloud, budget, format);
  for (const lower of tolerancesUpTo(tolerance)) {
    const result = merged(cover, dimension, { ...options, tolerance: lower }, format);
    if (result) return result;
  }
  // What is dropped now is within round-off of the rest, and the outer planes hold it.
  return { hull: convexHull(cover.corners, { dimension, mode: 'merged', maxFacets }), error: cover.error };
}

/** Null if the merged hull breaks the budget, or if its vertices do not cover after a small scaling. */
function merged(
  { corners, error }: Cover,
  dimension: number,
  options: ResolvedOptions,
  format: NumberFormat,
): Merged | null {
  const { tolerance = 0, distance = Infinity, maxVertices = Infinity, maxFacets } = options;
  const merge = (points: Float64Array): MergedHull =>
    convexHull(points, { dimension, mode: 'merged', tolerance, maxFacets });
  const first = merge(corners);
  if (first.vertices.length > maxVertices) return null;
  const cloud = new Cloud(corners, dimension);
  const kept = new Cloud(first.coordinates, dimension);
  if (fitsFormat(kept.coordinates, format) && covers(kept.coordinates, cloud)) return { hull: first, error };

  const middle = meanOf(kept, range(kept.count));
  const size = Math.max(...cloud.min.map((_, axis) => cloud.extent(axis)));
  const widest = Math.max(SMALL_MARGIN, Math.min(1, (16 * tolerance) / size));
  for (let margin = Math.max(2 ** -46, 2 * format.roundoff, tolerance / size / 64); margin <= widest; margin *= 2) {
    const moved = kept.coordinates.map(
      (value, at) => format.round(value + margin * (value - middle[at % dimension])) + 0,
    );
    if (!moved.every(Number.isFinite)) return null;
    if (!covers(moved, cloud)) continue;
    const hull = merge(moved);
    if (hull.vertices.length < kept.count && !covers(hull.coordinates, cloud)) continue;
    // The factor makes up for the rounding of the sum, and for its own.
    const sum = (error + furthestDistance(hull.coordinates, corners, dimension)) * (1 + 4 * ROUNDOFF);
    return sum <= distance ? { hull, error: sum } : null;
  }
  return null;
}
