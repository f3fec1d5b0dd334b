// The formats of a hull, and the library's function that writes them.
import { checkHull } from '../../hull/check-hull.js';
import type { Hull } from '../../hull/types.js';
import type { Attributes } from '../attributes.js';
import { axisNames } from '../formats.js';
import { invalidOption } from '../options.js';
import { csvLines } from './csv.js';
import type { MeshOptions } from './extras.js';
import { svgWriter, textWriter, writeAs, type FormatTable, type WrittenFile } from './format-table.js';
import { hullExtLines, hullIneLines } from './hull-cdd.js';
import { hullSurface } from './hull-mesh.js';
import { hullSvgLines } from './hull-svg.js';
import { hullGeoJsonLines, hullJsonLines, hullWktLines } from './hull-text.js';
import { meshWriters, type MeshFormat } from './mesh-writers.js';
import { pointTexts } from './text.js';

export type WriteFormat = MeshFormat | 'json' | 'geojson' | 'wkt' | 'csv' | 'xyz' | 'svg' | 'ine' | 'ext';

export interface WriteOptions extends MeshOptions {
  readonly format: WriteFormat;
  /** For SVG: the input's flat coordinates, to be drawn inside the hull. */
  readonly points?: ArrayLike<number>;
  /** For GeoJSON, which keeps their `crs`. */
  readonly attributes?: Attributes;
  /** For GeoJSON and WKT: the altitude of each of the input's points. */
  readonly heights?: ArrayLike<number>;
}

export const hullFormats = (): FormatTable<WriteFormat, Hull> => ({
  noun: 'hull',
  options: ['points', 'triangles', 'attributes', 'heights'],
  writers: {
    ...meshWriters({ surfaceOf: hullSurface, parts: 'hull' }),
    json: textWriter(hullJsonLines),
    geojson: textWriter(hullGeoJsonLines, [2], ['attributes', 'heights']),
    wkt: textWriter(hullWktLines, [2], ['heights']),
    csv: textWriter(({ coordinates, dimension }) =>
      csvLines(axisNames(dimension), pointTexts(coordinates, dimension, ',')),
    ),
    xyz: textWriter(({ coordinates, dimension }) => pointTexts(coordinates, dimension, ' '), [2, 3]),
    svg: svgWriter((hull, { points }) => hullSvgLines(hull, points)),
    ine: textWriter(hullIneLines),
    ext: textWriter(hullExtLines),
  },
});

/**
 * Turns a hull into the bytes of a file, such as STL, OBJ, glTF, SVG, GeoJSON or CSV, for you to save or send. `notes`
 * says what the format could not hold exactly.
 *
 * @example
 * ```js
 * import { convexHull } from 'hullwright';
 * import { writeHull } from 'hullwright/io';
 *
 * const { bytes } = writeHull(convexHull([[0, 0], [4, 0], [1, 1], [0, 3]]), { format: 'wkt' });
 * console.log(new TextDecoder().decode(bytes).trim()); // POLYGON ((0 0, 4 0, 0 3, 0 0))
 * ```
 */
export function writeHull(hull: Hull, options: WriteOptions): WrittenFile {
  checkHull(hull);
  const count = options?.heights?.length ?? Infinity;
  const stray = hull.vertices.find((vertex) => vertex >= count);
  if (stray !== undefined) {
    throw invalidOption(`There are ${count} heights, but point ${stray} is a vertex. Give one for each input point.`);
  }
  return writeAs(hullFormats(), hull, options);
}
