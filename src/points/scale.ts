// Scales a cloud by a power of two, so that products of its coordinates stay in range.
import { exponentAbove, powerOfTwo } from '../../predicates/float.js';
import { Cloud } from './cloud.js';
import { largestCoordinate, type Box } from './roundoff.js';

/** The power of two that brings a box's largest absolute coordinate to between 1/2 and 1, as nearly as one can. */
export function unitScaleOf(box: Box): number {
  return powerOfTwo(-Math.min(1022, exponentAbove(largestCoordinate(box))));
}

export function scaledCloud(cloud: Cloud, scale: number): Cloud {
  if (scale === 1) return cloud;
  const box = { min: cloud.min.map((low) => low * scale), max: cloud.max.map((high) => high * scale) };
  return new Cloud(times(cloud.coordinates, scale), cloud.dimension, null, box);
}

function times(values: Float64Array, scale: number): Float64Array {
  const scaled = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) scaled[at] = values[at] * scale;
  return scaled;
}

/** For each axis, the power of two that brings a cloud's extent to at most 1, and if it can to 1/2 or more. */
export function axisScalesOf(cloud: Cloud): Float64Array {
  return Float64Array.from(cloud.min, (_, axis) => powerOfTwo(-exponentAbove(cloud.extent(axis) || 1)));
}
