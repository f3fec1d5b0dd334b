// Exact bases of subspaces, and rows rewritten in such a basis.
import { dot, negated } from '../../predicates/integer-matrix.js';
import { absolute, bitLength } from '../../predicates/integers.js';
import { pivot, unitVectors } from './combination.js';
import { integerRows, mostViolated, typical, type Rows } from './rows.js';

/** As many independent rows as there are, and a basis of the directions that no row constrains. */
export function rowSpanOf(rows: Rows): { independent: number[]; lines: bigint[][] } {
  const vectors = unitVectors(rows.width);
  const independent: number[] = [];
  const lines: bigint[][] = [];
  for (let divisor = 1n; vectors.length > 0; vectors.pop()) {
    const last = vectors.length - 1;
    let row = mostViolated(rows, negated(vectors[last]));
    if (row < 0) row = mostViolated(rows, vectors[last]);
    if (row < 0) {
      lines.unshift(vectors[last]);
      continue;
    }
    const products = vectors.map((vector) => dot(vector, rows.exact(row).integers));
    pivot(vectors, products, last, divisor);
    divisor = products[last];
    independent.push(row);
  }
  return { independent, lines };
}

/** As many independent rows as there are among some. */
export function independentOf(rows: Rows, some: ArrayLike<number>): number[] {
  if (some.length === 0) return [];
  const { independent } = rowSpanOf(integerRows(some.length, rows.width, (i) => rows.exact(some[i]).integers));
  return independent.map((i) => some[i]);
}

/**
 * A basis of the vectors orthogonal to some equations that have a common point. Only its last vector has a last
 * coordinate, which is positive, so that rows in this basis still have the form (normal, offset).
 */
export function solutionsOf(equations: bigint[][], width: number): bigint[][] {
  const vectors = unitVectors(width);
  let divisor = 1n;
  for (const equation of equations) {
    const products = vectors.map((vector) => dot(vector, equation));
    let chosen = 0;
    for (let i = 1; i < vectors.length - 1; i++) if (absolute(products[i]) > absolute(products[chosen])) chosen = i;
    if (products[chosen] === 0n) continue;
    pivot(vectors, products, chosen, divisor);
    divisor = products[chosen];
    vectors.splice(chosen, 1);
  }
  return divisor > 0n ? vectors : vectors.map(negated);
}

/** The basis with a power of two between its last vector and the others, so that typical offsets are about 1. */
export function balanced(rows: Rows, basis: bigint[][]): bigint[][] {
  const shift = typical(rows.count - 1, (row) => {
    const sizes = basis.map((vector) => bitLength(dot(vector, rows.exact(row).integers)) || -Infinity);
    return sizes[sizes.length - 1] - Math.max(...sizes.slice(0, -1));
  });
  const last = basis.length - 1;
  const isShifted = (i: number): boolean => (shift < 0 ? i === last : i !== last);
  return basis.map((vector, i) => (isShifted(i) ? vector.map((entry) => entry << BigInt(Math.abs(shift))) : vector));
}

/** The same rows on the coordinates of a basis. */
export function restrict(rows: Rows, basis: bigint[][]): Rows {
  return integerRows(rows.count, basis.length, (row) => basis.map((vector) => dot(vector, rows.exact(row).integers)));
}
