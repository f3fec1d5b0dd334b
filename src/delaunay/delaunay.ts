// `delaunay`: reads the input, triangulates it, and wraps the result.
import { copyCloud } from '../points/cloud.js';
import { chosenTolerance } from '../points/precision.js';
import { openPoints, type Points } from '../points/source.js';
import { checkDelaunayOptions, readWeights, type DelaunayOptions } from '../sites/options.js';
import { poseProblem } from '../sites/problem.js';
import { solve, type Kernel } from './build.js';
import { TriangulationResult } from './result.js';
import type { Triangulation } from './types.js';

/**
 * Joins points into triangles so that no point is inside the circle through any triangle's corners, which avoids thin
 * triangles. In 3-d they are tetrahedra, and so on from 1 to 32 dimensions. `simplices` holds their corners, as
 * `rank + 1` indices each. For a polygon, or edges that must be kept, use `triangulate`.
 *
 * Flat input is triangulated within its line or plane, and the order of the points does not change the triangles. The
 * options `weights` and `furthest` give the weighted and the furthest-site triangulation.
 *
 * @example
 * ```js
 * import { delaunay } from 'hullwright';
 *
 * const mesh = delaunay([[0, 0], [4, 0], [0, 4], [1, 1]]);
 * console.log(mesh.simplices.length / 3); // 3
 *
 * const at = 3 * mesh.locate([2, 0.1]);
 * console.log(mesh.simplices.slice(at, at + 3).sort().join()); // 0,1,3
 * ```
 */
export function delaunay(points: Points, options: DelaunayOptions = {}): Triangulation {
  return delaunayBy('direct', points, options);
}

export function delaunayBy(kernel: Kernel, points: Points, options: DelaunayOptions): Triangulation {
  checkDelaunayOptions(options);
  const { mode = 'exact', furthest = false, maxFacets } = options;
  const source = openPoints(points, options.dimension);
  const weights = readWeights(options.weights, source.count);
  const cloud = copyCloud(source);
  const tolerance = chosenTolerance(options.tolerance, source);
  const settings = { mode, tolerance, weights, furthest };
  const problem = poseProblem(cloud, settings);
  return new TriangulationResult(cloud, settings, problem, solve(problem, maxFacets, kernel));
}
