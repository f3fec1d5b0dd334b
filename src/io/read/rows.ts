// Splits a table's text into rows of cells.
import Papa from 'papaparse';
import { badLine } from './faults.js';
import { Lines } from './lines.js';
import { isNumberLike } from './numbers.js';
import type { PlainRows } from './plain-rows.js';
import { countLineEnds, type TextStream } from './text.js';

/** In order of preference. A space stands for any run of blanks. */
export const DELIMITERS = ['\t', ';', '|', ',', ' '] as const;
export type Delimiter = (typeof DELIMITERS)[number];

/** Takes the trimmed cells of a row. Those of a row of delimiters alone are all empty. */
type RowVisitor = (cells: string[], line: number) => void;

export const COMMENT_MARK = /^(?:#+|\/\/|%)\s*/;

/** A spreadsheet's #N/A is a missing value and no comment. */
export function isComment([first]: readonly string[]): boolean {
  return first.charCodeAt(0) < 48 && COMMENT_MARK.test(first) && !isNumberLike(first);
}

/** Visits each row, but for those that the fast path takes once `plain` offers it. */
export function visitRows(
  source: TextStream | string,
  delimiter: Delimiter,
  visit: RowVisitor,
  plain: () => PlainRows | undefined = () => undefined,
): void {
  if (delimiter === ' ') {
    const lines = new Lines(source, { keepComments: true });
    for (let words = lines.next(); words; words = lines.next()) {
      visit(withoutRemark(withQuotesJoined(words)), lines.line);
      lines.takePlainRows(plain());
    }
    return;
  }
  const rows = new DelimitedRows(delimiter, visit);
  if (typeof source === 'string') {
    rows.add(source);
  } else {
    for (let piece = source.next(); piece !== undefined; piece = source.next()) {
      rows.add(piece);
      const offered = rows.unclosed === '' && plain();
      if (offered) rows.line += source.takePlainRows(offered, Infinity);
    }
  }
  if (rows.unclosed !== '') throw rows.badQuote();
}

/** Between blanks too, quotes make one cell of several words. */
function withQuotesJoined(words: string[]): string[] {
  if (!words.some((word) => word[0] === '"')) return words;
  const cells: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const isLast = (index: number): boolean => words[index].endsWith('"') && (index > at || words[at].length > 1);
    let end = at;
    if (words[at][0] === '"') while (end < words.length && !isLast(end)) end++;
    if (end === words.length) return [...cells, ...words.slice(at)];
    cells.push(unquoted(words.slice(at, end + 1).join(' ')));
    at = end;
  }
  return cells;
}

function withoutRemark(words: string[]): string[] {
  let end = isComment(words) ? words.length : 1;
  while (end < words.length && (words[end][0] !== '#' || isNumberLike(words[end]))) end++;
  return end < words.length ? words.slice(0, end) : words;
}

/** A quote that stays open for this long is a mistake. */
const MAX_QUOTED_LENGTH = 1 << 20;

class DelimitedRows {
  /** The line on which the next row starts. */
  line = 1;
  /** The start of a row whose quoted field runs on into the next piece. */
  unclosed = '';
  private readonly delimiter: Delimiter;
  private readonly visit: RowVisitor;

  constructor(delimiter: Delimiter, visit: RowVisitor) {
    this.delimiter = delimiter;
    this.visit = visit;
  }

  /** Takes a piece of whole lines. */
  add(piece: string): void {
    if (this.unclosed.length > MAX_QUOTED_LENGTH) throw this.badQuote();
    // The control-Z with which DOS programs end a file is no row.
    const text = this.unclosed + (piece.endsWith('\x1a') ? piece.slice(0, -1) : piece);
    const hasQuotes = text.includes('"');
    let rowStart = 0;
    this.unclosed = '';
    Papa.parse<string[]>(text, {
      delimiter: this.delimiter,
      newline: '\n',
      fastMode: false,
      step: ({ data, errors, meta }) => {
        if (errors.some(({ code }) => code !== 'MissingQuotes')) throw this.badQuote();
        if (errors.length > 0) this.unclosed = text.slice(rowStart);
        else if (rowStart < text.length) this.addRow(data, hasQuotes);
        rowStart = meta.cursor;
      },
    });
  }

  badQuote(): Error {
    return badLine(this.line, 'a quoted field is not closed. Double each quote inside a field.');
  }

  private addRow(cells: string[], hasQuotes: boolean): void {
    const line = this.line++;
    let isBlank = true;
    for (let at = 0; at < cells.length; at++) {
      if (hasQuotes) this.line += countLineEnds(cells[at]);
      cells[at] = hasQuotes ? unquoted(cells[at].trim()) : cells[at].trim();
      isBlank &&= cells[at] === '';
    }
    if (!isBlank || cells.length > 1) this.visit(cells, line);
  }
}

/** A space before the opening quote hides it from the parser. */
export function unquoted(cell: string): string {
  return cell.length > 1 && cell[0] === '"' && cell.endsWith('"') ? cell.slice(1, -1).trim() : cell;
}
