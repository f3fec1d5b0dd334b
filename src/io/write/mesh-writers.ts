// The rows of a format table for the mesh formats, from a function that gives a result's surface.
import type { Extras } from './extras.js';
import type { Context, Writer } from './format-table.js';
import { encodeGlb, encodeGltf } from './gltf.js';
import { objLines, offLines, plyLines } from './polygon-formats.js';
import { asciiStl, binaryStl } from './stl.js';
import { facesAsAsked, type NamedSurface, type Surface } from './surface.js';
import { encodeLines } from './text.js';

export type MeshFormat = 'obj' | 'ply' | 'off' | 'stl' | 'stl-ascii' | 'glb' | 'gltf';

interface MeshSource<Subject> {
  surfaceOf(subject: Subject, context: Context): Surface;
  /** For glTF: the name of the whole, or a function that gives its named parts. */
  readonly parts: string | ((subject: Subject, context: Context) => Iterable<NamedSurface>);
  /** The extras that `surfaceOf` reads. */
  readonly uses?: readonly (keyof Extras)[];
}

export function meshWriters<Subject>(source: MeshSource<Subject>): Record<MeshFormat, Writer<Subject>> {
  const { surfaceOf, parts, uses = [] } = source;
  const writer = (write: Writer<Subject>['write']): Writer<Subject> => ({
    dimensions: [2, 3],
    uses: ['triangles', ...uses],
    write,
  });
  const polygonWriter = (linesOf: (surface: Surface, notes: string[]) => Iterable<string>): Writer<Subject> =>
    writer((subject, context) => {
      const surface = facesAsAsked(surfaceOf(subject, context), context);
      return encodeLines(linesOf(surface, context.notes));
    });
  const partsOf = (subject: Subject, context: Context): NamedSurface[] =>
    typeof parts === 'string' ? [{ name: parts, surface: surfaceOf(subject, context) }] : [...parts(subject, context)];
  return {
    obj: polygonWriter(objLines),
    ply: polygonWriter(plyLines),
    off: polygonWriter(offLines),
    stl: writer((subject, context) => binaryStl(surfaceOf(subject, context), context.notes)),
    'stl-ascii': writer((subject, context) => asciiStl(surfaceOf(subject, context))),
    glb: writer((subject, context) => encodeGlb(partsOf(subject, context), context.notes)),
    gltf: writer((subject, context) => encodeGltf(partsOf(subject, context), context.notes)),
  };
}
