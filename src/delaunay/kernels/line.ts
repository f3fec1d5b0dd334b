// The Delaunay kernel for sites on a line.
import { LiftedPlanes } from '../lift/general.js';
import type { Lift } from '../lift/lift.js';
import { checkSimplexLimit, type Complex } from './complex.js';

/** Distinct sites of rank 1, which are reordered: the lower hull of their lifts, by one scan from left to right. */
export function triangulateLine(lift: Lift, sites: Int32Array, maxFacets: number): Complex {
  const chain = sites.sort((a, b) => lift.projection[a] - lift.projection[b]);
  const length = lift.canHide ? dropHidden(lift, chain) : chain.length;
  checkSimplexLimit(length + 1, maxFacets);
  const corners = new Int32Array(2 * (length - 1));
  const neighbors = new Int32Array(corners.length);
  for (let segment = 0; segment < length - 1; segment++) {
    corners[2 * segment] = chain[segment];
    corners[2 * segment + 1] = chain[segment + 1];
    neighbors[2 * segment] = segment < length - 2 ? segment + 1 : -1;
    neighbors[2 * segment + 1] = segment - 1;
  }
  return { corners, neighbors };
}

/** Moves the sites that are on the lower hull to the front, and counts them. */
function dropHidden(lift: Lift, chain: Int32Array): number {
  const planes = new LiftedPlanes(lift);
  let length = 0;
  for (const site of chain) {
    for (; length >= 2; length--) {
      planes.open(0);
      if (planes.side(0, chain, length - 2, site) <= 0) break;
    }
    chain[length++] = site;
  }
  return length;
}
