// `intersects`, which checks two hulls and asks whether their bodies meet.
import { lattices } from '../../hull/lattices.js';
import type { Hull } from '../../hull/types.js';
import { checkPair, isEmpty } from '../solid.js';
import { Body, bodyOf } from './body.js';
import { onCommonLattice } from './common-lattice.js';
import { bodiesMeet } from './meet.js';

/**
 * Whether two hulls overlap or touch, decided exactly. A merged hull stands for the hull of its vertices. For the
 * distance or the depth, use `separation`.
 *
 * @example
 * ```js
 * import { convexHull, intersects } from 'hullwright';
 *
 * const triangle = convexHull([[0, 0], [4, 0], [0, 4]]);
 * console.log(intersects(triangle, convexHull([[2, 2], [5, 5]]))); // true
 * console.log(intersects(triangle, convexHull([[3, 3], [5, 5]]))); // false
 * ```
 */
export function intersects(a: Hull, b: Hull): boolean {
  checkPair(a, b);
  if (isEmpty(a) || isEmpty(b)) return false;
  if (!lattices.has(a) && !lattices.has(b)) return bodiesMeet(bodyOf(a), bodyOf(b));
  const [first, second] = onCommonLattice(lattices.get(a), lattices.get(b));
  return bodiesMeet(new Body(first), new Body(second));
}
