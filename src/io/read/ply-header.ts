// Reads a PLY file's header.
import { badLine, CUT_SHORT, quote } from './faults.js';
import type { Lines } from './lines.js';
import { isNumberLike, parseCount } from './numbers.js';
import type { Tally } from './tally.js';

export interface Scalar {
  readonly bytes: number;
  read(view: DataView, at: number, littleEndian: boolean): number | bigint;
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

const SCALARS: readonly (Scalar & { names: readonly string[] })[] = [
  { names: ['char', 'int8'], bytes: 1, read: (view, at) => view.getInt8(at) },
  { names: ['uchar', 'uint8'], bytes: 1, read: (view, at) => view.getUint8(at) },
  { names: ['short', 'int16'], bytes: 2, read: (view, at, little) => view.getInt16(at, little) },
  { names: ['ushort', 'uint16'], bytes: 2, read: (view, at, little) => view.getUint16(at, little) },
  { names: ['int', 'int32'], bytes: 4, read: (view, at, little) => view.getInt32(at, little) },
  { names: ['uint', 'uint32'], bytes: 4, read: (view, at, little) => view.getUint32(at, little) },
  { names: ['int64', 'long'], bytes: 8, read: (view, at, little) => view.getBigInt64(at, little) },
  { names: ['uint64', 'ulong'], bytes: 8, read: (view, at, little) => view.getBigUint64(at, little) },
  { names: ['float', 'float32'], bytes: 4, read: (view, at, little) => view.getFloat32(at, little) },
  { names: ['double', 'float64'], bytes: 8, read: (view, at, little) => view.getFloat64(at, little) },
];

function scalarNamed(name: string, line: number): Scalar {
  const scalar = SCALARS.find(({ names }) => names.includes(name.toLowerCase()));
  if (scalar) return scalar;
  throw badLine(line, `${quote(name)} is no PLY type. Use ${SCALARS.map(({ names }) => names[0]).join(', ')}.`);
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
