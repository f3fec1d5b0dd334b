// Reads a file as the library does, but loads only the code that its format needs.
import type { ReadFormat } from '../io/formats.js';
import type { ByteStream } from '../io/read/byte-stream.js';
import { isGzip } from '../io/read/detect.js';
import { halfspaceFileOf, pointFileOf, type HalfspaceFile, type PointFile } from '../io/read/point-file.js';
import { PointList } from '../io/read/point-list.js';
import { isParsedWhole, openFile, readOpened, type Reader, type ReaderName } from '../io/read/reading.js';
import type { ReadOptions, Request } from '../io/read/request.js';

const LOADERS: Readonly<Record<ReaderName, () => Promise<Reader>>> = {
  stl: async () => (await import('../io/read/stl.js')).readStl,
  ply: async () => (await import('../io/read/ply.js')).readPly,
  obj: async () => (await import('../io/read/obj.js')).readObj,
  off: async () => (await import('../io/read/off.js')).readOff,
  table: async () => (await import('../io/read/table.js')).readTable,
  json: async () => (await import('../io/read/json.js')).readJson,
  qhull: async () => (await import('../io/read/qhull.js')).readQhull,
  cdd: async () => (await import('../io/read/cdd.js')).readCdd,
  wkt: async () => (await import('../io/read/wkt.js')).readWkt,
  gltf: async () => (await import('../io/read/gltf/read-gltf.js')).readGltf,
  las: async () => (await import('../io/read/las.js')).readLas,
  pcd: async () => (await import('../io/read/pcd.js')).readPcd,
  npy: async () => (await import('../io/read/npy.js')).readNpy,
  vtk: async () => (await import('../io/read/vtk/read-vtk.js')).readVtk,
};

async function read(
  stream: ByteStream,
  request: Request,
  ifParsedWhole?: ReadOptions,
): Promise<[PointList, ReadFormat]> {
  const unpacked = isGzip(stream) ? (await import('../io/read/gzip.js')).gunzip(stream) : undefined;
  const file = openFile(stream, unpacked, request);
  const points = new PointList(isParsedWhole(file.claimed) ? { ...request, ...ifParsedWhole } : request);
  return [points, readOpened(file, await LOADERS[file.readerName](), points)];
}

/** With `drain`, the result holds the coordinates of the last block alone. */
export async function loadPoints(
  stream: ByteStream,
  request: Request,
  ifParsedWhole?: ReadOptions,
): Promise<PointFile> {
  return pointFileOf(...(await read(stream, request, ifParsedWhole)));
}

export async function loadHalfspaces(stream: ByteStream, request: Request): Promise<HalfspaceFile> {
  return halfspaceFileOf(...(await read(stream, { ...request, halfspaces: true })));
}
