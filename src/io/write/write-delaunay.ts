// The formats of a triangulation, and the library's function that writes them.
import type { Triangulation } from '../../delaunay/types.js';
import { delaunaySurface, vtkLines } from './delaunay-mesh.js';
import { delaunaySvgLines } from './delaunay-svg.js';
import { delaunayCsvLines, delaunayGeoJsonLines, delaunayJsonLines } from './delaunay-text.js';
import type { MeshOptions, SiteOptions } from './extras.js';
import { notResultOf, svgWriter, textWriter, writeAs, type FormatTable, type WrittenFile } from './format-table.js';
import { meshWriters, type MeshFormat } from './mesh-writers.js';

export type DelaunayFormat = 'json' | 'csv' | 'svg' | 'geojson' | 'vtk' | MeshFormat;

export interface DelaunayWriteOptions extends MeshOptions, SiteOptions {
  readonly format: DelaunayFormat;
}

export const delaunayFormats = (): FormatTable<DelaunayFormat, Triangulation> => ({
  noun: 'triangulation',
  options: ['attributes', 'label', 'heights', 'triangles'],
  writers: {
    json: textWriter(delaunayJsonLines, undefined, ['attributes', 'heights']),
    csv: textWriter(delaunayCsvLines, undefined, ['attributes']),
    svg: svgWriter(delaunaySvgLines, ['label']),
    geojson: textWriter(delaunayGeoJsonLines, [2], ['attributes', 'heights']),
    vtk: textWriter(vtkLines, [1, 2, 3], ['heights']),
    ...meshWriters({ surfaceOf: delaunaySurface, parts: 'triangulation', uses: ['heights'] }),
  },
});

/**
 * Turns a result of `delaunay` into the bytes of a file, such as OBJ, SVG, GeoJSON, VTK or CSV. Points keep the indices
 * that they had in the input.
 *
 * @example
 * ```js
 * import { delaunay } from 'hullwright';
 * import { writeDelaunay } from 'hullwright/io';
 *
 * const mesh = delaunay([[0, 0], [4, 0], [0, 4], [1, 1]]);
 * const { bytes } = writeDelaunay(mesh, { format: 'geojson' });
 * console.log(JSON.parse(new TextDecoder().decode(bytes)).features.length); // 3
 * ```
 */
export function writeDelaunay(triangulation: Triangulation, options: DelaunayWriteOptions): WrittenFile {
  if (!ArrayBuffer.isView(triangulation?.representative) || !ArrayBuffer.isView(triangulation.points)) {
    throw notResultOf('delaunay', triangulation);
  }
  return writeAs(delaunayFormats(), triangulation, options, triangulation.representative.length);
}
