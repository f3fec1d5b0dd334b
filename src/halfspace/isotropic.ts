// Changes the axes of rows so that they spread evenly in all directions. That undoes a move, a stretch or a shear.
import { dotAt } from '../points/vectors.js';
import type { Rows } from './rows.js';

export interface Isotropic {
  /** Unit rows, but for those of zeros. They have the signs of the given ones, within round-off. */
  readonly table: Float64Array;
  /** About how many times larger the relative errors of the rows have become. It is not finite if they are flat. */
  readonly growth: number;
}

/**
 * Each round brings the rows' lengths nearer to those at which the axes would stay as they are (Forster's position).
 * The last row, which is at infinity, has this weight at first. A small one lets a small set far away be enlarged.
 */
export function isotropic({ head, width }: Rows, rounds: number, lastWeight = 1): Isotropic {
  const table = head.slice();
  let growth = 1;
  normalizeRows(table, width);
  table[table.length - 1] *= lastWeight;
  for (let round = 0; round < rounds; round++) {
    growth *= orthonormalizeColumns(table, width);
    normalizeRows(table, width);
  }
  return { table, growth };
}

function normalizeRows(table: Float64Array, width: number): void {
  for (let at = 0; at < table.length; at += width) {
    const length = Math.sqrt(dotAt(table, at, table, at, width)) || 1;
    for (let k = 0; k < width; k++) table[at + k] /= length;
  }
}

/** Gram–Schmidt. It returns the ratio of the longest column to the shortest, as each was when it was scaled. */
function orthonormalizeColumns(table: Float64Array, width: number): number {
  const lengths: number[] = [];
  const products = new Float64Array(width);
  for (let column = 0; column < width; column++) {
    products.fill(0);
    for (let at = 0; at < table.length; at += width) {
      for (let k = column; k < width; k++) products[k] += table[at + column] * table[at + k];
    }
    const length = Math.sqrt(products[column]);
    for (let at = 0; at < table.length; at += width) {
      const entry = (table[at + column] /= length);
      for (let k = column + 1; k < width; k++) table[at + k] -= (entry * products[k]) / length;
    }
    lengths.push(length);
  }
  return Math.max(...lengths) / Math.min(...lengths);
}
