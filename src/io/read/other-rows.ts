// The rows of a table that are no points: units, repeated headers, counts, comments and totals.
import { badLine, quote } from './faults.js';
import { isCount, isNumberLike } from './numbers.js';
import type { PointList } from './point-list.js';
import { COMMENT_MARK, isComment } from './rows.js';
import type { TableLayout } from './table-layout.js';

const UNIT = /^(?:\(\D.*\)|\[\D.*\]|[nuµμmck]?m|in|inch|inches|ft|feet|px|deg|degrees(?:_east|_north)?|°|rad)$/i;
const STATISTIC = /^(?:(?:grand |sub-?)?totals?|sum|mean|average|summe|gesamt|somme|totale|totaal|suma):?$/i;

export class OtherRows {
  private readonly layout: TableLayout;
  /** The positions that a point must fill. */
  private readonly fields: readonly number[];
  private readonly points: PointList;
  /** The number of points that the count lines so far have declared, and the last such line. */
  private declared: TableLayout['declared'];
  /** The last row that was a point. */
  last: [cells: readonly string[], line: number] | undefined;
  private hashLabel = 0;

  constructor(layout: TableLayout, fields: readonly number[], points: PointList) {
    this.layout = layout;
    this.fields = fields;
    this.points = points;
    this.declared = layout.declared;
  }

  /** Whether a row is no point. Any other row has a cell for each column. `seen` counts the points above it. */
  takes(cells: readonly string[], line: number, seen: number): boolean {
    const { firstLine, header, names } = this.layout;
    if (line < firstLine || line === this.declared?.line) return true;
    if (cells[0] === '' && !cells.some(Boolean)) return this.skip('rows of empty cells', line);
    if (this.repeatsHeader(cells)) return this.skip('repeats of the header', line);
    if (line === firstLine && header && this.holdsUnits(cells)) {
      this.points.notes.push(`Skipped the units on line ${line}.`);
      return true;
    }
    if (isComment(cells)) {
      if (!this.isLabelled(cells)) return this.holdsPoint(cells) ? this.skip('points in comments', line) : true;
      this.hashLabel ||= line;
    }
    if (cells.length !== names.length) {
      if (this.startsBlock(cells, line, seen)) return true;
      checkWidth(cells, names.length, line);
    }
    this.last = [cells, line];
    return false;
  }

  /** Call after the last row. */
  finish(seen: number): void {
    const { declared, last, hashLabel } = this;
    const { notes, wanted } = this.points;
    const { names, header } = this.layout;
    if (last) this.checkTotals(...last);
    // With no header to tell, a delimiter that ends each row may stand before a coordinate that was lost.
    if (last && last[0].length > names.length && !header && !wanted) {
      notes.push(`Skipped column ${names.length + 1}, which is empty.`);
    }
    if (hashLabel) notes.push(`Read line ${hashLabel} as a point. Put a space after the # of a comment.`);
    if (declared && declared.count !== seen) {
      throw badLine(
        declared.line,
        `the file declares ${declared.count} points, but holds ${seen}. Correct or remove the count.`,
      );
    }
  }

  private skip(kind: string, line: number): true {
    this.points.passedOver.add(kind, line);
    return true;
  }

  /** Files that were joined end to end repeat their header. One of numbers alone could be a point. */
  private repeatsHeader(cells: readonly string[]): boolean {
    const header = this.layout.header?.cells;
    if (!header || cells[0] !== header[0] || cells.length !== header.length) return false;
    return cells.every((cell, at) => cell === header[at]) && !isComment(cells) && !cells.every(isNumberLike);
  }

  /** A dash stands for no unit, but dashes alone may be a point that is missing. */
  private holdsUnits(cells: readonly string[]): boolean {
    const units = this.fields.map((at) => cells[at] ?? '').filter((cell) => cell !== '-');
    return units.length > 0 && units.every((cell) => UNIT.test(cell));
  }

  /** "#12" in a column of labels starts no comment. */
  private isLabelled(cells: readonly string[]): boolean {
    const { fields } = this;
    return !fields.includes(0) && /^#\w/.test(cells[0]) && fields.every((at) => isNumberLike(cells[at] ?? ''));
  }

  private holdsPoint([first, ...rest]: readonly string[]): boolean {
    const start = first.replace(COMMENT_MARK, '');
    const cells = start === '' && this.layout.delimiter === ' ' ? rest : [start, ...rest];
    return this.fields.every((at) => isNumberLike(cells[at] ?? ''));
  }

  /** A spreadsheet's row of sums looks like a point, and would be a vertex far from the rest. Its label comes first. */
  private checkTotals(cells: readonly string[], line: number): void {
    const { rows } = this.layout;
    const isUsual = (cell: string, at: number): boolean => rows.filter((row) => row[at] === cell).length > 1;
    const at = cells.findIndex((cell, at) => STATISTIC.test(cell) && !isUsual(cell, at));
    if (at < 0) return;
    const labelled = `is labelled ${quote(cells[at])}`;
    if (at < Math.max(...this.fields)) {
      throw badLine(line, `the last row ${labelled}. Remove it, or rename it if it is a point.`);
    }
    this.points.notes.push(`Read the last row as a point, though it ${labelled}.`);
  }

  /** A scanner writes a count above each of its scans. The frames of a molecule are no one cloud. */
  private startsBlock(cells: readonly string[], line: number, seen: number): boolean {
    if (cells.length > 1 || !isCount(cells[0]) || seen !== this.declared?.count) return false;
    if (this.layout.isMolecule) throw badLine(line, 'a second frame of atoms starts. Save one frame to a file.');
    this.declared = { count: seen + Number(cells[0]), line };
    return true;
  }
}

/** A row of another width may have its values in the wrong columns. Empty cells at the end do no harm. */
function checkWidth(cells: readonly string[], width: number, line: number): void {
  if (cells.length > width && cells.slice(width).every((cell) => cell === '')) return;
  const advice =
    cells.length < width
      ? 'Complete it, or start a comment with #.'
      : 'Look for a stray delimiter, or for a column that the header does not name.';
  throw badLine(
    line,
    `the row has ${cells.length} ${cells.length === 1 ? 'value' : 'values'}, but the table has ${width} columns. ${advice}`,
  );
}
