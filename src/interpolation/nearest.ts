// `nearest` and `nearestAll`: check the arguments, and keep a finder for each triangulation.
import { describe, invalidInput } from '../../predicates/error.js';
import type { Triangulation } from '../delaunay/types.js';
import { readQueries } from '../points/queries.js';
import { readPoint, rowDimension, type Point, type Points } from '../points/source.js';
import { isShapeMesh, isTriangulation } from './meshes.js';
import { findAll } from './search/batch.js';
import { SiteFinder } from './search/site-finder.js';

const finders = /* @__PURE__ */ new WeakMap<Triangulation, SiteFinder>();

/**
 * The index of the triangulation's point (site) that is nearest to a point, inside the hull or not, or −1 if it has
 * none. Distances are compared exactly, and the lowest index wins a tie. With `weights`, each site's weight is taken
 * off its squared distance.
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
  if (!finder) return noSite(point);
  const { query } = finder;
  if (!copyPlanePoint(point, query)) readPoint(point, query.length, query);
  return finder.find(query, 0);
}

/** The usual point, with no call that would box its numbers. False for any other, and for all that are faulty. */
function copyPlanePoint(point: Point, into: Float64Array): boolean {
  if (!Array.isArray(point) || point.length !== 2 || into.length !== 2) return false;
  const x: unknown = point[0];
  const y: unknown = point[1];
  if (typeof x !== 'number' || typeof y !== 'number') return false;
  into[0] = x;
  into[1] = y;
  return Number.isFinite(x + y);
}

/** With no sites the dimension may be only a default, so the point is held to its own. */
function noSite(point: Point): number {
  const dimension = rowDimension(point);
  readPoint(point, dimension, new Float64Array(dimension));
  return -1;
}

/**
 * For each of many points, the index of the triangulation's point that is nearest to it. It is faster than calling
 * `nearest` for each. Flat coordinates need no `dimension`.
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
  return finder ? findAll(finder, queries) : new Int32Array(queries.count).fill(-1);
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
