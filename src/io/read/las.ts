// Reads the points of a LAS file as they stream past.
import { endsAfter, goesOn } from './binary-records.js';
import { viewOf, type ByteStream } from './byte-stream.js';
import { badFile, CUT_SHORT } from './faults.js';
import { readLasHeader, type LasHeader } from './las-header.js';
import type { PointList } from './point-list.js';

const COLUMNS = ['x', 'y', 'z', 'intensity'];
/** Every point format starts with three 32-bit coordinates and the intensity, and has its flags in the same byte. */
const [INTENSITY_AT, FLAGS_AT] = [12, 15];
const [EXTENDED_HEADER_BYTES, EXTENDED_LENGTH_AT] = [60, 20];

export function readLas(stream: ByteStream, points: PointList): 'las' {
  const header = readLasHeader(stream.head);
  const { pointsStart, recordBytes, count, axes } = header;
  points.setColumns(COLUMNS, () => ({ positions: [0, 1, 2], altitude: 2 }));
  if (stream.skip(pointsStart) < pointsStart) throw badFile(`The file ends before its points start. ${CUT_SHORT}`);

  const record = new Float64Array(COLUMNS.length);
  const place = (): string => `Point ${points.seen + 1}`;
  const flag = withheldFlag(header);
  let withheld = 0;
  for (let index = 0; index < count; index++) {
    if (!stream.fill(recordBytes)) throw endsAfter(index, count);
    const { view, at } = stream;
    for (let axis = 0; axis < 3; axis++) record[axis] = axes[axis](view.getInt32(at + 4 * axis, true));
    record[3] = view.getUint16(at + INTENSITY_AT, true);
    if (view.getUint8(at + FLAGS_AT) & flag) withheld++;
    points.addNumbers(record, place);
    stream.at += recordBytes;
  }
  checkEnd(stream, header, points);
  if (withheld > 0) {
    points.notes.push(`Kept the points that are marked as withheld: ${withheld}. Filter the file to leave them out.`);
  }
  return 'las';
}

function withheldFlag({ minorVersion, pointFormat }: LasHeader): number {
  if (minorVersion === 0) return 0;
  return pointFormat < 6 ? 0x80 : 0x04;
}

/** Room for another record shows a count that is too low, as a writer leaves it when it is stopped early. */
function checkEnd(stream: ByteStream, header: LasHeader, points: PointList): void {
  const { pointsStart, recordBytes, count, extended } = header;
  const gap = extended.count > 0 ? extended.start - pointsStart - count * recordBytes : stream.skip(recordBytes);
  if (gap >= recordBytes) throw goesOn(count);
  if (gap < 0) throw badFile('The LAS header puts other records among the points. Export the file again.');
  if (extended.count === 0) {
    if (gap > 0) points.notes.push(`Skipped ${gap} bytes after the last point.`);
    return;
  }
  stream.skip(gap);
  for (let index = 0; index < extended.count; index++) {
    const start = stream.take(EXTENDED_HEADER_BYTES);
    const length = start ? Number(viewOf(start).getBigUint64(EXTENDED_LENGTH_AT, true)) : Infinity;
    if (stream.skip(length) < length) throw badFile(`The file ends within the records after its points. ${CUT_SHORT}`);
  }
}
