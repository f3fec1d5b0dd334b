// An intersection's generators and needed rows as exact rationals, for cdd and lrs.
import type { HullError } from '../../../predicates/error.js';
import { dot, OrthogonalBasis, negated } from '../../../predicates/integer-matrix.js';
import { toIntegers } from '../../../predicates/integers.js';
import { readRows } from '../../halfspace/read-rows.js';
import { solutionsOf } from '../../halfspace/subspace.js';
import type { Halfspaces, Intersection } from '../../halfspace/types.js';
import { invalidOption } from '../options.js';
import { integerRow, rationalOf, reduced, roundedValue, type Rational } from '../read/rationals.js';
import { extLines, ineLines, wholeNumbers } from './cdd.js';
import type { Context } from './format-table.js';
import { tuplesOf } from './rows.js';

const otherRows = (): HullError =>
  invalidOption('The rows option does not fit the intersection. Pass the rows that were intersected, in their order.');

/** A checked copy of the rows, and the numbers of those that are not redundant. */
function rowsFor(result: Intersection, given: Halfspaces): { rows: number[][]; needed: number[] } {
  const { values, width } = readRows(given, result.dimension);
  const rows = tuplesOf(values, width);
  const redundant = new Set(result.redundant);
  const needed = [...rows.keys()].filter((row) => !redundant.has(row));
  const bounding = new Set([...result.equalities, ...result.facets.map(({ row }) => row)]);
  const lacksRow = [...redundant, ...bounding].some((row) => row >= rows.length);
  const hasSpareRow = result.mode === 'exact' && result.rank >= 0 && needed.some((row) => !bounding.has(row));
  if (lacksRow || hasSpareRow) throw otherRows();
  return { rows, needed };
}

/** The rows that are not redundant. Those that hold the whole set become as few equations as will do. */
export function intersectionIneLines(result: Intersection, context: Context): Iterable<string> {
  if (context.rows === undefined) {
    throw invalidOption('The format ine needs the rows option: the rows that were intersected.');
  }
  const { dimension, rank, mode } = result;
  const { rows, needed } = rowsFor(result, context.rows);
  const equalities = new Set(result.equalities);
  const basis = new OrthogonalBasis([]);
  const independent = needed.filter((row) => {
    const before = basis.vectors.length;
    if (equalities.has(row)) basis.add(toIntegers(rows[row]).integers);
    return basis.vectors.length > before;
  });
  if (mode === 'merged') {
    context.notes.push(
      'The rows are those that merged mode needs, as they were given. cdd and lrs allow no tolerance.',
    );
  }
  // Planes that coincide only within the tolerance would leave too small a flat as equations.
  const isFlat = independent.length === dimension - rank;
  const inequalities = needed.filter((row) => !isFlat || !equalities.has(row));
  const exactRow = (row: number): Rational[] => rows[row].map(rationalOf);
  return ineLines(dimension, isFlat ? independent.map(exactRow) : [], inequalities.map(exactRow));
}

/** The vertices, the rays and the lines, in that order. */
export function intersectionExtLines(result: Intersection, { rows, notes }: Context): Iterable<string> {
  const { dimension, mode, status } = result;
  if (status === 'empty') return extLines(dimension, []);
  if (mode === 'exact' && rows !== undefined) return exactGenerators(result, rowsFor(result, rows).rows);
  const advice = mode === 'exact' ? 'Give the rows option for the exact ones.' : 'Exact mode gives the exact ones.';
  if (!result.vertices.every(Number.isFinite)) throw invalidOption(`A vertex is beyond the largest double. ${advice}`);
  notes.push(`The vertices, rays and lines are rounded to doubles. ${advice}`);
  const rounded = (flat: Float64Array): Rational[][] => tuplesOf(flat, dimension).map((row) => row.map(rationalOf));
  return extLines(dimension, rounded(result.vertices), rounded(result.rays), rounded(result.lines));
}

/** Solves for each generator from the rows that are tight on it. Vectors have a last entry, which is 0 for a direction. */
function exactGenerators(result: Intersection, rows: number[][]): Iterable<string> {
  const { dimension, facets } = result;
  const integers = rows.map((row) => toIntegers(row).integers);
  const directionsIn = (tight: readonly number[], across: bigint[][]): bigint[][] => {
    const normals = tight.map((row) => integers[row].with(dimension, 0n));
    return solutionsOf([...normals, ...across], dimension + 1).slice(0, -1);
  };
  const lines = directionsIn([...result.equalities, ...facets.map(({ row }) => row)], []);
  if (lines.length * dimension !== result.lines.length) throw otherRows();

  const vertices = tuplesOf(result.vertices, dimension).map((rounded, vertex) => {
    const tight = Array.from(result.incidence[vertex], (row) => integers[row]);
    const [solution, ...others] = solutionsOf([...tight, ...lines], dimension + 1);
    const point = solution.slice(0, dimension).map((entry) => reduced(entry, solution[dimension] || 1n));
    if (others.length > 0 || !point.every((value, axis) => isNear(roundedValue(value), rounded[axis]))) {
      throw otherRows();
    }
    return point;
  });

  const rowsAlong = Array.from({ length: result.rays.length / dimension }, () => [...result.equalities]);
  for (const { row, rays } of facets) for (const ray of rays) rowsAlong[ray].push(row);
  const rays = rowsAlong.map((tight) => {
    const [direction, ...others] = directionsIn(tight, lines);
    if (!direction || others.length > 0) throw otherRows();
    // A ray is no line, so that just one of its two senses leaves the set.
    const leaves = facets.some(({ row }) => dot(integers[row], direction) > 0n);
    return leaves ? negated(direction) : direction;
  });

  const smallest = (vector: bigint[]): Rational[] => wholeNumbers(integerRow(wholeNumbers(vector.slice(0, dimension))));
  return extLines(dimension, vertices, rays.map(smallest), lines.map(smallest));
}

/** Whether two doubles may be roundings of one number. */
function isNear(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) <= 2 * Number.EPSILON * Math.abs(a) + Number.MIN_VALUE;
}
