// Writes a surface in the formats that hold polygons: OBJ, OFF and PLY.
import type { MeshOptions } from './extras.js';
import { creditOf, facesAsAsked, type NamedSurface, type Surface } from './surface.js';
import { pointTexts } from './text.js';

export function* objLines(surface: Surface): Generator<string> {
  yield `# ${creditOf(surface)}`;
  yield* objElements(surface, 1);
}

/** An object for each of the parts. */
export function* objObjectLines(title: string, parts: Iterable<NamedSurface>, options: MeshOptions): Generator<string> {
  yield `# ${creditOf({ title })}`;
  let first = 1;
  for (const { name, surface } of parts) {
    // In a name, a line end would start a statement, # a comment, and a final backslash would join the next line.
    yield `o ${name.replace(/[\p{Cc}\u2028\u2029#\\]/gu, '_').trim() || 'hull'}`;
    yield* objElements(facesAsAsked(surface, options), first);
    first += surface.positions.length / 3;
  }
}

/** The vertices, and the faces or else a lone point or segment. The first vertex has the number `first` in the file. */
function* objElements({ positions, polygons }: Surface, first: number): Generator<string> {
  for (const point of pointTexts(positions, 3, ' ')) yield `v ${point}`;
  for (const polygon of polygons) yield `f ${polygon.map((index) => index + first).join(' ')}`;
  if (polygons.length > 0) return;
  if (positions.length === 3) yield `p ${first}`;
  if (positions.length === 6) yield `l ${first} ${first + 1}`;
}

export function* offLines(surface: Surface, notes: string[]): Generator<string> {
  noteLargeFaces(surface, 3, 'meshio refuses', notes);
  yield 'OFF';
  // The format asks for a number of edges, and lets it be any number.
  yield `${surface.positions.length / 3} ${surface.polygons.length} 0`;
  yield* countedBody(surface);
}

export function* plyLines(surface: Surface, notes: string[]): Generator<string> {
  noteLargeFaces(surface, 4, 'three.js drops', notes);
  const { positions, polygons } = surface;
  // Some readers know no length type but uchar, so the wider one is kept for faces that need it.
  let lengthType = 'uchar';
  for (const { length } of polygons) if (length > 255) lengthType = 'int';
  yield* ['ply', 'format ascii 1.0', `comment ${creditOf(surface)}`];
  yield* [`element vertex ${positions.length / 3}`, 'property double x', 'property double y', 'property double z'];
  yield* [`element face ${polygons.length}`, `property list ${lengthType} int vertex_indices`, 'end_header'];
  yield* countedBody(surface);
}

/** Warns of the faces that have more corners than some reader of the format takes. */
function noteLargeFaces({ polygons }: Surface, most: number, outcome: string, notes: string[]): void {
  let count = 0;
  for (const { length } of polygons) if (length > most) count++;
  if (count === 0) return;
  notes.push(
    `Faces of more than ${most} corners, which ${outcome}: ${count}. Use the triangles option to cut them up.`,
  );
}

function* countedBody({ positions, polygons }: Surface): Generator<string> {
  yield* pointTexts(positions, 3, ' ');
  for (const polygon of polygons) yield `${polygon.length} ${polygon.join(' ')}`;
}
