// The rules that choose a table's coordinates. Where they leave two readings, they refuse and name both.
import { MAX_DIMENSION } from '../../core/options.js';
import { isAtLeast, namedAxes, type NamedAxes } from './axis-names.js';
import { namesRowNumber, wordsOf } from './column-names.js';
import { positionsNamed, type Axes } from './columns.js';
import { badFile, quote } from './faults.js';
import { isMissing, isNumberLike } from './numbers.js';
import { areKeys, countsRows, hasFraction, isAscending, isCurveParameter } from './row-counters.js';

/** What is known of a table before it is read. */
export interface TableSample {
  /** `''` for a column that has none. */
  readonly names: readonly string[];
  readonly hasHeader: boolean;
  /** The first rows. */
  readonly rows: readonly (readonly string[])[];
  /** As many rows as are at hand. They cost more, and are asked for only where a column seems to count. */
  moreRows?(): readonly (readonly string[])[];
  /** In an XYZ file, what follows three numbers is their attributes. Between blanks with no header, it may be. */
  readonly layout?: 'xyz' | 'blanks';
}

export const cellsOf = (rows: TableSample['rows'], position: number): string[] =>
  rows.map((row) => row[position] ?? '');

const holdsNumbers = ({ rows }: TableSample, position: number): boolean => cellsOf(rows, position).some(isNumberLike);
const holdsText = (sample: TableSample, position: number): boolean =>
  !holdsNumbers(sample, position) && !cellsOf(sample.rows, position).every(isMissing);

/** The value of the columns option that picks these positions. It needs no quotes in a shell. */
export function columnsText(positions: readonly number[], names: readonly string[]): string {
  const isUsable = (name: string): boolean => /^[a-z_][\w.:]*$/i.test(name) && positionsNamed(name, names).length === 1;
  if (positions.every((at) => isUsable(names[at] ?? ''))) return positions.map((at) => names[at]).join();
  const isRange = positions.length > 2 && positions.every((at, step) => at === positions[0] + step);
  return isRange ? `${positions[0] + 1}-${positions[0] + positions.length}` : positions.map((at) => at + 1).join();
}

const MAX_READINGS = 6;

export function twoReadings(cause: string, readings: readonly (readonly number[])[], names: readonly string[]): Error {
  const choices = new Set(
    readings.slice(0, MAX_READINGS).map((positions) => `the columns option ${columnsText(positions, names)}`),
  );
  return badFile(`${cause} Give ${[...choices].join(' or ')}.`);
}

/** The columns of numbers, but for those that the header calls keys. */
export function numericColumns(sample: TableSample, free: readonly number[]): number[] {
  const { names, hasHeader } = sample;
  const numeric = free.filter((at) => holdsNumbers(sample, at));
  if (numeric.length === 0) return [...free];
  return numeric.filter((at) => !(hasHeader && names.length > 1 && namesRowNumber(names[at])));
}

/** The axes with the best names, if the header has any. */
export function axesByName(sample: TableSample, free: readonly number[]): NamedAxes | undefined {
  const { names } = sample;
  const isNumeric = ({ positions }: Axes): boolean => !positions.some((at) => holdsText(sample, at));
  const all = namedAxes(names).filter((axes) => isAtLeast(axes, 'stop_lon') || isNumeric(axes));
  if (all.length === 0) return undefined;
  const tied = all.filter(({ rank }) => rank === all[0].rank);
  const [best, ...rivals] = tied.some(isNumeric) ? tied.filter(isNumeric) : tied;

  const numeric = numericColumns(sample, free);
  const others = numeric.filter((at) => !all.some(({ positions }) => positions.includes(at)));
  // Forces and torques, fx to tz, are one point in six dimensions.
  if (best.rank === 'wx' && all.length > 1 && others.length === 0) return undefined;
  if (rivals.length > 0) {
    const axis = Math.max(
      0,
      best.positions.findIndex((at, axis) => at !== (rivals[0].positions[axis] ?? at)),
    );
    const both = [best, rivals[0]].map(({ positions }) => quote(names[positions[axis]])).join(' and ');
    const readings = [best, ...rivals].map(({ positions }) => positions);
    throw twoReadings(`The columns ${both} name the same axis.`, readings, names);
  }
  if (best.rank === 'normal_x' && others.length >= best.positions.length) {
    const cause = `The column ${quote(names[best.positions[0]])} names an axis, but perhaps not of a place.`;
    throw twoReadings(cause, [others.slice(0, best.positions.length), best.positions], names);
  }
  return best;
}

/** Names such as a, V1 or 0 say no more than no name does. */
const isTelling = (name: string): boolean => !/^(?:[a-z]|col|column|field)? ?\d*$/.test(wordsOf(name).join(' '));

/** With fewer rows than this, a coordinate goes up by one too often by chance. */
const ROWS_TO_COUNT = 5;

/** The columns without those that only count the rows. Two always stay. */
function withoutCounters(sample: TableSample, columns: readonly number[], notes: string[]): readonly number[] {
  const { names, rows, layout } = sample;
  const hasLabels = names.some((_, at) => holdsText(sample, at));
  const isSetApart = hasLabels || columns.some((at) => cellsOf(rows, at).some(hasFraction));
  const candidates = columns.filter((at) => {
    if (layout === 'xyz' && (at !== columns[0] || columns.length <= 3)) return false;
    // Three coordinates after a column of whole numbers make it a counter sooner.
    const isLikely = at === columns[0] && isSetApart && columns.length > 3;
    const cells = cellsOf(rows, at);
    if (rows.length < (isLikely ? 3 : ROWS_TO_COUNT) || !countsRows(cells)) return false;
    const others = columns.filter((other) => other !== at).map((other) => cellsOf(rows, other));
    return !isCurveParameter(cells, others);
  });
  // The first axis of a grid counts too, until its first line ends.
  const moreRows = (candidates.length > 0 && sample.moreRows?.()) || rows;
  const counters = candidates.filter((at) => countsRows(cellsOf(moreRows, at)));
  if (counters.length === 0) return columns;
  const rest = columns.filter((at) => !counters.includes(at));
  const subject = `Column ${names[counters[0]] ? quote(names[counters[0]]) : counters[0] + 1} counts the rows`;
  if (rest.length < 2) {
    notes.push(`${subject}, and is read as a coordinate since too few others are.`);
    return columns;
  }
  const isSure = (at: number): boolean =>
    isTelling(names[at]) || (isSetApart && (at === columns[0] || rest.length > 2));
  if (!counters.every(isSure)) {
    const readings = [rest, columns].map((reading) => (layout === 'xyz' ? reading.slice(0, 3) : reading));
    throw twoReadings(`${subject}, and may be no coordinate.`, readings, names);
  }
  notes.push(`${subject}, so it is no coordinate.`);
  return rest;
}

/** A surveyor's file has a point's number, three coordinates and a description. The northing may come first or second. */
function refuseSurvey(sample: TableSample, columns: readonly number[]): void {
  const { hasHeader, rows, names } = sample;
  if (hasHeader || columns.join() !== '0,1,2,3' || !holdsText(sample, 4)) return;
  const numbers = cellsOf(rows, 0);
  const hasFractions = rows.some((row) => row.slice(1, 4).some(hasFraction));
  if (rows.length < 3 || !(hasFractions ? areKeys(numbers) : isAscending(numbers))) return;
  const readings = [[1, 2, 3], [2, 1, 3], ...(countsRows(numbers) ? [] : [columns])];
  throw twoReadings(
    "The rows look like a survey's: a point's number, then easting and northing in either order.",
    readings,
    names,
  );
}

/** Every column of numbers that is no key and no counter. */
export function axesByContent(sample: TableSample, free: readonly number[], notes: string[]): readonly number[] {
  const { names, hasHeader, layout, rows } = sample;
  const numeric = numericColumns(sample, free);
  refuseSurvey(sample, numeric);
  // So many are refused whether or not some of them count.
  const isTooWide = numeric.length > 2 * MAX_DIMENSION && layout !== 'xyz';
  const kept = isTooWide ? numeric : withoutCounters(sample, numeric, notes);
  const columns = layout === 'xyz' ? kept.slice(0, 3) : kept;
  if (columns.length > 3 && layout === 'blanks' && !hasHeader) {
    const cause = `The rows have ${columns.length} numbers: as many dimensions, or x, y, z and attributes.`;
    throw twoReadings(cause, [columns, columns.slice(0, 3)], names);
  }
  const [first = [], ...rest] = columns.map((at) => cellsOf(rows, at));
  const isKeyLike =
    rows.length >= ROWS_TO_COUNT ? isAscending(first) && rest.flat().some(hasFraction) : countsRows(first);
  if (rest.length > 1 && rows.length > 2 && isKeyLike) {
    const advice = `If they are keys, give the columns option ${columnsText(columns.slice(1), names)}.`;
    notes.push(`The first coordinates are whole numbers in ascending order. ${advice}`);
  }
  return columns;
}

/** Puts the offset last if it is named, and the normal in the order of its axes if those are. */
export function halfspaceColumns(names: readonly string[], columns: readonly number[]): number[] {
  const offset = names.findIndex((name) => /^(?:offset|const|constant)$/.test(wordsOf(name).join(' ')));
  if (offset < 0) return [...columns];
  const normal = columns.filter((at) => at !== offset);
  const axes = namedAxes(names)[0]?.positions ?? [];
  const isNamed = axes.length === normal.length && axes.every((at) => normal.includes(at));
  return [...(isNamed ? axes : normal), offset];
}
