// Walks the data that a VTK file attaches to its points and cells, so that a damaged file is noticed.
import type { VtkInput } from './input.js';

/** The number of components of the attributes that give just a name and a type. */
const COMPONENTS = new Map([
  ['VECTORS', 3],
  ['NORMALS', 3],
  ['TENSORS', 9],
  ['TENSORS6', 6],
  ['GLOBAL_IDS', 1],
  ['PEDIGREE_IDS', 1],
  ['EDGE_FLAGS', 1],
]);
const OTHER_ATTRIBUTES = ['SCALARS', 'COLOR_SCALARS', 'LOOKUP_TABLE', 'TEXTURE_COORDINATES'];
const COLOUR_TYPE = 'unsigned_char';

export function isAttribute(keyword: string): boolean {
  return COMPONENTS.has(keyword) || OTHER_ATTRIBUTES.includes(keyword);
}

/** Passes over the attribute whose keyword was just taken. It has a value for each of `tuples` points or cells. */
export function skipAttribute(input: VtkInput, keyword: string, tuples: number): void {
  // The attribute's name comes first.
  input.word(keyword);
  if (keyword === 'LOOKUP_TABLE') return input.skipArray(COLOUR_TYPE, input.count(keyword), 4, keyword);
  if (keyword === 'COLOR_SCALARS') return input.skipArray(COLOUR_TYPE, tuples, input.count(keyword), keyword);

  let components = keyword === 'TEXTURE_COORDINATES' ? input.count(keyword) : (COMPONENTS.get(keyword) ?? 1);
  const type = input.word(keyword);
  if (keyword === 'SCALARS') {
    if (!input.isAtLineEnd && input.peek() !== 'LOOKUP_TABLE') components = input.count(keyword);
    // Scripts that write ASCII often leave out the lookup table.
    if (input.isBinary || input.peek() === 'LOOKUP_TABLE') {
      input.expect('LOOKUP_TABLE', keyword);
      input.word(keyword);
    }
  }
  input.skipArray(type, tuples, components, keyword);
}

/** Passes over the arrays of a FIELD whose keyword was just taken. */
export function skipField(input: VtkInput): void {
  input.word('FIELD');
  for (let left = input.count('FIELD'); left > 0; left--) {
    if (input.word('FIELD') === 'NULL_ARRAY') continue;
    const components = input.count('FIELD');
    const tuples = input.count('FIELD');
    input.skipArray(input.word('FIELD'), tuples, components, 'FIELD');
  }
}
