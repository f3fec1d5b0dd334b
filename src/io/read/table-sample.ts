// Splits the first lines of a table at each delimiter, and keeps the split that fits best.
import { HullError } from '../../../predicates/error.js';
import type { ReadFormat } from '../formats.js';
import { namesAxes } from './axis-names.js';
import { positionsNamed } from './columns.js';
import { isBarePosition, isGeometry } from './geometry-column.js';
import { isCount, isNumberLike } from './numbers.js';
import type { Request } from './request.js';
import { COMMENT_MARK, DELIMITERS, isComment, unquoted, visitRows, type Delimiter } from './rows.js';

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  /** Without empty cells at the end. */
  readonly width: number;
  /** A geometry counts as all the numbers that it holds. */
  readonly numbers: number;
  readonly words: number;
}

export interface Split {
  readonly delimiter: Delimiter;
  /** The rows before the first that could be a point, comments included. */
  readonly preamble: readonly Row[];
  readonly body: readonly Row[];
  /** The commonest width. */
  readonly width: number;
  /** The row that names the axes, or the columns that the caller asked for. */
  readonly named?: Row;
}

const SAMPLE_ROWS = 200;

/** The rows that are no comments and have a cell. */
export const withoutComments = (rows: readonly Row[]): Row[] => rows.filter(({ cells }) => !isComment(cells));

/** A wrong delimiter, or the sample's end, can leave a quote open. The full pass reports a real one. */
export function visitSample(text: string, delimiter: Delimiter, visit: (cells: string[], line: number) => void): void {
  try {
    visitRows(text, delimiter, (cells, line) => cells.some(Boolean) && visit(cells, line));
  } catch (error) {
    if (!(error instanceof HullError)) throw error;
  }
}

function rowOf(cells: readonly string[], line: number): Row {
  let numbers = 0;
  let words = 0;
  for (const cell of cells) {
    if (isNumberLike(cell) || (cells.length > 1 && isBarePosition(cell))) numbers++;
    else if (isGeometry(cell)) numbers += cell.split(/[\s,]+/).length;
    else if (cell !== '') words++;
  }
  return { cells, line, width: cells.findLastIndex(Boolean) + 1, numbers, words };
}

function firstLines(head: string): string {
  const lines = head.split('\n');
  let rows = 0;
  const end = lines.findIndex((line) => /^[^#%/].*\d/.test(line.slice(0, 1000)) && ++rows > SAMPLE_ROWS);
  return end < 0 ? head : lines.slice(0, end).join('\n');
}

/** A row's cells as column names, without a comment mark, and without units that blanks made into words. */
export function namesOf({ cells }: Row, delimiter: Delimiter): string[] {
  const names = [cells[0].replace(COMMENT_MARK, ''), ...cells.slice(1)].map(unquoted);
  if (delimiter === ' ') return names.filter((name) => name !== '' && !/^[([].*[)\]]$/.test(name));
  return names.slice(0, names.findLastIndex(Boolean) + 1);
}

/** The number on a line such as "120" or "120 points". */
export function countIn({ cells, width }: Row): number | undefined {
  const text = cells
    .slice(0, width)
    .join(' ')
    .replace(/ (?:points|atoms|vertices|rows)$/i, '');
  return isCount(text) ? Number(text) : undefined;
}

/** How well a delimiter fits: by the most cells that are numbers, and then by the fewest that are not. */
function fitness(rows: readonly Row[]): number {
  return withoutComments(rows).reduce((sum, { numbers, words }) => sum + numbers - words / 1024, 0);
}

function commonestWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { width } of rows) counts.set(width, (counts.get(width) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

function splitAt(sample: string, delimiter: Delimiter, { columns = [], header }: Request): Split {
  const rows: Row[] = [];
  visitSample(sample, delimiter, (cells, line) => rows.push(rowOf(cells, line)));
  const width = commonestWidth(withoutComments(rows).filter(({ numbers }) => numbers > 0));
  const wantedNames = columns.filter((column) => typeof column === 'string');
  const isNamed = (row: Row): boolean => {
    const names = namesOf(row, delimiter);
    if (header === false || (isComment(row.cells) && width > 0 && names.length !== width)) return false;
    return wantedNames.length > 0
      ? wantedNames.every((name) => positionsNamed(name, names).length > 0)
      : namesAxes(names);
  };
  const isPoint = (row: Row): boolean => {
    if (isComment(row.cells) || (width > 1 && countIn(row) !== undefined)) return false;
    if (header === false && row.width === width) return true;
    return row.numbers > row.words || (row.numbers > 0 && row.width === width && !isNamed(row));
  };
  // A line such as "Scale,2" above the header is no point, though it may be as wide as one.
  const firstPlain = rows.findIndex((row) => row.numbers > row.words && isPoint(row));
  const above = firstPlain < 0 ? rows : rows.slice(0, firstPlain);
  const headers = above.filter((row) => row.numbers < row.words && isNamed(row));
  const named = headers.find((row) => !isComment(row.cells) && row.width === width) ?? headers.at(-1);
  const start = rows.findIndex((row) => row.line > (named?.line ?? 0) && isPoint(row));
  const preamble = start < 0 ? rows : rows.slice(0, start);
  return { delimiter, preamble, body: rows.slice(preamble.length), width, named };
}

/** Whether tabs alone part the numbers of each row. A blank then lies within a label, such as "Point 7". */
function isTabbed({ delimiter, body }: Split): boolean {
  const isSeveralNumbers = (cell: string): boolean => cell.includes(' ') && cell.split(/ +/).every(isNumberLike);
  const points = withoutComments(body);
  return (
    delimiter === '\t' &&
    points.length > 0 &&
    points.every((row) => row.numbers > 1 && !row.cells.some(isSeveralNumbers))
  );
}

export function bestSplit(head: string, request: Request, claimed?: ReadFormat): Split {
  const sample = firstLines(head);
  // Those that do not occur all give one split, and the first of equals wins.
  const firstAbsent = DELIMITERS.find((delimiter) => !sample.includes(delimiter));
  const tried = DELIMITERS.filter((mark) => mark === ' ' || mark === firstAbsent || sample.includes(mark));
  const all = tried.map((delimiter) => splitAt(sample, delimiter, request));
  const splits = claimed !== 'xyz' && all.some(isTabbed) ? all.filter(({ delimiter }) => delimiter !== ' ') : all;
  // A header that names the axes and is as wide as the rows settles the matter.
  const isSettled = ({ named, width, delimiter }: Split): boolean =>
    named !== undefined && width > 1 && namesOf(named, delimiter).length >= width;
  const settled = splits.filter(isSettled);
  const score = ({ body, named }: Split): number => (body.length > 0 ? fitness(body) : Number(!!named) - 2);
  return (settled.length > 0 ? settled : splits).reduce((best, next) => (score(next) > score(best) ? next : best));
}
