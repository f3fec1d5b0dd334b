// Makes three.js geometries of hulls.
import { BufferAttribute, BufferGeometry, type Object3D } from 'three';
import { HullError } from '../../predicates/error.js';
import { checkHullOptions, checkOptionNames, type HullOptions, type Tolerance } from '../core/options.js';
import { checkHull } from '../hull/check-hull.js';
import { convexHull } from '../hull/convex-hull.js';
import type { Hull } from '../hull/types.js';
import { chosenTolerance } from '../points/precision.js';
import { openPoints, type Points } from '../points/source.js';
import { approximateHull } from '../toolbox/approximate/approximate-hull.js';
import { coveringHull } from '../toolbox/approximate/cover/cover.js';
import { SINGLES } from '../toolbox/approximate/cover/frame.js';
import { hasBudget } from '../toolbox/approximate/has-budget.js';
import { BUDGET_NAMES, checkBudget, type BudgetOptions, type ResolvedOptions } from '../toolbox/approximate/options.js';
import { flatTriangles } from './flat-triangles.js';
import { isSceneSource, pointsOf, pointsWithTolerance, type SceneOptions } from './scene-points.js';

export interface HullGeometryOptions extends Omit<HullOptions, 'dimension'>, BudgetOptions, SceneOptions {}

/**
 * The convex hull of a three.js geometry, of an object with its descendants, or of 3-d points such as `Vector3`s, as a
 * new geometry. `maxVertices` or `distance` simplify it as `approximateHull` does, whose `error` is then in the
 * geometry's `userData`.
 *
 * @example
 * ```js
 * import { convexHullGeometry } from 'hullwright/three';
 * import { BoxGeometry } from 'three';
 *
 * const geometry = convexHullGeometry(new BoxGeometry(1, 1, 1, 4, 4, 4));
 * console.log(geometry.getAttribute('position').count / 3); // 12
 * ```
 */
export function convexHullGeometry(
  source: BufferGeometry | Object3D | Points,
  options: HullGeometryOptions = {},
): BufferGeometry {
  checkOptionNames(options, ['mode', 'tolerance', 'maxFacets', 'space', 'filter', ...BUDGET_NAMES]);
  const { space, filter, distance, maxVertices, cover, ...hullOptions } = options;
  const budget = { distance, maxVertices, cover };
  checkHullOptions(hullOptions);
  if (hasBudget(budget)) checkBudget(budget);
  const [points, tolerance] = pointsAndTolerance(source, { space, filter }, options.tolerance);
  const resolved = { ...hullOptions, tolerance, dimension: 3 };
  const geometry = hasBudget(budget)
    ? budgetGeometry(points, { ...resolved, ...budget })
    : toGeometry(convexHull(points, resolved));
  if (options.tolerance === 'auto') geometry.userData.tolerance = tolerance;
  return geometry;
}

/** The points, and the tolerance as a distance. */
function pointsAndTolerance(
  source: BufferGeometry | Object3D | Points,
  scene: SceneOptions,
  tolerance: Tolerance,
): [Points, number] {
  if (!isSceneSource(source)) return [source, chosenTolerance(tolerance, openPoints(source, 3))];
  return tolerance === 'auto' ? pointsWithTolerance(source, scene) : [pointsOf(source, scene), tolerance ?? 0];
}

function budgetGeometry(points: Points, options: ResolvedOptions): BufferGeometry {
  // A cover's corners are 32-bit floats from the start, so that it still covers as a geometry.
  const { hull, error } = options.cover
    ? coveringHull(openPoints(points, 3), options, SINGLES)
    : approximateHull(points, options);
  const geometry = toGeometry(hull);
  geometry.userData.error = error;
  return geometry;
}

/**
 * A 3-d hull as a three.js geometry. Its triangles have no index, and each has its face's normal, so that a face is
 * shaded as one plane. A flat hull has both of its sides; a segment or a point has no triangles.
 *
 * @example
 * ```js
 * import { convexHull } from 'hullwright';
 * import { toGeometry } from 'hullwright/three';
 *
 * const geometry = toGeometry(convexHull([[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]]));
 * console.log(geometry.getAttribute('position').count / 3); // 4
 * ```
 */
export function toGeometry(hull: Hull): BufferGeometry {
  checkHull(hull, ' For a scene use convexHullGeometry.');
  const { positions, normals } = flatTriangles(hull);
  if (!positions.every(Number.isFinite)) {
    throw new HullError(
      'LIMIT',
      'The hull is beyond the range of the 32-bit floats of three.js. Scale the points down.',
    );
  }
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3));
}
