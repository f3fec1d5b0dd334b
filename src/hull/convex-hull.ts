// `convexHull`, which checks its options, runs the builder of the mode and wraps the result.
import { newJob } from '../core/job.js';
import { checkHullOptions, defaultMaxFacets, type HullOptions } from '../core/options.js';
import { chosenTolerance } from '../points/precision.js';
import { openPoints, type Points } from '../points/source.js';
import { buildExact, FASTEST, type Strategy } from '../quickhull/exact/build.js';
import { buildMerged } from '../quickhull/merged/build.js';
import { exactResult } from './exact-result.js';
import { mergedRecord, MergedResult } from './merged-result.js';
import type { ExactHull, Hull, MergedHull } from './types.js';

/** The convex hull of points in 1 to 32 dimensions. Degenerate input gets its true hull of lower rank. */
export function convexHull(points: Points, options?: HullOptions & { readonly mode?: 'exact' }): ExactHull;
export function convexHull(points: Points, options: HullOptions & { readonly mode: 'merged' }): MergedHull;
export function convexHull(points: Points, options?: HullOptions): Hull;
export function convexHull(points: Points, options: HullOptions = {}): Hull {
  checkHullOptions(options);
  return options.mode === 'merged' ? mergedHull(points, options) : exactHull(points, options, FASTEST);
}

export function exactHull(points: Points, options: HullOptions, strategy: Strategy): ExactHull {
  const source = openPoints(points, options.dimension);
  const job = newJob(options.maxFacets ?? defaultMaxFacets(source.dimension));
  const { cloud, boundary, coordinates } = buildExact(source, job, strategy);
  return exactResult(cloud, boundary, job, coordinates);
}

function mergedHull(points: Points, options: HullOptions): MergedHull {
  const { dimension, maxFacets } = options;
  const source = openPoints(points, dimension);
  const tolerance = chosenTolerance(options.tolerance, source);
  const job = newJob(maxFacets ?? defaultMaxFacets(source.dimension, 'merged'));
  return new MergedResult(mergedRecord(buildMerged(source, tolerance, job), tolerance, job));
}
