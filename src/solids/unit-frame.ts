// Moves and scales a cloud into the unit cube, and measures distances and levels of flat points in floating point.
import { exponentAbove, powerOfTwo } from '../../predicates/float.js';
import type { Cloud } from '../points/cloud.js';
import { dotAt } from '../points/vectors.js';

/** A cloud moved to the origin and scaled alike on every axis, so that lengths neither overflow nor underflow. */
interface UnitFrame {
  /** Each is in −1..1, and within ROUNDOFF of its true value. */
  readonly coordinates: Float64Array;
  /** A length of 1 here is 2^exponent in the cloud. */
  readonly exponent: number;
}

export function unitFrame({ coordinates, dimension, min, max }: Cloud): UnitFrame {
  const centre = min.map((low, axis) => low / 2 + max[axis] / 2);
  const reach = Math.max(...centre.map((middle, axis) => Math.max(max[axis] - middle, middle - min[axis])));
  // The scale of a subnormal cloud is past the largest double, so it comes in two factors.
  const lift = reach < 2 ** -900 ? 200 : 0;
  const first = powerOfTwo(lift);
  const exponent = exponentAbove(reach * first);
  const second = powerOfTwo(-exponent);
  const scaled = new Float64Array(coordinates.length);
  for (let at = 0; at < scaled.length; at += dimension) {
    for (let k = 0; k < dimension; k++) scaled[at + k] = (coordinates[at + k] - centre[k]) * first * second;
  }
  return { coordinates: scaled, exponent: exponent - lift };
}

/** The squared distance between the points at `points[p]` and `points[q]`, with each difference scaled. */
export function squaredDistance(points: Float64Array, p: number, q: number, dimension: number, scale: number): number {
  let square = 0;
  for (let k = 0; k < dimension; k++) {
    const difference = (points[p + k] - points[q + k]) * scale;
    square += difference * difference;
  }
  return square;
}

/** The point whose rounded product with a direction is least, of the first `count`. */
export function lowestAlong(direction: Float64Array, points: Float64Array, count: number): number {
  const dimension = direction.length;
  let lowest = 0;
  let least = Infinity;
  for (let point = 0; point < count; point++) {
    const level = dotAt(direction, 0, points, point * dimension, dimension);
    if (level < least) {
      least = level;
      lowest = point;
    }
  }
  return lowest;
}
