// The layout of the files of cdd and lrs: statements, then a matrix between "begin" and "end", then more statements.
import { badFile, badLine, CUT_SHORT, quote } from './faults.js';
import type { Lines } from './lines.js';
import { parseCount } from './numbers.js';

export interface CddRow {
  readonly words: readonly string[];
  readonly line: number;
}

export interface CddFile {
  /** Whether the rows are vertices and rays, and not inequalities. */
  isVertices: boolean;
  /** The rows, counted from 1, that are equations or lines. */
  readonly linearity: Set<number>;
  /** lrs's short way to say that no variable is below 0. */
  isNonnegative: boolean;
  width: number;
  rows: CddRow[];
}

const NUMBER_TYPES = /^(?:integer|rational|real)$/i;

/** Whether text has the line "begin", and then the size and the number type of a matrix. */
export function looksLikeCdd(head: string): boolean {
  return /^[ \t]*begin\s+(?:\d+|\*+)\s+\d+\s+(?:integer|rational|real)\b/im.test(head);
}

/** `isVertices` holds unless the file names its representation. */
export function readCddFile(lines: Lines, isVertices: boolean): CddFile {
  const file: CddFile = { isVertices, linearity: new Set(), isNonnegative: false, width: 0, rows: [] };
  for (let words = lines.next(); words; words = lines.next()) {
    const keyword = words[0].toLowerCase();
    if (keyword === 'begin') {
      if (file.width > 0) throw badLine(lines.line, 'a second matrix begins. Save each in a file of its own.');
      readMatrix(lines, words.slice(1), file);
    } else if (/^[hv]-representation$/.test(keyword) && file.width === 0) {
      file.isVertices = keyword[0] === 'v';
    } else if (/^(?:linearity|equality|partial_enum(?:eration)?)$/.test(keyword)) {
      for (const row of readLinearity(lines, words.slice(1))) file.linearity.add(row);
    } else if (keyword === 'nonnegative' && words.length === 1) {
      file.isNonnegative = true;
    }
  }
  if (file.width === 0) throw badFile('The file has no line "begin", which starts the matrix of cdd and lrs.');
  const stray = [...file.linearity].find((row) => row < 1 || row > file.rows.length);
  if (stray !== undefined) throw badFile(`"linearity" names row ${stray}, but the rows are 1 to ${file.rows.length}.`);
  return file;
}

/** Reads on until there are `count` words. */
function atLeast(count: number, words: string[], lines: Lines): string[] {
  while (words.length < count) {
    const more = lines.next();
    if (!more) throw badLine(lines.line, `the file ends too soon. ${CUT_SHORT}`);
    for (const word of more) words.push(word);
  }
  return words;
}

function readLinearity(lines: Lines, words: string[]): number[] {
  const count = parseCount(atLeast(1, words, lines)[0], 'the number of rows in "linearity"', lines.line);
  const rows = atLeast(1 + count, words, lines).slice(1);
  if (rows.length > count) throw badLine(lines.line, `"linearity" declares ${count} rows, but lists ${rows.length}.`);
  return rows.map((word) => parseCount(word, 'a row of "linearity"', lines.line));
}

/** Line breaks may fall anywhere. lrs writes stars for the number of rows, which it does not know beforehand. */
function readMatrix(lines: Lines, start: string[], file: CddFile): void {
  const [height, width, type, ...rest] = atLeast(3, start, lines);
  const count = /^\*+$/.test(height) ? undefined : parseCount(height, 'the number of rows', lines.line);
  file.width = parseCount(width, 'the number of columns', lines.line);
  if (file.width < 2) throw badLine(lines.line, 'a row needs at least 2 numbers.');
  if (!NUMBER_TYPES.test(type)) throw badLine(lines.line, `expected integer, rational or real, not ${quote(type)}.`);

  let row: string[] = [];
  for (let words: string[] | undefined = rest; words; words = lines.next()) {
    // lrs puts remarks, and on request each cobasis, between its rows.
    if (/^(?:\*|[VF]#)/.test(words[0] ?? '')) continue;
    for (const word of words) {
      if (/^end$/i.test(word)) return checkHeight(file, count, row.length, lines.line);
      if (row.length === 0) file.rows.push({ words: row, line: lines.line });
      row.push(word);
      if (row.length === file.width) row = [];
    }
  }
  throw badLine(lines.line, `the file ends before "end". ${CUT_SHORT}`);
}

function checkHeight({ rows, width }: CddFile, count: number | undefined, leftOver: number, line: number): void {
  if (leftOver > 0) throw badLine(line, `the last row has ${leftOver} of its ${width} numbers. Check each row.`);
  if (count !== undefined && count !== rows.length) {
    throw badLine(line, `the matrix declares ${count} rows, but holds ${rows.length}. Correct the count.`);
  }
}
