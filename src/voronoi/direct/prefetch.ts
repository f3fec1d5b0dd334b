// Brings what a cell in space is made from into the cache. A loop that only loads lets the processor wait for many lines
// at once, where the loops that use them would wait for each in turn. A large diagram's cells gain a fifth.
import type { Corners } from '../../halfspace/corners.js';
import type { Dual } from '../sites.js';

/** Takes the results, so that the engine keeps the loads. */
const unread = /* @__PURE__ */ new Float64Array(1);

/** Each tetrahedron must be a group by itself. */
export function prefetchStar({ simplices, neighbors, stars }: Dual, vertices: Corners, site: number): void {
  const { coordinates, tails, errors } = vertices;
  const { items, starts } = stars;
  let bits = 0;
  let sum = 0;
  for (let i = starts[site], end = starts[site + 1]; i < end; i++) {
    const position = items[i];
    const at = Math.imul(3, position >> 2);
    bits ^= simplices[position] ^ neighbors[position];
    sum += coordinates[at] + tails[at] + errors[position >> 2];
  }
  unread[0] = bits + sum;
}
