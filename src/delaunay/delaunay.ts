// `delaunay`: reads the input, triangulates it, and wraps the result.
import { Cloud } from '../points/cloud.js';
import { chosenTolerance } from '../points/precision.js';
import { openPoints, type Points } from '../points/source.js';
import { checkDelaunayOptions, readWeights, type DelaunayOptions } from '../sites/options.js';
import { poseProblem } from '../sites/problem.js';
import { solve, type Kernel } from './build.js';
import { TriangulationResult } from './result.js';
import type { Triangulation } from './types.js';

/**
 * The Delaunay triangulation of points in 1 to 32 dimensions, or its weighted or furthest-site variant. Input of lower
 * rank is triangulated within its flat. The simplices depend on the set of sites alone, not on their order.
 */
export function delaunay(points: Points, options: DelaunayOptions = {}): Triangulation {
  return delaunayBy('direct', points, options);
}

export function delaunayBy(kernel: Kernel, points: Points, options: DelaunayOptions): Triangulation {
  checkDelaunayOptions(options);
  const { mode = 'exact', furthest = false, maxFacets } = options;
  const source = openPoints(points, options.dimension);
  const weights = readWeights(options.weights, source.count);
  const coordinates = new Float64Array(source.count * source.dimension);
  source.read(0, source.count, coordinates, 0);
  const cloud = new Cloud(coordinates, source.dimension);
  const tolerance = chosenTolerance(options.tolerance, source);
  const settings = { mode, tolerance, weights, furthest };
  const problem = poseProblem(cloud, settings);
  return new TriangulationResult(cloud, settings, problem, solve(problem, maxFacets, kernel));
}
