// `intersects`, which checks two hulls and asks whether their bodies meet.
import { lattices } from '../../hull/lattices.js';
import type { Hull } from '../../hull/types.js';
import { checkPair, isEmpty } from '../solid.js';
import { Body, bodyOf } from './body.js';
import { onCommonLattice } from './common-lattice.js';
import { bodiesMeet } from './meet.js';

/** Whether two hulls share a point, exactly; touching counts. A merged hull stands for the hull of its vertices. */
export function intersects(a: Hull, b: Hull): boolean {
  checkPair(a, b);
  if (isEmpty(a) || isEmpty(b)) return false;
  if (!lattices.has(a) && !lattices.has(b)) return bodiesMeet(bodyOf(a), bodyOf(b));
  const [first, second] = onCommonLattice(lattices.get(a), lattices.get(b));
  return bodiesMeet(new Body(first), new Body(second));
}
