// Tells decimal commas from separators of thousands.
import { badLine, quote } from './faults.js';
import type { Delimiter } from './rows.js';

interface CellAtLine {
  readonly cell: string;
  readonly line: number;
}

const ADVICE = 'Write every number with a decimal point and no separator of thousands.';

/** Turns a table's decimal commas into points, and refuses a table in which a mark could group thousands. */
export class DecimalMarks {
  private readonly delimiter: Delimiter;
  private point?: CellAtLine;
  private comma?: CellAtLine;
  private commaIsDecimal: boolean;

  constructor(delimiter: Delimiter) {
    this.delimiter = delimiter;
    // Spreadsheets write semicolons just where the comma is the decimal mark.
    this.commaIsDecimal = delimiter === ';';
  }

  /** The code of a mark whose further use would tell nothing new, or −1. */
  get settled(): number {
    if (this.point) return '.'.charCodeAt(0);
    return this.comma && this.commaIsDecimal && this.delimiter !== ',' ? ','.charCodeAt(0) : -1;
  }

  withPoint(cell: string, line: number): string {
    if (!cell.includes(',')) {
      if (!this.point && cell.includes('.')) this.point = { cell, line };
      return cell;
    }
    if (!/^[-+\u2212]?\d*,\d+(?:e[-+]?\d+)?$/i.test(cell)) return cell;
    this.comma ??= { cell, line };
    this.commaIsDecimal ||= !/^\D?[1-9]\d{0,2},\d{3}$/.test(cell);
    return cell.replace(',', '.');
  }

  /** For a cell that the file is not refused over. It is blank unless the coordinates so far tell how to read it. */
  tentatively(cell: string): string {
    if (cell.includes(',')) return this.commaIsDecimal && !this.point ? cell.replace(',', '.') : '';
    return this.comma && cell.includes('.') ? '' : cell;
  }

  /** Call after the last row. */
  check(): void {
    const { point, comma } = this;
    if (!comma) return;
    if (point) {
      throw badLine(
        comma.line,
        `${quote(comma.cell)} has a comma, but ${quote(point.cell)} on line ${point.line} has a point. ${ADVICE}`,
      );
    }
    if (!this.commaIsDecimal) {
      throw badLine(comma.line, `the comma in ${quote(comma.cell)} could mark decimals or thousands. ${ADVICE}`);
    }
  }
}
