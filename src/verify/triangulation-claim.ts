// Recognises a claimed triangulation, and reads its simplices.
import { isList } from '../../predicates/tuples.js';
import type { Triangulation } from '../delaunay/types.js';
import type { Cloud } from '../points/cloud.js';
import { findFlat } from '../points/flat.js';
import { readCorners, type ClaimedHull } from './claim.js';
import { Faults } from './faults.js';
import { pairRidges } from './ridges.js';

/** A Delaunay triangulation from any library. Each further member that it has is checked too. */
export interface ClaimedTriangulation extends Pick<
  ClaimedHull,
  'dimension' | 'mode' | 'rank' | 'vertices' | 'neighbors'
> {
  /** Point indices: flat, or one list for each simplex. Without `mode`, they may have either orientation. */
  readonly simplices: ClaimedHull['simplices'];
  readonly weights?: ArrayLike<number> | null;
  readonly furthest?: boolean;
  readonly tolerance?: number;
  readonly representative?: ArrayLike<number>;
  /** From `EditableDelaunay`: the points that are sites. Each other one is a copy of a site, and is on no simplex. */
  readonly liveIndices?: ArrayLike<number>;
  readonly cells?: Triangulation['cells'];
  readonly cellOf?: ArrayLike<number>;
}

/**
 * Tells a triangulation from a hull by its members, or failing that by the size at which its simplices fit together.
 */
export function isTriangulation(
  claim: ClaimedHull | ClaimedTriangulation,
  cloud: Cloud,
): claim is ClaimedTriangulation {
  if (['representative', 'cells', 'weights', 'furthest'].some((member) => member in claim)) return true;
  if (['mode', 'facets', 'equalities'].some((member) => member in claim)) return false;
  const { simplices, dimension, rank = dimension } = claim;
  const fits = isList(simplices[0])
    ? simplices[0].length === rank + 1
    : fitAtSize(claim, rank + 1, cloud.count) > fitAtSize(claim, rank, cloud.count);
  return fits && findFlat(cloud).rank === rank;
}

/** The share of ridges that have two simplices, or −1 if the indices cannot be simplices of this size. */
function fitAtSize(claim: ClaimedHull, size: number, count: number): number {
  const corners = size > 0 ? readCorners(claim, size, count, new Faults()) : null;
  if (!corners?.length) return -1;
  if (size === 1) return corners.length === 2 ? 1 : -1;
  const partners = pairRidges(corners, size, new Faults(), true);
  return partners ? partners.filter((partner) => partner >= 0).length / partners.length : 0;
}

/** The simplices as one flat array, or null if they are not lists of `rank + 1` different indices of points. */
export function readSimplices(
  claim: ClaimedTriangulation,
  rank: number,
  count: number,
  faults: Faults,
): Int32Array | null {
  const size = rank + 1;
  return readCorners(claim, size, count, faults, `does not have ${size} points, as sites of rank ${rank} need`);
}
