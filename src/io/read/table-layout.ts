import { HullError } from '../../../predicates/error.js';
import type { ReadFormat } from '../formats.js';
import { namesAxes } from './axis-columns.js';
import { badFile, badLine, quote } from './faults.js';
import { isCount, isNumberLike } from './numbers.js';
import { positionsNamed } from './columns.js';
import type { Column } from './request.js';
import { COMMENT_MARK, DELIMITERS, isComment, unquoted, visitRows, type Delimiter } from './rows.js';

interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

/** What the first rows of a table show of the whole. */
export interface TableLayout {
  readonly delimiter: Delimiter;
  readonly header?: readonly string[];
  /** The number of columns, without empty ones at the end. */
  readonly width: number;
  /** The columns in which some row has a number. */
  readonly numericColumns: number[];
  /** The line from which every row is a point or a comment. */
  readonly firstLine: number;
  readonly titleLines: readonly number[];
  /** A line above the points that holds their number alone. */
  readonly declared?: { readonly count: number; readonly line: number };
}

const SAMPLE_ROWS = 200;

const widthOf = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== '') + 1;
const numbersIn = ({ cells }: Row): number => cells.filter(isNumberLike).length;
const wordsIn = ({ cells }: Row): number => cells.filter((cell) => cell !== '' && !isNumberLike(cell)).length;

function sampleRows(head: string, delimiter: Delimiter): Row[] {
  const rows: Row[] = [];
  const keep = (cells: string[], line: number): unknown => rows.push({ cells, line });
  try {
    visitRows(head, delimiter, keep);
  } catch (error) {
    // A wrong delimiter, or the sample's end, can leave a quote open. The full pass reports a real one.
    if (!(error instanceof HullError)) throw error;
  }
  return rows;
}

function firstLines(head: string): string {
  const lines = head.split('\n');
  let rows = 0;
  const end = lines.findIndex((line) => /^[^#%/].*\d/.test(line.slice(0, 1000)) && ++rows > SAMPLE_ROWS);
  return end < 0 ? head : lines.slice(0, end).join('\n');
}

/** A row's cells as column names, without a comment mark, and without units that blanks made into words. */
function namesOf({ cells }: Row, delimiter: Delimiter): string[] {
  const names = [cells[0].replace(COMMENT_MARK, ''), ...cells.slice(1)].map(unquoted);
  return delimiter === ' ' ? names.filter((name) => name !== '' && !/^[([].*[)\]]$/.test(name)) : names;
}

/** How well a delimiter fits: by the numbers that it sets free, and then by the scraps that it leaves. */
function fitness(rows: readonly Row[]): number {
  return rows.reduce((sum, row) => (isComment(row.cells) ? sum : sum + numbersIn(row) - wordsIn(row) / 1024), 0);
}

function commonestWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const width of rows.map(widthOf)) counts.set(width, (counts.get(width) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** A data frame with no column names writes ",0,1,2". */
const isNumberedHeader = ({ cells }: Row): boolean =>
  cells.length > 2 && cells.every((cell, at) => cell === (at === 0 ? '' : String(at - 1)));

interface Reading {
  readonly delimiter: Delimiter;
  /** The rows before the first that could be a point, comments included. */
  readonly preamble: readonly Row[];
  readonly body: readonly Row[];
  readonly width: number;
  /** The row that names the axes, or the columns that the caller asked for. */
  readonly named?: Row;
}

function readSample(sample: string, delimiter: Delimiter, wanted: readonly Column[] = []): Reading {
  const rows = sampleRows(sample, delimiter);
  const width = commonestWidth(rows.filter((row) => !isComment(row.cells) && numbersIn(row) > 0));
  const wantedNames = wanted.filter((column) => typeof column === 'string');
  const isNamed = (row: Row): boolean => {
    const names = namesOf(row, delimiter);
    if (isComment(row.cells) && width > 0 && names.length !== width) return false;
    return wantedNames.length > 0
      ? wantedNames.every((name) => positionsNamed(name, names).length > 0)
      : namesAxes(names);
  };
  const isPoint = (row: Row, at: number): boolean => {
    if (isComment(row.cells) || numbersIn(row) === 0 || (at === 0 && isNumberedHeader(row))) return false;
    if (width > 1 && widthOf(row) === 1 && isCount(row.cells[0])) return false;
    return numbersIn(row) > wordsIn(row) || (widthOf(row) === width && !isNamed(row));
  };
  // A line such as "Scale,2" above the header is no point, though it may be as wide as one.
  const firstPlain = rows.findIndex((row, at) => isPoint(row, at) && numbersIn(row) > wordsIn(row));
  const above = firstPlain < 0 ? rows : rows.slice(0, firstPlain);
  const headers = above.filter((row) => numbersIn(row) < wordsIn(row) && isNamed(row));
  const named = headers.find((row) => !isComment(row.cells) && widthOf(row) === width) ?? headers.at(-1);
  const start = rows.findIndex((row, at) => row.line > (named?.line ?? 0) && isPoint(row, at));
  const preamble = start < 0 ? rows : rows.slice(0, start);
  return { delimiter, preamble, body: rows.slice(preamble.length), width, named };
}

/** Whether tabs alone part the numbers of each row. A blank then lies within a label, such as "Point 7". */
function isTabbed({ delimiter, body }: Reading): boolean {
  const isSeveralNumbers = (cell: string): boolean => cell.includes(' ') && cell.split(/ +/).every(isNumberLike);
  const points = body.filter((row) => !isComment(row.cells));
  return (
    delimiter === '\t' &&
    points.length > 0 &&
    points.every((row) => numbersIn(row) > 1 && !row.cells.some(isSeveralNumbers))
  );
}

function bestReading(head: string, wanted?: readonly Column[], claimed?: ReadFormat): Reading {
  const sample = firstLines(head);
  const all = DELIMITERS.map((delimiter) => readSample(sample, delimiter, wanted));
  const readings = claimed !== 'xyz' && all.some(isTabbed) ? all.filter(({ delimiter }) => delimiter !== ' ') : all;
  // A header that names the axes and is as wide as the rows settles the matter.
  const isSettled = ({ named, width, delimiter }: Reading): boolean =>
    named !== undefined && width > 1 && namesOf(named, delimiter).findLastIndex(Boolean) + 1 >= width;
  const settled = readings.filter(isSettled);
  const score = ({ body, named }: Reading): number => (body.length > 0 ? fitness(body) : Number(!!named) - 2);
  return (settled.length > 0 ? settled : readings).reduce((best, next) => (score(next) > score(best) ? next : best));
}

export function findLayout(head: string, wanted?: readonly Column[], claimed?: ReadFormat): TableLayout {
  const { delimiter, preamble, body, named, width: usualWidth } = bestReading(head, wanted, claimed);
  const above = preamble.filter((row) => !isComment(row.cells));
  if (body.length === 0 && !named) {
    const mend = 'Name the format with the format option, or save the points as CSV.';
    if (above.length === 0) throw badFile(`No row of numbers was found. ${mend}`);
    const { line, cells } = above[above.length - 1];
    if (above.length > 1 || !/^x$/i.test(cells.join())) {
      throw badLine(line, `found ${quote(cells.join(delimiter))}, and no row of numbers. ${mend}`);
    }
  }

  const last = above.at(-1);
  const headerRow = named ?? (last && widthOf(last) >= usualWidth ? last : undefined);
  const header = headerRow && namesOf(headerRow, delimiter);
  // Between blanks, a title and a header look alike: only a header has a word for each column.
  const isHeader = header && (named || delimiter !== ' ' || header.length === usualWidth);
  const countRow = above.find(
    (row) => widthOf(row) === 1 && isCount(row.cells[0]) && row.line < (named?.line ?? Infinity),
  );
  const points = body.filter((row) => !isComment(row.cells));
  const width = Math.max(usualWidth, isHeader ? header.findLastIndex(Boolean) + 1 : 0);
  const firstLine = isHeader ? headerRow.line + 1 : body[0].line;
  return {
    delimiter,
    header: isHeader ? header : undefined,
    width: isHeader ? header.findLastIndex(Boolean) + 1 : width,
    numericColumns: [...Array(width).keys()].filter((at) => points.some(({ cells }) => isNumberLike(cells[at] ?? ''))),
    firstLine,
    titleLines: above
      .filter((row) => row.line < firstLine && row !== countRow && !(isHeader && row === headerRow))
      .map(({ line }) => line),
    declared:
      countRow && countRow.line < firstLine ? { count: Number(countRow.cells[0]), line: countRow.line } : undefined,
  };
}
