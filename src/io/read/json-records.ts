// A JSON list as records of equal width, and their way into the list of points.
import { describe } from '../../../predicates/error.js';
import { axisNames } from '../formats.js';
import { axesByContent, axesByName, halfspaceColumns, numericColumns, type TableSample } from './axis-columns.js';
import { badFile } from './faults.js';
import { geometryColumn, GeometryRows } from './geometry-column.js';
import { isRecord } from './json-document.js';
import { keysOf, MAX_KEYS } from './json-frames.js';
import { addJsonPoint } from './json-point.js';
import type { PointList } from './point-list.js';
import { RowAttributes } from './row-attributes.js';

const SAMPLE_RECORDS = 200;

/** A list as records of equal width, each made when it is asked for. */
export interface Records {
  readonly names: readonly string[];
  readonly count: number;
  /** Whether the names are the file's own, among which the axes must be found. */
  readonly isKeyed?: boolean;
  /** Whether, as in a table, every column of numbers is a coordinate where no name says otherwise. */
  readonly isFrame?: boolean;
  /** How many items of the list make a record. */
  readonly stride?: number;
  at(index: number, place: () => string): readonly unknown[];
}

export function recordsOf(list: readonly unknown[], dimension: number | undefined, halfspaces = false): Records {
  const rows = halfspaces ? list.map(planeAsRow) : list;
  const [first] = rows;
  const declared = dimension && dimension + Number(halfspaces);
  if (isRecord(first)) return keyedRecords(rows);
  if (Array.isArray(first)) return tupleRecords(rows, declared ?? first.length);
  if (rows.length === 0) return tupleRecords(rows, declared ?? 3 + Number(halfspaces));
  if (declared === undefined || rows.length % declared !== 0) {
    throw badFile('A flat list needs a dimension that divides its length: { "dimension": 3, "points": [x, y, z, …] }.');
  }
  const at = (index: number): unknown[] => rows.slice(index * declared, (index + 1) * declared);
  return { names: axisNames(declared), count: rows.length / declared, stride: declared, at };
}

function planeAsRow(item: unknown): unknown {
  return isRecord(item) && Array.isArray(item.normal) ? [...(item.normal as unknown[]), item.offset] : item;
}

function tupleRecords(list: readonly unknown[], width: number): Records {
  const at = (index: number, place: () => string): unknown[] => {
    const item = list[index];
    if (Array.isArray(item) && item.length === width) return item;
    const found = Array.isArray(item) ? `has ${item.length} values` : `is ${describe(item)}`;
    throw badFile(`${place()}: the item ${found}, but must be an array of ${width} numbers.`);
  };
  return { names: axisNames(width), count: list.length, at };
}

/** Takes the keys from all points, so that a z which the first one lacks is missed and not ignored. */
export function keyedRecords(list: readonly unknown[]): Records {
  const names = keysOf(list);
  if (names.length > MAX_KEYS) {
    throw badFile(`The points have ${names.length} different keys. Give them all the same ones.`);
  }
  const at = (index: number, place: () => string): unknown[] => {
    const item = list[index];
    if (isRecord(item)) return names.map((key) => item[key]);
    throw badFile(`${place()}: the item is ${describe(item)}, but the first is an object.`);
  };
  return { names, count: list.length, isKeyed: true, at };
}

/** The weights may be a list of their own, beside that of the points. */
export function withWeights(records: Records, root: Record<string, unknown>, { request }: PointList): Records {
  const key = request.weights;
  const weights = typeof key === 'string' && root[key];
  if (!Array.isArray(weights)) return records;
  if (weights.length !== records.count) {
    throw badFile(`There are ${weights.length} weights for ${records.count} points. Give one for each.`);
  }
  return {
    ...records,
    names: [...records.names, String(key)],
    at: (index, place) => [...records.at(index, place), weights[index]],
  };
}

type PlaceOf = (index: number) => string;

function sampleOf({ names, count, at }: Records, placeOf: PlaceOf): TableSample {
  const cellOf = (value: unknown): string => (typeof value === 'object' || value === undefined ? '' : String(value));
  const rowsUpTo = (most: number): string[][] =>
    Array.from({ length: Math.min(count, most) }, (_, index) => at(index, () => placeOf(index)).map(cellOf));
  return { names, hasHeader: true, rows: rowsUpTo(SAMPLE_RECORDS), moreRows: () => rowsUpTo(count) };
}

/** Reads records as a table is read: by the names of their keys, or from a column of WKT. */
export function readRecords(records: Records, points: PointList, placeOf: PlaceOf): void {
  const sample = records.isKeyed && !points.request.halfspaces && sampleOf(records, placeOf);
  const position = sample ? geometryColumn(sample, points.wanted) : undefined;
  if (!sample || position === undefined) {
    declareColumns(records, points, placeOf);
    return addRecords(records, points, placeOf);
  }
  const geometries = new GeometryRows(sample, position, points);
  for (let index = 0; index < records.count; index++) {
    const place = (): string => placeOf(index);
    geometries.add(records.at(index, place), place);
  }
  geometries.finish();
}

export function declareColumns(records: Records, points: PointList, placeOf: PlaceOf): void {
  const { names, isKeyed, isFrame } = records;
  if (!isKeyed) return points.setColumns(names);
  const sample = sampleOf(records, placeOf);
  const notes: string[] = [];
  points.setColumns(names, (free) => {
    if (points.request.halfspaces) return halfspaceColumns(names, isFrame ? numericColumns(sample, free) : free);
    const axes = axesByName(sample, free) ?? (isFrame && axesByContent(sample, free, notes));
    if (axes) return axes;
    throw badFile('The points have no keys x and y. Name the keys of the coordinates with the columns option.');
  });
  if (points.wanted) return;
  points.notes.push(...notes);
  if (isFrame) points.noteColumns();
}

export function addRecords(records: Records, points: PointList, placeOf: (index: number) => string): void {
  const { names, count, isKeyed } = records;
  const hasOthers = isKeyed && points.request.attributes && points.positions.length < names.length;
  const attributes = hasOthers ? new RowAttributes(names, points.positions) : undefined;
  let index = 0;
  const place = (): string => placeOf(index);
  for (; index < count; index++) {
    const record = records.at(index, place);
    if (attributes) points.owner = { properties: attributes.propertiesOf(record) };
    addJsonPoint(record, points, place);
  }
}
