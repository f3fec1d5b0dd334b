// `interpolate`: locates the queries, and takes a weighted mean of the values around each.
import { describe, invalidInput } from '../../predicates/error.js';
import { cached } from '../core/cache.js';
import { checkOptionNames } from '../core/options.js';
import type { Triangulation } from '../delaunay/types.js';
import type { ShapeMesh } from '../meshing/types.js';
import { readQueries } from '../points/queries.js';
import type { Points } from '../points/source.js';
import { checkMethod, checkValues } from './checks.js';
import { Interpolator } from './interpolator.js';
import { isShapeMesh, isTriangulation } from './meshes.js';
import { nearestAll } from './nearest.js';

export type InterpolationMethod = 'linear' | 'nearest' | 'natural';

export interface InterpolateOptions {
  /**
   * `'linear'`, the default, is linear on each simplex. `'nearest'` takes the value of the nearest site. `'natural'` is
   * Sibson's natural-neighbour interpolation in the plane, which is smooth but at the sites.
   */
  readonly method?: InterpolationMethod;
}

const interpolatorOf = /* @__PURE__ */ cached((mesh: Triangulation | ShapeMesh) => new Interpolator(mesh));

/**
 * Estimates values between scattered samples, such as the heights of a terrain. It takes one value for each of
 * `mesh.points`, and gives one for each query, or NaN where `mesh.locate` gives −1. The mesh is a result of `delaunay`,
 * or for the linear method also of `triangulate`. Flat queries need no `dimension`.
 *
 * @example
 * ```js
 * import { delaunay, interpolate } from 'hullwright';
 *
 * const mesh = delaunay([[0, 0], [4, 0], [0, 4]]);
 * console.log(interpolate(mesh, [10, 30, 50], [[1, 1], [9, 9]]).join()); // 25,NaN
 * ```
 */
export function interpolate(
  mesh: Triangulation | ShapeMesh,
  values: ArrayLike<number>,
  queries: Points,
  options: InterpolateOptions = {},
): Float64Array {
  if (!isTriangulation(mesh) && !isShapeMesh(mesh)) {
    throw invalidInput(
      `The mesh is ${describe(mesh)}. Pass a result of delaunay or triangulate, and not a copy of one.`,
    );
  }
  checkOptionNames(options, ['method']);
  const { method = 'linear' } = options;
  checkMethod(method, mesh);
  checkValues(values, mesh);
  const cloud = readQueries(queries, 'rank' in mesh ? mesh : { dimension: mesh.dimension, rank: 2 });
  const results = new Float64Array(cloud.count).fill(NaN);
  if (mesh.simplices.length === 0) return results;

  const located = mesh.locateAll(cloud.coordinates);
  if (method === 'nearest') {
    const sites = nearestAll(mesh as Triangulation, cloud.coordinates);
    for (let i = 0; i < results.length; i++) if (located[i] >= 0) results[i] = values[sites[i]] + 0;
    return results;
  }
  interpolatorOf(mesh).fill(results, values, cloud, located, method === 'natural');
  return results;
}
