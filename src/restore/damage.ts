// The errors for a stored hull that is damaged.
import { invalidInput, type HullError } from '../../predicates/error.js';
import type { Fault, FaultKind } from '../verify/faults.js';

export const damaged = (cause: string): HullError =>
  invalidInput(`The stored hull is damaged: ${cause}. Use another copy, or make it again from its points.`);

const CAUSES: Partial<Record<FaultKind, string>> = {
  malformed: 'an index is repeated or wrong',
  rank: 'its rank is not that of its coordinates',
  open: 'its surface is not closed',
  orientation: 'its surface faces inward',
  flat: 'its surface has a flat simplex',
  concave: 'its surface is not convex',
  outside: 'its surface is not convex',
  overlap: 'its surface winds more than once',
  'not-extreme': 'a vertex is not a corner',
  duplicate: 'two vertices are equal',
  vertices: 'a vertex is out of order, or on no simplex',
  neighbors: 'a neighbour is wrong',
  facets: 'its facets do not fit its simplices',
  plane: 'a plane does not fit its coordinates',
  width: 'its width or roundoff does not fit its planes',
};

/** A fault's own message counts the vertices from 0, so it is told again with the caller's indices, which are `ids`. */
export function damageOf({ kind, point, simplex, facet }: Omit<Fault, 'message'>, ids: Uint32Array): HullError {
  const places = Object.entries({ simplex, facet, point: point === undefined ? point : ids[point] });
  const known = places.filter(([, index]) => index !== undefined).map((place) => place.join(' '));
  return damaged(`${CAUSES[kind]}${known.length > 0 ? `, at ${known.join(' and ')}` : ''}`);
}
