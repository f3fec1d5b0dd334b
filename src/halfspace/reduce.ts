// Finds whether an intersection is empty, and otherwise coordinates in which it has an interior and holds no line.
import { exponentAbove } from '../../predicates/float.js';
import { weightedSum } from '../../predicates/integer-matrix.js';
import { toDirection } from '../../predicates/integers.js';
import { combine, unitVectors, type Alternative } from './combination.js';
import { integerRows, isZeroRow, typical, type Rows } from './rows.js';
import { balanced, independentOf, restrict, solutionsOf, rowSpanOf } from './subspace.js';

/** A polyhedron in coordinates in which it has an interior and holds no line. */
export interface Reduced {
  /** Rows that are tight everywhere have become zero. */
  readonly rows: Rows;
  /** The axes of those coordinates; null if they are the given ones. */
  readonly basis: bigint[][] | null;
  /** `rows.width` independent rows. */
  readonly independent: number[];
  readonly lines: bigint[][];
  /** Rows that force the polyhedron into its flat, none of which can be spared. */
  readonly flattening: number[];
  /** Independent rows whose planes meet in that flat. There are none if this is left out. */
  readonly equations?: readonly number[];
}

/** Moving the origin pays when the polyhedron has this many rows, and is this many powers of two smaller than far. */
const MANY_ROWS = 200;
const FAR = 10;

/** Rows that have no common point, none of which can be spared; null if the polyhedron is not empty. */
export function contradictionIn(rows: Rows): number[] | null {
  if (holdsOrigin(rows)) return null;
  const { support } = combine({ ...rows, count: rows.count - 1 }, unitVectors(rows.width)[rows.width - 1]);
  return support ? firstOfEach(rows, support) : null;
}

/** Cuts a polyhedron that is not empty across its lines, and then finds its flat, some equalities at a time. */
export function reduce(given: Rows): Reduced {
  const { independent, lines } = rowSpanOf(given);
  const tight: number[] = [];
  for (;;) {
    const equations = [...lines, ...tight.map((row) => given.exact(row).integers)];
    let basis = equations.length > 0 ? balanced(given, solutionsOf(equations, given.width)) : null;
    let rows = basis ? restrict(given, basis) : given;
    if (!holdsOrigin(rows)) {
      const { support, separator } = interiorOrDependence(rows);
      if (support) {
        tight.push(...support);
        continue;
      }
      const interior = separator.slice(0, -1);
      if (rows.count > MANY_ROWS && isFar(rows, interior)) {
        const axes = basis ?? unitVectors(given.width);
        basis = balanced(given, [...axes.slice(0, -1), weightedSum(axes, interior)]);
        rows = restrict(given, basis);
      }
    }
    const flattening = withoutImplied(given, firstOfEach(given, tight));
    const ownIndependent = basis ? rowSpanOf(rows).independent : independent;
    return { rows, basis, independent: ownIndependent, lines, flattening, equations: independentOf(given, flattening) };
  }
}

/**
 * Cuts across the lines, and makes equations of some rows whose normals are independent. It seeks no other equality, so
 * it is for rows that are of no interest unless they then have an interior.
 */
export function acrossLines(given: Rows, equations: readonly number[] = []): Reduced {
  const { independent, lines } = rowSpanOf(given);
  const all = [...lines, ...equations.map((row) => given.exact(row).integers)];
  if (all.length === 0) return { rows: given, basis: null, independent, lines, flattening: [] };
  const solutions = solutionsOf(all, given.width);
  const basis = equations.length > 0 ? balanced(given, solutions) : solutions;
  const rows = restrict(given, basis);
  return { rows, basis, independent: rowSpanOf(rows).independent, lines, flattening: [], equations };
}

function holdsOrigin(rows: Rows): boolean {
  const { count, width, head } = rows;
  for (let row = 0; row < count; row++) if (!(head[(row + 1) * width - 1] < 0 || isZeroRow(rows, row))) return false;
  return true;
}

/** Gordan's alternative: a vector strictly inside every row that is not zero, or rows with a positive sum of zero. */
function interiorOrDependence(rows: Rows): Alternative {
  const { count, width } = rows;
  const head = new Float64Array(count * (width + 1));
  for (let row = 0; row < count; row++) {
    for (let k = 0; k < width; k++) head[row * (width + 1) + k] = rows.head[row * width + k];
    head[row * (width + 1) + width] = isZeroRow(rows, row) ? 0 : 1;
  }
  const exact: Rows['exact'] = (row) => {
    const { integers, exponent } = rows.exact(row);
    return { integers: [...integers, isZeroRow(rows, row) ? 0n : 1n << BigInt(-exponent)], exponent };
  };
  return combine({ count, width: width + 1, head, exact }, unitVectors(width + 1)[width]);
}

/** Whether a typical plane is much nearer to this point than to the origin, so that the filters would often fail. */
function isFar({ count, width, head }: Rows, point: bigint[]): boolean {
  const { direction } = toDirection(point);
  const gain = typical(count - 1, (row) => {
    const height = direction.reduce((sum, entry, k) => sum + entry * head[row * width + k], 0);
    return exponentAbove(direction[width - 1] * head[(row + 1) * width - 1]) - exponentAbove(height);
  });
  return gain > FAR;
}

/** Replaces each of some rows by the first that is a positive multiple of it. */
function firstOfEach(rows: Rows, some: number[]): number[] {
  const { head, width } = rows;
  const firsts = some.map((row) => {
    const own = rows.exact(row).integers;
    const lead = own.findIndex((entry) => entry !== 0n);
    const isMultiple = (other: number): boolean => {
      for (let k = 0; k < width; k++) if (head[row * width + k] * head[other * width + k] < 0) return false;
      const { integers } = rows.exact(other);
      return (
        integers[lead] * own[lead] > 0n && own.every((entry, k) => entry * integers[lead] === integers[k] * own[lead])
      );
    };
    let first = 0;
    while (!isMultiple(first)) first++;
    return first;
  });
  return firsts.sort((a, b) => a - b);
}

/** Drops, last first, each of some rows that the rest imply. */
function withoutImplied(rows: Rows, some: number[]): number[] {
  return some.reduceRight((kept, row) => {
    const rest = kept.filter((other) => other !== row);
    const others = integerRows(rest.length, rows.width, (i) => rows.exact(rest[i]).integers);
    return combine(others, rows.exact(row).integers).support ? rest : kept;
  }, some);
}
