// The entry point of the classical algorithms, each of which gives the same exact hull as `convexHull`.
import type { ExactHull } from '../hull/types.js';
import type { Points } from '../points/source.js';
import { wrapBoundary } from './general/gift-wrap.js';
import { incrementalBoundary, incrementalRing } from './general/incremental.js';
import { chanRing } from './plane/chan.js';
import { dividedRing } from './plane/divide.js';
import { grahamRing } from './plane/graham.js';
import { jarvisRing } from './plane/jarvis.js';
import { kirkpatrickSeidelRing } from './plane/kirkpatrick-seidel.js';
import { monotoneRing } from './plane/monotone-chain.js';
import { naiveRing } from './plane/naive.js';
import { run, type AlgorithmOptions } from './run.js';
import { chanBoundary } from './space/chan.js';
import { dividedBoundary } from './space/preparata-hong.js';

export type { AlgorithmOptions };

/**
 * The same exact hull as `convexHull`, for 2-d points, by testing each ordered pair as an edge. It takes O(n³) time, so
 * it serves to check other code on small input.
 *
 * @example
 * ```js
 * import { naiveHull } from 'hullwright/algorithms';
 *
 * console.log(naiveHull([[0, 0], [4, 0], [1, 1], [0, 3]]).vertices.join()); // 0,1,3
 * ```
 */
export function naiveHull(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('naiveHull', { plane: naiveRing }, points, options);
}

/**
 * The same exact hull as `convexHull`, for 2-d points, by Graham's scan: sort by angle, then drop each point that makes
 * a dent. It takes O(n log n) time.
 *
 * @example
 * ```js
 * import { grahamScan } from 'hullwright/algorithms';
 *
 * console.log(grahamScan([[0, 0], [4, 0], [1, 1], [0, 3]]).vertices.join()); // 0,1,3
 * ```
 */
export function grahamScan(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('grahamScan', { plane: grahamRing }, points, options);
}

/**
 * The same exact hull as `convexHull`, for 2-d points, by Andrew's monotone chain: sort by x, then build the lower and
 * the upper side. It takes O(n log n) time.
 *
 * @example
 * ```js
 * import { monotoneChain } from 'hullwright/algorithms';
 *
 * console.log(monotoneChain([[0, 0], [4, 0], [1, 1], [0, 3]]).vertices.join()); // 0,1,3
 * ```
 */
export function monotoneChain(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('monotoneChain', { plane: monotoneRing }, points, options);
}

/**
 * The same exact hull as `convexHull`, for 2-d points, by Jarvis's march: from each vertex, search all points for the
 * next. It takes O(nh) time for h vertices.
 *
 * @example
 * ```js
 * import { jarvisMarch } from 'hullwright/algorithms';
 *
 * console.log(jarvisMarch([[0, 0], [4, 0], [1, 1], [0, 3]]).vertices.join()); // 0,1,3
 * ```
 */
export function jarvisMarch(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('jarvisMarch', { plane: jarvisRing }, points, options);
}

/**
 * The same exact hull as `convexHull`, for 2-d points, by Kirkpatrick and Seidel's method: find the edge over the
 * middle point, drop the points under it, and repeat on both sides. It takes O(n log h) time for h vertices.
 *
 * @example
 * ```js
 * import { kirkpatrickSeidel } from 'hullwright/algorithms';
 *
 * console.log(kirkpatrickSeidel([[0, 0], [4, 0], [1, 1], [0, 3]]).vertices.join()); // 0,1,3
 * ```
 */
export function kirkpatrickSeidel(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('kirkpatrickSeidel', { plane: kirkpatrickSeidelRing }, points, options);
}

/**
 * The same exact hull as `convexHull`, for 2-d or 3-d points, by Chan's method: build the hulls of small groups, then
 * wrap those. It takes O(n log h) time for h vertices.
 *
 * @example
 * ```js
 * import { chanHull } from 'hullwright/algorithms';
 *
 * console.log(chanHull([[0, 0], [4, 0], [1, 1], [0, 3]]).vertices.join()); // 0,1,3
 * ```
 */
export function chanHull(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('chanHull', { plane: chanRing, space: chanBoundary }, points, options);
}

/**
 * The same exact hull as `convexHull`, for 3-d points, by Preparata and Hong's method: build the hulls of two halves,
 * then join them. It takes O(n log n) time.
 *
 * @example
 * ```js
 * import { preparataHong } from 'hullwright/algorithms';
 *
 * const hull = preparataHong([[0, 0, 0], [6, 0, 0], [1, 1, 1], [0, 6, 0], [0, 0, 6]]);
 * console.log(hull.vertices.join(), hull.volume); // 0,1,3,4 36
 * ```
 */
export function preparataHong(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('preparataHong', { plane: dividedRing, space: dividedBoundary }, points, options);
}

/**
 * The same exact hull as `convexHull`, in any dimension, by Chand and Kapur's gift wrapping: turn a plane about each
 * edge of a known face until it meets a point. It takes O(nf) time for a boundary of f triangles, or their like in
 * other dimensions.
 *
 * @example
 * ```js
 * import { giftWrap } from 'hullwright/algorithms';
 *
 * const hull = giftWrap([[0, 0, 0], [6, 0, 0], [1, 1, 1], [0, 6, 0], [0, 0, 6]]);
 * console.log(hull.vertices.join(), hull.volume); // 0,1,3,4 36
 * ```
 */
export function giftWrap(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('giftWrap', { plane: jarvisRing, space: wrapBoundary }, points, options);
}

/**
 * The same exact hull as `convexHull`, in any dimension d, by Clarkson and Shor's method: add the points in random
 * order. It takes an expected O(n log n + n^⌊d/2⌋) time. The order comes from a fixed seed, so a call always gives the
 * same result.
 *
 * @example
 * ```js
 * import { randomizedIncremental } from 'hullwright/algorithms';
 *
 * const hull = randomizedIncremental([[0, 0, 0], [6, 0, 0], [1, 1, 1], [0, 6, 0], [0, 0, 6]]);
 * console.log(hull.vertices.join(), hull.volume); // 0,1,3,4 36
 * ```
 */
export function randomizedIncremental(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('randomizedIncremental', { plane: incrementalRing, space: incrementalBoundary }, points, options);
}
