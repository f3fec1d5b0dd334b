// The formats of a shape's mesh, and the library's function that writes them.
import { badOption } from '../../../core/options.js';
import type { ShapeMesh } from '../../../meshing/types.js';
import { invalidOption } from '../../options.js';
import {
  notResultOf,
  svgWriter,
  textWriter,
  writeAs,
  type FormatTable,
  type WrittenFile,
} from '../../write/format-table.js';
import { meshWriters, type MeshFormat } from '../../write/mesh-writers.js';
import { triangleSurface, type Surface } from '../../write/surface.js';
import { pointCountOf, type ShapeFile } from '../shape-file.js';
import { gmshLines } from './gmsh.js';
import { TITLE, usedPointsOf, type MarkedMesh } from './marked-mesh.js';
import { meshSvgLines } from './svg.js';
import { meshGeoJsonLines, meshJsonLines, meshVtkLines } from './text.js';
import { eleLines, nodeLines } from './triangle-files.js';

export type ShapeMeshFormat = 'json' | 'svg' | 'geojson' | 'vtk' | 'msh' | 'node' | 'ele' | MeshFormat;

export interface ShapeMeshWriteOptions {
  readonly format: ShapeMeshFormat;
  /** What `readShape` gave for the mesh's shape. Its markers, regions and properties go where the format can hold them. */
  readonly input?: ShapeFile;
}

export const shapeMeshFormats = (): FormatTable<ShapeMeshFormat, MarkedMesh> => ({
  noun: 'face',
  options: ['input'],
  writers: {
    json: textWriter(meshJsonLines),
    svg: svgWriter(meshSvgLines),
    geojson: textWriter(meshGeoJsonLines),
    vtk: textWriter(meshVtkLines),
    msh: textWriter(gmshLines),
    node: textWriter(nodeLines, [2]),
    ele: textWriter(eleLines, [2]),
    ...meshWriters({ surfaceOf, parts: 'mesh' }),
  },
});

function surfaceOf({ mesh }: MarkedMesh): Surface {
  const { positions, triangles } = usedPointsOf(mesh);
  return triangleSurface(TITLE, positions, triangles);
}

/**
 * Turns a result of `triangulate` into the bytes of a file, such as OBJ, SVG, GeoJSON, VTK or Gmsh's MSH. `notes` says
 * what the format could not hold exactly.
 *
 * @example
 * ```js
 * import { triangulate } from 'hullwright';
 * import { writeShapeMesh } from 'hullwright/io';
 *
 * const mesh = triangulate({ rings: [[[0, 0], [4, 0], [4, 3], [0, 3]]] });
 * const { bytes } = writeShapeMesh(mesh, { format: 'geojson' });
 * console.log(JSON.parse(new TextDecoder().decode(bytes)).features.length); // 2
 * ```
 */
export function writeShapeMesh(mesh: ShapeMesh, options: ShapeMeshWriteOptions): WrittenFile {
  if (!ArrayBuffer.isView(mesh?.segmentAt) || typeof mesh.chain !== 'function') throw notResultOf('triangulate', mesh);
  const input = options?.input;
  if (input !== undefined) checkInput(input, mesh);
  return writeAs(shapeMeshFormats(), { dimension: mesh.dimension, mesh, input }, options);
}

function checkInput(input: ShapeFile, { dimension, representative, segmentCount }: ShapeMesh): void {
  if (!ArrayBuffer.isView(input?.shape?.points)) throw badOption('input', input, 'a result of readShape');
  const pointCount = pointCountOf(input.shape, dimension);
  const { points, segments } = input.shape;
  const ownSegments = segments.length / 2 + pointCount - points.length / dimension;
  if (pointCount === representative.length && ownSegments === segmentCount) return;
  throw invalidOption(
    'The input option has another shape than the mesh was made from. Pass the same, or leave it out.',
  );
}
