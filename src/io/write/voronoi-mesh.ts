// Closed Voronoi cells as surfaces for the mesh formats.
import { range } from '../../core/arrays.js';
import { triangulate } from '../../meshing/triangulate.js';
import { inSpace } from '../../points/vectors.js';
import type { VoronoiCell, VoronoiDiagram } from '../../voronoi/types.js';
import { isClipped } from './cell-parts.js';
import { joinedSurface, polygonSurface, triangleSurface, type NamedSurface, type Surface } from './surface.js';

export const TITLE = 'Voronoi cells';

/** A closed cell that is not empty: its faces in space, itself in the plane, or its triangles if an outline has cut it. */
function surfaceOfCell(cell: VoronoiCell, dimension: number): Surface {
  if (isClipped(cell)) {
    const { points, simplices } = triangulate({ rings: cell.parts.flat() });
    return triangleSurface(TITLE, inSpace(points, 2), simplices);
  }
  const { coordinates } = cell;
  const polygons =
    dimension === 3 ? cell.faces.map(({ vertices }) => vertices) : [Uint32Array.from(range(coordinates.length / 2))];
  return polygonSurface(TITLE, inSpace(coordinates, dimension), polygons);
}

/** Each cell has corners of its own, so that in space it is a closed solid. */
export function cellSurface(diagram: VoronoiDiagram): Surface {
  return joinedSurface(
    TITLE,
    Array.from(cellParts(diagram), ({ surface }) => surface),
  );
}

/** A part for each cell that is not empty, named after its site. */
export function* cellParts(diagram: VoronoiDiagram): Generator<NamedSurface> {
  for (let site = 0; site < diagram.count; site++) {
    const cell = diagram.cell(site);
    if (cell.coordinates.length > 0) yield { name: `cell_${site}`, surface: surfaceOfCell(cell, diagram.dimension) };
  }
}
