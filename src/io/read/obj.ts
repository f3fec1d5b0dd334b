// Reads Wavefront OBJ.
import { axisNames } from '../formats.js';
import type { ByteStream } from './byte-stream.js';
import { badLine, CUT_SHORT, quote } from './faults.js';
import { Lines } from './lines.js';
import { isNumberLike } from './numbers.js';
import { ObjParts } from './obj-parts.js';
import { PlainRows } from './plain-rows.js';
import type { PointList } from './point-list.js';

/** The specification's statements that hold no position. */
const OTHER_STATEMENTS = new Set(
  `vt vn vp l p g s mg o usemtl mtllib usemap maplib bevel c_interp d_interp lod shadow_obj trace_obj ctech stech
  cstype deg bmat step curv curv2 surf parm trim hole scrv sp end con bsp bzp cdc cdp res`.split(/\s+/),
);

/** Joins lines that end in a backslash. A name or path that happens to end in one does not swallow a vertex. */
function nextStatement(lines: Lines, vertices?: PlainRows): string[] | undefined {
  lines.takePlainRows(vertices);
  const words = lines.next();
  while (words?.at(-1)?.endsWith('\\')) {
    const last = words.splice(-1)[0].slice(0, -1);
    if (last) words.push(last);
    const rest = lines.next() ?? [];
    if (rest[0] === 'v') words.length = 0;
    for (const word of rest) words.push(word);
  }
  return words;
}

/** Reads every `v`, used by a face or not. What follows x, y and z is a weight or a colour. */
export function readObj(stream: ByteStream, points: PointList): 'obj' {
  points.setColumns(axisNames(3));
  const lines = new Lines(stream);
  let plain: PlainRows | undefined;
  const parts = points.topology.parts && new ObjParts();
  const highest = { index: 0, line: 0 };
  const readElement = (words: readonly string[], line: number): number[] => {
    const vertices = readFace(words, points.seen, line);
    for (const vertex of vertices) if (vertex >= highest.index) Object.assign(highest, { index: vertex + 1, line });
    parts?.use(vertices);
    return vertices;
  };
  let unknown: { keyword: string; line: number; count: number } | undefined;

  for (let words = nextStatement(lines); words; words = nextStatement(lines, plain)) {
    const { line } = lines;
    const keyword = words[0]?.toLowerCase() ?? '\\';
    if (keyword === 'v') {
      if (words.length < 4) throw badLine(line, `the vertex has ${words.length - 1} of its 3 coordinates.`);
      points.addWords(words, 1, line);
      const stray = words.length > 4 && words.slice(4).find((word) => !isNumberLike(word));
      if (stray) throw badLine(line, `${quote(stray)} follows the vertex. Start a new line, or a comment with #.`);
      plain ??= new PlainRows(points, { width: words.length - 1, keyword: 'v' });
    } else if (keyword === 'f' || keyword === 'fo') {
      if (words.length < 4 && lines.isUnfinished) {
        throw badLine(line, `the last face has ${words.length - 1} vertices, fewer than 3. ${CUT_SHORT}`);
      }
      const face = readElement(words, line);
      if (face.length < 3) points.passedOver.add('faces of fewer than 3 vertices', line);
      else if (face.includes(-1)) points.passedOver.add('faces that count their vertices from 0', line);
      else points.faces?.push(face);
    } else if (parts && (keyword === 'l' || keyword === 'p')) {
      readElement(words, line);
    } else if (parts && (keyword === 'o' || keyword === 'g')) {
      parts.start(keyword, words.slice(1).join(' '), points.seen);
    } else if (/^v?[-+.,\d]/.test(keyword)) {
      throw badLine(line, `${quote(words[0])} starts no OBJ statement. Write a vertex as "v x y z".`);
    } else if (!OTHER_STATEMENTS.has(keyword)) {
      unknown ??= { keyword, line, count: 0 };
      unknown.count++;
    }
  }

  if (highest.index > points.seen) {
    throw badLine(highest.line, `a face uses vertex ${highest.index}, but the file has ${points.seen}. ${CUT_SHORT}`);
  }
  if (unknown) {
    const { keyword, line, count } = unknown;
    if (points.seen === 0) throw badLine(line, `${quote(keyword)} starts no OBJ statement, and there is no vertex.`);
    points.notes.push(`Skipped unknown statements: ${count}, the first being ${quote(keyword)} on line ${line}.`);
  }
  for (const part of parts?.finish(points.seen) ?? []) points.topology.parts?.push(part);
  return 'obj';
}

/** The file's indices count from 1, or backwards from the vertices read so far. A 0 gives −1. */
function readFace(words: readonly string[], vertexCount: number, line: number): number[] {
  return words.slice(1).map((word) => {
    const index = parseInt(word, 10);
    if (Number.isNaN(index) || index < -vertexCount) throw badLine(line, `${quote(word)} is no vertex of this file.`);
    return index < 0 ? vertexCount + index : index - 1;
  });
}
