// The formats of a Voronoi diagram, and the library's function that writes them.
import type { SphericalDiagram } from '../../spherical/types.js';
import type { VoronoiDiagram } from '../../voronoi/types.js';
import { invalidOption } from '../options.js';
import type { MeshOptions, SiteOptions } from './extras.js';
import {
  formatAsked,
  notResultOf,
  svgWriter,
  textWriter,
  writeAs,
  type FormatTable,
  type WrittenFile,
} from './format-table.js';
import { meshWriters, type MeshFormat } from './mesh-writers.js';
import { objObjectLines } from './polygon-formats.js';
import { sphereFormats } from './sphere/formats.js';
import { cellParts, cellSurface, TITLE } from './voronoi-mesh.js';
import { voronoiSvgLines } from './voronoi-svg.js';
import { voronoiCsvLines, voronoiGeoJsonLines, voronoiJsonLines } from './voronoi-text.js';

export type VoronoiFormat = 'json' | 'csv' | 'svg' | 'geojson' | MeshFormat;

export interface VoronoiWriteOptions extends MeshOptions, SiteOptions {
  readonly format: VoronoiFormat;
}

export const voronoiFormats = (): FormatTable<VoronoiFormat, VoronoiDiagram> => ({
  noun: 'Voronoi diagram',
  options: ['attributes', 'label', 'heights', 'triangles'],
  writers: {
    json: textWriter(voronoiJsonLines, undefined, ['attributes', 'heights']),
    csv: textWriter(voronoiCsvLines, undefined, ['attributes']),
    svg: svgWriter(voronoiSvgLines, ['label']),
    geojson: textWriter(voronoiGeoJsonLines, [2], ['attributes', 'heights']),
    ...meshWriters({ surfaceOf: cellSurface, parts: cellParts }),
    obj: textWriter((diagram, context) => objObjectLines(TITLE, cellParts(diagram), context), [2, 3], ['triangles']),
  },
});

export const holdsOpenCells = (format: VoronoiFormat): boolean => format === 'json' || format === 'csv';

/**
 * Turns a result of `voronoi` or `sphericalVoronoi` into the bytes of a file, such as GeoJSON, SVG or OBJ. Only JSON
 * and CSV can hold infinite cells, so for the others give `voronoi` its `bounds` or `clip`.
 *
 * @example
 * ```js
 * import { voronoi } from 'hullwright';
 * import { writeVoronoi } from 'hullwright/io';
 *
 * const diagram = voronoi([[1, 1], [3, 1]], { bounds: { min: [0, 0], max: [6, 2] } });
 * const { bytes } = writeVoronoi(diagram, { format: 'geojson' });
 * console.log(JSON.parse(new TextDecoder().decode(bytes)).features.length); // 2
 * ```
 */
export function writeVoronoi(diagram: VoronoiDiagram | SphericalDiagram, options: VoronoiWriteOptions): WrittenFile {
  if (typeof diagram?.cell !== 'function' || !ArrayBuffer.isView(diagram.points)) throw notResultOf('voronoi', diagram);
  if ('lonLat' in diagram) return writeAs(sphereFormats(), diagram, options, diagram.count);
  const table = voronoiFormats();
  const format = formatAsked(table, options);
  if (!diagram.bounds && !holdsOpenCells(format)) {
    throw invalidOption(`The format ${format} cannot hold open cells. Give voronoi the bounds option, or write json.`);
  }
  return writeAs(table, diagram, options, diagram.count);
}
