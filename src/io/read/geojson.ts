// Reads GeoJSON (RFC 7946), and the `crs` member of its first edition.
import { describe } from '../../../predicates/error.js';
import { badFile } from './faults.js';
import { Features, namesDegrees } from './features.js';
import { isRecord, type JsonDocument } from './json-document.js';
import type { PointList } from './point-list.js';

/** For each type of RFC 7946, the member that holds its content, and how many arrays deep that content lies. */
const TYPES = new Map<unknown, readonly [member: string, depth: number]>([
  ['FeatureCollection', ['features', 1]],
  ['Feature', ['geometry', 0]],
  ['GeometryCollection', ['geometries', 1]],
  ['Point', ['coordinates', 0]],
  ['MultiPoint', ['coordinates', 1]],
  ['LineString', ['coordinates', 1]],
  ['MultiLineString', ['coordinates', 2]],
  ['Polygon', ['coordinates', 2]],
  ['MultiPolygon', ['coordinates', 3]],
]);
const MAX_PATH_LENGTH = 200;

export function isGeoJson(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const [member] = TYPES.get(value.type) ?? [];
  return member !== undefined && member in value;
}

function isInDegrees(crs: unknown): boolean {
  if (crs === undefined) return true;
  const { name, code } = isRecord(crs) && isRecord(crs.properties) ? crs.properties : { name: crs, code: undefined };
  return [name, code].some((system) => typeof system !== 'object' && namesDegrees(String(system)));
}

/** Reads every position in the file's order. */
export function readGeoJson(document: JsonDocument, points: PointList): void {
  const { root } = document;
  const path: (string | number)[] = [];
  const place = (): string => document.place(path);
  const features = new Features(points);
  const crs = (isRecord(root) && root.crs) || undefined;
  features.lonLat = isInDegrees(crs);
  if (points.request.attributes) points.crs = crs;
  let typeName = '';

  function visitNested(value: unknown, depth: number, visit: (item: unknown) => void): void {
    if (depth === 0) return visit(value);
    const first = points.seen;
    if (!Array.isArray(value)) throw badFile(`${place()}: expected an array, but found ${describe(value)}.`);
    value.forEach((item, index) => {
      path.push(index);
      visitNested(item, depth - 1, visit);
      path.pop();
    });
    if (depth > 1 || visit !== visitPosition) return;
    if (typeName.endsWith('Polygon')) features.endRing(first, value, path.at(-1) === 0);
    else if (typeName.endsWith('LineString')) features.endPath(first, 'line');
  }

  function visitObject(value: unknown): void {
    const type = isRecord(value) && TYPES.get(value.type);
    if (!type) throw badFile(`${place()}: expected an object whose "type" is one of ${[...TYPES.keys()].join(', ')}.`);
    if (path.length > MAX_PATH_LENGTH) throw badFile('The GeoJSON nests its collections too deeply. Flatten them.');
    const [member, depth] = type;
    const { id, properties, [member]: content } = value;
    if (content === undefined) throw badFile(`${place()}: the ${String(value.type)} has no "${member}".`);
    const isFeature = member === 'geometry';
    if (isFeature) {
      const hasId = typeof id === 'string' || typeof id === 'number';
      features.start(isRecord(properties) ? properties : {}, hasId ? id : undefined);
    }
    typeName = String(value.type);
    path.push(member);
    if (isFeature && content === null) features.unlocated++;
    else if (member !== 'features' && Array.isArray(content) && content.length === 0) features.unlocated++;
    else visitNested(content, depth, member === 'coordinates' ? visitPosition : visitObject);
    path.pop();
    if (isFeature) features.start({});
  }

  function visitPosition(value: unknown): void {
    if (!Array.isArray(value) || value.length < 2) throw badFile(`${place()}: a position needs 2 or 3 numbers.`);
    features.addPosition(value, place);
  }

  visitNested(root, Array.isArray(root) ? 1 : 0, visitObject);
  features.finish();
}
