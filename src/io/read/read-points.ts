// Reads the points or the halfspaces of a file in any format.
import { describe } from '../../../predicates/error.js';
import type { ReadFormat } from '../formats.js';
import { plainBytes, streamOf, type ByteStream } from './byte-stream.js';
import { readCdd } from './cdd.js';
import { isGzip } from './detect.js';
import { badFile } from './faults.js';
import { readGltf } from './gltf/read-gltf.js';
import { gunzip } from './gzip.js';
import { readJson } from './json.js';
import { readLas } from './las.js';
import { readNpy } from './npy.js';
import { readObj } from './obj.js';
import { readOff } from './off.js';
import { readPcd } from './pcd.js';
import { readPly } from './ply.js';
import { halfspaceFileOf, pointFileOf, type HalfspaceFile, type PointFile, type StreamedFile } from './point-file.js';
import { PointList } from './point-list.js';
import { readQhull } from './qhull.js';
import { isParsedWhole, openFile, readOpened, type Reader, type ReaderName } from './reading.js';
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
import { readVtk } from './vtk/read-vtk.js';
import { readWkt } from './wkt.js';

/** A file's bytes, or its text. */
export type Content = Uint8Array | ArrayBuffer | string;

/** The build for Node loads a reader's file when its name is first used, so each name waits in a function. */
export const READERS: Readonly<Record<ReaderName, () => Reader>> = {
  stl: () => readStl,
  ply: () => readPly,
  obj: () => readObj,
  off: () => readOff,
  table: () => readTable,
  json: () => readJson,
  qhull: () => readQhull,
  cdd: () => readCdd,
  wkt: () => readWkt,
  gltf: () => readGltf,
  las: () => readLas,
  pcd: () => readPcd,
  npy: () => readNpy,
  vtk: () => readVtk,
};

/**
 * Reads the points of a file, given its bytes or its text: a mesh (STL, OBJ, PLY, OFF, glTF, VTK), a scan (LAS, PCD), a
 * table (CSV, TSV, XYZ, JSON, NPY), a map (GeoJSON, WKT), or the input of Qhull or cdd. The content tells the format,
 * and gzip is unpacked. `notes` says what was chosen or passed over.
 *
 * @example
 * ```js
 * import { convexHull } from 'hullwright';
 * import { readPoints } from 'hullwright/io';
 *
 * const { coordinates, dimension, format } = readPoints('x,y\n0,0\n4,0\n0,3\n');
 * console.log(format, convexHull(coordinates, { dimension }).volume); // csv 6
 * ```
 */
export function readPoints(content: Content, options: ReadOptions = {}): PointFile {
  checkReadOptions(options, POINT_OPTIONS);
  const file = streamPoints(streamOf(bytesOf(content)), options);
  return { ...file, coordinates: file.coordinates.slice() };
}

/**
 * With `drain`, the result holds the coordinates of the last block alone. `ifParsedWhole` adds options for the formats
 * that do not stream anyway.
 */
export function streamPoints(stream: ByteStream, request: Request, ifParsedWhole?: ReadOptions): StreamedFile {
  return pointFileOf(...read(stream, request, ifParsedWhole));
}

/**
 * Reads linear inequalities for `halfspaceIntersection`, given the bytes or the text of a table, JSON, NPY, cdd's
 * format or Qhull's. A row `[a1, …, ad, b]` of the result means `a · x + b ≤ 0`.
 *
 * @example
 * ```js
 * import { halfspaceIntersection } from 'hullwright';
 * import { readHalfspaces } from 'hullwright/io';
 *
 * const { rows } = readHalfspaces('-1 0 0\n0 -1 0\n1 1 -4\n');
 * console.log(halfspaceIntersection(rows).volume); // 8
 * ```
 */
export function readHalfspaces(content: Content, options: HalfspaceReadOptions = {}): HalfspaceFile {
  checkReadOptions(options, HALFSPACE_OPTIONS);
  return streamHalfspaces(streamOf(bytesOf(content)), options);
}

export function streamHalfspaces(stream: ByteStream, request: Request): HalfspaceFile {
  return halfspaceFileOf(...read(stream, { ...request, halfspaces: true }));
}

function read(stream: ByteStream, request: Request, ifParsedWhole?: ReadOptions): [PointList, ReadFormat] {
  const file = openFile(stream, isGzip(stream) ? gunzip(stream) : undefined, request);
  const points = new PointList(isParsedWhole(file.claimed) ? { ...request, ...ifParsedWhole } : request);
  return [points, readOpened(file, READERS[file.readerName](), points)];
}

export function bytesOf(content: unknown): Uint8Array {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : plainBytes(content);
  if (bytes) return bytes;
  throw badFile(`Pass the file's content as a Uint8Array, an ArrayBuffer or a string, not ${describe(content)}.`);
}
