// Settles which reader a file needs, and runs it.
import { HullError } from '../../../predicates/error.js';
import { POINTS_ONLY, READ_FORMATS, unpackedName, type ReadFormat } from '../formats.js';
import { formatNamed } from '../options.js';
import type { ByteStream } from './byte-stream.js';
import { detectFormat, hintOfName } from './detect.js';
import { badFile, EMPTY_INPUT } from './faults.js';
import { withTextLimit } from './limits.js';
import type { PointList } from './point-list.js';
import type { Request } from './request.js';
import { textHead } from './text.js';

/** Fills `points`, and returns the format that it found. */
export type Reader = (stream: ByteStream, points: PointList, claimed?: ReadFormat) => ReadFormat;

const READER_NAMES = {
  stl: 'stl',
  ply: 'ply',
  obj: 'obj',
  off: 'off',
  xyz: 'table',
  csv: 'table',
  tsv: 'table',
  json: 'json',
  geojson: 'json',
  qhull: 'qhull',
  ine: 'cdd',
  ext: 'cdd',
  wkt: 'wkt',
  gltf: 'gltf',
  glb: 'gltf',
  las: 'las',
  pcd: 'pcd',
  npy: 'npy',
  vtk: 'vtk',
} as const satisfies Record<ReadFormat, string>;
export type ReaderName = (typeof READER_NAMES)[ReadFormat];

const PARSED_WHOLE: readonly ReadFormat[] = ['json', 'geojson', 'gltf', 'wkt', 'ine', 'ext'];

export const isParsedWhole = (format?: ReadFormat): boolean => format !== undefined && PARSED_WHOLE.includes(format);

/** A file whose format is settled, and of which nothing has been taken yet. */
export interface OpenedFile {
  readonly stream: ByteStream;
  readonly claimed: ReadFormat | undefined;
  readonly readerName: ReaderName;
  /** What the name suggests, where the content showed no format. */
  readonly hint: string | undefined;
}

/** `unpacked` is the content of `raw`, if that is gzip. */
export function openFile(raw: ByteStream, unpacked: ByteStream | undefined, request: Request): OpenedFile {
  const { format, halfspaces, name: fullName = '' } = request;
  const stream = unpacked ?? raw;
  const name = unpacked ? unpackedName(fullName) : fullName;
  const asked = format === undefined ? undefined : formatNamed(format, READ_FORMATS);
  if (stream.size === stream.head.length && !/\S/.test(textHead(stream))) {
    throw badFile(EMPTY_INPUT);
  }
  const claimed = asked ?? detectFormat(stream, name, halfspaces);
  if (claimed === undefined) return { stream, claimed, readerName: 'table', hint: hintOfName(name) };
  // The reader of JSON alone can tell whether it is GeoJSON.
  if (halfspaces && claimed !== 'geojson') refusePointsOnly(claimed);
  const isLimited = unpacked && isParsedWhole(claimed);
  return {
    stream: isLimited ? withTextLimit(stream) : stream,
    claimed,
    readerName: READER_NAMES[claimed],
    hint: undefined,
  };
}

/** Fills `points`, and returns the format that was found. */
export function readOpened({ stream, claimed, hint }: OpenedFile, reader: Reader, points: PointList): ReadFormat {
  let format: ReadFormat;
  try {
    format = reader(stream, points, claimed);
  } catch (error) {
    if (!hint || !(error instanceof HullError) || error.code !== 'INVALID_INPUT') throw error;
    throw badFile(`${hint} If it is a table: ${error.message}`);
  }
  // A plain table needs no remark on its name. One of which parts were passed over may be what its name says.
  if (hint && points.notes.length > 0) points.notes.push(`It was read as a table. ${hint}`);
  // The check sum of gzip comes last, and a reader may stop before it.
  stream.skip(Infinity);
  if (points.request.halfspaces) refusePointsOnly(format);
  return format;
}

function refusePointsOnly(format: ReadFormat): void {
  if (!POINTS_ONLY.includes(format)) return;
  throw badFile(`The format ${format} holds points. Write halfspaces as rows "a1 … ad b", for a · x + b ≤ 0.`);
}
