// A triangulation as a surface for the mesh formats, and as VTK.
import type { Triangulation } from '../../delaunay/types.js';
import { invalidOption } from '../options.js';
import type { Context } from './format-table.js';
import { rowsOf } from './rows.js';
import { creditOf, inSpace, triangleSurface, type Surface } from './surface.js';
import { pointTexts } from './text.js';

const TITLE = 'Delaunay triangulation';
/** By rank: vertex, line, triangle, tetrahedron. */
const VTK_CELL_TYPES = [1, 3, 5, 10];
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
  const { simplices, rank, cellOf } = result;
  const count = cellOf.length;
  yield* ['# vtk DataFile Version 3.0', creditOf({ title: TITLE }), 'ASCII', 'DATASET UNSTRUCTURED_GRID'];
  yield `POINTS ${result.representative.length} double`;
  yield* pointTexts(inSpace(result.points, result.dimension, heights), 3, ' ');
  yield `CELLS ${count} ${count * (rank + 2)}`;
  for (const simplex of rowsOf(simplices, rank + 1)) yield `${rank + 1} ${simplex.join(' ')}`;
  yield `CELL_TYPES ${count}`;
  for (let simplex = 0; simplex < count; simplex++) yield String(VTK_CELL_TYPES[rank]);
  yield* [`CELL_DATA ${count}`, 'SCALARS cell int 1', 'LOOKUP_TABLE default'];
  for (const cell of cellOf) yield String(cell);
}
