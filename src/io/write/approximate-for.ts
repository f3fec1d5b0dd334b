// Makes a hull of few vertices for a file, so that a cover still holds every point once it is written.
import type { Mode } from '../../core/options.js';
import type { Hull } from '../../hull/types.js';
import { Cloud } from '../../points/cloud.js';
import { findFlat } from '../../points/flat.js';
import { largestCoordinate } from '../../points/roundoff.js';
import { openPoints } from '../../points/source.js';
import { approximateHull } from '../../toolbox/approximate/approximate-hull.js';
import { coveringHull } from '../../toolbox/approximate/cover/cover.js';
import { SINGLES } from '../../toolbox/approximate/cover/frame.js';
import type { ApproximateHull, ApproximateOptions } from '../../toolbox/approximate/options.js';
import { roundingOf } from './rounding.js';

const FLOAT32_FORMATS: readonly (string | undefined)[] = ['stl', 'glb', 'gltf'];
const ROUNDED_COVER = 'The cover may miss points by as much as it was rounded. Write obj to avoid that.';

export interface HullForFile extends ApproximateHull<Hull> {
  /** On what the file will not hold. */
  readonly notes?: readonly string[];
}

/** As `approximateHull`, but for a format of 32-bit floats the corners of a cover are such floats from the start. */
export function approximateFor(
  format: string | undefined,
  points: Float64Array,
  options: ApproximateOptions<Mode> & { readonly dimension: number },
): HullForFile {
  const { dimension, distance, cover } = options;
  if (!cover || !FLOAT32_FORMATS.includes(format)) return approximateHull(points, options);
  if (suitsFloat32(new Cloud(points, dimension), distance)) {
    return coveringHull(openPoints(points, dimension), options, SINGLES);
  }
  const result = approximateHull(points, options);
  return roundingOf(result.hull.coordinates) > 0 ? { ...result, notes: [ROUNDED_COVER] } : result;
}

/**
 * 32-bit floats are too coarse far from the origin, near the ends of their range, and for a very small distance. A flat
 * cover would have to be a solid in them.
 */
function suitsFloat32(cloud: Cloud, distance = Infinity): boolean {
  const size = cloud.greatestExtent();
  const reach = largestCoordinate(cloud);
  const isInRange = size > 2 ** -100 && size < 2 ** 100;
  return isInRange && reach <= 16 * size && distance > 2 ** -16 * reach && findFlat(cloud).rank === cloud.dimension;
}
