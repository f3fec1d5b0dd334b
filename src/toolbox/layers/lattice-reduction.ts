// The lattice reduction of Lenstra, Lenstra and Lovász, in the form that needs only whole numbers (de Weger).
import { dot, weightedSum } from '../../../predicates/integer-matrix.js';

/**
 * Takes the dot products of some independent vectors. Returns the whole weights of as many sums of those vectors, which
 * are short and nearly orthogonal. The weights' determinant is ±1.
 */
export function reduceLattice(gram: bigint[][]): bigint[][] {
  const basis = gram.map((row, i) => row.map((_, j): bigint => (i === j ? 1n : 0n)));
  // Entry j of row k is the Gram–Schmidt coefficient of vector k on vector j, times `minor(j)`.
  const scaled: bigint[][] = [];
  /** The determinant of the dot products of vectors 0 to j. */
  const minor = (j: number): bigint => (j < 0 ? 1n : scaled[j][j]);

  for (let k = 0; k < basis.length;) {
    const products = weightedSum(gram, basis[k]);
    const row: bigint[] = (scaled[k] = []);
    for (let j = 0; j <= k; j++) {
      let entry = dot(products, basis[j]);
      for (let i = 0; i < j; i++) entry = (minor(i) * entry - row[i] * scaled[j][i]) / minor(i - 1);
      row.push(entry);
    }
    for (let j = k - 1; j >= 0; j--) {
      const multiple = nearestQuotient(row[j], minor(j));
      basis[k] = weightedSum([basis[k], basis[j]], [1n, -multiple]);
      for (let i = 0; i <= j; i++) row[i] -= multiple * scaled[j][i];
    }
    // Each exchange takes a quarter or more off `minor(k − 1)`, a positive whole number, so the loop ends.
    if (k > 0 && 4n * (minor(k) * minor(k - 2) + row[k - 1] ** 2n) < 3n * minor(k - 1) ** 2n) {
      [basis[k - 1], basis[k]] = [basis[k], basis[k - 1]];
      k--;
    } else {
      k++;
    }
  }
  return basis;
}

/** The denominator is positive. */
function nearestQuotient(numerator: bigint, denominator: bigint): bigint {
  return (2n * numerator + (numerator < 0n ? -denominator : denominator)) / (2n * denominator);
}
