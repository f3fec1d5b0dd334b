// Writes a hull as JSON, GeoJSON and WKT.
import type { Facet, Hull, Plane, ThickFacet } from '../../hull/types.js';
import type { Extras } from './extras.js';
import { featureText } from './geojson.js';
import { geoJsonGeometry, positionAt, wktGeometry, type Corners } from './geometry.js';
import { bracketed, documentLines, listMember, numbersMember, valueMembers } from './json.js';
import { rowsOf } from './rows.js';
import { pointTexts } from './text.js';

const planeOf = ({ normal, offset, inner, outer }: Plane): object => ({ normal: [...normal], offset, inner, outer });
const centrumOf = (facet: Facet | ThickFacet): number[] | undefined =>
  'centrum' in facet ? [...facet.centrum] : undefined;
const inputIndicesOf = ({ vertices }: Hull, { indices }: Extras): number[] =>
  Array.from(vertices, (vertex) => indices?.[vertex] ?? vertex);

/** The file stands alone: its simplices and facets index its own `points`, and not the input. */
export function hullJsonLines(hull: Hull, extras: Extras, name?: string): Iterable<string> {
  const { mode, dimension, rank, volume, surface } = hull;
  const positionOf = new Map(Array.from(hull.vertices, (vertex, position) => [vertex, position]));
  const local = (vertices: Uint32Array): unknown[] => Array.from(vertices, (vertex) => positionOf.get(vertex));
  const thickness = hull.mode === 'merged' && { tolerance: hull.tolerance, roundoff: hull.roundoff, width: hull.width };
  const facetText = (facet: Facet): string =>
    JSON.stringify({
      vertices: local(facet.vertices),
      neighbors: [...facet.neighbors],
      ...planeOf(facet),
      centrum: centrumOf(facet),
    });
  return documentLines([
    ...valueMembers({ name, mode, dimension, rank, volume, surface, ...thickness, ...extras.measures }),
    listMember('points', pointTexts(hull.coordinates, dimension, ','), bracketed),
    ...(extras.indices === null ? [] : [numbersMember('inputIndices', inputIndicesOf(hull, extras))]),
    listMember('simplices', rank > 0 ? rowsOf(hull.simplices, rank) : [], (simplex) => JSON.stringify(local(simplex))),
    listMember('facets', hull.facets, facetText),
    listMember('equalities', hull.equalities, (plane) => JSON.stringify(planeOf(plane))),
  ]);
}

/** The vertices of a plane hull, each at the height of its point. */
function cornersOf(hull: Hull, extras: Extras): Corners {
  return inputIndicesOf(hull, extras).map((point, at) => positionAt(hull.coordinates, at, extras.heights, point));
}

export function hullGeoJsonLines(hull: Hull, extras: Extras = {}): string[] {
  return [featureText('{}', geoJsonGeometry(cornersOf(hull, extras)), { crs: extras.attributes?.crs })];
}

export const hullWktLines = (hull: Hull, extras: Extras = {}): string[] => [wktGeometry(cornersOf(hull, extras))];
