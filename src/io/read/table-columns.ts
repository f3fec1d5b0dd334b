// Declares a table's columns to the list of points, and tells the user which were chosen.
import { HullError } from '../../../predicates/error.js';
import { axisNames } from '../formats.js';
import { axesByContent, axesByName, cellsOf, halfspaceColumns, numericColumns, twoReadings } from './axis-columns.js';
import type { Axes } from './columns.js';
import { badFile, quote } from './faults.js';
import { isNumberLike, parseDecimal } from './numbers.js';
import type { PointList } from './point-list.js';
import { RowAttributes } from './row-attributes.js';
import { countsRows } from './row-counters.js';
import type { TableLayout } from './table-layout.js';

export interface OtherColumns {
  /** If they are wanted and there are any. */
  readonly attributes?: RowAttributes;
  /** Those that were left out because they count the first rows. */
  readonly counters: readonly number[];
}

export function chooseColumns(layout: TableLayout, points: PointList): OtherColumns {
  const { names, header, isMolecule } = layout;
  const { wanted, request } = points;
  const notes: string[] = [];
  let isNamed = false;
  const choose = (free: number[]): Axes | readonly number[] => {
    if (request.halfspaces) return halfspaceColumns(names, numericColumns(layout, free));
    const named = axesByName(layout, free);
    isNamed = named !== undefined;
    if (!named) refuseSplitTuples(layout);
    return named ?? axesByContent(layout, free, notes);
  };
  const asksForAxes = !layout.hasHeader && wanted?.some((column) => typeof column === 'string');
  points.setColumns(asksForAxes ? withAxisNames(layout) : names, choose);

  const isGuess =
    header && !isNamed && request.header === undefined && !wanted?.some((column) => typeof column === 'string');
  if (isGuess && (!request.halfspaces || names.some((name) => /^[-+.]?\d/.test(name)))) {
    const overrule = names.some(isNumberLike) ? ' If it is a point, say so with the header option.' : '';
    points.notes.push(`Took line ${header.line} as the header: ${quote(names.join(', '))}.${overrule}`);
  }
  if (!wanted) points.notes.push(...notes);
  if (!wanted && !isMolecule) points.noteColumns();

  const unused =
    wanted || isNamed ? [] : numericColumns(layout, [...names.keys()]).filter((at) => !points.fields.includes(at));
  const counters = unused.filter((at) => at < Math.max(...points.fields) && countsRows(cellsOf(layout.rows, at)));
  if (!request.attributes || points.positions.length === names.length) return { counters };
  const attributes = new RowAttributes(points.names, points.positions);
  points.attributeColumns = attributes.keys;
  points.owner = { properties: {} };
  return { attributes, counters };
}

/** A counter may skip numbers. One that has fallen behind by the last row has started again, as a grid's axis does. */
export function checkCounters(
  { rows, names }: TableLayout,
  counters: readonly number[],
  last: readonly string[],
  points: PointList,
): void {
  const behind = counters.find((at) => parseDecimal(last[at]) < Number(rows[0][at]) + points.seen - 1);
  if (behind === undefined) return;
  const all = [...points.positions, behind].sort((a, b) => a - b);
  throw twoReadings(
    `Column ${behind + 1} counts only the first rows, and may be a coordinate.`,
    [points.positions, all],
    names,
  );
}

/** Without a header, the first three coordinates answer to x, y and z. */
function withAxisNames(layout: TableLayout): string[] {
  const all = [...layout.names.keys()];
  const axes = axisNames(3);
  const namesFor = (positions: readonly number[]): string[] => all.map((at) => axes[positions.indexOf(at)] ?? '');
  try {
    return namesFor(axesByContent({ ...layout, layout: layout.layout === 'xyz' ? 'xyz' : undefined }, all, []));
  } catch (error) {
    if (!(error instanceof HullError)) throw error;
    return namesFor(numericColumns(layout, all));
  }
}

/** A delimiter within brackets would leave the middle of each point among the numbers, and its ends among the labels. */
function refuseSplitTuples({ names, rows }: TableLayout): void {
  const opened = names.findIndex(
    (_, at) => rows.length > 0 && cellsOf(rows, at).every((cell) => /[([{<][-+]?[\d.]+(?:e[-+]?\d+)?,?$/i.test(cell)),
  );
  if (opened < 0) return;
  throw badFile(
    `Column ${opened + 1} opens a bracket, as in ${quote(rows[0][opened])}. Put each bracket in quotes, or remove the brackets.`,
  );
}
