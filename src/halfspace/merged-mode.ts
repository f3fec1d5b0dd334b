// The steps of merged mode: find the flat, intersect the rows within it, and unite the vertices.
import { range } from '../core/arrays.js';
import { listAt, listCount, listSize } from '../core/lists.js';
import { dotAt, largestOf } from '../points/vectors.js';
import { rejectRows, widestBasis } from './basis.js';
import { fastestSkeleton } from './degenerate-skeleton.js';
import { mergedFigure, reachOf, roundoffWithin } from './merged.js';
import { isClearlyEmpty, nearContradiction, nearFlats, type NearFlat } from './near-flat.js';
import { alongLines, nearLines, withoutAxes } from './near-lines.js';
import type { Figure, Polyhedron } from './polyhedron.js';
import { acrossLines, contradictionIn } from './reduce.js';
import { REMOTE } from './remote-vertices.js';
import { placeRows, typical } from './rows.js';
import type { SkeletonMaker } from './skeleton.js';
import { independentOf, rowSpanOf } from './subspace.js';
import { exactSystem, solve, type Outcome, type System } from './system.js';
import { mergingSkeleton } from './thick-skeleton.js';
import { RAY_SLOPE, UnitPlanes } from './unit-planes.js';

/** The largest entry of a normal that counts as a small whole number. */
const SMALL = 2 ** 10;

/** A polyhedron, and what uniting its generators makes of it: null if it is empty, or they cannot be united. */
interface Attempt extends Outcome<Polyhedron> {
  readonly merged: Figure | null;
}

/** Planes that are parallel but for round-off are taken not to meet, so they can leave lines, or an empty set. */
export function intersectMerging(
  values: Float64Array,
  width: number,
  limit: number,
  tolerance: number,
): Outcome<Figure> {
  const planes = new UnitPlanes(values, width);
  const lines = nearLines(planes);
  const isRounded = lines.axes.length > 0 && lines.axes.length > rowSpanOf(placeRows(values, width)).lines.length;
  const cut = isRounded ? withoutAxes(values, width, lines) : values;
  const { figure, roles } = intersectInFlat(cut, isRounded ? new UnitPlanes(cut, width) : planes, limit, tolerance);
  const needed = figure && isAllRemote(figure, planes) && nearContradiction(planes, tolerance);
  if (needed) return { figure: null, roles: { count: roles.count, equalities: [], needed } };
  return { figure: figure && isRounded ? alongLines(figure, lines) : figure, roles };
}

function isAllRemote({ vertices }: Figure, { dimension, offsets }: UnitPlanes): boolean {
  // The set is at least as far as each plane that the origin is outside of.
  let least = 0;
  for (let row = 0; row < offsets.length; row++) least = Math.max(least, REMOTE * offsets[row]);
  if (least === 0) return false;
  for (let at = 0; at < vertices.length; at += dimension) {
    if (largestOf(vertices.subarray(at, at + dimension)) <= least) return false;
  }
  return true;
}

/**
 * Where the exact set is empty, flat or barely thick, planes that are meant to coincide may have crossed and cut away
 * much of it. So the rows that are nearly equations are made exact ones. If that does not settle it, the work is done
 * again with each plane moved out by its error, which is sure to lose nothing but splits every vertex.
 */
function intersectInFlat(values: Float64Array, planes: UnitPlanes, limit: number, tolerance: number): Outcome<Figure> {
  const width = planes.dimension + 1;
  const rows = placeRows(values, width);
  const contradiction = contradictionIn(rows);
  if (contradiction && isClearlyEmpty(planes, contradiction, tolerance)) {
    return solve(exactSystem(rows, contradiction), limit);
  }

  const attempt = (system: System, nearRows: readonly number[], makeSkeleton: SkeletonMaker): Attempt => {
    const { figure, roles } = solve(system, limit, makeSkeleton);
    const merged = figure && mergedFigure(figure, planes, tolerance, 0, nearRows);
    return !merged && figure?.skeleton.isThick ? attempt(system, nearRows, fastestSkeleton) : { figure, roles, merged };
  };
  let given: System | undefined;
  let exact: Attempt | undefined;
  for (const flat of nearFlats(planes, tolerance)) {
    const { equalities, equations } = flat;
    const makeSkeleton = mergingSkeleton(flat.error, flat.depth, tolerance > 0);
    // Equalities that are independent only by their errors cannot be the exact ones.
    const mayBeExact = independentOf(rows, equalities).length === equations.length;
    let found: Attempt | undefined;
    if (mayBeExact) given ??= exactSystem(rows, contradiction);
    if (mayBeExact && given && liesIn(given, flat)) {
      exact ??= attempt(given, [], makeSkeleton);
      found = exact;
    } else if (equations.length > 0) {
      const nearRows = equalities.filter((row) => !equations.includes(row));
      found = attempt(flattened(values, planes, flat, nearRows), nearRows, makeSkeleton);
    }
    if (found && keepsRank(found)) return { figure: found.merged, roles: found.roles };
  }

  exact ??= attempt(given ?? exactSystem(rows, contradiction), [], fastestSkeleton);
  const { figure, merged } = exact;
  const isSure = merged?.rank === width - 1 || (tolerance === 0 && hasWholeNormals(values, width));
  if (isSure && keepsRank(exact)) return { figure: merged, roles: exact.roles };

  const roundoff = roundoffAt(figure, planes);
  const moved = movedOut(values, planes, reachOf(tolerance, roundoff) / 2);
  const relaxed = solve(exactSystem(placeRows(moved, width)), limit);
  const widened = relaxed.figure && mergedFigure(relaxed.figure, planes, tolerance, roundoff);
  // If nothing had been cut away, the planes that were not moved give the truer vertices.
  if (widened && !(merged && hasSameIncidence(merged, widened))) return withRoles(widened, relaxed);
  if (merged) return withRoles(merged, exact);
  return figure ? exact : relaxed;
}

const keepsRank = ({ figure, merged }: Attempt): boolean => merged !== null && merged.rank === figure?.rank;

/** Planes with small whole normals meet at clear angles, so that round-off in their offsets cannot cut away much. */
const hasWholeNormals = (values: Float64Array, width: number): boolean =>
  values.every((value, at) => at % width === width - 1 || (Number.isInteger(value) && Math.abs(value) <= SMALL));

function liesIn({ reduced, roles }: System, { equalities, equations }: NearFlat): boolean {
  return reduced?.equations?.length === equations.length && roles.equalities.join() === equalities.join();
}

/**
 * The rows with the flat's equations made exact. The others that are parallel to it are left out, since only round-off
 * could make them cross it.
 */
function flattened(values: Float64Array, planes: UnitPlanes, flat: NearFlat, nearRows: readonly number[]): System {
  const { dimension, count, normals } = planes;
  const width = dimension + 1;
  const rests = normals.slice();
  const { units } = widestBasis(normals, dimension, flat.equations, flat.equations.length);
  for (const unit of units) rejectRows(rests, dimension, unit);
  const isParallel = (row: number): boolean =>
    dotAt(rests, row * dimension, rests, row * dimension, dimension) <= RAY_SLOPE * RAY_SLOPE &&
    !flat.equations.includes(row);
  const kept = values.slice();
  for (const row of [...nearRows, ...range(count).filter(isParallel)]) kept.fill(0, row * width, (row + 1) * width);
  const rows = placeRows(kept, width);
  const roles = { count, equalities: flat.equalities, needed: flat.flattening() };
  return { rows, reduced: acrossLines(rows, flat.equations), roles };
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
  return roundoffWithin(dimension, size);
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
