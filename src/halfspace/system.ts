// Rows that are ready for the search for vertices: proved to have no common point, or in coordinates with an interior.
import { range } from '../core/arrays.js';
import { fastestSkeleton } from './degenerate-skeleton.js';
import { polyhedronOf, type Figure, type Polyhedron } from './polyhedron.js';
import { contradictionIn, reduce, type Reduced } from './reduce.js';
import type { Roles } from './result.js';
import { isZeroRow, type PlacedRows } from './rows.js';

export interface System {
  readonly rows: PlacedRows;
  /** Null if the intersection is empty. */
  readonly reduced: Reduced | null;
  readonly roles: Roles;
}

export interface Outcome<Kind extends Figure> {
  /** Null if the intersection is empty. */
  readonly figure: Kind | null;
  readonly roles: Roles;
}

export function exactSystem(rows: PlacedRows, contradiction = contradictionIn(rows)): System {
  const count = rows.count - 1;
  if (contradiction) return { rows, reduced: null, roles: { count, equalities: [], needed: contradiction } };
  const reduced = reduce(rows);
  const equalities = Array.from(range(count).filter((row) => isZeroRow(reduced.rows, row) && !isZeroRow(rows, row)));
  return { rows, reduced, roles: { count, equalities, needed: reduced.flattening } };
}

export function solve(
  { rows, reduced, roles }: System,
  limit: number,
  makeSkeleton = fastestSkeleton,
): Outcome<Polyhedron> {
  return { figure: reduced && polyhedronOf(rows, reduced, limit, makeSkeleton), roles };
}
