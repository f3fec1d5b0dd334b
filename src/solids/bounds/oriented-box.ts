// `orientedBox`: finds the axes, and then fits a box to them that holds every vertex despite rounding.
import { differenceError } from '../../../predicates/double-double.js';
import { nextUp, ROUNDOFF, timesPowerOfTwo } from '../../../predicates/float.js';
import { range } from '../../core/arrays.js';
import type { Hull } from '../../hull/types.js';
import { Cloud } from '../../points/cloud.js';
import { identity, inSpace } from '../../points/vectors.js';
import { checkPlaneOrSpace, checkSolid, exactHullOf } from '../solid.js';
import { unitFrame } from '../unit-frame.js';
import { TOLERANCE } from './box/best-box.js';
import { dot3, rangesAlong, unitCross } from './box/frame.js';
import { smallestFrame, THIN } from './box/smallest-frame.js';

export interface OrientedBox {
  readonly center: Float64Array;
  /**
   * One unit axis after the other, the longest first, and right-handed: a column-major rotation matrix. In each axis but
   * the last, the entry of the greatest magnitude is positive.
   */
  readonly axes: Float64Array;
  /** In real arithmetic, no vertex is further than this from `center` along each axis. */
  readonly halfSizes: Float64Array;
  /** The product of the sizes: an area in the plane. */
  readonly volume: number;
}

/**
 * A box of any orientation around a 2-d or 3-d hull. In the plane it is the smallest. In space it is the smallest that
 * a search over the hull's edges finds, and no box that lies on a facet is smaller by more than a part in 10⁹. That
 * margin grows only on a round face of thousands of vertices that rounding has broken into facets.
 *
 * @example
 * ```js
 * import { convexHull, orientedBox } from 'hullwright';
 *
 * const { volume } = orientedBox(convexHull([[0, 0], [8, 6], [5, 10], [-3, 4]]));
 * console.log(volume.toFixed(6)); // 50.000000
 * ```
 */
export function orientedBox(hull: Hull): OrientedBox {
  checkSolid(hull);
  if (hull.vertices.length === 0) return boxOfNothing(hull.dimension);
  checkPlaneOrSpace(hull, 'orientedBox');
  const exact = exactHullOf(hull);
  const { dimension } = exact;
  const cloud = new Cloud(inSpace(exact.coordinates, dimension), 3);
  const { coordinates: points, exponent } = unitFrame(cloud);
  const frame = alignedUnlessLarger(smallestFrame(exact, points), points);
  const ranges = rangesAlong(frame, points, range(cloud.count));
  const center = Float64Array.of(0, 1, 2).map((k) => {
    const shift = ranges[0] * frame[k] + ranges[2] * frame[3 + k] + ranges[4] * frame[6 + k];
    const middle = cloud.min[k] / 2 + cloud.max[k] / 2 + timesPowerOfTwo(shift, exponent);
    return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, middle)) + 0;
  });
  const sides = [0, 3, 6]
    .map((at) => frame.slice(at, at + 3))
    .filter((axis) => dimension === 3 || axis[2] === 0)
    .map((axis) => ({ axis, halfSize: halfSizeAlong(axis, center, cloud.coordinates) }));
  sides.sort((a, b) => (a.halfSize === b.halfSize ? 0 : b.halfSize - a.halfSize));
  const halfSizes = Float64Array.from(sides, ({ halfSize }) => halfSize);
  const axes = withFixedSigns(sides.map(({ axis }) => axis));
  return { center: center.slice(0, dimension), axes, halfSizes, volume: volumeOfBox(halfSizes) };
}

function boxOfNothing(dimension: number): OrientedBox {
  const center = new Float64Array(dimension).fill(NaN);
  return { center, axes: identity(dimension), halfSizes: new Float64Array(dimension), volume: 0 };
}

/** The coordinate axes round nothing, so they are taken wherever a frame is no better but for round-off. */
function alignedUnlessLarger(frame: Float64Array, points: Float64Array): Float64Array {
  const aligned = identity(3);
  const [own, ofAligned] = [frame, aligned].map((axes) => {
    const ranges = rangesAlong(axes, points, range(points.length / 3));
    return Math.max(ranges[1], THIN) * Math.max(ranges[3], THIN) * Math.max(ranges[5], THIN);
  });
  return ofAligned <= own * (1 + TOLERANCE) ? aligned : frame;
}

/** An upper bound on |(point − center) · axis| over some points. Along a coordinate axis it is the least such double. */
function halfSizeAlong(axis: Float64Array, center: Float64Array, points: Float64Array): number {
  const only = axis.filter((entry) => entry !== 0).length === 1 ? axis.findIndex((entry) => Math.abs(entry) === 1) : -1;
  let greatest = 0;
  for (let at = 0; at < points.length; at += 3) {
    const reach = only < 0 ? reachAbove(axis, center, points, at) : distanceAbove(points[at + only], center[only]);
    greatest = Math.max(greatest, reach);
  }
  // Only a difference that overflows makes a NaN.
  return Number.isNaN(greatest) ? Infinity : greatest;
}

function distanceAbove(a: number, b: number): number {
  const distance = Math.abs(a - b);
  return Math.sign(a - b) * differenceError(a, b) > 0 ? nextUp(distance) : distance;
}

/** Each term passes through five roundings, that of the last sum included, and each product can underflow. */
function reachAbove(axis: Float64Array, center: Float64Array, points: Float64Array, at: number): number {
  let sum = 0;
  let error = 4 * Number.MIN_VALUE;
  for (let k = 0; k < 3; k++) {
    const term = (points[at + k] - center[k]) * axis[k];
    sum += term;
    error += 6 * ROUNDOFF * Math.abs(term);
  }
  return Math.abs(sum) + error;
}

function withFixedSigns(axes: Float64Array[]): Float64Array {
  const dimension = axes.length;
  const [first, second, third = Float64Array.of(0, 0, 1)] = axes;
  const normal = new Float64Array(3);
  unitCross(first, 0, second, 0, normal, 0);
  const signs = axes.slice(0, -1).map((axis) => Math.sign(axis.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a))));
  signs.push(signs.reduce((product, sign) => product * sign, Math.sign(dot3(normal, 0, third, 0))));
  return Float64Array.from(axes.flatMap((axis, i) => [...axis].slice(0, dimension).map((x) => signs[i] * x + 0)));
}

/** The longest side is taken with the shortest first, so that no part of the product leaves the range before the whole. */
function volumeOfBox(halfSizes: Float64Array): number {
  const shortest = halfSizes[halfSizes.length - 1];
  if (shortest === 0) return 0;
  return halfSizes.length === 2 ? halfSizes[0] * shortest * 4 : halfSizes[0] * shortest * halfSizes[1] * 8;
}
