// The formats of an alpha shape or a concave hull, and the library's function that writes them.
import type { MeshOptions, SiteOptions } from './extras.js';
import { notResultOf, svgWriter, textWriter, writeAs, type FormatTable, type WrittenFile } from './format-table.js';
import { meshWriters, type MeshFormat } from './mesh-writers.js';
import { outlineSurface, outlineVtkLines } from './outline-mesh.js';
import { isAlphaShape, type SiteOutline } from './outline-rings.js';
import { outlineSvgLines } from './outline-svg.js';
import { outlineCsvLines, outlineGeoJsonLines, outlineJsonLines, outlineWktLines } from './outline-text.js';

export type OutlineFormat = 'json' | 'csv' | 'svg' | 'geojson' | 'wkt' | 'vtk' | MeshFormat;

export interface OutlineWriteOptions extends MeshOptions, SiteOptions {
  readonly format: OutlineFormat;
}

export const outlineFormats = (): FormatTable<OutlineFormat, SiteOutline> => ({
  noun: 'outline',
  options: ['attributes', 'label', 'heights', 'triangles'],
  writers: {
    json: textWriter(outlineJsonLines, undefined, ['attributes', 'heights']),
    csv: textWriter(outlineCsvLines, undefined, ['attributes']),
    svg: svgWriter(outlineSvgLines, ['label']),
    geojson: textWriter(outlineGeoJsonLines, [2], ['attributes', 'heights']),
    wkt: textWriter(outlineWktLines, [2], ['heights']),
    vtk: textWriter(outlineVtkLines, [2, 3], ['heights']),
    ...meshWriters({ surfaceOf: outlineSurface, parts: 'outline', uses: ['heights'] }),
  },
});

/**
 * Turns a result of `alphaShape` or `concaveHull` into the bytes of a file, such as GeoJSON, WKT, SVG or OBJ.
 *
 * @example
 * ```js
 * import { concaveHull } from 'hullwright';
 * import { writeOutline } from 'hullwright/io';
 *
 * const { bytes } = writeOutline(concaveHull([[0, 0], [4, 0], [0, 3]]), { format: 'wkt' });
 * console.log(new TextDecoder().decode(bytes).trim()); // POLYGON ((0 0, 4 0, 0 3, 0 0))
 * ```
 */
export function writeOutline(outline: SiteOutline, options: OutlineWriteOptions): WrittenFile {
  if (!isOutline(outline)) throw notResultOf('alphaShape or concaveHull', outline);
  return writeAs(outlineFormats(), outline, options, outline.points.length / outline.dimension);
}

function isOutline(value: SiteOutline): boolean {
  if (!ArrayBuffer.isView(value?.points) || !ArrayBuffer.isView(value.simplices)) return false;
  if (isAlphaShape(value)) return ArrayBuffer.isView(value.boundary) && Array.isArray(value.polygons);
  return typeof value.maxEdge === 'number' && ArrayBuffer.isView(value.vertices);
}
