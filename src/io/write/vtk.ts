// Writes simplices as an unstructured grid in VTK's legacy format.
import { rowsOf } from './rows.js';
import { creditOf } from './surface.js';
import { exactText, pointTexts } from './text.js';

/** By rank: vertex, line, triangle, tetrahedron. */
const CELL_TYPES = [1, 3, 5, 10];

/** All of the file up to its data. */
export function* vtkGridLines(
  title: string,
  positions: Float64Array,
  simplices: Uint32Array,
  rank: number,
): Generator<string> {
  const count = rank < 0 ? 0 : simplices.length / (rank + 1);
  yield* ['# vtk DataFile Version 3.0', creditOf({ title }), 'ASCII', 'DATASET UNSTRUCTURED_GRID'];
  yield `POINTS ${positions.length / 3} double`;
  yield* pointTexts(positions, 3, ' ');
  yield `CELLS ${count} ${count * (rank + 2)}`;
  for (const simplex of rowsOf(simplices, rank + 1)) yield `${rank + 1} ${simplex.join(' ')}`;
  yield `CELL_TYPES ${count}`;
  for (let simplex = 0; simplex < count; simplex++) yield String(CELL_TYPES[rank]);
}

export function* vtkScalarLines(name: string, values: Int32Array | Float64Array): Generator<string> {
  yield* [`SCALARS ${name} ${values instanceof Int32Array ? 'int' : 'double'} 1`, 'LOOKUP_TABLE default'];
  for (const value of values) yield exactText(value);
}
