// The formats of a Voronoi diagram on a sphere.
import type { SphericalDiagram } from '../../../spherical/types.js';
import { svgWriter, textWriter, type FormatTable } from '../format-table.js';
import { meshWriters } from '../mesh-writers.js';
import { objObjectLines } from '../polygon-formats.js';
import { TITLE } from '../voronoi-mesh.js';
import type { VoronoiFormat } from '../write-voronoi.js';
import { patchParts, patchSurface } from './patches.js';
import { mapSvgLines } from './svg.js';
import { sphereCsvLines, sphereGeoJsonLines, sphereJsonLines } from './text.js';

export const sphereFormats = (): FormatTable<VoronoiFormat, SphericalDiagram> => ({
  noun: 'Voronoi diagram on a sphere',
  options: ['attributes', 'label', 'heights', 'triangles'],
  writers: {
    json: textWriter(sphereJsonLines, undefined, ['attributes', 'heights']),
    csv: textWriter(sphereCsvLines, undefined, ['attributes']),
    svg: { ...svgWriter(mapSvgLines, ['label']), dimensions: undefined },
    geojson: textWriter(sphereGeoJsonLines, undefined, ['attributes', 'heights']),
    ...meshWriters({ surfaceOf: patchSurface, parts: patchParts }),
    obj: textWriter((diagram, context) => objObjectLines(TITLE, patchParts(diagram), context), undefined, [
      'triangles',
    ]),
  },
});
