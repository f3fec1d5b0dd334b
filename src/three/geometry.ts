// Makes three.js geometries of hulls.
import { BufferAttribute, BufferGeometry, type Object3D } from 'three';
import { HullError } from '../../predicates/error.js';
import { checkHullOptions, checkOptionNames, type HullOptions } from '../core/options.js';
import { checkHull } from '../hull/check-hull.js';
import { convexHull } from '../hull/convex-hull.js';
import type { Hull } from '../hull/types.js';
import type { Points } from '../points/source.js';
import { flatTriangles } from './flat-triangles.js';
import { isSceneSource, pointsOf, type SceneOptions } from './scene-points.js';

export interface HullGeometryOptions extends Omit<HullOptions, 'dimension'>, SceneOptions {}

/** The convex hull of a geometry, of an object with its descendants, or of 3-d points such as `Vector3`s. */
export function convexHullGeometry(
  source: BufferGeometry | Object3D | Points,
  options: HullGeometryOptions = {},
): BufferGeometry {
  checkOptionNames(options, ['mode', 'tolerance', 'maxFacets', 'space', 'filter']);
  const { space, filter, ...hullOptions } = options;
  checkHullOptions(hullOptions);
  const points = isSceneSource(source) ? pointsOf(source, { space, filter }) : source;
  return toGeometry(convexHull(points, { ...hullOptions, dimension: 3 }));
}

/**
 * A 3-d hull as triangles without an index, each with its facet's normal, so that a facet is shaded as one plane.
 * A flat hull has both of its sides; a segment or a point has no triangles.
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
