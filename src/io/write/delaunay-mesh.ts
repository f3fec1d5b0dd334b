// A triangulation as a surface for the mesh formats, and as VTK.
import type { Triangulation } from '../../delaunay/types.js';
import { inSpace } from '../../points/vectors.js';
import { invalidOption } from '../options.js';
import type { Context } from './format-table.js';
import { triangleSurface, type Surface } from './surface.js';
import { vtkGridLines, vtkScalarLines } from './vtk.js';

const TITLE = 'Delaunay triangulation';
/** For each corner of a positive tetrahedron in turn, the three corners of the opposite face, facing outward. */
const OUTWARD_FACES = [1, 2, 3, 2, 0, 3, 0, 1, 3, 0, 2, 1];

/** The triangles; or each face of the tetrahedra once, with those on the boundary facing outward. */
export function delaunaySurface(result: Triangulation, { heights, notes }: Context): Surface {
  const { rank } = result;
  if (rank === 0 || rank === 1) {
    const shape = rank === 0 ? 'in one place' : 'on one line';
    throw invalidOption(
      `The sites are all ${shape}, so there are no triangles for this format. Write vtk, json or csv.`,
    );
  }
  if (rank === 3) notes.push('This format has no tetrahedra, so each of their faces is written once. VTK keeps them.');
  const indices = rank === 3 ? facesOf(result) : result.simplices;
  return triangleSurface(TITLE, inSpace(result.points, result.dimension, heights), indices);
}

function facesOf({ simplices, neighbors }: Triangulation): Uint32Array {
  const isOwned = (at: number): boolean => neighbors[at] < at >> 2;
  const faces = new Uint32Array(3 * neighbors.reduce((count, _, at) => count + Number(isOwned(at)), 0));
  for (let at = 0, to = 0; at < simplices.length; at++) {
    if (!isOwned(at)) continue;
    const corner = at % 4;
    for (let i = 0; i < 3; i++) faces[to++] = simplices[at - corner + OUTWARD_FACES[3 * corner + i]];
  }
  return faces;
}

/** An unstructured grid in VTK's legacy format, with each simplex's cell as data. */
export function* vtkLines(result: Triangulation, { heights }: Context): Generator<string> {
  yield* vtkGridLines(TITLE, inSpace(result.points, result.dimension, heights), result.simplices, result.rank);
  yield `CELL_DATA ${result.cellOf.length}`;
  yield* vtkScalarLines('cell', result.cellOf);
}
