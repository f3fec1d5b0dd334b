// `enclosingBall`, by pivoting on the furthest point: first in floating point, and then in whole numbers.
import type { Hull } from '../../hull/types.js';
import { Cloud, loadCloud } from '../../points/cloud.js';
import { openWithDimension, type DimensionOptions, type Points } from '../../points/source.js';
import { checkInPlaceOfPoints, isHull } from '../solid.js';
import { PowerTest, type Sphere } from './ball/power.js';
import { radiusAround } from './ball/radius.js';
import { ExactSupport, RoundedSupport, type SupportSet } from './ball/support-set.js';

export interface EnclosingBall {
  /** The true centre, rounded. With no points it is NaN. */
  readonly center: Float64Array;
  /** The least double such that, in real arithmetic, every point is within it of `center`. With no points it is 0. */
  readonly radius: number;
  /** The ascending indices of at most `dimension + 1` points whose own smallest ball this is, and of which none is spare. */
  readonly support: Uint32Array;
}

/** A pass over the cloud takes the furthest point from each of this many parts of it. */
const PARTS = 128;

/** With more points than this on the sphere an exact pivot is slow, and is not spent on a point outside by round-off. */
const MOST_EXACT_POINTS = 9;

/**
 * The smallest ball that holds some points, or the vertices of a hull, in any dimension.
 *
 * @example
 * ```js
 * import { enclosingBall } from 'hullwright';
 *
 * const { center, radius, support } = enclosingBall([[0, 0], [3, 3], [6, 8]]);
 * console.log(center.join(), radius, support.join()); // 3,4 5 0,2
 * ```
 */
export function enclosingBall(points: Points | Hull, options: DimensionOptions = {}): EnclosingBall {
  const hull = isHull(points) ? points : null;
  if (hull) checkInPlaceOfPoints(hull, options);
  const cloud = hull
    ? new Cloud(hull.coordinates, hull.dimension)
    : loadCloud(openWithDimension(points as Points, options));
  if (cloud.count === 0) {
    return { center: new Float64Array(cloud.dimension).fill(NaN), radius: 0, support: new Uint32Array(0) };
  }
  const test = new PowerTest(cloud);
  const candidates: number[] = [];
  const rounded = new RoundedSupport(test);
  grow(test, rounded, candidates, (sphere) => 4 * test.roundedError(sphere));
  const exact = new ExactSupport(test, rounded.points);
  // A pivot is surely on a point outside, which is why the exact stage ends.
  grow(test, exact, candidates, (sphere) =>
    exact.points.length > MOST_EXACT_POINTS ? 8 * test.roundedError(sphere) : test.doubleDoubleError(sphere),
  );
  const center = exact.center();
  const support = Uint32Array.from(exact.points, (point) => firstEqual(cloud, point));
  return {
    center,
    radius: radiusAround(test, center, support[0]),
    support: (hull ? support.map((position) => hull.vertices[position]) : support).sort(),
  };
}

/**
 * Pivots until no point's power is above the floor, or round-off stalls it. Most pivots look only at `candidates`, which
 * gains points from a pass over the cloud each time that the ball holds them all.
 */
function grow(test: PowerTest, set: SupportSet, candidates: number[], floorOf: (sphere: Sphere) => number): void {
  const { count } = test.cloud;
  const part = Math.ceil(count / PARTS);
  for (;;) {
    const { sphere } = set;
    const floor = floorOf(sphere);
    const furthest = test.furthest(sphere, floor, 0, candidates.length, candidates);
    if (furthest >= 0) {
      if (set.add(furthest)) continue;
      return;
    }
    const known = candidates.length;
    for (let from = 0; from < count; from += part) {
      const point = test.furthest(sphere, floor, from, Math.min(count, from + part), null);
      if (point >= 0) candidates.push(point);
    }
    if (candidates.length === known) return;
  }
}

function firstEqual(cloud: Cloud, point: number): number {
  let first = 0;
  while (!cloud.equal(first, point)) first++;
  return first;
}
