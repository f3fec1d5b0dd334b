// `halfspaceIntersection`, which checks its input and runs the steps of either mode.
import { range } from '../core/arrays.js';
import { listAt } from '../core/lists.js';
import { badOption, checkModeOptions, defaultMaxFacets } from '../core/options.js';
import { roundoffOf } from '../points/roundoff.js';
import { largestOf } from './angular-order.js';
import { fastestSkeleton } from './degenerate-skeleton.js';
import { listCount, listSize } from './incidence.js';
import { merge, reachOf, REMOTE } from './merged.js';
import { polyhedronOf, type Figure, type Polyhedron } from './polyhedron.js';
import { readRows } from './read-rows.js';
import { contradictionIn, reduce } from './reduce.js';
import { IntersectionResult, type Roles } from './result.js';
import { isZeroRow, placeRows, typical } from './rows.js';
import type { HalfspaceOptions, Halfspaces, Intersection } from './types.js';
import { UnitPlanes } from './unit-planes.js';

interface Outcome<Kind extends Figure> {
  /** Null if the intersection is empty. */
  readonly figure: Kind | null;
  readonly roles: Roles;
}

/** A vertex takes about four times the memory of a hull's facet. */
export const defaultMaxVertices = (dimension: number): number => Math.floor(defaultMaxFacets(dimension) / 4);

/** The points x with `a · x + b ≤ 0` for every row `[a1, …, ad, b]`, in 1 to 32 dimensions. */
export function halfspaceIntersection(rows: Halfspaces, options: HalfspaceOptions = {}): Intersection {
  checkModeOptions(options, ['maxVertices']);
  const { mode = 'exact', tolerance = 0, maxVertices } = options;
  if (maxVertices !== undefined && !(maxVertices === Infinity || (Number.isInteger(maxVertices) && maxVertices >= 1))) {
    throw badOption('maxVertices', maxVertices, 'a whole number of at least 1, or Infinity');
  }
  const { values, width } = readRows(rows, options.dimension);
  const limit = maxVertices ?? defaultMaxVertices(width - 1);
  const { figure, roles } =
    mode === 'exact' ? intersectExactly(values, width, limit) : intersectMerging(values, width, limit, tolerance);
  return new IntersectionResult(mode, width - 1, figure, roles);
}

function intersectExactly(values: Float64Array, width: number, limit: number): Outcome<Polyhedron> {
  const rows = placeRows(values, width);
  const count = rows.count - 1;
  const contradiction = contradictionIn(rows);
  if (contradiction) return { figure: null, roles: { count, equalities: [], needed: contradiction } };
  const reduced = reduce(rows);
  const equalities = Array.from(range(count).filter((row) => isZeroRow(reduced.rows, row) && !isZeroRow(rows, row)));
  return { figure: polyhedronOf(rows, reduced, limit, fastestSkeleton), roles: { count, equalities, needed: reduced.flattening } };
}

/**
 * Unites the exact vertices. Where the exact set is empty or barely thick, planes that are meant to coincide may have
 * crossed and cut away much of it, so the work is done again with each plane moved out by its error.
 */
function intersectMerging(values: Float64Array, width: number, limit: number, tolerance: number): Outcome<Figure> {
  const planes = new UnitPlanes(values, width);
  const exact = intersectExactly(values, width, limit);
  const merged = exact.figure && merge(exact.figure, planes, tolerance);
  if (merged && merged.rank === width - 1) return { figure: merged, roles: exact.roles };

  const roundoff = roundoffAt(exact.figure, planes);
  const relaxed = intersectExactly(movedOut(values, planes, reachOf(tolerance, roundoff) / 2), width, limit);
  const widened = relaxed.figure && merge(relaxed.figure, planes, tolerance, roundoff);
  // If nothing had been cut away, the planes that were not moved give the truer vertices.
  if (widened && !(merged && hasSameIncidence(merged, widened))) return withRoles(widened, relaxed);
  if (merged) return withRoles(merged, exact);
  return exact.figure ? exact : relaxed;
}

const isEverywhereIn =
  (figure: Figure) =>
  (row: number): boolean =>
    listSize(figure.generatorsOn, row) === listCount(figure.rowsAt);

/** Rows that hold the whole of a figure are passed over, since an exact one does not list them. */
function hasSameIncidence(a: Figure, b: Figure): boolean {
  const textOf = (figure: Figure): string => {
    const { rank, vertices, rowsAt } = figure;
    const isEverywhere = isEverywhereIn(figure);
    const rowsOf = (generator: number): Int32Array => listAt(rowsAt, generator).filter((row) => !isEverywhere(row));
    const lists = Array.from(range(listCount(rowsAt)), (generator) => rowsOf(generator).join());
    return [rank, vertices.length, ...lists.sort()].join(' ');
  };
  return textOf(a) === textOf(b);
}

/** The round-off of a distance at the vertices that are not remote, or if there are none at a typical plane. */
function roundoffAt(figure: Figure | null, { dimension, count, offsets }: UnitPlanes): number {
  const size = figure
    ? Math.min(largestOf(figure.vertices), REMOTE * largestOf(offsets.filter(Number.isFinite)))
    : typical(count, (row) => Math.abs(offsets[row]) || NaN);
  const reaches = new Array<number>(dimension).fill(size);
  return roundoffOf({ min: reaches, max: reaches });
}

function movedOut(values: Float64Array, planes: UnitPlanes, step: number): Float64Array {
  const { dimension, count, offsets } = planes;
  const moved = values.slice();
  for (let row = 0; row < count; row++) {
    const offset = offsets[row] - step;
    if (Number.isFinite(offset)) moved.set([...planes.normal(row), offset], row * (dimension + 1));
  }
  return moved;
}

/** The rows near every generator are equalities. Those that the exact polyhedron needs are still needed. */
function withRoles(figure: Figure, source: Outcome<Polyhedron>): Outcome<Figure> {
  const { count, equalities, needed } = source.roles;
  const isEverywhere = isEverywhereIn(figure);
  const all = new Set([...equalities, ...range(count).filter(isEverywhere)]);
  const flattening = [...needed, ...(source.figure?.facets.filter(isEverywhere) ?? [])];
  return { figure, roles: { count, equalities: [...all].sort((a, b) => a - b), needed: flattening } };
}
