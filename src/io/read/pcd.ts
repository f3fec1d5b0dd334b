// Reads the points of a Point Cloud Library file: ASCII, binary or compressed.
import { BinaryRecords, endsAfter, goesOn, type BinaryColumn } from './binary-records.js';
import { viewOf, type ByteStream } from './byte-stream.js';
import { badFile, badLine, CUT_SHORT } from './faults.js';
import { isZeroFilled, OPEN_END } from './file-end.js';
import { MAX_HELD_BYTES, takeWithinLimit, tooLargeToHold } from './limits.js';
import { Lines } from './lines.js';
import { unpackLzf } from './lzf.js';
import { readPcdHeader, recordBytesOf, type PcdField, type PcdHeader } from './pcd-header.js';
import { PlainRows } from './plain-rows.js';
import type { PointList } from './point-list.js';
import { asciiText, textHead } from './text.js';
import { xyzFields } from './xyz-fields.js';

/** The name of a field that only aligns the others. */
const PADDING = '_';
/** NaN as the C libraries print it. */
const NOT_A_NUMBER = /^[+-]?(?:nan(?:\(\w*\))?|1\.#(?:QNAN|IND)0*)$/i;
const [LINE_FEED, RETURN] = [10, 13];

/** A point with a NaN coordinate is a ray that met nothing, so it is dropped and counted. */
export function readPcd(stream: ByteStream, points: PointList): 'pcd' {
  // A binary file's header is read from a copy, to leave the stream at its start.
  const head = textHead(stream);
  const isBinary = /^[ \t]*DATA[ \t]+(binary)?/im.exec(head)?.[1] !== undefined;
  const lines = new Lines(isBinary ? head : stream);
  const header = readPcdHeader(lines);
  if (header.encoding === 'ascii') {
    readAscii(lines, header, points);
  } else {
    skipHeader(stream);
    if (header.encoding === 'binary') readBinary(stream, header, points);
    else readCompressed(stream, header, points);
    checkEnd(stream, header.count);
  }
  if (header.hasViewpoint) points.notes.push("The points are read as stored. The sensor's VIEWPOINT is not applied.");
  return 'pcd';
}

/** One column for each value of each field. With `heldCount`, the data lies field by field for so many points. */
function columnsOf(fields: readonly PcdField[], heldCount = 1): BinaryColumn[] {
  let fieldStart = 0;
  return fields.flatMap(({ name, count, bytes, read }) => {
    const first = fieldStart;
    fieldStart += heldCount * count * bytes;
    return Array.from({ length: count }, (_, at) => ({
      name: count === 1 ? name : `${name}[${at}]`,
      bytes,
      read,
      littleEndian: true,
      start: first + at * bytes,
      stride: count * bytes,
    }));
  });
}

function chooseColumns(columns: readonly BinaryColumn[], points: PointList): void {
  const names = columns.map(({ name }) => name);
  points.setColumns(names, () => xyzFields(names));
}

function readAscii(lines: Lines, { fields, count }: PcdHeader, points: PointList): void {
  let words = lines.next();
  // Some writers name the padding in the header, but leave it out of the rows.
  const unpadded = columnsOf(fields.filter(({ name }) => name !== PADDING));
  const columns = words?.length === unpadded.length ? unpadded : columnsOf(fields);
  const width = columns.length;
  chooseColumns(columns, points);
  const plain = new PlainRows(points, { width });

  while (points.seen < count) {
    const { line } = lines;
    const row = words;
    if (!row) throw endsAfter(points.seen, count);
    if (row.length !== width) {
      throw badLine(line, `the point has ${row.length} values, but should have ${width}. Export the file again.`);
    }
    if (points.positions.some((at) => NOT_A_NUMBER.test(row[at]))) points.skip(() => `Line ${line}`);
    else points.addWords(row, 0, line);
    if (lines.isUnfinished && points.fields.includes(width - 1)) points.notes.push(OPEN_END);
    lines.takePlainRows(plain, count - points.seen);
    words = lines.next();
  }
  if (words) throw goesOn(count);
}

function skipHeader(stream: ByteStream): void {
  const header = /^[^]*?^[ \t]*DATA[ \t]+binary.*\r?\n/im.exec(asciiText(stream.head));
  if (!header) throw badFile(`The file ends within the PCD header. ${CUT_SHORT}`);
  stream.skip(header[0].length);
}

function readBinary(stream: ByteStream, { fields, count }: PcdHeader, points: PointList): void {
  const columns = columnsOf(fields);
  chooseColumns(columns, points);
  new BinaryRecords(points, columns, { dropsNaN: true }).addStreamed(stream, count, recordBytesOf(fields));
}

function readCompressed(stream: ByteStream, { fields, count }: PcdHeader, points: PointList): void {
  const cutShort = (): Error => badFile(`The file ends within its compressed points. ${CUT_SHORT}`);
  const tooLarge = (): Error => tooLargeToHold('A compressed PCD', 'Save it as binary.');
  const sizes = stream.take(8) ?? (count === 0 ? new Uint8Array(8) : undefined);
  if (!sizes) throw cutShort();
  const [packedBytes, bytes] = [0, 4].map((at) => viewOf(sizes).getUint32(at, true));
  // The Point Cloud Library stores no padding here, but other writers do.
  const stored = bytes === count * recordBytesOf(fields) ? fields : fields.filter(({ name }) => name !== PADDING);
  if (bytes !== count * recordBytesOf(stored)) {
    throw badFile(
      `The data unpacks to ${bytes} bytes, which is not the size of ${count} points. Export the file again.`,
    );
  }
  const columns = columnsOf(stored, count);
  chooseColumns(columns, points);

  const packed = takeWithinLimit(stream, packedBytes, tooLarge);
  if (!packed) throw cutShort();
  if (bytes > MAX_HELD_BYTES) throw tooLarge();
  const data = unpackLzf(packed, bytes);
  if (!data) throw badFile('The compressed points are damaged. Copy or export the file again.');
  new BinaryRecords(points, columns, { dropsNaN: true }).addHeld(data, count);
}

/** The Point Cloud Library pads its files with zeros, and some scripts add a line end. */
function checkEnd(stream: ByteStream, count: number): void {
  for (const lineEnd of [RETURN, LINE_FEED]) {
    if (stream.fill(1) && stream.bytes[stream.at] === lineEnd) stream.at++;
  }
  if (!isZeroFilled(stream)) throw goesOn(count);
}
