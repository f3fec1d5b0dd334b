// Writes a mesh as JSON, GeoJSON and VTK.
import { entriesAt, renamed, typedFieldsOf, withIds } from '../../write/fields.js';
import type { Context } from '../../write/format-table.js';
import { collectionLines, featureText } from '../../write/geojson.js';
import { geoJsonGeometry, positionAt } from '../../write/geometry.js';
import { bracketed, documentLines, listMember, numbersMember, objectText, valueMembers } from '../../write/json.js';
import { rowsOf } from '../../write/rows.js';
import { siteMembers } from '../../write/site-members.js';
import { pointTexts } from '../../write/text.js';
import { vtkGridLines, vtkScalarLines } from '../../write/vtk.js';
import { attributesOfTriangles, polygonsOfTriangles, TITLE, usedPointsOf, type MarkedMesh } from './marked-mesh.js';

const OWN_KEYS = ['vertices', 'region', 'skinny'];

/** The members of the result, and then what the input says of its segments, regions and polygons. */
export function meshJsonLines(marked: MarkedMesh): Iterable<string> {
  const { mesh, input } = marked;
  const { dimension, fill, area, segmentCount } = mesh;
  const polygonOf = polygonsOfTriangles(marked);
  const lists = {
    heights: mesh.heights,
    representative: mesh.representative,
    regionOf: mesh.regionOf,
    skinny: mesh.skinny,
    segmentMarkers: input?.segmentMarkers,
    attributeOf: attributesOfTriangles(marked),
    polygonOf,
  };
  return documentLines([
    ...valueMembers({ dimension, fill, area, segmentCount }),
    listMember('points', pointTexts(mesh.points, dimension, ','), bracketed),
    listMember('simplices', rowsOf(mesh.simplices, 3), bracketed),
    listMember('neighbors', rowsOf(mesh.neighbors, 3), bracketed),
    listMember('segmentAt', rowsOf(mesh.segmentAt, 3), bracketed),
    ...Object.entries(lists).flatMap(([key, list]) => (list ? [numbersMember(key, list)] : [])),
    ...(polygonOf ? siteMembers({ attributes: input?.attributes }) : valueMembers({ crs: input?.attributes?.crs })),
  ]);
}

/** A feature for each triangle, with the id and the properties of the polygon that it lies in. */
export function meshGeoJsonLines(marked: MarkedMesh, { notes }: Context): Iterable<string> {
  const { points, dimension, heights, simplices, regionOf } = marked.mesh;
  const attributes = marked.input?.attributes;
  const skinny = new Set(marked.mesh.skinny);
  const attributeOf = attributesOfTriangles(marked);
  const polygonOf = attributes && polygonsOfTriangles(marked);
  // Triangles share a feature's id, so it is a property here: readers take a feature's own id to be unique.
  const fields = polygonOf ? renamed(withIds(typedFieldsOf(attributes), attributes, notes), OWN_KEYS, notes) : [];
  const cornerAt = (point: number): number[] =>
    dimension === 3 ? [...points.subarray(3 * point, 3 * point + 3)] : positionAt(points, point, heights ?? undefined);
  const featureAt = (triangle: number): string => {
    const vertices = [...simplices.subarray(3 * triangle, 3 * triangle + 3)];
    const polygon = polygonOf?.[triangle] ?? -1;
    const properties = objectText([
      ['vertices', vertices],
      ['region', regionOf[triangle]],
      ['skinny', skinny.has(triangle)],
      ['attribute', attributeOf?.[triangle]],
      ...(polygon < 0 ? [] : entriesAt(fields, polygon)),
    ]);
    return featureText(properties, geoJsonGeometry(vertices.map(cornerAt)));
  };
  return collectionLines(regionOf.length, featureAt, attributes?.crs);
}

/** The triangles, with their regions and whether each is skinny as data. */
export function* meshVtkLines(marked: MarkedMesh): Generator<string> {
  const { regionOf, skinny } = marked.mesh;
  const { positions, triangles } = usedPointsOf(marked.mesh);
  const isSkinny = new Int32Array(regionOf.length);
  for (const triangle of skinny) isSkinny[triangle] = 1;
  const attributeOf = attributesOfTriangles(marked);
  yield* vtkGridLines(TITLE, positions, triangles, 2);
  yield `CELL_DATA ${regionOf.length}`;
  yield* vtkScalarLines('region', regionOf);
  yield* vtkScalarLines('skinny', isSkinny);
  if (attributeOf) yield* vtkScalarLines('attribute', attributeOf);
}
