// Tells exactly which way a simple polygon winds.
import { orient2d } from '../../predicates/orient2d.js';

/** `ring` lists three or more of the plane points `xy`. It turns at its least corner the way that it winds. */
export function windsCounterClockwise(xy: ArrayLike<number>, ring: ArrayLike<number>): boolean {
  const count = ring.length;
  let least = 0;
  for (let i = 1; i < count; i++) {
    const own = 2 * ring[i];
    const best = 2 * ring[least];
    if (xy[own] < xy[best] || (xy[own] === xy[best] && xy[own + 1] < xy[best + 1])) least = i;
  }
  const a = 2 * ring[(least + count - 1) % count];
  const b = 2 * ring[least];
  const c = 2 * ring[(least + 1) % count];
  return orient2d(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1]) > 0;
}
