// Finds the sites whose cells are not simply their vertices, in one pass over the triangulation.
import { listCount, listSize } from '../../core/lists.js';
import type { Corners } from '../../halfspace/corners.js';
import type { Bounds } from '../bounds.js';
import type { Dual } from '../sites.js';

/** The site is on the boundary, or in a simplex that has no group. */
export const OPEN = 1;
/** It is in no simplex. */
export const HIDDEN = 2;
/** A vertex of its cell is on a wall, or beyond one. */
const AT_WALL = 4;

/** For each site, the sum of its marks. */
export function markSites(dual: Dual, vertices: Corners, bounds: Bounds | null): Uint8Array {
  const marks = new Uint8Array(listCount(dual.stars));
  markHidden(dual, marks);
  markOpen(dual, marks);
  if (bounds) markAtWall(dual, vertices, bounds, marks);
  return marks;
}

function markHidden({ stars }: Dual, marks: Uint8Array): void {
  for (let site = 0; site < marks.length; site++) if (listSize(stars, site) === 0) marks[site] = HIDDEN;
}

function markOpen(dual: Dual, marks: Uint8Array): void {
  const { neighbors, cellOf, rank } = dual;
  for (let at = neighbors.indexOf(-1); at >= 0; at = neighbors.indexOf(-1, at + 1)) {
    markSimplex(dual, marks, Math.floor(at / (rank + 1)), OPEN, at);
  }
  for (let simplex = cellOf.indexOf(-1); simplex >= 0; simplex = cellOf.indexOf(-1, simplex + 1)) {
    markSimplex(dual, marks, simplex, OPEN);
  }
}

function markAtWall(dual: Dual, vertices: Corners, bounds: Bounds, marks: Uint8Array): void {
  const { cellOf } = dual;
  for (let simplex = 0; simplex < cellOf.length; simplex++) {
    if (cellOf[simplex] >= 0 && !isWithin(bounds, vertices, cellOf[simplex]))
      markSimplex(dual, marks, simplex, AT_WALL);
  }
}

/** Marks the sites of a simplex, but for the one at the position `spared`. */
function markSimplex({ simplices, rank }: Dual, marks: Uint8Array, simplex: number, mark: number, spared = -1): void {
  for (let at = simplex * (rank + 1); at < (simplex + 1) * (rank + 1); at++)
    if (at !== spared) marks[simplices[at]] |= mark;
}

function isWithin({ min, max }: Bounds, { coordinates, dimension }: Corners, vertex: number): boolean {
  for (let k = 0; k < dimension; k++) {
    const value = coordinates[vertex * dimension + k];
    if (!(value > min[k] && value < max[k])) return false;
  }
  return true;
}
