// Reads Geomview's OFF, and the form of it that Qhull writes.
import { MAX_DIMENSION } from '../../core/options.js';
import { axisNames } from '../formats.js';
import type { ByteStream } from './byte-stream.js';
import { badLine, CUT_SHORT, quote } from './faults.js';
import { Lines } from './lines.js';
import { parseCount, parseDecimal } from './numbers.js';
import { PlainRows } from './plain-rows.js';
import type { PointList } from './point-list.js';

interface OffHeader {
  readonly dimension: number;
  readonly isHomogeneous: boolean;
  /** How many numbers a vertex has, apart from a colour. */
  readonly width: number;
  readonly hasColours: boolean;
  readonly vertexCount: number;
  readonly faceCount: number;
}

/** Geomview's keyword. Some writers leave out the line break before the first count. */
const KEYWORD = /^(ST)?(C)?(N)?(4)?(n)?(?:OFF|off)(\d*)$/;

function readHeader(lines: Lines): OffHeader {
  let words = lines.next() ?? [];
  const [keyword, textured, coloured, withNormals, homogeneous, anyDimension, joined] = KEYWORD.exec(words[0]) ?? [];
  // Qhull writes the dimension on a line of its own, with no keyword.
  const hasDimension = keyword ? Boolean(anyDimension) : words.length === 1;
  if (keyword) words.splice(0, 1, ...(joined ? [joined] : []));
  if (words[0] === 'BINARY') throw badLine(lines.line, 'binary OFF is not supported. Save the file as text.');

  const nextCount = (meaning: string): number => {
    if (words.length === 0) words = lines.next() ?? [];
    return parseCount(words.shift(), meaning, lines.line);
  };
  const dimension = hasDimension ? nextCount('the dimension') : 3;
  if (dimension < 1 || dimension > MAX_DIMENSION) {
    throw badLine(lines.line, `the dimension is ${dimension}, but must be 1 to ${MAX_DIMENSION}.`);
  }
  const vertexCount = nextCount('the number of vertices');
  const faceCount = nextCount('the number of faces');
  if (words.length > 1) throw badLine(lines.line, 'the line goes on after the numbers of vertices, faces and edges.');
  const width = dimension + (homogeneous ? 1 : 0) + (withNormals ? dimension : 0) + (textured ? 2 : 0);
  return { dimension, isHomogeneous: !!homogeneous, width, hasColours: !!coloured, vertexCount, faceCount };
}

export function readOff(stream: ByteStream, points: PointList): 'off' {
  const lines = new Lines(stream);
  const header = readHeader(lines);
  const { vertexCount, faceCount } = header;
  points.setColumns(axisNames(header.dimension));

  const nextLine = (held: number, count: number, things: string): string[] => {
    const words = lines.next();
    if (words) return words;
    throw badLine(lines.line, `the file ends after ${held} of its ${count} ${things}. ${CUT_SHORT}`);
  };
  const plain = header.isHomogeneous ? undefined : new PlainRows(points, header);
  while (points.seen < vertexCount) {
    addVertices(nextLine(points.seen, vertexCount, 'vertices'), header, points, lines.line);
    lines.takePlainRows(plain, vertexCount - points.seen);
  }
  for (let index = 0; index < faceCount; index++) {
    const more = (): string[] => nextLine(index, faceCount, 'faces');
    const words = more();
    const size = parseCount(words[0], "a face's number of vertices", lines.line);
    // Line breaks may fall anywhere within a face. What follows it on its last line is a colour.
    while (words.length <= size) for (const word of more()) words.push(word);
    const face = words.slice(1, size + 1).map((word) => vertexOf(word, vertexCount, lines.line));
    points.faces?.push(face);
  }
  if (points.seen > vertexCount || lines.next()) {
    throw badLine(
      lines.line,
      `the file goes on after its ${vertexCount} vertices and ${faceCount} faces. Correct the counts.`,
    );
  }
  return 'off';
}

/** A line holds whole vertices. A colour has no fixed length, so it runs to the end of the line. */
function addVertices(words: readonly string[], header: OffHeader, points: PointList, line: number): void {
  const { dimension, width, hasColours } = header;
  if (hasColours ? words.length < width : words.length % width !== 0) {
    throw badLine(line, `the vertex has ${words.length} values, but the header calls for ${width}.`);
  }
  for (let first = 0; first < words.length; first += hasColours ? words.length : width) {
    if (header.isHomogeneous) {
      const values = words.slice(first, first + dimension + 1).map(parseDecimal);
      const divided = values.map((value) => value / values[dimension]);
      points.addNumbers(divided, () => `Line ${line}, divided by its homogeneous coordinate`);
    } else {
      points.addWords(words, first, line);
    }
  }
}

function vertexOf(word: string, vertexCount: number, line: number): number {
  const vertex = parseCount(word, 'a vertex index', line);
  if (vertex < vertexCount) return vertex;
  throw badLine(line, `a face uses vertex ${quote(word)}, but the file has ${vertexCount}, counted from 0.`);
}

/** Whether text starts as Qhull's OFF does: a dimension that is too small to count the rows, and three counts. */
export function looksLikeQhullOff(head: string): boolean {
  const dimension = Number(/^(\d\d?) *\n *\d+ +\d+ +\d+ *\n/.exec(head)?.[1]);
  const rows = head.split('\n', dimension + 2).slice(2);
  return dimension > 1 && rows.length === dimension && rows.every((row) => row.trim().split(/\s+/).length >= dimension);
}
