import { describe } from '../../../predicates/error.js';
import { READ_FORMATS, type ReadFormat } from '../formats.js';
import { formatNamed } from '../options.js';
import { streamOf, type ByteStream } from './byte-stream.js';
import { readCdd } from './cdd.js';
import { detectFormat } from './detect.js';
import { badFile } from './faults.js';
import { readJson } from './json.js';
import { readObj } from './obj.js';
import { readOff } from './off.js';
import { readPly } from './ply.js';
import { halfspaceFileOf, pointFileOf, type HalfspaceFile, type PointFile } from './point-file.js';
import { PointList } from './point-list.js';
import { readQhull } from './qhull.js';
import {
  checkReadOptions,
  HALFSPACE_OPTIONS,
  POINT_OPTIONS,
  type HalfspaceReadOptions,
  type ReadOptions,
  type Request,
} from './request.js';
import { readStl } from './stl.js';
import { readTable } from './table.js';
import { textHead } from './text.js';
import { readWkt } from './wkt.js';

/** A file's bytes, or its text. */
export type Content = Uint8Array | ArrayBuffer | string;

/** Fills `points`, and returns the format that it found. */
type Reader = (stream: ByteStream, points: PointList, claimed?: ReadFormat) => ReadFormat;

const READERS: Readonly<Record<ReadFormat, Reader>> = {
  stl: readStl,
  ply: readPly,
  obj: readObj,
  off: readOff,
  xyz: readTable,
  csv: readTable,
  tsv: readTable,
  json: readJson,
  geojson: readJson,
  qhull: readQhull,
  ine: readCdd,
  ext: readCdd,
  wkt: readWkt,
};

/** Reads the points of a file's content. */
export function readPoints(content: Content, options: ReadOptions = {}): PointFile {
  checkReadOptions(options, POINT_OPTIONS);
  const file = streamPoints(streamOf(bytesOf(content)), options);
  return { ...file, coordinates: file.coordinates.slice() };
}

/** With `drain`, the result holds the coordinates of the last block alone. */
export function streamPoints(stream: ByteStream, request: Request): PointFile {
  const points = new PointList(request);
  return pointFileOf(points, read(stream, request, points));
}

/** Reads rows for `halfspaceIntersection` from a table, JSON, cdd's format or Qhull's. */
export function readHalfspaces(content: Content, options: HalfspaceReadOptions = {}): HalfspaceFile {
  checkReadOptions(options, HALFSPACE_OPTIONS);
  return streamHalfspaces(streamOf(bytesOf(content)), options);
}

export function streamHalfspaces(stream: ByteStream, options: HalfspaceReadOptions): HalfspaceFile {
  const list = new PointList({ ...options, halfspaces: true });
  const format = read(stream, options, list);
  if (['stl', 'ply', 'obj', 'off', 'geojson', 'wkt'].includes(format)) {
    throw badFile(`The format ${format} holds points. Write halfspaces as rows "a1 … ad b", for a · x + b ≤ 0.`);
  }
  return halfspaceFileOf(list, format);
}

function read(stream: ByteStream, options: ReadOptions, points: PointList): ReadFormat {
  const asked = options.format === undefined ? undefined : formatNamed(options.format, READ_FORMATS);
  if (stream.size === stream.head.length && !/\S/.test(textHead(stream)))
    throw badFile('The input is empty. Check the step that made it.');
  const claimed = asked ?? detectFormat(stream, options.name, points.request.halfspaces);
  return (claimed ? READERS[claimed] : readTable)(stream, points, claimed);
}

/** Always a plain `Uint8Array`, since Node's `Buffer` overrides some of its methods. */
function bytesOf(content: unknown): Uint8Array {
  if (typeof content === 'string') return new TextEncoder().encode(content);
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  throw badFile(`Pass the file's content as a Uint8Array, an ArrayBuffer or a string, not ${describe(content)}.`);
}
