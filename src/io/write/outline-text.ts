// Writes an outline as JSON, CSV, GeoJSON and WKT.
import { pickPoints } from '../../core/arrays.js';
import { attributesAt } from '../attributes.js';
import { axisNames } from '../formats.js';
import { pointCsvLines } from './csv.js';
import type { Context } from './format-table.js';
import { featureText } from './geojson.js';
import { geoJsonGeometry, polygonsGeometry, positionAt, wktGeometry, type Corners } from './geometry.js';
import { bracketed, documentLines, listMember, numbersMember, valueMembers } from './json.js';
import { isAlphaShape, polygonsOf, type SiteOutline } from './outline-rings.js';
import { rowsOf } from './rows.js';
import { siteMembers } from './site-members.js';
import { exactText, pointTexts } from './text.js';

/** The length that made the outline, and its measure. */
function figuresOf(outline: SiteOutline): object {
  if (isAlphaShape(outline)) return { radius: outline.radius, volume: outline.volume };
  return { maxEdge: outline.maxEdge, area: outline.area };
}

/** The members of the result. Its indices count all the points. */
export function outlineJsonLines(outline: SiteOutline, context: Context): Iterable<string> {
  const { dimension, points, simplices } = outline;
  const ownMembers = isAlphaShape(outline)
    ? [
        listMember('neighbors', rowsOf(outline.neighbors, dimension + 1), bracketed),
        listMember('boundary', rowsOf(outline.boundary, dimension), bracketed),
        numbersMember('outside', outline.outside),
        listMember('polygons', outline.polygons, (rings) => bracketed(rings.map(bracketed).join())),
      ]
    : [numbersMember('vertices', outline.vertices)];
  return documentLines([
    ...valueMembers({ dimension, ...figuresOf(outline) }),
    listMember('points', pointTexts(points, dimension, ','), bracketed),
    listMember('simplices', rowsOf(simplices, dimension + 1), bracketed),
    ...ownMembers,
    ...siteMembers(context),
  ]);
}

/** A row for each corner of each ring in turn, or in 3-d for each vertex of the boundary. */
export function outlineCsvLines(outline: SiteOutline, context: Context): Iterable<string> {
  const { dimension, points } = outline;
  const hasRings = isAlphaShape(outline) && dimension === 2;
  const corners = hasRings ? ringCorners(outline.polygons) : Array.from(verticesOf(outline), (point) => [point]);
  const indices = Int32Array.from(corners, ([point]) => point);
  const places = pointTexts(pickPoints(points, dimension, indices), dimension, ',');
  const rows = Array.from(places, (place, row) => `${place},${corners[row].join()}`);
  const header = [...axisNames(dimension), 'index', ...(hasRings ? ['polygon', 'ring'] : [])];
  const attributes = context.attributes && attributesAt(context.attributes, [...indices]);
  return pointCsvLines(header, rows, { ...context, attributes });
}

/** For each corner in turn: its point, its polygon, and the number of its ring in that. */
function ringCorners(polygons: readonly Uint32Array[][]): number[][] {
  return polygons.flatMap((rings, polygon) =>
    rings.flatMap((members, ring) => Array.from(members, (point) => [point, polygon, ring])),
  );
}

const verticesOf = (outline: SiteOutline): Iterable<number> =>
  isAlphaShape(outline) ? new Set(outline.boundary.slice().sort()) : outline.vertices;

function positionsOf(outline: SiteOutline, { heights }: Context): Corners[][] {
  const cornersOf = (ring: Uint32Array): Corners =>
    Array.from(ring, (point) => positionAt(outline.points, point, heights));
  return polygonsOf(outline).map((rings) => rings.map(cornersOf));
}

/** One feature. Its outer rings run counter-clockwise and its holes clockwise, as RFC 7946 asks. */
export function outlineGeoJsonLines(outline: SiteOutline, context: Context): string[] {
  const polygons = positionsOf(outline, context);
  const isAlpha = isAlphaShape(outline);
  const geometry = isAlpha ? polygonsGeometry(polygons) : geoJsonGeometry(polygons[0]?.[0] ?? []);
  const properties = isAlpha ? { radius: outline.radius, area: outline.volume } : figuresOf(outline);
  return [featureText(JSON.stringify(properties), geometry, { crs: context.attributes?.crs })];
}

export function outlineWktLines(outline: SiteOutline, context: Context): string[] {
  const polygons = positionsOf(outline, context);
  const rings = polygons.flat();
  if (rings.length <= 1) return [wktGeometry(rings[0] ?? [])];
  const listText = (items: readonly string[]): string => `(${items.join(', ')})`;
  const ringText = (ring: Corners): string => listText([...ring, ring[0]].map((at) => at.map(exactText).join(' ')));
  const texts = polygons.map((polygon) => listText(polygon.map(ringText)));
  const axes = context.heights ? ' Z' : '';
  return [texts.length > 1 ? `MULTIPOLYGON${axes} ${listText(texts)}` : `POLYGON${axes} ${texts[0]}`];
}
