// Finds a file's columns of numbers, and makes points of those that the user chooses.
import { invalidInput } from '../../../predicates/error.js';
import { attributesAt, type Attributes } from '../../io/attributes.js';
import { isMissing, parseDecimal } from '../../io/read/numbers.js';
import type { Subject, Table } from './subject.js';

const MOST_OTHERS = 32;

/** The names are those of the coordinates as they were read, and of the attributes that hold numbers. */
export function tableOf({ columns = [] }: Subject, attributes?: Attributes): Table {
  const { properties = [] } = attributes ?? {};
  const names = columns.map((column) => (typeof column === 'number' ? `column_${column}` : column));
  const others: Float64Array[] = [];
  for (const key of attributes?.columns ?? Object.keys(properties[0] ?? {})) {
    const numbers = others.length < MOST_OTHERS && numbersOf(properties.map((row) => String(row[key] ?? '').trim()));
    if (!numbers) continue;
    names.push(key);
    others.push(numbers);
  }
  return { names, others };
}

/** Undefined for a column with text. A comma is a decimal mark if some cell shows that it separates no thousands. */
function numbersOf(cells: readonly string[]): Float64Array | undefined {
  const hasDecimalComma = cells.some((cell) => /,(?!\d{3}(?!\d))/.test(cell));
  const numbers = Float64Array.from(cells, (cell) => parseDecimal(hasDecimalComma ? cell.replace(',', '.') : cell));
  const isNumeric = cells.every((cell, row) => Number.isFinite(numbers[row]) || isMissing(cell));
  return isNumeric && numbers.some(Number.isFinite) ? numbers : undefined;
}

/** The subject with these columns of its table as its coordinates. Rows that lack one of them are left out. */
export function withColumns(subject: Subject, chosen: readonly number[]): Subject {
  const { coordinates, dimension, table, attributes, notes, lonLat } = subject;
  if (new Set(chosen).size < chosen.length) throw invalidInput('Choose a different column for each axis.');
  const valueAt = (row: number, column: number): number =>
    column < dimension ? coordinates[row * dimension + column] : (table?.others[column - dimension][row] ?? NaN);
  const all = Array.from({ length: coordinates.length / dimension }, (_, row) => row);
  const rows = all.filter((row) => chosen.every((column) => Number.isFinite(valueAt(row, column))));
  const missing = all.length - rows.length;
  return {
    ...subject,
    dimension: chosen.length,
    coordinates: Float64Array.from(rows.flatMap((row) => chosen.map((column) => valueAt(row, column)))),
    total: subject.total - missing,
    lonLat: lonLat && chosen[0] === 0 && chosen[1] === 1,
    notes: missing > 0 ? [...notes, `Rows left out for a missing coordinate: ${missing}.`] : notes,
    attributes: attributes && attributesAt(attributes, rows),
  };
}
