// Writes a triangulation as JSON, CSV and GeoJSON.
import type { Triangulation } from '../../delaunay/types.js';
import { csvFieldsOf, csvLines } from './csv.js';
import { cornerFields, entriesAt, typedFieldsOf, withIds } from './fields.js';
import type { Context } from './format-table.js';
import { collectionLines, featureText } from './geojson.js';
import { geoJsonGeometry, positionAt } from './geometry.js';
import { bracketed, documentLines, listMember, numbersMember, objectText, valueMembers } from './json.js';
import { rowsOf } from './rows.js';
import { siteMembers } from './site-members.js';
import { exactText, pointTexts } from './text.js';

/** The members of the result, so that the parsed file can be given to `verify` with its own `points`. */
export function delaunayJsonLines(result: Triangulation, context: Context): Iterable<string> {
  const { mode, dimension, rank, tolerance, furthest, weights } = result;
  return documentLines([
    ...valueMembers({ mode, dimension, rank, tolerance, furthest }),
    listMember('points', pointTexts(result.points, dimension, ','), bracketed),
    ...(weights ? [listMember('weights', weights, exactText)] : []),
    numbersMember('representative', result.representative),
    listMember('simplices', rowsOf(result.simplices, rank + 1), bracketed),
    listMember('neighbors', rowsOf(result.neighbors, rank + 1), bracketed),
    numbersMember('cellOf', result.cellOf),
    ...siteMembers(context),
  ]);
}

/** A row for each simplex: its points, counted from 0, its cell, and the attributes of each corner. */
export function delaunayCsvLines({ simplices, rank, cellOf }: Triangulation, context: Context): Iterable<string> {
  const header = [...Array.from({ length: rank + 1 }, (_, k) => `v${k}`), 'cell'];
  function* rows(): Generator<string> {
    let index = 0;
    for (const simplex of rowsOf(simplices, rank + 1)) yield `${simplex},${cellOf[index++]}`;
  }
  return csvLines(header, rows(), cornerFields(csvFieldsOf(context), simplices, rank + 1), context.notes);
}

/** A feature for each simplex. The attributes of its corners are flat properties, which any GIS can show and join. */
export function delaunayGeoJsonLines(result: Triangulation, { attributes, heights, notes }: Context): Iterable<string> {
  const { points, simplices, cellOf } = result;
  const size = result.rank + 1;
  const fields = cornerFields(withIds(typedFieldsOf(attributes), attributes, notes), simplices, size);
  const featureAt = (simplex: number): string => {
    const vertices = [...simplices.subarray(simplex * size, (simplex + 1) * size)];
    const properties = objectText([['vertices', vertices], ['cell', cellOf[simplex]], ...entriesAt(fields, simplex)]);
    return featureText(properties, geoJsonGeometry(vertices.map((point) => positionAt(points, point, heights))));
  };
  return collectionLines(cellOf.length, featureAt, attributes?.crs);
}
