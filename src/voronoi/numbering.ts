// Numbers the sites of a large diagram anew, so that those near each other in space are near each other in memory.
import { pickPoints, range } from '../core/arrays.js';
import { siteCount, type Simplices, type Sites } from './sites.js';

/** A diagram of fewer sites fits in the cache in any order. */
export const LARGE_DIAGRAM = 2 ** 11;

/** Cells are worked out under the sites' numbers, and the caller knows them by their indices. */
export interface SiteNumbering {
  readonly indexOf: Int32Array;
  readonly numberOf: Int32Array;
}

/** The sites and the simplices of their triangulation, under their numbers. */
export interface NumberedSites extends SiteNumbering {
  readonly sites: Sites;
  readonly mesh: Simplices;
}

/** Sites without a simplex come last and keep their order, so of equal sites the first is still the first. */
export function numbered(sites: Sites, mesh: Simplices): NumberedSites {
  const { dimension, furthest } = sites;
  const { rank, neighbors } = mesh;
  const count = siteCount(sites);
  if (count < LARGE_DIAGRAM || rank < dimension || rank > 3) {
    const unchanged = range(count);
    return { indexOf: unchanged, numberOf: unchanged, sites, mesh };
  }
  const numberOf = new Int32Array(count).fill(-1);
  const simplices = new Uint32Array(mesh.simplices.length);
  const indexOf = completeAndInvert(numberOf, numberFromLast(mesh.simplices, numberOf, simplices));
  const points = pickPoints(sites.points, dimension, indexOf);
  const weights = sites.weights && pickPoints(sites.weights, 1, indexOf);
  return { indexOf, numberOf, sites: { dimension, points, weights, furthest }, mesh: { rank, simplices, neighbors } };
}

/**
 * The last round of insertions makes most of the simplices, along a space-filling curve, and they come last. This
 * numbers sites as they are met from that end, and gives how many it met.
 */
function numberFromLast(simplices: Uint32Array, numberOf: Int32Array, renumbered: Uint32Array): number {
  let used = 0;
  for (let at = simplices.length - 1; at >= 0; at--) {
    const site = simplices[at];
    const known = numberOf[site];
    // A mask saves a branch that would wait for memory, and that is hard to predict.
    const allOnesIfNew = known >> 31;
    const number = known ^ (~used & allOnesIfNew);
    numberOf[site] = renumbered[at] = number;
    used -= allOnesIfNew;
  }
  return used;
}

/** Numbers the sites of an order first, and then the others among `count`. */
export function numberingOf(order: Int32Array, count: number): SiteNumbering {
  const numberOf = new Int32Array(count).fill(-1);
  order.forEach((index, site) => (numberOf[index] = site));
  return { indexOf: completeAndInvert(numberOf, order.length), numberOf };
}

/** Numbers the sites that have no number yet, from `used` on, and gives the index of each number. */
function completeAndInvert(numberOf: Int32Array, used: number): Int32Array {
  const indexOf = new Int32Array(numberOf.length);
  for (let index = 0; index < numberOf.length; index++) {
    if (numberOf[index] < 0) numberOf[index] = used++;
    indexOf[numberOf[index]] = index;
  }
  return indexOf;
}
