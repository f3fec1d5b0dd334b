// Merges the hull of a few of the points, and adds to its error what the merging drops.
import { ROUNDOFF } from '../../../predicates/float.js';
import { convexHull } from '../../hull/convex-hull.js';
import type { MergedHull } from '../../hull/types.js';
import { Cloud } from '../../points/cloud.js';
import { furthestDistance } from './hull-distance.js';
import { innerHull } from './inner-hull.js';
import { tolerancesUpTo, type ApproximateHull, type ResolvedOptions } from './options.js';
import { renumbered } from './renumbered.js';

export function mergedInnerHull(cloud: Cloud, options: ResolvedOptions): ApproximateHull<MergedHull> {
  const { distance = Infinity, tolerance = 0, maxFacets } = options;
  let result = merged(innerHull(cloud, options), tolerance, maxFacets);
  if (result.error <= distance) return result;
  // Half of the distance is then left for the merging.
  const closer = innerHull(cloud, { distance: distance / 2, maxFacets });
  for (const lower of tolerancesUpTo(tolerance)) {
    result = merged(closer, lower, maxFacets);
    if (result.error <= distance) break;
  }
  return result;
}

function merged({ hull, error }: ApproximateHull, tolerance: number, maxFacets?: number): ApproximateHull<MergedHull> {
  const { dimension, vertices } = hull;
  // A merged hull's indices ascend only if those of its points do.
  const order = Int32Array.from(vertices.keys()).sort((a, b) => vertices[a] - vertices[b]);
  const chosen = new Cloud(hull.coordinates, dimension).coordinatesOf(order);
  const thick = convexHull(chosen, { dimension, mode: 'merged', tolerance, maxFacets });
  const kept = new Set(thick.vertices);
  const dropped = chosen.filter((_, at) => !kept.has(Math.floor(at / dimension)));
  const loss = furthestDistance(dropped, thick.coordinates, dimension);
  const ids = thick.vertices.map((position) => vertices[order[position]]);
  // The factor makes up for the rounding of the sum, and for its own.
  return { hull: renumbered(thick, ids), error: loss === 0 ? error : (error + loss) * (1 + 4 * ROUNDOFF) };
}
