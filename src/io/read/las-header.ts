// Reads and checks the public header block of a LAS file, versions 1.0 to 1.4.
import { byteText, viewOf } from './byte-stream.js';
import { badFile, CUT_SHORT } from './faults.js';
import { scaling } from './las-scale.js';

export interface LasHeader {
  readonly minorVersion: number;
  readonly pointFormat: number;
  readonly pointsStart: number;
  readonly recordBytes: number;
  readonly count: number;
  /** For each axis, the coordinate that a stored integer stands for. */
  readonly axes: readonly ((stored: number) => number)[];
  /** The extended variable-length records after the points. Waveform data is one of them. */
  readonly extended: { readonly start: number; readonly count: number };
}

/** The position of each field in the header. */
const AT = {
  majorVersion: 24,
  minorVersion: 25,
  headerBytes: 94,
  pointsStart: 96,
  pointFormat: 104,
  recordBytes: 105,
  legacyCount: 107,
  scales: 131,
  offsets: 155,
  waveformStart: 227,
  extendedStart: 235,
  extendedCount: 243,
  count: 247,
} as const;
const SHORTEST_HEADER = 227;
/** The least length of a record of each point format. */
const RECORD_BYTES = [20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67];
/** LASzip sets one of these bits of the point format. */
const COMPRESSED = 0xc0;

const damaged = (cause: string): Error => badFile(`The LAS header is damaged: ${cause}. Export the file again.`);

export function readLasHeader(head: Uint8Array): LasHeader {
  if (byteText(head.subarray(0, 4)) !== 'LASF') throw badFile('A LAS file must start with "LASF". Check the format.');
  const view = viewOf(head);
  const headerBytes = head.length < SHORTEST_HEADER ? Infinity : view.getUint16(AT.headerBytes, true);
  if (head.length < headerBytes) throw badFile(`The file ends within the LAS header. ${CUT_SHORT}`);

  const pointFormat = head[AT.pointFormat];
  if (pointFormat & COMPRESSED) {
    throw badFile('The file is a LAZ point cloud. Unpack it to LAS with "laszip" or "pdal translate".');
  }
  const [majorVersion, minorVersion] = [head[AT.majorVersion], head[AT.minorVersion]];
  if (majorVersion !== 1 || minorVersion > 4) {
    throw badFile(`The file is LAS ${majorVersion}.${minorVersion}. Save it in a version from 1.0 to 1.4.`);
  }
  const pointsStart = view.getUint32(AT.pointsStart, true);
  const recordBytes = view.getUint16(AT.recordBytes, true);
  if (headerBytes < (minorVersion === 4 ? AT.count + 8 : SHORTEST_HEADER)) throw damaged('it is too short');
  if (pointsStart < headerBytes) throw damaged('the points would start within it');
  if (pointFormat >= RECORD_BYTES.length) throw damaged(`there is no point format ${pointFormat}`);
  if (recordBytes < RECORD_BYTES[pointFormat]) {
    throw damaged(`a record of point format ${pointFormat} cannot have ${recordBytes} bytes`);
  }
  return {
    minorVersion,
    pointFormat,
    pointsStart,
    recordBytes,
    count: pointCount(view, minorVersion),
    axes: [0, 1, 2].map((axis) => axisScaling(view, axis)),
    extended: extendedRecords(view, minorVersion, headerBytes),
  };
}

/** Version 1.4 has a second, wider count. Writers may leave either at zero. */
function pointCount(view: DataView, minorVersion: number): number {
  const legacy = view.getUint32(AT.legacyCount, true);
  const wide = minorVersion === 4 ? Number(view.getBigUint64(AT.count, true)) : 0;
  if (legacy > 0 && wide > 0 && legacy !== wide) throw damaged(`it declares both ${legacy} and ${wide} points`);
  return wide || legacy;
}

function axisScaling(view: DataView, axis: number): (stored: number) => number {
  const scale = view.getFloat64(AT.scales + 8 * axis, true);
  const offset = view.getFloat64(AT.offsets + 8 * axis, true);
  if (scale !== 0 && Number.isFinite(scale) && Number.isFinite(offset)) return scaling(scale, offset);
  throw damaged(`${'xyz'[axis]} has the scale ${scale} and the offset ${offset}`);
}

function extendedRecords(view: DataView, minorVersion: number, headerBytes: number): LasHeader['extended'] {
  const count = minorVersion === 4 ? view.getUint32(AT.extendedCount, true) : 0;
  if (count > 0) return { start: Number(view.getBigUint64(AT.extendedStart, true)), count };
  const hasField = minorVersion >= 3 && headerBytes >= AT.waveformStart + 8;
  const start = hasField ? Number(view.getBigUint64(AT.waveformStart, true)) : 0;
  return { start, count: Number(start > 0) };
}
