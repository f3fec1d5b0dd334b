// Reads JSON: a list of points, a list for each axis, a data frame, or GeoJSON.
import { describe } from '../../../predicates/error.js';
import { MAX_DIMENSION } from '../../core/options.js';
import type { ReadFormat } from '../formats.js';
import { namesAxes } from './axis-names.js';
import type { ByteStream } from './byte-stream.js';
import { positionsNamed } from './columns.js';
import { badFile, quote } from './faults.js';
import { isGeoJson, readGeoJson } from './geojson.js';
import { isRecord, parseJson, withNumbersQuoted, type JsonDocument } from './json-document.js';
import { jsonFaces } from './json-faces.js';
import { dataFrameOf, type DataFrame } from './json-frames.js';
import { storedHullAsMesh } from './json-hull.js';
import {
  addRecords,
  declareColumns,
  keyedRecords,
  readRecords,
  recordsOf,
  withWeights,
  type Records,
} from './json-records.js';
import type { PointList } from './point-list.js';
import { TextStream } from './text.js';

const POINT_KEYS = ['points', 'vertices', 'coordinates', 'positions'];
const HALFSPACE_KEYS = ['halfspaces', 'rows', 'equations', 'facets', 'points'];
const SHAPE_ADVICE = 'To keep its edges and holes, use "hullwright triangulate" or readShape.';

const hasEdges = (value: unknown): boolean => isRecord(value) && [value.rings, value.segments].some(Array.isArray);

/** Reads GeoJSON, or a list that stands alone or under a usual key. */
export function readJson(stream: ByteStream, points: PointList): ReadFormat {
  const source = new TextStream(stream);
  const text = source.whole();
  const format = readDocument(parseJson(points.request.decimals ? withNumbersQuoted(text) : text), points);
  if (points.owner) points.notes.push(...source.notes);
  return format;
}

export function readDocument(document: JsonDocument, points: PointList): ReadFormat {
  const { root } = document;
  if (isGeoJson(Array.isArray(root) ? root[0] : root)) {
    readGeoJson(document, points);
    return 'geojson';
  }
  if (Array.isArray(root)) addList(recordsOf(root, undefined, points.request.halfspaces), [], document, points);
  else readObject(isRecord(root) ? storedHullAsMesh(root) : {}, document, points);
  return 'json';
}

function readObject(root: Record<string, unknown>, document: JsonDocument, points: PointList): void {
  const { halfspaces } = points.request;
  if (root.type === 'Topology') {
    throw badFile('The file is TopoJSON. Convert it to GeoJSON, as with topo2geo or mapshaper.');
  }
  const keys = (halfspaces ? HALFSPACE_KEYS : POINT_KEYS).filter((key) => Array.isArray(root[key]));
  const dimension = declaredDimension(root.dimension);
  if (points.faces) {
    for (const face of jsonFaces(root, dimension)) points.faces.push(face);
    if (keys.length === 0 && points.faces.length > 0) return;
  }
  if (keys.length === 0) return readFrame(root, document, points);
  if (points.request.rings && hasEdges(root)) {
    points.notes.push(`Only the points of this shape are used. ${SHAPE_ADVICE}`);
  }

  const [key, ...others] = keys;
  // A hull's JSON has its vertices beside its facets, and no one means those as halfspaces.
  if (others.length > 0 && key !== 'facets') {
    points.notes.push(`Read ${quote(key)}, and not ${others.map(quote).join(' or ')}.`);
  }
  if (key === 'facets' && Array.isArray(root.equalities) && root.equalities.length > 0) {
    throw badFile('The hull is flat, so its facets do not bound it. Write its equalities as pairs of halfspaces.');
  }
  const isMesh = key === 'positions' && typeof (root[key] as unknown[])[0] !== 'object' && 'indices' in root;
  const records = recordsOf(root[key] as unknown[], dimension ?? (isMesh ? 3 : undefined), halfspaces);
  addList(withWeights(records, root, points), [key], document, points);
}

/** An object with no usual key may still be a table. */
function readFrame(root: Record<string, unknown>, document: JsonDocument, points: PointList): void {
  const { halfspaces } = points.request;
  const wantedNames = points.wanted?.filter((column) => typeof column === 'string') ?? [];
  const hasAxes = (names: readonly string[]): boolean =>
    wantedNames.length > 0 ? wantedNames.every((name) => positionsNamed(name, names).length > 0) : namesAxes(names);
  const frame = dataFrameOf(root, hasAxes);
  if (frame) return addFrame(frame, points);
  if (isRecord(root.schema) && Array.isArray(root.data)) {
    return addList({ ...keyedRecords(root.data), isFrame: true }, ['data'], document, points);
  }
  const lists = Object.keys(root).filter((key) => Array.isArray(root[key]));
  if (!halfspaces && lists.length > 0 && (points.wanted || namesAxes(lists))) {
    return addColumns(root as Record<string, unknown[]>, lists, document, points);
  }
  if (!halfspaces && (hasEdges(root) || hasEdges(root.shape))) {
    throw badFile(`The JSON holds a shape, and no list of points. ${SHAPE_ADVICE}`);
  }
  const [key, row] = halfspaces ? ['halfspaces', '[a1, a2, b]'] : ['points', '[x, y, z]'];
  throw badFile(`The JSON holds no list of ${key}. Write [${row}, …] or { "${key}": [${row}, …] }.`);
}

export function declaredDimension(value: unknown): number | undefined {
  if (value === undefined || value === null) return undefined;
  const dimension = typeof value === 'string' ? Number(value) : value;
  if (typeof dimension === 'number' && Number.isInteger(dimension) && dimension >= 1 && dimension <= MAX_DIMENSION) {
    return dimension;
  }
  throw badFile(`"dimension" is ${describe(value)}, but must be a whole number from 1 to ${MAX_DIMENSION}.`);
}

function addList(records: Records, path: readonly string[], document: JsonDocument, points: PointList): void {
  const placeOf = (index: number): string => document.place([...path, index * (records.stride ?? 1)]);
  readRecords(records, points, placeOf);
}

function addFrame({ names, rows, note }: DataFrame, points: PointList): void {
  const records = { names, count: rows.length, isKeyed: true, isFrame: true, at: (index: number) => rows[index] };
  const placeOf = (index: number): string => `Row ${index} of the data frame`;
  if (note) points.notes.push(note);
  readRecords(records, points, placeOf);
}

/** A list for each axis: { "x": […], "y": […] }. A list of another length is no column. */
function addColumns(root: Record<string, unknown[]>, names: string[], document: JsonDocument, points: PointList): void {
  const placeOf = (index: number): string => `Index ${index} of the lists`;
  declareColumns({ names, count: 0, isKeyed: true, at: () => [] }, points, placeOf);
  const [first, ...others] = points.fields.map((position) => names[position]);
  const count = root[first].length;
  const uneven = others.find((name) => root[name].length !== count);
  if (uneven !== undefined) {
    const lengths = `${quote(uneven)} has ${root[uneven].length} values, but ${quote(first)} has ${count}`;
    throw badFile(`${document.place([uneven])}: ${lengths}. Give each list one for each point.`);
  }
  const columns = [...names.entries()].filter(([, name]) => root[name].length === count);
  const at = (index: number): unknown[] => {
    const record: unknown[] = [];
    for (const [position, name] of columns) record[position] = root[name][index];
    return record;
  };
  addRecords({ names, count, isKeyed: true, at }, points, placeOf);
}
