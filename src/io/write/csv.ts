// Writes CSV whose own columns are followed by the user's, which stay text in a spreadsheet.
import Papa from 'papaparse';
import { namedAxes, RANKS } from '../read/axis-names.js';
import { fieldsOf, plainText, renamed, withIds, type Field } from './fields.js';
import type { Context } from './format-table.js';

/** What a spreadsheet would run: a cell that starts with one of its marks, unless it is a number with a sign. */
const FORMULA = /^(?![+-](?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$)(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/i;
/** Readers that guess the delimiter could take these for one. */
const OTHER_DELIMITERS = /[\t;|]/;

/** The user's columns as they were typed, with the features' ids first. */
export const csvFieldsOf = ({ attributes, notes }: Context): Field[] =>
  withIds(fieldsOf(attributes), attributes, notes);

/** `header` and `rows` are our own columns, which need no escape. */
export function* csvLines(
  header: readonly string[],
  rows: Iterable<string>,
  fields: readonly Field[] = [],
  notes: string[] = [],
): Generator<string> {
  let formulas = 0;
  const extended = (own: string, cells: string[]): string => {
    if (cells.length === 0) return own;
    formulas += cells.filter((cell) => FORMULA.test(cell)).length;
    const quotes = (cell: string): boolean => OTHER_DELIMITERS.test(cell);
    return `${own},${Papa.unparse([cells], { escapeFormulae: FORMULA, quotes })}`;
  };
  const names = fields.map(({ name }) => name);
  yield extended(header.join(), names);
  let index = 0;
  for (const row of rows) {
    const cells = fields.map(({ valueAt }) => plainText(valueAt(index)));
    yield extended(row, cells);
    index++;
  }
  if (formulas > 0) notes.push(`Put a ' before the cells that a spreadsheet would run as formulas: ${formulas}.`);
}

/** A table with a row for each point. The user's columns are so named that the reader finds the same axes. */
export function pointCsvLines(header: readonly string[], rows: Iterable<string>, context: Context): Iterable<string> {
  const fields = csvFieldsOf(context);
  const keepsAxes = axesIn([...header, ...fields.map(({ name }) => name)]) === axesIn(header);
  const named = renamed(fields, header, context.notes, keepsAxes ? undefined : axisGuard(header));
  return csvLines(header, rows, named, context.notes);
}

/** Tells whether a name can follow others and leave the axes that the reader finds in our own header. */
function axisGuard(header: readonly string[]): (name: string, before: readonly string[]) => boolean {
  const ownAxes = axesIn(header);
  // One column alone names no axes, so there are none to keep.
  if (ownAxes === '') return () => true;
  // No pair of names outranks x and y, so that beside these each name can be judged alone, in linear time.
  const isBest = namedAxes(header)[0].rank === RANKS[0];
  return (name, before) => axesIn([...(isBest ? header : before), name]) === ownAxes;
}

/** The sets of positions that have the best names for axes. The reader refuses a header that has several. */
function axesIn(names: readonly string[]): string {
  const all = namedAxes(names);
  const best = all.filter(({ rank }) => rank === all[0].rank);
  return best.map(({ positions }) => positions.join()).join(' ');
}
