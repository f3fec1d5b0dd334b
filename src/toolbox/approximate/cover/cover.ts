// A hull of few new corners that contains every point.
import { invalidInput } from '../../../../predicates/error.js';
import type { Mode } from '../../../core/options.js';
import { convexHull } from '../../../hull/convex-hull.js';
import type { Hull } from '../../../hull/types.js';
import { loadCloud } from '../../../points/cloud.js';
import { findFlat } from '../../../points/flat.js';
import { chosenTolerance } from '../../../points/precision.js';
import type { PointSource } from '../../../points/source.js';
import { extremePoints } from '../../../solids/input.js';
import type { ApproximateHull, ApproximateOptions } from '../options.js';
import { renumbered } from '../renumbered.js';
import { exactCover } from './exact-cover.js';
import type { NumberFormat } from './frame.js';
import { mergedCover } from './merged-cover.js';

/** The options have been checked. Every coordinate of the result is a number of the `format`. */
export function coveringHull(
  source: PointSource,
  options: ApproximateOptions<Mode>,
  format: NumberFormat,
): ApproximateHull<Hull> {
  const { dimension } = source;
  const rank = dimension > 3 ? findFlat(loadCloud(source)).rank : dimension;
  if (rank > 3) {
    throw invalidInput(
      `A cover works in 2-d and 3-d, and these points span ${rank} dimensions. Leave out the option cover.`,
    );
  }
  const cloud = extremePoints(source);
  if (options.mode === 'merged') {
    const tolerance = chosenTolerance(options.tolerance, source);
    return withOwnIndices(mergedCover(cloud, { ...options, tolerance }, format));
  }
  const { corners, error } = exactCover(cloud, options, format);
  return withOwnIndices({ hull: convexHull(corners, { dimension, maxFacets: options.maxFacets }), error });
}

function withOwnIndices({ hull, error }: ApproximateHull<Hull>): ApproximateHull<Hull> {
  return { hull: renumbered(hull, Uint32Array.from(hull.vertices.keys())), error };
}
