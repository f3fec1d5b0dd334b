// Picks independent rows from among many.
import { Elimination } from '../../predicates/elimination.js';
import { dotAt, normalize, rejectFrom } from '../points/vectors.js';
import type { Rows } from './rows.js';
import { independentOf } from './subspace.js';

export interface Basis {
  readonly rows: number[];
  /** Orthonormal vectors with the span of those rows. */
  readonly units: Float64Array[];
}

/**
 * Gram–Schmidt on some rows of a table, each step taking the row that is furthest from the span so far. It ends with
 * `most` rows, or when none is further than `least`.
 */
export function widestBasis(
  table: Float64Array,
  width: number,
  some: ArrayLike<number>,
  most: number,
  least = 0,
): Basis {
  const rests = new Float64Array(some.length * width);
  for (let i = 0; i < some.length; i++) {
    for (let k = 0; k < width; k++) rests[i * width + k] = table[some[i] * width + k];
  }
  const rows: number[] = [];
  const units: Float64Array[] = [];
  while (rows.length < most) {
    if (units.length > 0) rejectRows(rests, width, units[units.length - 1]);
    let furthest = -1;
    let greatest = least * least;
    for (let at = 0; at < rests.length; at += width) {
      const square = dotAt(rests, at, rests, at, width);
      if (!(square > greatest)) continue;
      greatest = square;
      furthest = at;
    }
    if (furthest < 0) break;
    rows.push(some[furthest / width]);
    units.push(normalize(rejectFrom(rests.slice(furthest, furthest + width), units)));
  }
  return { rows, units };
}

/** Makes each row of a table orthogonal to a unit vector, in place. */
export function rejectRows(table: Float64Array, width: number, unit: Float64Array): void {
  for (let at = 0; at < table.length; at += width) {
    const along = dotAt(table, at, unit, 0, width);
    for (let k = 0; k < width; k++) table[at + k] -= along * unit[k];
  }
}

const eliminations: Elimination[] = [];

/** Of rows whose rank is `width − 1`, that many which are sure to be independent. */
export function independentAmong(rows: Rows, some: Int32Array): ArrayLike<number> {
  const { head, width } = rows;
  if (some.length === width - 1) return some;
  const guess = widestBasis(head, width, some, width - 1).rows;
  const elimination = (eliminations[width] ??= new Elimination(width - 1, width));
  guess.forEach((row, i) => elimination.matrix.set(head.subarray(row * width, (row + 1) * width), i * width));
  if (guess.length === width - 1 && elimination.factor(1)) return guess;
  return independentOf(rows, some);
}
