// The dual hull's side tests in double-double arithmetic, the stage between the plain filter and BigInt above 3-d.
import { DoubleDoubleElimination } from '../../predicates/double-double-elimination.js';
import { DoubleDoubleSum } from '../../predicates/double-double.js';
import { ROUNDOFF, UNDERFLOW } from '../../predicates/float.js';
import type { Rows } from './rows.js';

const sum = /* @__PURE__ */ new DoubleDoubleSum();
const ZEROS = /* @__PURE__ */ new Float64Array(33);
const ONES = /* @__PURE__ */ new Float64Array(33).fill(1);
const eliminations = new Map<number, DoubleDoubleElimination>();

/**
 * Factors the first `columns` entries of `width − 1` rows, whose indices start at `indices[at]`, in a workspace that
 * lasts until the next call. Null if the rows' heads may be rounded, or if their rank is not certain.
 */
export function factorDoubleDouble(
  rows: Rows,
  indices: ArrayLike<number>,
  at: number,
  columns: number,
): DoubleDoubleElimination | null {
  const { head, width } = rows;
  if (rows.tail !== null) return null;
  const key = width + columns;
  const elimination = eliminations.get(key) ?? new DoubleDoubleElimination(width - 1, columns);
  eliminations.set(key, elimination);
  for (let i = 0; i < width - 1; i++) elimination.loadEdge(i, ZEROS, 0, head, indices[at + i] * width, ONES);
  return elimination.factor() ? elimination : null;
}

export interface DoubleDoubleRay {
  readonly high: number[];
  readonly low: number[];
  /** The largest absolute entry, which is at least 1. */
  readonly size: number;
  /** A bound on the error of a height, as a share of `size`. */
  readonly error: number;
}

/**
 * The ray on some rows, with the sense of `exactRay`. Each entry is within 3·errorBound·size. A row's entries are at
 * most 1, so a height has `width` such errors, and its terms sum to at most width·size. Their compensated sum is within
 * (2·width + 2)²·u² of that (Ogita, Rump and Oishi, with each low part as one more small term).
 */
export function doubleDoubleRay(rows: Rows, indices: ArrayLike<number>, at: number): DoubleDoubleRay | null {
  const { width } = rows;
  const elimination = factorDoubleDouble(rows, indices, at, width);
  if (!elimination) return null;
  const size = elimination.nullVector();
  const summing = (2 * width + 2) * ROUNDOFF;
  const error = width * (4 * elimination.errorBound + summing * summing) + UNDERFLOW;
  return { high: Array.from(elimination.high), low: Array.from(elimination.low), size, error };
}

/** About row · ray / size, or 0 if its sign is open. The row's head is not rounded. */
export function doubleDoubleHeight(
  { head, width }: Rows,
  row: number,
  { high, low, size, error }: DoubleDoubleRay,
): number {
  sum.reset(0, 0);
  for (let k = 0, at = row * width; k < width; k++, at++) sum.addProduct(head[at], high[k], head[at] * low[k]);
  const height = sum.rounded / size;
  return Math.abs(height) > error ? height : 0;
}
