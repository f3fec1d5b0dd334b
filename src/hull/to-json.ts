// Turns a hull into plain arrays, for `JSON.stringify`.
import type { FacetJson, FacetTable, Hull, HullJson, JsonNumber, Plane, PlaneJson, ThickFacetTable } from './types.js';

/** `JSON.stringify` would make null of an infinity, which arithmetic then takes for 0. */
const jsonNumber = (value: number): JsonNumber =>
  Number.isFinite(value) ? value : value < 0 ? '-Infinity' : 'Infinity';

/** A loop is several times quicker than spreading a view. */
function plain(values: ArrayLike<number>, start = 0, end = values.length): number[] {
  const array = new Array<number>(end - start);
  // JSON has no −0.
  for (let at = start; at < end; at++) array[at - start] = values[at] + 0;
  return array;
}

export function hullToJson(hull: Hull): HullJson {
  const { dimension, rank, mode } = hull;
  return {
    dimension,
    rank,
    vertices: plain(hull.vertices),
    coordinates: plain(hull.coordinates),
    simplices: plain(hull.simplices),
    neighbors: plain(hull.neighbors),
    stats: { ...hull.stats },
    mode,
    ...(mode === 'merged' && { tolerance: hull.tolerance, roundoff: hull.roundoff, width: jsonNumber(hull.width) }),
    volume: jsonNumber(hull.volume),
    surface: jsonNumber(hull.surface),
    facets: facetsToJson(hull.facetTable, dimension),
    equalities: hull.equalities.map(planeToJson),
  };
}

function planeToJson({ normal, offset, inner, outer }: Plane): PlaneJson {
  return { normal: plain(normal), offset, inner: jsonNumber(inner), outer: jsonNumber(outer) };
}

/** It reads the table, so that the hull is not left holding an object for each facet. */
function facetsToJson(table: FacetTable | ThickFacetTable, dimension: number): FacetJson[] {
  const { vertexStarts, neighborStarts } = table;
  return Array.from(table.offsets, (offset, facet) => {
    const row = facet * dimension;
    const json: FacetJson = {
      vertices: plain(table.vertices, vertexStarts[facet], vertexStarts[facet + 1]),
      neighbors: plain(table.neighbors, neighborStarts[facet], neighborStarts[facet + 1]),
      normal: plain(table.normals, row, row + dimension),
      offset,
      inner: jsonNumber(table.inners[facet]),
      outer: jsonNumber(table.outers[facet]),
    };
    if ('centrums' in table) json.centrum = plain(table.centrums, row, row + dimension);
    return json;
  });
}
