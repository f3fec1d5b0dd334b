// Breaks ties between cospherical sites by a symbolic perturbation of their heights.
import type { Turn } from './filters.js';
import type { Lift } from './lift.js';

/**
 * Whether a site that is exactly on the plane of a lifted simplex counts as below it.
 *
 * Each site is raised by an infinitesimal, infinitely more than every site that it follows. Over the site, the plane
 * then rises by each corner's infinitesimal times the site's barycentric coordinate, so the last corner with a non-zero
 * coordinate decides, unless the site itself follows that corner. No site moves sideways, so no simplex is flat; and a
 * site within a face is outranked by one of its corners, so it is never hidden by a tie.
 */
export function tieIsBelow(lift: Lift, corners: Int32Array, at: number, site: number, turn: Turn): boolean {
  const { ranks } = lift;
  for (let tried = -1; ;) {
    const place = ranks ? lastByRank(ranks, corners, at, lift.rank, site, tried) : last(lift, corners, at, site, tried);
    if (place < 0) return false;
    const coordinate = turn(lift, corners, at, place, site);
    if (coordinate !== 0) return coordinate > 0;
    tried = corners[at + place];
  }
}

/** The place of the last corner that follows the site and comes before the one that was tried, if any; else −1. */
function last(lift: Lift, corners: Int32Array, at: number, site: number, tried: number): number {
  let latest = site;
  let place = -1;
  for (let k = 0; k <= lift.rank; k++) {
    const corner = corners[at + k];
    if (!lift.follows(corner, latest) || (tried >= 0 && !lift.follows(tried, corner))) continue;
    latest = corner;
    place = k;
  }
  return place;
}

/** `last` by the sites' ranks. It uses masks, since on a grid the processor would often mispredict a branch. */
function lastByRank(
  ranks: Int32Array,
  corners: Int32Array,
  at: number,
  rank: number,
  site: number,
  tried: number,
): number {
  const limit = tried < 0 ? 1 << 30 : ranks[tried];
  let latest = ranks[site];
  let place = -1;
  for (let k = 0; k <= rank; k++) {
    const own = ranks[corners[at + k]];
    const isBetween = ((latest - own) & (own - limit)) >> 31;
    latest ^= (latest ^ own) & isBetween;
    place ^= (place ^ k) & isBetween;
  }
  return place;
}
