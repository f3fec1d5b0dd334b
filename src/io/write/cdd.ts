// Writes the matrices of cdd and lrs: inequalities (.ine), and vertices with rays (.ext).
import { rationalText, type Rational } from '../read/rationals.js';

export const ZERO: Rational = [0n, 1n];
export const ONE: Rational = [1n, 1n];

export const wholeNumbers = (integers: readonly bigint[]): Rational[] => integers.map((integer) => [integer, 1n]);

/** Each row is `[a1, …, ad, b]`. The equations are `a · x + b = 0`, and the inequalities `a · x + b ≤ 0`. */
export function ineLines(dimension: number, equations: Rational[][], inequalities: Rational[][]): Iterable<string> {
  // In the file, the row "b a" stands for b + a · x ≥ 0.
  const turned = (row: Rational[]): Rational[] =>
    [row[dimension], ...row.slice(0, dimension)].map(([numerator, denominator]) => [-numerator, denominator]);
  const rows = [...equations, ...inequalities].map(turned);
  // lrs refuses a matrix without rows, so the whole space is written as 1 ≥ 0.
  if (rows.length === 0) rows.push([ONE, ...new Array<Rational>(dimension).fill(ZERO)]);
  return matrixLines('H', dimension, rows, [...equations.keys()]);
}

export function extLines(
  dimension: number,
  vertices: Rational[][],
  rays: Rational[][] = [],
  lines: Rational[][] = [],
): Iterable<string> {
  const directions = [...rays, ...lines].map((direction) => [ZERO, ...direction]);
  const rows = [...vertices.map((vertex) => [ONE, ...vertex]), ...directions];
  const linearity = lines.map((_, line) => vertices.length + rays.length + line);
  return matrixLines('V', dimension, rows, linearity);
}

/** The file has no title, since both programs look for their keywords in one. `linearity` counts rows from 0. */
function* matrixLines(kind: 'H' | 'V', dimension: number, rows: Rational[][], linearity: number[]): Generator<string> {
  const isWhole = rows.every((row) => row.every(([, denominator]) => denominator === 1n));
  yield `${kind}-representation`;
  if (linearity.length > 0) yield `linearity ${linearity.length} ${linearity.map((row) => row + 1).join(' ')}`;
  yield 'begin';
  yield `${rows.length} ${dimension + 1} ${isWhole ? 'integer' : 'rational'}`;
  for (const row of rows) yield row.map(rationalText).join(' ');
  yield 'end';
}
