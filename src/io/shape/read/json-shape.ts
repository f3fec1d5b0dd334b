// Reads the shape that `triangulate` takes, written as JSON.
import { invalidInput } from '../../../../predicates/error.js';
import { concatenate } from '../../concatenate.js';
import { invalidOption } from '../../options.js';
import { quote } from '../../read/faults.js';
import { isGeoJson } from '../../read/geojson.js';
import { isRecord, type JsonDocument, type JsonPath } from '../../read/json-document.js';
import { listed } from '../../write/fields.js';
import { markersOfJoined } from '../markers.js';
import { pointCountOf, type FileShape, type ShapeFile, type ShapeReadOptions } from '../shape-file.js';
import { Members } from './json-members.js';
import { faceAxesOf, terrainOf } from './third-axis.js';
import { refuseTableOptions } from './values.js';

/** Each member's own name, and then the one that other libraries give it. */
const POINT_KEYS = ['points', 'vertices'];
const SEGMENT_KEYS = ['segments', 'edges'];
const SHAPE_KEYS = [...SEGMENT_KEYS, 'rings', 'heights', 'holes'];
const ALL_KEYS = [...POINT_KEYS, ...SHAPE_KEYS];

const hasAny = (value: unknown, keys: readonly string[]): boolean =>
  isRecord(value) && keys.some((key) => Object.hasOwn(value, key));
const isPoint = (value: unknown): boolean => (Array.isArray(value) ? typeof value[0] !== 'object' : isRecord(value));
const isRingList = (value: unknown): boolean => Array.isArray(value) && Array.isArray(value[0]) && isPoint(value[0][0]);

/** Where a document has its shape. Undefined if it has none, and so is GeoJSON or a list of points. */
export function shapePathIn(root: unknown): JsonPath | undefined {
  if (!isRecord(root)) return isRingList(root) ? [] : undefined;
  if (isGeoJson(root)) return undefined;
  if (hasAny(root.shape, ALL_KEYS)) return ['shape'];
  return hasAny(root, hasAny(root, POINT_KEYS) ? SHAPE_KEYS : ['rings', 'segments']) ? [] : undefined;
}

export function readJsonShape(document: JsonDocument, path: JsonPath, options: ShapeReadOptions): ShapeFile {
  refuseTableOptions(options, 'a shape in JSON');
  if (options.heights !== undefined && typeof options.heights !== 'boolean') {
    throw invalidOption('The heights option names a column, but a shape in JSON has none. Write a list of "heights".');
  }
  const { root } = document;
  if (hasAny(root, ['segmentAt'])) {
    throw invalidInput(
      'The JSON is a finished mesh, which does not keep the segments. Pass the shape that it was made from.',
    );
  }
  const members = new Members(document, path);
  const points = members.points(POINT_KEYS);
  const rings = members.rings();
  const { width = 2 } = members;
  const given: FileShape = { points, rings, segments: members.segments(SEGMENT_KEYS, points.length / width) };
  const heights = members.heights(pointCountOf(given, width));
  const holes = members.points(['holes']);
  const fill = members.fill() ?? (rings.length > 0 ? 'evenodd' : 'hull');

  const notes = notesOnOtherLists(path.length > 0 && isRecord(root) ? root.shape : root);
  const isFace = faceAxesOf(given, width, options, notes, true) !== null;
  const isTerrain = width === 3 && !isFace;
  const hasHeights = options.heights !== false;
  return {
    shape: isTerrain ? terrainOf(given, hasHeights) : { ...given, ...(heights && hasHeights && { heights }) },
    options: {
      dimension: isFace ? 3 : 2,
      fill,
      ...(holes.length > 0 && { holes: isTerrain ? holes.filter((_, at) => at % 3 < 2) : holes }),
    },
    format: 'json',
    notes,
    segmentMarkers: markersOf(given, width),
  };
}

/** On the lists beside a shape's members, since one may be a member that is misspelt. */
export function notesOnOtherLists(shape: unknown): string[] {
  if (!isRecord(shape) || isGeoJson(shape) || !hasAny(shape, ALL_KEYS)) return [];
  const others = Object.keys(shape).filter((key) => Array.isArray(shape[key]) && !ALL_KEYS.includes(key));
  if (others.length === 0) return [];
  return [`Passed over ${listed(others.map(quote))}. A shape has points, segments, rings, heights and holes.`];
}

/** Each set of joined segments has a number, and then each ring. */
function markersOf({ points, segments, rings }: FileShape, width: number): Int32Array {
  const joined = markersOfJoined(segments, points.length / width);
  const first = 1 + joined.reduce((most, marker) => Math.max(most, marker), 0);
  return concatenate(
    [joined, ...rings.map((ring, at) => new Int32Array(ring.length / width).fill(first + at))],
    Int32Array,
  );
}
