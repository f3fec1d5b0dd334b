// Tells which vertex of the diagram each corner of a ring is.
import { listAt } from '../../core/lists.js';
import type { Dual } from '../sites.js';
import { acrossBefore, type Ring } from './ring.js';

/** For each corner, the vertex at that end of one of its edges, or −1. A wall may cut the edge short of that vertex. */
export function cornerVertices({ simplices, cellOf, stars, rank }: Dual, ring: Ring): number[] {
  if (rank < 2) return ring.across.map(() => -1);
  const endOf = new Map<number, number>();
  const startOf = new Map<number, number>();
  for (const position of listAt(stars, ring.site)) {
    const first = position - (position % 3);
    endOf.set(simplices[first + ((position + 1) % 3)], cellOf[first / 3]);
    startOf.set(simplices[first + ((position + 2) % 3)], cellOf[first / 3]);
  }
  return ring.across.map((after, corner) => endOf.get(acrossBefore(ring, corner)) ?? startOf.get(after) ?? -1);
}
