// Tells a column that numbers the rows from one that holds a coordinate, by its cells.
import { isCount, parseDecimal } from './numbers.js';

export const hasFraction = (cell: string): boolean => /^[-+\u2212]?\d*[.,]\d/.test(cell);

/** Whether the cells are whole numbers that each exceed the one before. */
export function isAscending(cells: readonly string[]): boolean {
  return cells.every((cell, row) => isCount(cell) && (row === 0 || Number(cell) > Number(cells[row - 1])));
}

/** Whether the cells are whole numbers, no two alike. */
export const areKeys = (cells: readonly string[]): boolean =>
  cells.every(isCount) && new Set(cells).size === cells.length;

/** Whether the cells go up by one. */
export function countsRows(cells: readonly string[]): boolean {
  const first = Number(cells[0]);
  return cells.length > 0 && cells.every((cell, row) => isCount(cell) && Number(cell) === first + row);
}

/** Rounded decimals leave differences of about this size, relative to the largest value. */
const NOISE = 1e-12;

function isPolynomial(values: readonly number[], maxDegree: number): boolean {
  const noise = NOISE * values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  let differences = values;
  for (let degree = 0; degree <= maxDegree && differences.length > 1; degree++) {
    differences = differences.slice(1).map((value, row) => value - differences[row]);
    if (differences.every((difference) => Math.abs(difference) <= noise)) return true;
  }
  return false;
}

/** Whether every other column follows from the counter, as on a line or on the curve t, t², t³. */
export function isCurveParameter(counter: readonly string[], others: readonly (readonly string[])[]): boolean {
  return others.every((cells, index) => {
    const values = cells.map((cell) => parseDecimal(cell.replace(',', '.')));
    const isPower = values.every(
      (value, row) => Math.abs(value - Number(counter[row]) ** (index + 2)) <= NOISE * value,
    );
    return isPower || isPolynomial(values, others.length + 1);
  });
}
