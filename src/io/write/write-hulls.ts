// The formats that hold several named hulls, and the library's function that writes them.
import { describe, invalidInput } from '../../../predicates/error.js';
import { checkHull } from '../../hull/check-hull.js';
import type { Hull } from '../../hull/types.js';
import { axisNames } from '../formats.js';
import { csvLines } from './csv.js';
import type { Extras, MeshOptions } from './extras.js';
import { textWriter, writeAs, type Context, type FormatTable, type WrittenFile } from './format-table.js';
import { hullSurface } from './hull-mesh.js';
import { hullJsonLines } from './hull-text.js';
import { documentLines, listMember } from './json.js';
import { meshWriters, type MeshFormat } from './mesh-writers.js';
import { objObjectLines } from './polygon-formats.js';
import { joinedSurface, type NamedSurface } from './surface.js';
import { pointTexts } from './text.js';

export type HullsFormat = MeshFormat | 'json' | 'csv';

export interface NamedHull {
  readonly name: string;
  readonly hull: Hull;
}

export interface HullsWriteOptions extends MeshOptions {
  readonly format: HullsFormat;
}

export interface HullList {
  readonly dimension: number;
  readonly parts: readonly (NamedHull & Pick<Extras, 'indices' | 'measures'>)[];
}

const TITLE = 'Convex hulls';

export function hullListFormats(): FormatTable<HullsFormat, HullList> {
  const meshes = meshWriters<HullList>({
    surfaceOf: (list, context) => {
      if (list.parts.length > 1) context.notes.push('The hulls are written as one mesh. OBJ and glTF keep them apart.');
      const surfaces = surfacesOf(list, context).map(({ surface }) => surface);
      return joinedSurface(TITLE, surfaces);
    },
    parts: surfacesOf,
  });
  return {
    noun: 'list of hulls',
    options: ['triangles'],
    writers: {
      ...meshes,
      obj: textWriter(objectLines, meshes.obj.dimensions, meshes.obj.uses),
      json: textWriter(jsonLines),
      csv: textWriter(vertexRows),
    },
  };
}

/**
 * Turns several named hulls into the bytes of one file: an object each in OBJ, and a node each in glTF.
 *
 * @example
 * ```js
 * import { convexHull } from 'hullwright';
 * import { writeHulls } from 'hullwright/io';
 *
 * const hull = convexHull([0, 0, 1, 0, 0, 1], { dimension: 2 });
 * const { bytes } = writeHulls([{ name: 'fin', hull }], { format: 'obj' });
 * console.log(new TextDecoder().decode(bytes).split('\n')[1]); // o fin
 * ```
 */
export function writeHulls(parts: readonly NamedHull[], options: HullsWriteOptions): WrittenFile {
  if (!Array.isArray(parts)) throw invalidInput(`Pass a list of { name, hull }, not ${describe(parts)}.`);
  const checked = Array.from(parts, (part: NamedHull, at): NamedHull => {
    if (typeof part?.name !== 'string') throw invalidInput(`Part ${at} has no name. Give each as { name, hull }.`);
    checkHull(part.hull);
    return { name: part.name, hull: part.hull };
  });
  const dimensions = [...new Set(checked.flatMap(({ hull }) => (hull.rank < 0 ? [] : hull.dimension)))];
  if (dimensions.length > 1) {
    throw invalidInput(`The hulls are ${dimensions.join('-d and ')}-d. Give all the same dimension.`);
  }
  return writeAs(hullListFormats(), { dimension: dimensions[0] ?? 3, parts: checked }, options);
}

function surfacesOf({ parts }: HullList, { notes }: Context): NamedSurface[] {
  return parts.map(({ name, hull }) => ({ name, surface: hullSurface(hull, { notes }) }));
}

function objectLines(list: HullList, context: Context): Iterable<string> {
  return objObjectLines(TITLE, surfacesOf(list, context), context);
}

/** Each part is a hull's own JSON document, with its name first. */
function jsonLines({ parts }: HullList): Iterable<string> {
  const partText = (part: HullList['parts'][number]): string =>
    [...hullJsonLines(part.hull, part, part.name)].join('\n').replaceAll('\n', '\n    ');
  return documentLines([listMember('parts', parts, partText)]);
}

function vertexRows({ dimension, parts }: HullList, { notes }: Context): Iterable<string> {
  const rows = parts.flatMap(({ hull }) => [...pointTexts(hull.coordinates, dimension, ',')]);
  const names = parts.flatMap(({ name, hull }) => Array.from(hull.vertices, () => name));
  return csvLines(axisNames(dimension), rows, [{ name: 'part', valueAt: (row) => names[row] }], notes);
}
