// Decides exactly whether a vector is a non-negative combination of rows, by the simplex method.
import { dot, negated, weightedSum } from '../../predicates/integer-matrix.js';
import { mostViolated, type Rows } from './rows.js';

/** Farkas's alternative: exactly one of the two exists. */
export type Alternative =
  /** Independent rows of which the target is a combination with positive weights. */
  | { readonly support: number[]; readonly separator?: undefined }
  /** A vector y with h · y ≤ 0 for every row, and target · y > 0. */
  | { readonly separator: bigint[]; readonly support?: undefined };

const ARTIFICIAL = -1;

export const unitVectors = (width: number): bigint[][] =>
  Array.from({ length: width }, (_, i) => Array.from({ length: width }, (_, k) => (i === k ? 1n : 0n)));

/**
 * One step of Bareiss's elimination: makes every vector but the chosen one orthogonal to a row, whose products with
 * the vectors are given. The divisor is the chosen product of the step before.
 */
export function pivot(vectors: bigint[][], products: bigint[], chosen: number, divisor: bigint): void {
  vectors.forEach((vector, i) => {
    if (i === chosen) return;
    vectors[i] = vector.map((entry, k) => (entry * products[chosen] - products[i] * vectors[chosen][k]) / divisor);
  });
}

/**
 * Whether a target is a non-negative combination of the rows, by the first phase of the simplex method in integers.
 * The basis starts as signed axes, whose total weight it drives to zero. The lexicographic rule keeps it from cycling.
 */
export function combine(rows: Rows, target: bigint[]): Alternative {
  const basis = target.map(() => ARTIFICIAL);
  // The basis's inverse, times `divisor`.
  const inverse = unitVectors(rows.width).map((axis, k) => (target[k] < 0n ? negated(axis) : axis));
  let divisor = 1n;
  for (;;) {
    const weights = inverse.map((vector) => dot(vector, target));
    if (basis.every((row, i) => row !== ARTIFICIAL || weights[i] === 0n)) {
      return { support: basis.filter((_, i) => weights[i] > 0n).sort((a, b) => a - b) };
    }
    const costs = basis.map((row) => (row === ARTIFICIAL ? 1n : 0n));
    const prices = weightedSum(inverse, costs);
    const entering = mostViolated(rows, prices);
    if (entering < 0) return { separator: prices };

    const products = inverse.map((vector) => dot(vector, rows.exact(entering).integers));
    const lines = inverse.map((vector, i) => [weights[i], ...vector]);
    const leaving = leastRatio(lines, products);
    pivot(inverse, products, leaving, divisor);
    basis[leaving] = entering;
    divisor = products[leaving];
  }
}

/** Of the lines with a positive divisor, the lexicographically least after division. */
function leastRatio(lines: bigint[][], divisors: bigint[]): number {
  let least = -1;
  lines.forEach((line, i) => {
    if (divisors[i] <= 0n) return;
    let gap = least < 0 ? -1n : 0n;
    for (let k = 0; gap === 0n; k++) gap = line[k] * divisors[least] - lines[least][k] * divisors[i];
    if (gap < 0n) least = i;
  });
  return least;
}
