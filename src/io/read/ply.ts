// Reads the elements of a PLY file, as text or binary.
import type { ByteStream } from './byte-stream.js';
import { badFile, badLine, CUT_SHORT, quote } from './faults.js';
import { Lines } from './lines.js';
import { isCount, parseCount } from './numbers.js';
import { PlainRows } from './plain-rows.js';
import { readPlyHeader, type Element, type PlyHeader, type Scalar } from './ply-header.js';
import type { PointList } from './point-list.js';
import { asciiText, textHead } from './text.js';
import { xyzFields } from './xyz-fields.js';

/** Reads the vertices, and walks every other element so that a damaged file is noticed. */
export function readPly(stream: ByteStream, points: PointList): 'ply' {
  // A binary file's header is read from a copy, to leave the stream at its start.
  const head = textHead(stream);
  const headerText = head.slice(0, head.search(/^[ \t]*end_header/im));
  const lines = new Lines(/^[ \t]*format\s+binary/im.test(headerText) ? head : stream);
  const header = readPlyHeader(lines, points.passedOver);
  const { properties } = header.vertices;
  const names = properties.map(({ name }) => name);
  points.setColumns(names, () => xyzFields(names));
  const list = points.fields.find((position) => properties[position].lengthType);
  if (list !== undefined) throw badFile(`The property ${quote(names[list])} is a list, not a coordinate.`);

  if (header.encoding === 'ascii') readAscii(lines, header, points);
  else readBinary(stream, header, points);
  return 'ply';
}

const endsEarly = ({ name, count }: Element, held: number): string =>
  `ends after ${held} of the ${count} ${quote(name)} elements that its header declares. ${CUT_SHORT}`;
const GOES_ON = 'goes on after the elements that its header declares. Correct the counts or export it again.';

/** The position of the list that holds a face's vertices, if faces are wanted and this is their element; else −1. */
function cornerList({ name, properties }: Element, points: PointList): number {
  if (name !== 'face' || !points.faces) return -1;
  return properties.findIndex(({ name, lengthType }) => lengthType && /^vertex_ind(?:ex|ices)$/i.test(name));
}

function readAscii(lines: Lines, { elements, vertices }: PlyHeader, points: PointList): void {
  for (const element of elements) {
    const { count, properties } = element;
    const isPlain = element === vertices && !properties.some(({ lengthType }) => lengthType);
    const plain = isPlain ? new PlainRows(points, { width: properties.length }) : undefined;
    const corners = cornerList(element, points);
    const record: string[] = [];
    for (let index = 0; index < count; index = plain ? points.seen : index + 1) {
      const words = lines.next();
      if (!words) throw badLine(lines.line, `the file ${endsEarly(element, index)}`);
      let at = 0;
      for (let position = 0; position < properties.length; position++) {
        record[position] = words[at++];
        if (!properties[position].lengthType) continue;
        const start = at;
        at += parseCount(record[position], "a list's length", lines.line);
        if (position !== corners) continue;
        points.faces?.push(words.slice(start, at).map((word) => parseCount(word, 'a vertex index', lines.line)));
      }
      // A row that starts with a face's corners is no vertex that the header failed to count.
      const isFace = element.name === 'face' && at > 3 && words.slice(0, 4).every(isCount);
      if (isFace && at < words.length) {
        points.passedOver.add('the ends of face rows that hold more than the header declares', lines.line);
      } else if (at !== words.length) {
        throw badLine(lines.line, `this ${quote(element.name)} has ${words.length} values, but should have ${at}.`);
      }
      if (element === vertices) points.addWords(record, 0, lines.line);
      lines.takePlainRows(plain, count - points.seen);
    }
  }
  if (lines.next()) throw badLine(lines.line, `the file ${GOES_ON}`);
}

/** The data may itself start with a line feed, so a return counts as half a line end only if the first line's did. */
function dataStart(bytes: Uint8Array): number {
  const text = asciiText(bytes);
  const lineEnd = /\r\n?|\n/.exec(text)?.[0];
  const last = new RegExp(`^[ \\t]*end_header[ \\t]*${lineEnd === '\r' ? '\\r' : '\\r?\\n'}`, 'im').exec(text);
  if (!last) throw badFile(`The binary PLY header does not end in a line "end_header". ${CUT_SHORT}`);
  return last.index + last[0].length;
}

function readBinary(stream: ByteStream, { encoding, elements, vertices }: PlyHeader, points: PointList): void {
  const littleEndian = encoding === 'binary_little_endian';
  stream.skip(dataStart(stream.head));
  for (const element of elements) {
    const { count, properties } = element;
    const corners = cornerList(element, points);
    const record = new Float64Array(properties.length);
    const isField = properties.map((_, position) => element === vertices && points.fields.includes(position));
    let index = 0;
    const place = (): string => `Element ${quote(element.name)} ${index + 1}`;
    const cutShort = (): Error => badFile(`The file ${endsEarly(element, index)}`);
    const next = ({ bytes, read }: Scalar, isCoordinate = false): number => {
      if (!stream.fill(bytes)) throw cutShort();
      stream.at += bytes;
      const value = read(stream.view, stream.at - bytes, littleEndian);
      if (typeof value === 'number') return value;
      return isCoordinate ? points.toDouble(value) : Number(value);
    };

    for (; index < count; index++) {
      for (let position = 0; position < properties.length; position++) {
        const { type, lengthType } = properties[position];
        const value = next(lengthType ?? type, isField[position]);
        record[position] = value;
        if (!lengthType) continue;
        if (!Number.isInteger(value) || value < 0) throw badFile(`${place()}: a list's length is ${value}.`);
        if (position === corners) {
          const face: number[] = [];
          while (face.length < value) face.push(next(type));
          points.faces?.push(face);
        } else if (stream.skip(value * type.bytes) < value * type.bytes) {
          throw cutShort();
        }
      }
      if (element === vertices) points.addNumbers(record, place);
    }
  }
  const isLineEnd = (byte: number): boolean => byte === 10 || byte === 13;
  if (stream.fill(3) || !stream.bytes.subarray(stream.at, stream.end).every(isLineEnd)) {
    throw badFile(`The file ${GOES_ON}`);
  }
}
