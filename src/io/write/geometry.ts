// A point, a segment or polygons in the plane, as GeoJSON and as WKT.
import { bracketed } from './json.js';
import { exactText } from './text.js';

/** The corners of a point, a segment or a ring. Each has two numbers, or three with an altitude. */
export type Corners = readonly (readonly number[])[];

/** The plane point at `index`, with the height at `heightIndex` if there are heights. */
export function positionAt(
  coordinates: Float64Array,
  index: number,
  heights?: ArrayLike<number>,
  heightIndex = index,
): number[] {
  const position = [coordinates[2 * index], coordinates[2 * index + 1]];
  return heights ? [...position, heights[heightIndex]] : position;
}

/** A polygon's ring is closed, as RFC 7946 asks. */
export function geoJsonGeometry(corners: Corners): string {
  const positions = corners.map((corner) => bracketed(corner.map(exactText).join()));
  if (positions.length === 0) return 'null';
  if (positions.length === 1) return `{"type":"Point","coordinates":${positions[0]}}`;
  if (positions.length === 2) return `{"type":"LineString","coordinates":[${positions}]}`;
  return `{"type":"Polygon","coordinates":[[${positions},${positions[0]}]]}`;
}

export function wktGeometry(corners: Corners): string {
  const positions = corners.map((corner) => corner.map(exactText).join(' '));
  if (positions.length === 0) return 'POLYGON EMPTY';
  const axes = corners[0].length === 3 ? ' Z' : '';
  if (positions.length === 1) return `POINT${axes} (${positions[0]})`;
  if (positions.length === 2) return `LINESTRING${axes} (${positions.join(', ')})`;
  return `POLYGON${axes} ((${positions.join(', ')}, ${positions[0]}))`;
}

/** Polygons with open rings, as the JSON of a Polygon, a MultiPolygon, or null for none. */
export function polygonsGeometry(polygons: readonly (readonly Corners[])[]): string {
  const closed = polygons.map((rings) => rings.map((ring) => [...ring, ring[0]]));
  if (closed.length === 0) return 'null';
  return JSON.stringify(
    closed.length > 1 ? { type: 'MultiPolygon', coordinates: closed } : { type: 'Polygon', coordinates: closed[0] },
  );
}
