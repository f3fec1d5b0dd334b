// Reads a PLY file's header.
import { numberReader, type ReadNumber } from './binary-records.js';
import { badLine, CUT_SHORT, quote } from './faults.js';
import type { Lines } from './lines.js';
import { isNumberLike, parseCount } from './numbers.js';
import type { Tally } from './tally.js';

export interface Scalar {
  readonly bytes: number;
  readonly read: ReadNumber;
}

export interface Property {
  readonly name: string;
  readonly type: Scalar;
  /** For a list, the type of the length that comes before its items. */
  readonly lengthType?: Scalar;
}

export interface Element {
  readonly name: string;
  readonly count: number;
  readonly properties: Property[];
}

const ENCODINGS = ['ascii', 'binary_little_endian', 'binary_big_endian'] as const;

export interface PlyHeader {
  readonly encoding: (typeof ENCODINGS)[number];
  readonly elements: readonly Element[];
  readonly vertices: Element;
}

/** For each kind and size of number, its two names. */
const TYPES: readonly (readonly [kind: string, bytes: number, ...names: string[]])[] = [
  ['i', 1, 'char', 'int8'],
  ['u', 1, 'uchar', 'uint8'],
  ['i', 2, 'short', 'int16'],
  ['u', 2, 'ushort', 'uint16'],
  ['i', 4, 'int', 'int32'],
  ['u', 4, 'uint', 'uint32'],
  ['i', 8, 'int64', 'long'],
  ['u', 8, 'uint64', 'ulong'],
  ['f', 2, 'half', 'float16'],
  ['f', 4, 'float', 'float32'],
  ['f', 8, 'double', 'float64'],
];

function scalarNamed(name: string, line: number): Scalar {
  const [kind, bytes] = TYPES.find(([, , ...names]) => names.includes(name.toLowerCase())) ?? ['', 0];
  const read = numberReader(kind, bytes);
  if (read) return { bytes, read };
  throw badLine(line, `${quote(name)} is no PLY type. Use ${TYPES.map(([, , first]) => first).join(', ')}.`);
}

function parseProperty(words: readonly string[], line: number): Property {
  const isList = words[1]?.toLowerCase() === 'list';
  if (words.length < (isList ? 5 : 3)) throw badLine(line, 'a property needs a type and a name.');
  if (!isList) return { name: words.slice(2).join(' '), type: scalarNamed(words[1], line) };
  return { name: words[4], type: scalarNamed(words[3], line), lengthType: scalarNamed(words[2], line) };
}

/** Leaves `lines` just after `end_header`. */
export function readPlyHeader(lines: Lines, passedOver: Tally): PlyHeader {
  if (lines.next()?.[0].toLowerCase() !== 'ply') throw badLine(lines.line, 'a PLY file must start with "ply".');
  let encoding: PlyHeader['encoding'] | undefined;
  const elements: Element[] = [];

  for (let words = lines.next(); words; words = lines.next()) {
    const { line } = lines;
    const keyword = words[0].toLowerCase();
    const subject = words[1]?.toLowerCase();
    if (keyword === 'format') {
      encoding = ENCODINGS.find((name) => name === subject);
      if (!encoding) throw badLine(line, `the format must be one of ${ENCODINGS.join(', ')}.`);
    } else if (keyword === 'element') {
      elements.push({ name: subject, count: parseCount(words[2], "the element's count", line), properties: [] });
    } else if (keyword === 'property') {
      if (elements.length === 0) throw badLine(line, 'a property must follow an "element" line.');
      elements[elements.length - 1].properties.push(parseProperty(words, line));
    } else if (keyword === 'end_header') {
      const vertices = elements.filter(({ name }) => name === 'vertex');
      if (!encoding) throw badLine(line, 'the header has no "format" line.');
      if (vertices.length !== 1) throw badLine(line, 'the header must have one "element vertex" line.');
      // An element with no properties takes no room, whatever its count.
      return { encoding, elements: elements.filter(({ properties }) => properties.length > 0), vertices: vertices[0] };
    } else if (words.every(isNumberLike)) {
      throw badLine(line, 'numbers come before "end_header". End the header with that line.');
    } else if (keyword !== 'comment' && keyword !== 'obj_info') {
      passedOver.add('lines of the header with no keyword', line);
    }
  }
  throw badLine(lines.line, `the file ends before "end_header". ${CUT_SHORT}`);
}
