// The formats of an intersection of halfspaces, and the library's function that writes them.
import type { Halfspaces, Intersection } from '../../halfspace/types.js';
import { convexHull } from '../../hull/convex-hull.js';
import type { Hull } from '../../hull/types.js';
import { inSpace } from '../../points/vectors.js';
import { axisNames } from '../formats.js';
import { invalidOption } from '../options.js';
import { csvLines } from './csv.js';
import type { MeshOptions } from './extras.js';
import { notResultOf, svgWriter, textWriter, writeAs, type FormatTable, type WrittenFile } from './format-table.js';
import { hullSvgLines } from './hull-svg.js';
import { hullGeoJsonLines, hullWktLines } from './hull-text.js';
import { intersectionExtLines, intersectionIneLines } from './intersection-cdd.js';
import { documentLines, jsonRow, listMember, valueMembers } from './json.js';
import { meshWriters, type MeshFormat } from './mesh-writers.js';
import { rowsOf } from './rows.js';
import { polygonSurface, type Surface } from './surface.js';
import { pointTexts } from './text.js';

export type IntersectionFormat = 'json' | 'csv' | 'svg' | 'geojson' | 'wkt' | MeshFormat | 'ine' | 'ext';

export interface IntersectionWriteOptions extends MeshOptions {
  readonly format: IntersectionFormat;
  /** The rows that were intersected. The format `ine` needs them, and `ext` is exact with them. */
  readonly rows?: Halfspaces;
}

export const intersectionFormats = (): FormatTable<IntersectionFormat, Intersection> => ({
  noun: 'intersection',
  options: ['triangles', 'rows'],
  writers: {
    json: textWriter(jsonLines),
    csv: textWriter((result) => csvLines([...axisNames(result.dimension), 'kind'], csvRows(result))),
    svg: svgWriter((result) => hullSvgLines(polygonOf(result))),
    geojson: textWriter((result) => hullGeoJsonLines(polygonOf(result)), [2]),
    wkt: textWriter((result) => hullWktLines(polygonOf(result)), [2]),
    ...meshWriters({ surfaceOf, parts: 'intersection' }),
    ine: textWriter(intersectionIneLines),
    ext: textWriter(intersectionExtLines),
  },
});

/**
 * Turns a result of `halfspaceIntersection` into the bytes of a file. Only `json`, `csv`, `ine` and `ext` can hold an
 * unbounded region.
 *
 * @example
 * ```js
 * import { halfspaceIntersection } from 'hullwright';
 * import { writeIntersection } from 'hullwright/io';
 *
 * const region = halfspaceIntersection([[-1, 0, 0], [0, -1, 0], [1, 1, -4]]);
 * const { bytes } = writeIntersection(region, { format: 'json' });
 * console.log(JSON.parse(new TextDecoder().decode(bytes)).volume); // 8
 * ```
 */
export function writeIntersection(intersection: Intersection, options: IntersectionWriteOptions): WrittenFile {
  if (!ArrayBuffer.isView(intersection?.redundant) || !ArrayBuffer.isView(intersection.vertices)) {
    throw notResultOf('halfspaceIntersection', intersection);
  }
  return writeAs(intersectionFormats(), intersection, options);
}

function jsonLines(result: Intersection): Iterable<string> {
  const { mode, dimension, status, rank, volume, redundant, equalities } = result;
  return documentLines([
    ...valueMembers({ mode, dimension, status, rank, volume, redundant: [...redundant], equalities: [...equalities] }),
    ...(['vertices', 'rays', 'lines'] as const).map((key) => listMember(key, rowsOf(result[key], dimension), jsonRow)),
    listMember('incidence', result.incidence, jsonRow),
    listMember('facets', result.facets, ({ row, vertices, rays }) =>
      JSON.stringify({ row, vertices: [...vertices], rays: [...rays] }),
    ),
  ]);
}

function* csvRows({ dimension, vertices, rays, lines }: Intersection): Generator<string> {
  for (const [kind, flat] of Object.entries({ vertex: vertices, ray: rays, line: lines })) {
    for (const text of pointTexts(flat, dimension, ',')) yield `${text},${kind}`;
  }
}

/** The vertices of a set that a picture or a mesh can hold. */
function closedVertices({ status, vertices }: Intersection): Float64Array {
  if (status === 'unbounded') {
    throw invalidOption(
      'The intersection is unbounded, which only json, csv, ine and ext can hold. Write one, or clip it to a box.',
    );
  }
  if (vertices.every(Number.isFinite)) return vertices;
  throw invalidOption('A vertex of the intersection is beyond the largest double. Scale it down, or clip it to a box.');
}

const polygonOf = (result: Intersection): Hull => convexHull(closedVertices(result), { dimension: 2 });

function surfaceOf(result: Intersection): Surface {
  const { rank, dimension } = result;
  const positions = inSpace(closedVertices(result), dimension);
  const outline = new Uint32Array(positions.length / 3).map((_, vertex) => vertex);
  const polygons = rank === 3 ? result.facets.map((facet) => facet.vertices) : rank === 2 ? [outline] : [];
  return polygonSurface('Halfspace intersection', positions, polygons);
}
