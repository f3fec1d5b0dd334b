// Orders rows face by face, so that the double description stays small on the way, whatever the axes are.
//
// Lexicographic order does that for rows that are parallel to the axes, and not once they are turned or sheared. Here
// the axes are one row and its nearest independent neighbours, and rows are sorted by which of their coordinates are
// zero. For the rows of a cross-polytope, which are the corners of a cube, that is the cube's lexicographic order.
import { Elimination } from '../../predicates/elimination.js';
import { range } from '../core/arrays.js';
import { dotAt, norm, normalize, rejectFrom } from '../points/vectors.js';
import { isotropic } from './isotropic.js';
import type { Rows } from './rows.js';

/** A neighbour is an axis only if this share of it is orthogonal to the earlier ones. */
const LEAST_SINE = 2 ** -6;
/** A coordinate below this is round-off. */
const ZERO = 2 ** -24;

/** Nearness is measured once the rows are spread evenly, which takes about this many rounds. */
const ROUNDS = 4;

/** The order starts with the axes, and they with the row `first`. Null if too few rows are clearly independent. */
export function faceOrder(rows: Rows, first: number): Int32Array | null {
  const { width } = rows;
  const { table } = isotropic(rows, ROUNDS);
  const order = range(table.length / width);
  const keys = Float64Array.from(order, (row) => -dotAt(table, row * width, table, first * width, width));
  const byKey = (a: number, b: number): number => keys[a] - keys[b] || a - b;
  const axes = firstIndependent(table, width, order.sort(byKey));
  if (axes.length < width) return null;

  const elimination = new Elimination(width, width + 1);
  axes.forEach((row, i) => {
    for (let k = 0; k < width; k++) elimination.matrix[k * (width + 1) + i] = table[row * width + k];
  });
  if (!elimination.factor(1)) return null;
  const coordinates = new Float64Array(width + 1);
  for (const row of order) {
    elimination.solve(table.subarray(row * width, (row + 1) * width), coordinates);
    keys[row] = 0;
    for (let i = width - 1; i > 0; i--) keys[row] = 2 * keys[row] + +(Math.abs(coordinates[i]) > ZERO);
  }
  axes.forEach((row, i) => (keys[row] = i - width));
  return order.sort(byKey);
}

function firstIndependent(table: Float64Array, width: number, order: Int32Array): number[] {
  const rows: number[] = [];
  const units: Float64Array[] = [];
  for (let i = 0; i < order.length && rows.length < width; i++) {
    const rest = rejectFrom(table.slice(order[i] * width, (order[i] + 1) * width), units);
    if (!(norm(rest) > LEAST_SINE)) continue;
    rows.push(order[i]);
    units.push(normalize(rest));
  }
  return rows;
}
