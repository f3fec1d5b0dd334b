// Reads STL, as text or binary.
import { axisNames } from '../formats.js';
import { HEADER_BYTES, TRIANGLE_BYTES, TRIANGLES_START } from '../stl-layout.js';
import type { ByteStream } from './byte-stream.js';
import { badFile, badLine, CUT_SHORT, quote } from './faults.js';
import { Lines } from './lines.js';
import type { PointList } from './point-list.js';
import { looksBinary } from './text.js';

function declaredTriangles({ head }: ByteStream): number {
  return head.length < TRIANGLES_START ? 0 : new DataView(head.buffer).getUint32(HEADER_BYTES, true);
}

/** The bytes beyond the triangles that a binary header declares: negative where some are missing, NaN in a long pipe. */
export function binaryStlSurplus(stream: ByteStream): number {
  return (stream.size ?? NaN) - TRIANGLES_START - declaredTriangles(stream) * TRIANGLE_BYTES;
}

/** Reads three points for each triangle. The length tells the two kinds apart, since both may start with "solid". */
export function readStl(stream: ByteStream, points: PointList): 'stl' {
  points.setColumns(axisNames(3));
  if (binaryStlSurplus(stream) === 0 || looksBinary(stream)) readBinary(stream, points);
  else readAscii(new Lines(stream), points);
  return 'stl';
}

function checkLength(count: number, surplus: number): void {
  if (!(surplus < 0 || surplus >= TRIANGLE_BYTES)) return;
  const held = count + Math.floor(surplus / TRIANGLE_BYTES);
  const advice = surplus < 0 ? CUT_SHORT : 'Export it again.';
  throw badFile(`The binary STL header declares ${count} triangles, but the file holds ${held}. ${advice}`);
}

function readBinary(stream: ByteStream, points: PointList): void {
  const count = declaredTriangles(stream);
  if (stream.skip(TRIANGLES_START) < TRIANGLES_START) {
    throw badFile(`The file ends within a binary STL's header. ${CUT_SHORT}`);
  }
  checkLength(count, binaryStlSurplus(stream));

  const corner = new Float64Array(3);
  let triangle = 0;
  const place = (): string => `Triangle ${triangle + 1}`;
  for (; triangle < count; triangle++, stream.at += TRIANGLE_BYTES) {
    if (!stream.fill(TRIANGLE_BYTES)) checkLength(count, (triangle - count) * TRIANGLE_BYTES);
    const { view, at: normal } = stream;
    for (let at = normal + 12; at < normal + 48; at += 12) {
      for (let axis = 0; axis < 3; axis++) corner[axis] = view.getFloat32(at + 4 * axis, true);
      points.addNumbers(corner, place);
    }
    points.topology.addFace(points.seen - 3, points.seen);
  }
  const surplus = stream.skip(Infinity);
  checkLength(count, surplus);
  if (surplus > 0) points.notes.push(`Skipped ${surplus} bytes after the last triangle.`);
}

/** The keywords that may follow each keyword. */
const SUCCESSORS: Readonly<Record<string, readonly string[]>> = {
  solid: ['facet', 'endsolid', 'color'],
  color: ['facet', 'endsolid'],
  facet: ['normal', 'outer'],
  normal: ['outer'],
  outer: ['loop'],
  loop: ['vertex'],
  vertex: ['vertex', 'endloop'],
  endloop: ['endfacet'],
  endfacet: ['facet', 'endsolid'],
  endsolid: ['solid'],
};

function readAscii(lines: Lines, points: PointList): void {
  let keyword = 'endsolid';
  let corners = 0;
  // Line breaks may fall anywhere, so a keyword's numbers are gathered across them.
  const operands: string[] = [];
  let awaited = 0;
  let operandLine = 0;

  for (let words = lines.next(); words; words = lines.next()) {
    for (let at = 0; at < words.length; at++) {
      if (awaited > 0) {
        operands[3 - awaited--] = words[at];
        if (awaited === 0 && keyword === 'vertex') points.addWords(operands, 0, operandLine);
        continue;
      }
      keyword = successor(keyword, words[at], lines.line);
      if (keyword === 'vertex' || keyword === 'normal') {
        awaited = 3;
        operandLine = lines.line;
        corners += Number(keyword === 'vertex');
      } else if (keyword === 'endloop') {
        if (corners < 3) {
          throw badLine(lines.line, `the facet has ${corners} of its 3 vertices. Export the file again.`);
        }
        points.topology.addFace(points.seen - corners, points.seen);
        corners = 0;
      } else if (keyword === 'solid' || keyword === 'endsolid' || keyword === 'color') {
        at = endOfName(words, at);
      }
    }
  }
  if (keyword !== 'endsolid') throw badLine(lines.line, `the file ends before "endsolid". ${CUT_SHORT}`);
}

function successor(keyword: string, word: string, line: number): string {
  const allowed = SUCCESSORS[keyword];
  const found = allowed[allowed.indexOf(word)] ?? allowed[allowed.indexOf(word.toLowerCase())];
  if (found) return found;
  throw badLine(line, `expected ${allowed.map(quote).join(' or ')} in an ASCII STL, but found ${quote(word)}.`);
}

/** A name runs to the end of its line, unless the facets go on in the same line. */
function endOfName(words: readonly string[], keywordAt: number): number {
  for (let at = keywordAt + 1; at + 1 < words.length; at++) {
    if (!/^facet (normal|outer)$/i.test(`${words[at]} ${words[at + 1]}`)) continue;
    const nextSolid = words.slice(keywordAt + 1, at).findIndex((word) => /^solid$/i.test(word));
    return /^end/i.test(words[keywordAt]) && nextSolid >= 0 ? keywordAt + nextSolid : at - 1;
  }
  return words.length;
}
