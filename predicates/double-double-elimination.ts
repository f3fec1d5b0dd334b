// Gaussian elimination in double-double arithmetic, with a proven bound on its error. It is the stage between the plain
// filter and BigInt above 3-d. Points that are degenerate but for round-off make matrices whose condition is about 1/u,
// however many of their rows nearly depend on the others, so twice the precision settles nearly all of them.
import { differenceError, productError, sumError } from './double-double.js';
import { Elimination, MAX_ERROR_BOUND } from './elimination.js';
import { ROUNDOFF } from './float.js';

/** What `subtractProduct` and `divideBy` give: the high part, and then the low part. */
const result = /* @__PURE__ */ new Float64Array(2);

/**
 * The analysis is that of `Elimination`, with another g. One step a − m·t is off by at most u²·(3|a| + 15|m·t|), since
 * it drops the product of the low parts and rounds six times, in sums of at most 4u times those sizes. Over all steps
 * the |m·t| of an entry sum to at most that entry of |L||U|, and no |a| is larger. A quotient adds 27u². So for m rows,
 * which are given exactly, g = (4m + 64)·u² is ample. It holds for back substitution too.
 */
export class DoubleDoubleElimination {
  /** The ε of `Elimination`. */
  errorBound = Infinity;
  /** What `nullVector` and `solve` give. */
  readonly high: Float64Array;
  readonly low: Float64Array;

  /** The high parts of the entries, and their low parts. Both go through the same exchanges. */
  private readonly highs: Elimination;
  private readonly lows: Elimination;
  private readonly ones: Float64Array;
  private readonly workHigh: Float64Array;
  private readonly workLow: Float64Array;

  constructor(
    private readonly rows: number,
    private readonly columns: number,
  ) {
    this.highs = new Elimination(rows, columns);
    this.lows = new Elimination(rows, columns);
    this.high = new Float64Array(columns);
    this.low = new Float64Array(columns);
    this.ones = new Float64Array(columns).fill(1);
    this.workHigh = new Float64Array(columns);
    this.workLow = new Float64Array(columns);
  }

  /** The sign of the leading square's determinant, times that of both permutations. */
  get sign(): -1 | 1 {
    return this.highs.sign;
  }

  /** Fills a row with the vector from one point to another, with each axis scaled by a power of two. */
  loadEdge(
    row: number,
    from: Float64Array,
    fromAt: number,
    to: Float64Array,
    toAt: number,
    scales: Float64Array,
  ): void {
    const { columns } = this;
    for (let k = 0; k < columns; k++) {
      this.highs.matrix[row * columns + k] = (to[toAt + k] - from[fromAt + k]) * scales[k];
      this.lows.matrix[row * columns + k] = differenceError(to[toAt + k], from[fromAt + k]) * scales[k];
    }
  }

  /** Fills the rows from `firstRow` on with the vectors from the point `corners[at]` to the points that follow it. */
  loadEdges(coordinates: Float64Array, corners: ArrayLike<number>, at: number, scales = this.ones, firstRow = 0): void {
    const { rows, columns } = this;
    for (let row = firstRow, end = at + 1; row < rows; row++, end++) {
      this.loadEdge(row, coordinates, corners[at] * columns, coordinates, corners[end] * columns, scales);
    }
  }

  /** True if `sign` is then certain. */
  factor(): boolean {
    this.errorBound = this.eliminate() ? this.highs.bound((4 * this.rows + 64) * ROUNDOFF * ROUNDOFF) : Infinity;
    return this.errorBound < MAX_ERROR_BOUND;
  }

  /** As for `Elimination`, but each pivot is rounded, and so is off by u more. */
  pivotProduct(): number {
    return this.highs.pivotProduct();
  }

  /** As for `Elimination`: finds the null vector, and returns its largest absolute entry. */
  nullVector(): number {
    const { rows, workHigh, workLow } = this;
    for (let i = 0; i <= rows; i++) workHigh[i] = workLow[i] = 0;
    workHigh[rows] = rows % 2 === 0 ? this.sign : -this.sign;
    return this.substituteBack();
  }

  /** As for `Elimination`: finds the solution whose free entry is 0, and returns its largest absolute entry. */
  solve(rightHigh: Float64Array, rightLow: Float64Array): number {
    const { rows, columns, workHigh, workLow } = this;
    const { matrix: high, rowOrder } = this.highs;
    const low = this.lows.matrix;
    for (let i = 0; i < rows; i++) {
      result[0] = rightHigh[rowOrder[i]];
      result[1] = rightLow[rowOrder[i]];
      for (let k = 0, at = i * columns; k < i; k++, at++) {
        subtractProduct(result[0], result[1], high[at], low[at], workHigh[k], workLow[k]);
      }
      workHigh[i] = result[0];
      workLow[i] = result[1];
    }
    workHigh[rows] = workLow[rows] = 0;
    return this.substituteBack();
  }

  private substituteBack(): number {
    const { rows, columns, workHigh, workLow } = this;
    const { matrix: high, columnOrder } = this.highs;
    const low = this.lows.matrix;
    for (let i = rows - 1; i >= 0; i--) {
      const row = i * columns;
      result[0] = workHigh[i];
      result[1] = workLow[i];
      for (let k = i + 1; k < columns; k++) {
        subtractProduct(result[0], result[1], high[row + k], low[row + k], workHigh[k], workLow[k]);
      }
      divideBy(high, low, row + i);
      workHigh[i] = result[0];
      workLow[i] = result[1];
    }
    let largest = 0;
    for (let k = 0; k < columns; k++) {
      this.high[columnOrder[k]] = workHigh[k];
      this.low[columnOrder[k]] = workLow[k];
      largest = Math.max(largest, Math.abs(workHigh[k]));
    }
    return largest;
  }

  private eliminate(): boolean {
    const { rows, columns, highs, lows } = this;
    const high = highs.matrix;
    const low = lows.matrix;
    highs.reset();
    for (let step = 0; step < rows; step++) {
      const pivotAt = this.largestFrom(step);
      if (pivotAt < 0) return false;
      highs.moveToDiagonal(step, pivotAt);
      lows.moveToDiagonal(step, pivotAt);
      const top = step * columns;
      if (high[top + step] < 0) highs.flip();
      for (let row = top + columns; row < high.length; row += columns) {
        if (high[row + step] === 0) continue;
        result[0] = high[row + step];
        result[1] = low[row + step];
        divideBy(high, low, top + step);
        const multiplierHigh = (high[row + step] = result[0]);
        const multiplierLow = (low[row + step] = result[1]);
        for (let k = step + 1; k < columns; k++) {
          subtractProduct(high[row + k], low[row + k], multiplierHigh, multiplierLow, high[top + k], low[top + k]);
          high[row + k] = result[0];
          low[row + k] = result[1];
        }
      }
    }
    return true;
  }

  /** The position of the largest entry that is still to be eliminated, or −1 if all are 0. */
  private largestFrom(step: number): number {
    const { columns } = this;
    const { matrix } = this.highs;
    let largest = 0;
    let largestAt = -1;
    for (let row = step * columns; row < matrix.length; row += columns) {
      for (let at = row + step; at < row + columns; at++) {
        if (!(Math.abs(matrix[at]) > largest)) continue;
        largest = Math.abs(matrix[at]);
        largestAt = at;
      }
    }
    return largestAt;
  }
}

/** Leaves a − m·t in `result`. Each low part is at most u times its high part, in the result too. */
function subtractProduct(a: number, aLow: number, m: number, mLow: number, t: number, tLow: number): void {
  const product = m * t;
  const productLow = productError(m, t) + (m * tLow + mLow * t);
  const high = a - product;
  const low = sumError(a, -product) + (aLow - productLow);
  result[0] = high + low;
  result[1] = sumError(high, low);
}

/** Divides `result` by an entry, as a rounded quotient and the rounded quotient of what that leaves. */
function divideBy(high: Float64Array, low: Float64Array, at: number): void {
  const first = result[0] / high[at];
  subtractProduct(result[0], result[1], first, 0, high[at], low[at]);
  const second = result[0] / high[at];
  result[0] = first + second;
  result[1] = second - (result[0] - first);
}
