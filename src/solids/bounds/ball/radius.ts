// Finds the least double that is at least the true distance from a centre to every point.
import { productError } from '../../../../predicates/double-double.js';
import { nextUp, ROUNDOFF, timesPowerOfTwo } from '../../../../predicates/float.js';
import { dot } from '../../../../predicates/integer-matrix.js';
import { toIntegers } from '../../../../predicates/integers.js';
import { norm } from '../../../points/vectors.js';
import type { PowerTest, Sphere } from './power.js';

/** The rounded length of a vector of 32 entries is within 19·u of the true one, so this makes it too short. */
const SHORTER = 1 - 20 * ROUNDOFF;

/** `far` is a point that is about as far as any. */
export function radiusAround(test: PowerTest, center: Float64Array, far: number): number {
  const { cloud, exponent } = test;
  const zeros = center.map(() => 0);
  const sphereOf = (radius: number): Sphere => {
    const scaled = timesPowerOfTwo(radius, -exponent);
    const level = scaled * scaled;
    const levelLow = productError(scaled, scaled);
    return { origin: center, centre: zeros, centreLow: zeros, level, levelLow, squaredRadius: level };
  };
  const nearlyTo = (point: number): number => timesPowerOfTwo(norm(test.offset(point, center)) * SHORTER, exponent);
  let radius = nearlyTo(far);
  for (let point = 0; radius < Infinity; radius = Math.max(nextUp(radius), nearlyTo(point))) {
    point = firstOutside(test, sphereOf(radius), radius, point);
    if (point === cloud.count) break;
  }
  return radius;
}

/** The first point from `from` on that is outside, exactly, or the count of points. */
function firstOutside(test: PowerTest, sphere: Sphere, radius: number, from: number): number {
  const { cloud } = test;
  const roughError = test.roundedError(sphere);
  const fineError = test.doubleDoubleError(sphere);
  for (let point = from, onSphere = -1; point < cloud.count; point++) {
    if (test.rounded(point, sphere) < -roughError) continue;
    const power = test.doubleDouble(point, sphere);
    if (power > fineError) return point;
    if (power < -fineError || (onSphere >= 0 && cloud.equal(point, onSphere))) continue;
    const [wholeRadius, ...ends] = toIntegers([radius, ...cloud.point(point), ...sphere.origin]).integers;
    const spoke = ends.slice(cloud.dimension).map((entry, k) => ends[k] - entry);
    if (dot(spoke, spoke) > wholeRadius * wholeRadius) return point;
    onSphere = point;
  }
  return cloud.count;
}
