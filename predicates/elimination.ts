// Gaussian elimination with a proven bound on its error, which is the floating-point filter of higher dimensions.
import { ROUNDOFF, UNDERFLOW } from './float.js';

/** A factorisation whose `errorBound` is below this has the true matrix's rank and sign. */
export const MAX_ERROR_BOUND = 1 / 4;

/**
 * Factors a matrix of m rows, and m or m + 1 columns, with complete pivoting.
 *
 * Let T be the true matrix, permuted as the pivots ask, whose entries were given with up to k roundings. Elimination
 * is backward stable (Higham, Accuracy and Stability of Numerical Algorithms, theorem 9.3), so T = LU + Δ with
 * |Δ| ≤ g·|L||U| and g = (m + k + 1)·u. Then T = L·V·(V⁻¹U + G), where V is the leading square of U and
 * G = V⁻¹L⁻¹Δ. The inverse of a triangular matrix is bounded, entry by entry, by that of its comparison matrix, so
 * two substitutions on absolute values give the `errorBound` ε ≥ ‖G‖∞. It follows that:
 *
 * - ε < 1 leaves every eigenvalue of I + G in the right half-plane, so the determinant has the pivots' sign, and
 *   their product is within a factor (1 ± ε)^m of it;
 * - the computed null vector n, whose own residual is below g·|U||n|, differs from the true one with the same free
 *   entry by at most 2·ε·‖n‖∞ / (1 − ε) ≤ 3·ε·‖n‖∞ in each entry.
 *
 * Complete pivoting keeps the comparison matrices' inverses small enough for 33 rows.
 */
export class Elimination {
  /** Row by row. The caller fills it; `factor` leaves L below the diagonal and U on and above it. */
  readonly matrix: Float64Array;
  /** The sign of the leading square's determinant, times that of both permutations. */
  sign: -1 | 1 = 1;
  /** The ε above. It is NaN or infinite if the matrix is singular in floating point, or overflows. */
  errorBound = Infinity;

  /** Where each row and column of the factored matrix was at first. */
  readonly rowOrder: Int32Array;
  readonly columnOrder: Int32Array;
  private readonly carried: Float64Array;
  private readonly work: Float64Array;

  constructor(
    private readonly rows: number,
    private readonly columns: number,
  ) {
    this.matrix = new Float64Array(rows * columns);
    this.rowOrder = new Int32Array(rows);
    this.columnOrder = new Int32Array(columns);
    this.carried = new Float64Array(rows);
    this.work = new Float64Array(columns);
  }

  /** Fills the rows with the vectors from one point to the next `rows` points, whose indices start at `corners[at]`. */
  loadEdges(coordinates: Float64Array, corners: ArrayLike<number>, at: number): void {
    const { matrix, rows, columns } = this;
    const origin = corners[at] * columns;
    for (let i = 0; i < rows; i++) {
      const end = corners[at + i + 1] * columns;
      for (let k = 0; k < columns; k++) matrix[i * columns + k] = coordinates[end + k] - coordinates[origin + k];
    }
  }

  /** Factors a matrix whose entries each carry at most `roundings` roundings. True if `sign` is then certain. */
  factor(roundings: number): boolean {
    this.errorBound = this.eliminate() ? this.bound((this.rows + roundings + 1) * ROUNDOFF) : Infinity;
    return this.errorBound < MAX_ERROR_BOUND;
  }

  /** The absolute value of the leading square's determinant, or NaN if a partial product leaves the normal range. */
  pivotProduct(): number {
    let product = 1;
    for (let i = 0; i < this.rows; i++) {
      product *= Math.abs(this.matrix[i * this.columns + i]);
      if (!(product > UNDERFLOW && product < Infinity)) return NaN;
    }
    return product;
  }

  /**
   * With one column more than rows: writes n such that n · v · pivotProduct() ≈ det[v; matrix], and returns ‖n‖∞,
   * which is at least 1.
   */
  nullVector(out: Float64Array, at: number): number {
    const { rows, work } = this;
    for (let i = 0; i < rows; i++) work[i] = 0;
    work[rows] = rows % 2 === 0 ? this.sign : -this.sign;
    return this.substituteBack(out, at);
  }

  /** With one column more than rows: writes the x with matrix · x ≈ right whose free entry is 0. */
  solve(right: Float64Array, out: Float64Array): void {
    const { matrix, rows, columns, work } = this;
    for (let i = 0; i < rows; i++) {
      let sum = right[this.rowOrder[i]];
      for (let k = 0; k < i; k++) sum -= matrix[i * columns + k] * work[k];
      work[i] = sum;
    }
    work[rows] = 0;
    this.substituteBack(out, 0);
  }

  private substituteBack(out: Float64Array, at: number): number {
    const { matrix, rows, columns, columnOrder, work } = this;
    let largest = Math.abs(work[rows]);
    out[at + columnOrder[rows]] = work[rows];
    for (let i = rows - 1; i >= 0; i--) {
      const row = i * columns;
      let sum = work[i];
      for (let k = i + 1; k < columns; k++) sum -= matrix[row + k] * work[k];
      const entry = sum / matrix[row + i];
      work[i] = entry;
      out[at + columnOrder[i]] = entry;
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  /** Forgets the exchanges of the last factorisation. */
  reset(): void {
    for (let i = 0; i < this.rows; i++) this.rowOrder[i] = i;
    for (let k = 0; k < this.columns; k++) this.columnOrder[k] = k;
    this.sign = 1;
  }

  private eliminate(): boolean {
    const { matrix, rows, columns } = this;
    this.reset();
    let largest = 0;
    let largestAt = 0;
    for (let at = 0; at < matrix.length; at++) {
      if (Math.abs(matrix[at]) > largest) {
        largest = Math.abs(matrix[at]);
        largestAt = at;
      }
    }
    for (let step = 0; step < rows; step++) {
      if (largest === 0) return false;
      this.moveToDiagonal(step, largestAt);
      const top = step * columns;
      const pivot = matrix[top + step];
      if (pivot < 0) this.flip();
      largest = 0;
      for (let row = top + columns; row < matrix.length; row += columns) {
        const multiplier = matrix[row + step] / pivot;
        matrix[row + step] = multiplier;
        for (let k = step + 1; k < columns; k++) {
          const entry = matrix[row + k] - multiplier * matrix[top + k];
          matrix[row + k] = entry;
          const size = Math.abs(entry);
          if (size > largest) {
            largest = size;
            largestAt = row + k;
          }
        }
      }
    }
    return true;
  }

  /** Exchanges rows and columns so that the entry at this position becomes the pivot of a step. */
  moveToDiagonal(step: number, at: number): void {
    const { matrix, columns } = this;
    const row = (at / columns) | 0;
    const column = at - row * columns;
    if (row !== step) {
      for (let k = 0; k < columns; k++) swapEntries(matrix, step * columns + k, row * columns + k);
      swapIndices(this.rowOrder, step, row);
      this.flip();
    }
    if (column !== step) {
      for (let start = 0; start < matrix.length; start += columns) swapEntries(matrix, start + step, start + column);
      swapIndices(this.columnOrder, step, column);
      this.flip();
    }
  }

  flip(): void {
    this.sign = this.sign > 0 ? -1 : 1;
  }

  /** The `errorBound` of the factors in `matrix`, where g is the given relative error. */
  bound(relativeError: number): number {
    const { matrix, rows, columns, carried, work } = this;
    // An underflowed multiplier is off by 2⁻¹⁰⁷⁵ of its pivot, and pivots grow far less than UNDERFLOW allows.
    const floor = rows === 0 ? 0 : UNDERFLOW * (1 + Math.abs(matrix[0]));
    for (let i = 0; i < rows; i++) {
      const row = i * columns;
      let own = 0;
      for (let k = i; k < columns; k++) own += Math.abs(matrix[row + k]);
      own *= relativeError;
      let total = own + floor;
      for (let k = 0; k < i; k++) total += Math.abs(matrix[row + k]) * carried[k];
      work[i] = total;
      carried[i] = own + total;
    }
    let errorBound = 0;
    for (let i = rows - 1; i >= 0; i--) {
      const row = i * columns;
      let total = work[i];
      for (let k = i + 1; k < rows; k++) total += Math.abs(matrix[row + k]) * work[k];
      work[i] = total / Math.abs(matrix[row + i]);
      errorBound = Math.max(errorBound, work[i]);
    }
    return errorBound;
  }
}

// One swap for each array type keeps both monomorphic.
function swapEntries(values: Float64Array, i: number, j: number): void {
  const held = values[i];
  values[i] = values[j];
  values[j] = held;
}

function swapIndices(values: Int32Array, i: number, j: number): void {
  const held = values[i];
  values[i] = values[j];
  values[j] = held;
}

const squares: Elimination[] = [];

/** A square workspace that is shared between calls, so its contents last only until the next one. */
export function squareElimination(size: number): Elimination {
  return size > 33 ? new Elimination(size, size) : (squares[size] ??= new Elimination(size, size));
}
