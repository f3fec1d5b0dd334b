// Headers that do not look like one: pandas' row of numbers, and R's row that is one name short.
import { cellsOf } from './axis-columns.js';
import { badLine } from './faults.js';
import { isNumberLike, parseDecimal } from './numbers.js';
import { areKeys, countsRows, hasFraction } from './row-counters.js';

type Cells = readonly string[];

/** The positions of the cells 0, 1, 2, …, if the row has no other number. */
function numberedPositions(cells: Cells): number[] {
  const positions = [...cells.keys()].filter((at) => isNumberLike(cells[at]));
  return positions.length > 1 && positions.every((at, index) => cells[at] === String(index)) ? positions : [];
}

/** Whether a value lies further from a column's values than they do from each other. */
function isOutlier(value: number, cells: Cells): boolean {
  const values = cells.map(parseDecimal).filter(Number.isFinite);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return high > low && Math.max(low - value, value - high) > 2 * (high - low);
}

/**
 * Whether a first row is the header that pandas gives to unnamed columns, and not the point (0, 1, 2). It is where the
 * other rows are typed otherwise. It is refused where they leave a doubt, unless blanks part the cells.
 */
export function isNumberedHeader(
  { cells, line }: { cells: Cells; line: number },
  below: readonly Cells[],
  isSpaced: boolean,
  notes: string[],
): boolean {
  const positions = numberedPositions(cells);
  if (positions.length === 0 || below.length === 0) return false;
  // A data frame's own index has an empty name.
  const isIndex = (cell: string, at: number): boolean => !isNumberLike(cell) && cellsOf(below, at).every(isNumberLike);
  if (cells.some(isIndex)) return true;

  const columns = positions.map((at) => cellsOf(below, at).filter(isNumberLike));
  const isFloat = (column: Cells): boolean => !column.some((cell) => /^-?\d+$/.test(cell));
  const isPadded = (column: Cells): boolean =>
    isFloat(column) && column.some((cell) => hasFraction(cell) && cell.endsWith('0'));
  const areFloats = below.length > 1 && columns.every(isFloat);
  const isFar = below.length > 2 && columns.some((column, index) => isOutlier(index, column));
  // Many a plane curve starts at (0, 1), so that row needs more proof than a longer one.
  if (columns.some(isPadded) || (areFloats && (isFar || positions.length > 2))) return true;
  const row = positions.map((_, index) => index).join();
  if (!isSpaced && (areFloats || isFar)) {
    throw badLine(line, `${row} could be a point, or the numbers of the columns. Say which with the header option.`);
  }
  notes.push(`Read ${row} on line ${line} as a point. If it names the columns, give the header option.`);
  return false;
}

/** Whether the first column holds the names of the rows, which R leaves out of its header. A filter leaves gaps. */
export function holdsRowNames(rows: readonly Cells[], isLikeR: boolean): boolean {
  const cells = cellsOf(rows, 0);
  if (!cells.some(isNumberLike)) return true;
  return countsRows(cells) || (isLikeR && areKeys(cells));
}
