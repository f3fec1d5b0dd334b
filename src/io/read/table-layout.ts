// Finds a table's title, count, header and first point from its first lines.
import type { ReadFormat } from '../formats.js';
import { twoReadings, type TableSample } from './axis-columns.js';
import { findMolecule, type Molecule } from './chemistry.js';
import { badFile, badLine, quote } from './faults.js';
import { isGeometry } from './geometry-column.js';
import { isNumberLike } from './numbers.js';
import type { Request } from './request.js';
import { isComment, type Delimiter } from './rows.js';
import { holdsRowNames, isNumberedHeader } from './table-header.js';
import { bestSplit, countIn, namesOf, visitSample, withoutComments, type Row, type Split } from './table-sample.js';

/** What the first rows of a table show of the whole. */
export interface TableLayout extends TableSample {
  readonly delimiter: Delimiter;
  /** The header as it stands in the file. */
  readonly header?: { readonly cells: readonly string[]; readonly line: number };
  /** The line from which every row is a point or a comment. */
  readonly firstLine: number;
  /** A line above the points that holds their number. */
  readonly declared?: { readonly count: number; readonly line: number };
  readonly isMolecule?: boolean;
}

export function findLayout(
  head: string,
  request: Request,
  claimed: ReadFormat | undefined,
  notes: string[],
): TableLayout {
  const molecule = request.header === undefined && findMolecule(head);
  if (molecule) return moleculeLayout(molecule, request, notes);

  const split = bestSplit(head, request, claimed);
  const { delimiter, preamble, body, named } = split;
  if (body.length === 0 && !named) refuseText(split);
  const header = findHeader(split, head, request, notes);
  const firstLine = header ? header.row.line + 1 : body[0].line;
  const rows = withoutComments(body).filter(({ line }) => line >= firstLine);

  const above = withoutComments(preamble).filter((row) => row !== header?.row);
  const countRow = above.find((row) => countIn(row) !== undefined && (row.line < firstLine || split.width > 1));
  const titles = above.filter((row) => row.line < firstLine && row !== countRow).map(({ line }) => line);
  if (titles.length > 0) {
    const lines = titles.length === 1 ? `line ${titles[0]}` : `lines ${titles[0]} to ${titles.at(-1)}`;
    notes.push(`Skipped the title on ${lines}.`);
  }
  const moreRows = (): string[][] => {
    const all: string[][] = [];
    visitSample(head, delimiter, (cells, line) => line >= rows[0].line && !isComment(cells) && all.push(cells));
    // The head may end within its last row.
    return all.length > rows.length ? all.slice(0, -1) : all;
  };
  return {
    delimiter,
    names: header?.names ?? new Array<string>(split.width).fill(''),
    hasHeader: header !== undefined,
    header: header?.row,
    rows: rows.map(({ cells }) => cells),
    moreRows,
    layout: claimed === 'xyz' ? claimed : delimiter === ' ' ? 'blanks' : undefined,
    firstLine,
    declared: countRow && { count: countIn(countRow) ?? 0, line: countRow.line },
  };
}

/** A lone header "x" is a table with no rows. */
function refuseText({ preamble, delimiter }: Split): void {
  const above = withoutComments(preamble);
  const advice = 'Name the format with the format option, or save the points as CSV.';
  if (above.length === 0) throw badFile(`No row of numbers was found. ${advice}`);
  const { line, cells } = above[above.length - 1];
  if (above.length === 1 && /^x$/i.test(cells.join())) return;
  throw badLine(line, `found ${quote(cells.join(delimiter))}, and no row of numbers. ${advice}`);
}

function findHeader(
  split: Split,
  head: string,
  request: Request,
  notes: string[],
): { row: Row; names: string[] } | undefined {
  if (request.header === false && split.body.length > 0) return undefined;
  const { delimiter, named, width } = split;
  const body = withoutComments(split.body);
  const rows = body.map(({ cells }) => cells);
  const above = withoutComments(split.preamble).filter((row) => countIn(row) === undefined);
  // A row whose geometry is blank or damaged holds no number, and must not pass for the header.
  const aboveGeometry = rows[0]?.some(isGeometry) && width > 1 ? above.find((row) => row.width === width) : undefined;
  const row = named ?? aboveGeometry ?? above.at(-1);
  if (row) {
    const names = namesOf(row, delimiter);
    const isQuoted = /^\s*"/.test(head.split('\n', row.line)[row.line - 1]);
    const isLikeR = isQuoted || names.every((name) => /^[VX]\d+$/.test(name)) || (!named && delimiter !== ' ');
    const isShort = names.length === width - 1 && (named || isQuoted || names.length > 1);
    if (isShort && holdsRowNames(rows, isLikeR)) return { row, names: ['', ...names] };
    // Between blanks, a title and a header look alike: only a header has a word for each column.
    if (named || (delimiter === ' ' ? names.length === width : names.length >= width)) return { row, names };
  }
  const [first] = body;
  const isHeader =
    request.header ?? (!request.halfspaces && isNumberedHeader(first, rows.slice(1), delimiter === ' ', notes));
  return isHeader ? { row: first, names: namesOf(first, delimiter) } : undefined;
}

function moleculeLayout(molecule: Molecule, { columns }: Request, notes: string[]): TableLayout {
  const { count, countLine, commentLine, firstLine, rows } = molecule;
  const names = molecule.names ?? rows[0].map(() => '');
  if (!molecule.names && !columns) {
    throw twoReadings(
      'The first column could be an atomic number or a coordinate.',
      [
        [1, 2, 3],
        [0, 1, 2],
      ],
      names,
    );
  }
  if (names[0] === 'element' && isNumberLike(rows[0][0])) notes.push('Took the first column as atomic numbers.');
  if (commentLine) notes.push(`Skipped the comment on line ${commentLine}.`);
  const declared = { count, line: countLine };
  return { delimiter: ' ', names, hasHeader: !!molecule.names, rows, firstLine, declared, isMolecule: true };
}
