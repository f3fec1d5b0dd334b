// The lifted determinants in double-double arithmetic. This settles most input that is degenerate only within
// round-off, such as a rotated grid or points on a sphere, without BigInts.
import { differenceError, DoubleDoubleSum } from '../../../predicates/double-double.js';
import { signOf, UNDERFLOW, type Sign } from '../../../predicates/float.js';
import type { Lift } from './lift.js';

/** Laplace's expansion doubles in cost with each row; past this, BigInt elimination is cheaper. */
export const MAX_DOUBLE_DOUBLE_ROWS = 8;

/**
 * Every value is a pair high + low with |low| ≤ u·|high|. A sum of j products of pairs is then off by at most
 * (j² + 5j + 9)·u² of its permanent: 5 for the cross terms, 2j + 4 for adding up each product's three small parts, and
 * the rest for j additions to a low part of up to (j + 3)·u. A rise has j ≤ 33 and each of 8 rows j ≤ 8, which comes
 * to less than 4000·u².
 */
const RELATIVE_ERROR = 2 ** -94;

/** Three numbers for each value: high, low and permanent. */
const entries = /* @__PURE__ */ new Float64Array(3 * MAX_DOUBLE_DOUBLE_ROWS * MAX_DOUBLE_DOUBLE_ROWS);
/** For each set of j columns, as bits, the minor of the first j rows. */
const minors = /* @__PURE__ */ new Float64Array(3 << MAX_DOUBLE_DOUBLE_ROWS);
const sum = /* @__PURE__ */ new DoubleDoubleSum();

/**
 * The sign, if twice the precision of a double proves it and else 0, of the determinant whose rows are the projection
 * and rise of each corner, taken from a site. If the corner `leftOut` is not −1, it has no row, and the rises no
 * column.
 */
export function doubleDoubleSign(lift: Lift, corners: Int32Array, at: number, site: number, leftOut: number): Sign {
  const { projection, rank } = lift;
  const size = leftOut < 0 ? rank + 1 : rank;
  // An underflowed product is multiplied by at most one entry of each row.
  let reach = 1;
  for (let i = 0, to = 0; i <= rank; i++) {
    if (i === leftOut) continue;
    let rowSize = 1;
    for (let k = 0; k < rank; k++, to += 3) {
      const end = projection[corners[at + i] * rank + k];
      const start = projection[site * rank + k];
      entries[to] = end - start;
      entries[to + 1] = differenceError(end, start);
      entries[to + 2] = Math.abs(end - start);
      rowSize += entries[to + 2];
    }
    if (leftOut < 0) {
      loadRise(lift, corners[at + i], site, to);
      rowSize += entries[to + 2];
      to += 3;
    }
    reach *= rowSize;
  }
  expand(size);
  const whole = 3 * ((1 << size) - 1);
  const certain = Math.abs(minors[whole]) > RELATIVE_ERROR * minors[whole + 2] + UNDERFLOW * reach;
  return certain ? signOf(minors[whole]) : 0;
}

function loadRise({ metric, dimension, weights }: Lift, corner: number, site: number, to: number): void {
  if (weights) sum.reset(weights[site] - weights[corner], differenceError(weights[site], weights[corner]));
  else sum.reset(0, 0);
  let permanent = Math.abs(sum.high);
  for (let k = 0; k < dimension; k++) {
    const end = metric[corner * dimension + k];
    const start = metric[site * dimension + k];
    const edge = end - start;
    sum.addProduct(edge, edge, 2 * edge * differenceError(end, start));
    permanent += edge * edge;
  }
  entries[to] = sum.rounded;
  entries[to + 1] = sum.remainder;
  entries[to + 2] = permanent;
}

/** Laplace's expansion along the last row of each minor, from the smallest minors up. */
function expand(size: number): void {
  for (let columns = 1; columns < 1 << size; columns++) {
    let row = 0;
    for (let rest = columns & (columns - 1); rest !== 0; rest &= rest - 1) row++;
    if (row === 0) {
      for (let part = 0; part < 3; part++) minors[3 * columns + part] = entries[3 * (31 - Math.clz32(columns)) + part];
      continue;
    }
    sum.reset(0, 0);
    let permanent = 0;
    for (let rest = columns, sign = 1; rest !== 0; sign = -sign) {
      const column = 31 - Math.clz32(rest);
      rest ^= 1 << column;
      const entry = 3 * (row * size + column);
      const minor = 3 * (columns ^ (1 << column));
      const factor = sign * entries[entry];
      const cross = factor * minors[minor + 1] + sign * entries[entry + 1] * minors[minor];
      sum.addProduct(factor, minors[minor], cross);
      permanent += entries[entry + 2] * minors[minor + 2];
    }
    minors[3 * columns] = sum.rounded;
    minors[3 * columns + 1] = sum.remainder;
    minors[3 * columns + 2] = permanent;
  }
}
