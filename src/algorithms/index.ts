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

/** The exact hull of 2-d points, by testing each ordered pair as an edge: O(n³). */
export function naiveHull(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('naiveHull', { plane: naiveRing }, points, options);
}

/** The exact hull of 2-d points, by Graham's scan in order of angle: O(n log n). */
export function grahamScan(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('grahamScan', { plane: grahamRing }, points, options);
}

/** The exact hull of 2-d points, by Andrew's monotone chain: O(n log n). */
export function monotoneChain(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('monotoneChain', { plane: monotoneRing }, points, options);
}

/** The exact hull of 2-d points, by Jarvis's march: O(nh) for h vertices. */
export function jarvisMarch(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('jarvisMarch', { plane: jarvisRing }, points, options);
}

/** The exact hull of 2-d points, by Kirkpatrick and Seidel's prune and search: O(n log h) for h vertices. */
export function kirkpatrickSeidel(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('kirkpatrickSeidel', { plane: kirkpatrickSeidelRing }, points, options);
}

/** The exact hull of 2-d or 3-d points, by Chan's wrapping of groups: O(n log h) for h vertices. */
export function chanHull(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('chanHull', { plane: chanRing, space: chanBoundary }, points, options);
}

/** The exact hull of 3-d points, by Preparata and Hong's divide and conquer: O(n log n). */
export function preparataHong(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('preparataHong', { plane: dividedRing, space: dividedBoundary }, points, options);
}

/** The exact hull in any dimension, by Chand and Kapur's gift wrapping: O(nf) for f boundary simplices. */
export function giftWrap(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('giftWrap', { plane: jarvisRing, space: wrapBoundary }, points, options);
}

/**
 * The exact hull in any dimension d, by Clarkson and Shor's insertion with a conflict graph: an expected
 * O(n log n + n^⌊d/2⌋). The order of insertion comes from a fixed seed, so a call always gives the same result.
 */
export function randomizedIncremental(points: Points, options: AlgorithmOptions = {}): ExactHull {
  return run('randomizedIncremental', { plane: incrementalRing, space: incrementalBoundary }, points, options);
}
