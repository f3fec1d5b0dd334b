// Reads a claimed hull, whose members may have any form, and reports those that are malformed.
import { invalidInput } from '../../predicates/error.js';
import { isList } from '../../predicates/tuples.js';
import { MAX_DIMENSION } from '../core/options.js';
import type { Facet, Plane } from '../hull/types.js';
import type { Faults } from './faults.js';

/** A hull from any library. Each further member that it has is checked too. */
export interface ClaimedHull {
  readonly dimension: number;
  /** Outward simplices as point indices: flat, or one list for each. */
  readonly simplices: ArrayLike<number> | readonly ArrayLike<number>[];
  readonly mode?: string;
  readonly rank?: number;
  readonly vertices?: ArrayLike<number>;
  readonly coordinates?: ArrayLike<number>;
  readonly neighbors?: ArrayLike<number> | readonly ArrayLike<number>[];
  readonly facets?: readonly Facet[];
  readonly equalities?: readonly Plane[];
  readonly tolerance?: number;
  readonly roundoff?: number;
  readonly width?: number;
}

export function checkClaim(claim: ClaimedHull): void {
  const { dimension = 0, simplices } = (claim as Partial<ClaimedHull> | null) ?? {};
  if (Number.isInteger(dimension) && dimension >= 1 && dimension <= MAX_DIMENSION && isList(simplices)) return;
  throw invalidInput(
    `verify takes a hull and then its points. A hull has at least a dimension, 1 to ${MAX_DIMENSION}, and simplices.`,
  );
}

/** Whether `facets` and `equalities`, where the claim has them, hold objects with the members that are to be read. */
export function hasPlaneLists({ facets = [], equalities = [] }: ClaimedHull, faults: Faults): boolean {
  const isPlane = (plane?: Plane): boolean => isList(plane?.normal);
  const isFacet = (facet?: Facet): boolean => isPlane(facet) && isList(facet?.vertices) && isList(facet?.neighbors);
  const areArrays = Array.isArray(facets) && Array.isArray(equalities);
  if (areArrays && facets.every(isFacet) && equalities.every(isPlane)) return true;
  faults.add('malformed', 'A facet or an equality lacks its normal, or a facet its vertices or neighbours.');
  return false;
}

export function flatEntries(lists: ArrayLike<number> | readonly ArrayLike<number>[]): ArrayLike<number> {
  if (!isList(lists[0])) return lists as ArrayLike<number>;
  return (lists as readonly ArrayLike<number>[]).flatMap((list) => Array.from(list));
}

/** The simplices as one flat array, or null if they are not lists of `rank` different indices of points. */
export function readCorners(
  { simplices }: ClaimedHull,
  rank: number,
  count: number,
  faults: Faults,
  wrongSize = `does not have ${Math.max(rank, 0)} points, as the boundary of points of rank ${rank} needs`,
): Int32Array | null {
  const fail = (simplex: number, what: string): null => {
    faults.add('malformed', `Simplex ${simplex} ${what}.`, { simplex });
    return null;
  };
  if (isList(simplices[0])) {
    const odd = (simplices as readonly unknown[]).findIndex((simplex) => !isList(simplex) || simplex.length !== rank);
    if (odd >= 0) return fail(odd, wrongSize);
  }
  const entries = flatEntries(simplices);
  if (rank < 1) return entries.length === 0 ? new Int32Array(0) : fail(0, wrongSize);
  if (entries.length % rank !== 0) return fail(Math.floor(entries.length / rank), wrongSize);
  for (let at = 0; at < entries.length; at++) {
    const simplex = Math.floor(at / rank);
    const point = entries[at];
    if (!(Number.isInteger(point) && point >= 0 && point < count)) {
      return fail(simplex, `has the index ${String(point)}, which is none of the ${count} points`);
    }
    for (let before = simplex * rank; before < at; before++) {
      if (entries[before] === point) return fail(simplex, `has point ${point} twice`);
    }
  }
  return Int32Array.from(entries);
}
