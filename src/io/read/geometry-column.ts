// Reads a table whose points stand in one column, as WKT or as tuples.
import { invalidOption } from '../options.js';
import { axesByName, cellsOf, columnsText, numericColumns, twoReadings, type TableSample } from './axis-columns.js';
import { isAtLeast, namedAxes } from './axis-names.js';
import { PLACES, wordsOf } from './column-names.js';
import { positionOf, positionsNamed } from './columns.js';
import { badFile, quote } from './faults.js';
import { Features } from './features.js';
import { isMissing, whyNotCoordinate } from './numbers.js';
import type { PointList } from './point-list.js';
import type { Column } from './request.js';
import { RowAttributes } from './row-attributes.js';
import { countsRows } from './row-counters.js';
import { tupleIn } from './tuples.js';
import { addWkt, isOneGeometry, startsWithWkt } from './wkt.js';

/** WKB in hexadecimal, as PostGIS exports it, or GeoJSON within a cell. */
const ENCODED =
  /^(?:(?:\\x)?(?:010[1-7]0000[02468ACE]0|01[0-9A-F]{2}0[37B]0000|00[02468ACE]000000[1-7])[0-9A-F]{32,}$|\{.*"coordinates")/is;

/** Numbers with no brackets, as in "50.1, 8.2", where the comma cannot be a decimal mark or group thousands. */
export function isBarePosition(cell: string): boolean {
  if (!cell.includes(',') || ![2, 3].includes(tupleIn(`(${cell})`)?.length ?? 0)) return false;
  return cell.includes(', ') || cell.split(',').every((word) => word.includes('.'));
}

const isBracketedPosition = (cell: string): boolean => [2, 3].includes(tupleIn(cell)?.length ?? 0);
const isPosition = (cell: string): boolean => isBracketedPosition(cell) || isBarePosition(cell);

/** Whether a cell holds whole points. */
export function isGeometry(cell: string): boolean {
  return cell.length > 4 && (isOneGeometry(cell) || isBracketedPosition(cell) || ENCODED.test(cell));
}

/** The column that holds the points, unless the caller or good names for the axes say that others do. */
export function geometryColumn(sample: TableSample, wanted: readonly Column[] | undefined): number | undefined {
  const { names, rows } = sample;
  const found = [...names.keys()].filter((at) =>
    cellsOf(rows, at).some((cell) => isGeometry(cell) || isBarePosition(cell)),
  );
  if (found.length === 0) return undefined;
  if (wanted?.length === 1 && !isAxisOfGeometry(wanted[0], names)) {
    return found.find((at) => at === positionOf(wanted[0], names, 'columns'));
  }
  const [named] = namedAxes(names);
  if (wanted ? !wanted.every((column) => isAxisOfGeometry(column, names)) : named && isAtLeast(named, 'E')) {
    return undefined;
  }
  const shapes = found.filter((at) => !cellsOf(rows, at).some(isPosition) || namesPlace(names[at]));
  const columns = shapes.length > 0 ? shapes : found;
  if (columns.length > 1) {
    const readings = columns.map((at) => [at]);
    throw twoReadings('Several columns hold points.', readings, names);
  }
  if (shapes.length > 0 || wanted) return columns[0];

  // Tuples under another name may be colours or sizes.
  const all = [...names.keys()];
  if (named && isAtLeast(named, 'x1') && axesByName(sample, all)) return undefined;
  const isCounter = (at: number): boolean => rows.length > 2 && countsRows(cellsOf(rows, at));
  const numeric = numericColumns(sample, all).filter((at) => at !== found[0] && !isCounter(at));
  if (numeric.length < 2) return found[0];
  throw twoReadings('The points could be the tuples of one column, or the numbers of others.', [found, numeric], names);
}

const isAxisOfGeometry = (column: Column, names: readonly string[]): boolean =>
  typeof column === 'string' && /^[xyz]$/i.test(column) && positionsNamed(column, names).length === 0;

const namesPlace = (name: string): boolean =>
  wordsOf(name).some((word) => PLACES.has(word)) || /lat.*(?:lon|lng)|(?:lon|lng).*lat|^xyz?$/i.test(name);

export class GeometryRows {
  private readonly points: PointList;
  private readonly position: number;
  private readonly features: Features;
  readonly attributes: RowAttributes;
  private readonly name: string;
  private readonly isLatitudeFirst: boolean;

  constructor({ names, rows }: TableSample, position: number, points: PointList) {
    this.points = points;
    this.position = position;
    this.attributes = new RowAttributes(names, [position]);
    this.name = names[position] ? `column ${quote(names[position])}` : `column ${position + 1}`;
    const cells = cellsOf(rows, position);
    if (cells.some((cell) => ENCODED.test(cell))) {
      const advice = 'Export it as WKT, as with ST_AsText, or choose others with the columns option.';
      throw badFile(`The geometry in ${this.name} is WKB or GeoJSON. ${advice}`);
    }

    // From here on the options speak of a position's axes and of the row's attributes.
    const { columns, weights, heights } = points.request;
    const keyOf = (column: Column, option: string): string => {
      const key = this.attributes.keyOf(positionOf(column, names, option));
      if (key === undefined) throw invalidOption(`The ${option} option names the column of the points.`);
      return key;
    };
    const isOwn = (column: Column): boolean => !isAxisOfGeometry(column, names);
    points.restate({
      columns: columns?.some(isOwn) ? undefined : columns,
      weights: weights !== undefined && isOwn(weights) ? keyOf(weights, 'weights') : weights,
      heights: heights && heights !== true && isOwn(heights) ? keyOf(heights, 'heights') : heights,
    });
    points.columnsRead = [names[position] || position + 1];

    this.features = new Features(points);
    const hasTuples = cells.some(isPosition);
    this.isLatitudeFirst = hasTuples && /lat.*(?:lon|lng)/i.test(names[position]);
    this.features.lonLat = this.isLatitudeFirst || /(?:lon|lng).*lat/i.test(names[position]);
    if (columns) return;
    const order = hasTuples && !this.features.lonLat ? ', with x first' : '';
    const others = names.length > 1 ? ' Choose others with the columns option.' : '';
    points.notes.push(`Read the points in column ${columnsText([position], names)}${order}.${others}`);
  }

  add(cells: readonly unknown[], place: () => string): void {
    const { points, features } = this;
    const cell = String(cells[this.position] ?? '');
    features.start(this.attributes.propertiesOf(cells));
    const tuple = tupleIn(cell) ?? tupleIn(`(${cell})`);
    if (tuple && tuple.length <= 3) {
      features.addPosition(this.isLatitudeFirst ? [tuple[1], tuple[0], ...tuple.slice(2)] : tuple, place);
    } else if (startsWithWkt(cell)) {
      addWkt(cell, place, features, points);
    } else if (isMissing(cell) && points.request.skipInvalid) {
      points.skip(place);
    } else {
      const cause = isMissing(cell) ? whyNotCoordinate(cell) : `is ${quote(cell)}, and no geometry. Correct it.`;
      throw badFile(`${place()}: ${this.name} ${cause}`);
    }
  }

  finish(): void {
    this.features.finish();
  }
}
