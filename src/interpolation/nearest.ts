// `nearest` and `nearestAll`: check the arguments, and keep a finder for each triangulation.
import { describe, invalidInput } from '../../predicates/error.js';
import type { Triangulation } from '../delaunay/types.js';
import { readQueries } from '../points/queries.js';
import { readPoint, rowDimension, type Point, type Points } from '../points/source.js';
import { isShapeMesh, isTriangulation } from './meshes.js';
import { SiteFinder } from './search/site-finder.js';

const finders = /* @__PURE__ */ new WeakMap<Triangulation, SiteFinder>();

/**
 * The index of the site that is nearest to a point, inside the hull or not, or −1 if there are no sites. Distances are
 * compared exactly, and the lowest index wins a tie. With `weights` it is the site whose power cell holds the point.
 *
 * @example
 * ```js
 * import { delaunay, nearest } from 'hullwright';
 *
 * const mesh = delaunay([[0, 0], [4, 0], [0, 4]]);
 * console.log(nearest(mesh, [9, 1])); // 1
 * ```
 */
export function nearest(mesh: Triangulation, point: Point): number {
  const finder = finders.get(mesh) ?? newFinder(mesh);
  if (finder) {
    readPoint(point, finder.query.length, finder.query);
    return finder.find();
  }
  // With no sites the dimension may be only a default, so the point is held to its own.
  const dimension = rowDimension(point);
  readPoint(point, dimension, new Float64Array(dimension));
  return -1;
}

/**
 * What `nearest` gives for each of many points, and sooner. Flat coordinates need no `dimension`.
 *
 * @example
 * ```js
 * import { delaunay, nearestAll } from 'hullwright';
 *
 * const mesh = delaunay([[0, 0], [4, 0], [0, 4]]);
 * console.log(nearestAll(mesh, [[9, 1], [2, 2], [1, 3]]).join()); // 1,0,2
 * ```
 */
export function nearestAll(mesh: Triangulation, points: Points): Int32Array {
  const finder = finders.get(mesh) ?? newFinder(mesh);
  const queries = readQueries(points, mesh);
  return finder ? finder.findAll(queries) : new Int32Array(queries.count).fill(-1);
}

/** Null if there are no sites. */
function newFinder(mesh: Triangulation): SiteFinder | null {
  if (!isTriangulation(mesh)) {
    throw invalidInput(
      isShapeMesh(mesh)
        ? 'The mesh is a result of triangulate, which has no nearest site. Pass delaunay(mesh.points, { dimension }).'
        : `The mesh is ${describe(mesh)}. Pass a result of delaunay, and not a copy of one.`,
    );
  }
  if (mesh.rank < 0) return null;
  const finder = new SiteFinder(mesh);
  finders.set(mesh, finder);
  return finder;
}
