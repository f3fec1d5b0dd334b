// Finds corners whose exact hull contains a cloud, whatever its rank, and bounds how far they stand out.
import { HullError } from '../../../../predicates/error.js';
import { range } from '../../../core/arrays.js';
import type { Cloud } from '../../../points/cloud.js';
import { findFlat } from '../../../points/flat.js';
import { furthestDistance } from '../hull-distance.js';
import type { BudgetOptions } from '../options.js';
import { fewestCorners } from './fewest-corners.js';
import { fitsFormat, CoverFrame, type NumberFormat } from './frame.js';
import { leastVolumeCorners } from './least-volume.js';
import { flatCorners, solidCorners } from './rounding.js';

/** The shares of a distance that the search is given in turn, until enough is left for rounding the corners. */
const DISTANCE_SHARES = [0.999, 0.95, 0.5, 0];

export interface Cover {
  readonly corners: Float64Array;
  /** In real arithmetic no corner, and so no point of their hull, is further than this from the hull of the cloud. */
  readonly error: number;
}

/** The cloud holds extreme points alone, and has a rank of at most 3. */
export function exactCover(cloud: Cloud, budget: BudgetOptions, format: NumberFormat): Cover {
  const { distance = Infinity, maxVertices = distance === 0 ? Infinity : 1 } = budget;
  const { coordinates, dimension, count, min, max } = cloud;
  const own = fitsFormat(coordinates, format) ? { corners: coordinates, error: 0 } : null;
  if (own && count <= maxVertices) return own;

  // The corners share every coordinate that all the points share.
  const axes = [...range(dimension)].filter((k) => min[k] < max[k] || format.round(min[k]) !== min[k]);
  const projection = cloud.project(axes);
  const { rank } = findFlat(projection);
  const frame = new CoverFrame(projection, format, rank);
  for (const share of DISTANCE_SHARES) {
    const found = roundedCorners(frame, rank, distance < Infinity ? { distance: share * distance } : budget);
    if (!found && distance === Infinity) throw refusal(frame, rank, maxVertices, own ? count : Infinity);
    if (!found || (own && found.length >= projection.coordinates.length)) break;
    const error = furthestDistance(found, projection.coordinates, axes.length, frame.lowest);
    if (error <= distance) return { corners: onAllAxes(found, axes, min), error };
  }
  if (own) return own;
  throw new HullError(
    'INVALID_OPTION',
    `The option distance is ${distance}, and a cover in 32-bit floats stands out further than that. Raise it.`,
  );
}

/** Corners that are known on some axes, with the `shared` coordinates on the others. Adding 0 turns −0 into 0. */
function onAllAxes(corners: Float64Array, axes: number[], shared: number[]): Float64Array {
  const dimension = shared.length;
  return new Float64Array((corners.length / axes.length) * dimension).map((_, at) => {
    const place = axes.indexOf(at % dimension);
    return (place < 0 ? shared[at % dimension] : corners[Math.floor(at / dimension) * axes.length + place]) + 0;
  });
}

/**
 * Flat corners if they can be exact, or else those of a solid. Null if the budget, or the dimension, allows neither.
 */
function roundedCorners(
  frame: CoverFrame,
  rank: number,
  { distance, maxVertices = Infinity }: BudgetOptions,
): Float64Array | null {
  const { dimension } = frame.cloud;
  const search = (count: number): Float64Array => {
    if (frame.rank < 2) return frame.rank === 1 ? Float64Array.of(-1, 0, 0, 1, 0, 0) : new Float64Array(3);
    return distance === undefined ? leastVolumeCorners(frame, count) : fewestCorners(frame, distance);
  };
  if (rank < dimension && rank === frame.rank && maxVertices > rank) {
    const corners = flatCorners(frame, search(maxVertices));
    if (corners) return corners;
  }
  if (dimension > 3 || maxVertices <= dimension) return null;
  return solidCorners(frame, search(maxVertices - (dimension - frame.rank)));
}

/** `ownCount` is the budget with which the points are their own cover. */
function refusal(frame: CoverFrame, rank: number, maxVertices: number, ownCount: number): HullError {
  const { dimension } = frame.cloud;
  const hasFlatCover = maxVertices <= rank && roundedCorners(frame, rank, { maxVertices: rank + 1 }) !== null;
  const solidCount = dimension <= 3 ? dimension + 1 : Infinity;
  const least = Math.min(ownCount, hasFlatCover ? rank + 1 : solidCount);
  const reason = least > rank + 1 ? ', since no new corners were found that lie exactly in their flat' : '';
  return new HullError(
    'INVALID_OPTION',
    `The option maxVertices is ${maxVertices}, and a cover of these points needs at least ${least}${reason}. Raise it.`,
  );
}
