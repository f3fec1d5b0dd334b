// Closed Voronoi cells as surfaces for the mesh formats.
import type { VoronoiCell, VoronoiDiagram } from '../../voronoi/types.js';
import type { MeshOptions } from './extras.js';
import type { Part } from './gltf-parts.js';
import { facesAsAsked } from './mesh-writers.js';
import { objBody } from './polygons.js';
import { creditOf, inSpace, polygonSurface, type Surface } from './surface.js';

export const TITLE = 'Voronoi cells';

/** The polygons of a closed cell, with its corners numbered from `first`: itself in the plane, its faces in space. */
function polygonsOf({ coordinates, faces }: VoronoiCell, dimension: number, first: number): Uint32Array[] {
  if (dimension === 3) return faces.map(({ vertices }) => vertices.map((corner) => first + corner));
  return coordinates.length > 0 ? [new Uint32Array(coordinates.length / 2).map((_, corner) => first + corner)] : [];
}

/** Each cell has corners of its own, so that in space it is a closed solid. */
export function cellSurface(diagram: VoronoiDiagram): Surface {
  const { count, dimension } = diagram;
  const cells = Array.from({ length: count }, (_, site) => diagram.cell(site));
  const corners = new Float64Array(cells.reduce((length, cell) => length + cell.coordinates.length, 0));
  let end = 0;
  const polygons = cells.flatMap((cell) => {
    const start = end;
    corners.set(cell.coordinates, start);
    end += cell.coordinates.length;
    return polygonsOf(cell, dimension, start / dimension);
  });
  return polygonSurface(TITLE, inSpace(corners, dimension), polygons);
}

/** A part for each cell that is not empty, named after its site. */
export function* cellParts(diagram: VoronoiDiagram): Generator<Part> {
  const { count, dimension } = diagram;
  for (let site = 0; site < count; site++) {
    const cell = diagram.cell(site);
    if (cell.coordinates.length === 0) continue;
    const surface = polygonSurface(TITLE, inSpace(cell.coordinates, dimension), polygonsOf(cell, dimension, 0));
    yield { name: `cell_${site}`, surface };
  }
}

/** An object for each of the parts. */
export const cellObjLines = (diagram: VoronoiDiagram, options: MeshOptions): Iterable<string> =>
  partObjLines(cellParts(diagram), options);

export function* partObjLines(parts: Iterable<Part>, options: MeshOptions): Generator<string> {
  yield `# ${creditOf({ title: TITLE })}`;
  let first = 1;
  for (const { name, surface } of parts) {
    yield `o ${name}`;
    yield* objBody(facesAsAsked(surface, options), first);
    first += surface.positions.length / 3;
  }
}
