// `support`, the furthest point of a hull along a direction.
import type { Hull } from '../../hull/types.js';
import type { Point } from '../../points/source.js';
import { bodyOf } from '../intersects/body.js';
import { checkSolid, isEmpty } from '../solid.js';
import { readDirection } from './arguments.js';

/**
 * The index of the caller's point that is furthest along a direction, decided exactly. It is one of `hull.vertices`,
 * and the lowest of those that are equally far. An empty hull gives −1.
 *
 * @example
 * ```js
 * import { convexHull, support } from 'hullwright';
 *
 * const triangle = convexHull([[0, 0], [4, 0], [0, 3]]);
 * console.log(support(triangle, [1, 2])); // 2
 * ```
 */
export function support(hull: Hull, direction: Point): number {
  checkSolid(hull);
  const vector = readDirection(hull, direction);
  return isEmpty(hull) ? -1 : bodyOf(hull).firstHighest(vector, hull.vertices);
}
