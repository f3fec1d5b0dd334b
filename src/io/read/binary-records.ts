// Decodes binary records of a fixed layout into points.
import { viewOf, type ByteStream } from './byte-stream.js';
import { badFile, CUT_SHORT } from './faults.js';
import { overLimit } from './limits.js';
import type { PointList } from './point-list.js';

/** An integer of 64 bits comes as a bigint, so that its rounding can be noted. */
export type ReadNumber = (view: DataView, at: number, littleEndian: boolean) => number | bigint;

export interface BinaryColumn {
  readonly name: string;
  readonly bytes: number;
  /** Undefined for a column that holds no number. */
  readonly read: ReadNumber | undefined;
  readonly littleEndian: boolean;
  /** The position of the first record's value, and the distance to the next record's. */
  readonly start: number;
  readonly stride: number;
}

const MAX_COLUMNS = 2 ** 14;
const MAX_RECORD_BYTES = 2 ** 24;

function readHalfFloat(view: DataView, at: number, littleEndian: boolean): number {
  const bits = view.getUint16(at, littleEndian);
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  if (exponent === 31) return fraction === 0 ? sign * Infinity : NaN;
  const units = exponent === 0 ? fraction : (1024 + fraction) * (1 << (exponent - 1));
  return (sign * units) / (1 << 24);
}

const NUMBER_READERS = new Map<string, ReadNumber>([
  ['i1', (view, at) => view.getInt8(at)],
  ['u1', (view, at) => view.getUint8(at)],
  ['i2', (view, at, little) => view.getInt16(at, little)],
  ['u2', (view, at, little) => view.getUint16(at, little)],
  ['i4', (view, at, little) => view.getInt32(at, little)],
  ['u4', (view, at, little) => view.getUint32(at, little)],
  ['i8', (view, at, little) => view.getBigInt64(at, little)],
  ['u8', (view, at, little) => view.getBigUint64(at, little)],
  ['f2', readHalfFloat],
  ['f4', (view, at, little) => view.getFloat32(at, little)],
  ['f8', (view, at, little) => view.getFloat64(at, little)],
]);

/** The kind is `i` for a signed integer, `u` for an unsigned one and `f` for a float. */
export function numberReader(kind: string, bytes: number): ReadNumber | undefined {
  return NUMBER_READERS.get(`${kind}${bytes}`);
}

/** Must pass before a record's columns are listed, since their number is a header's claim. */
export function checkRecordSize(columns: number, bytes: number): void {
  if (columns <= MAX_COLUMNS && bytes <= MAX_RECORD_BYTES) return;
  throw overLimit(
    `A record has over ${MAX_COLUMNS} values or ${MAX_RECORD_BYTES / 2 ** 20} MiB. Save the coordinates alone.`,
  );
}

export function endsAfter(held: number, count: number): Error {
  return badFile(`The file ends after ${held} of the ${count} points that its header declares. ${CUT_SHORT}`);
}

export function goesOn(count: number): Error {
  return badFile(`The file goes on after the ${count} points that its header declares. Export it again.`);
}

/** Adds records to a list whose columns are set. It decodes only the columns that the list uses. */
export class BinaryRecords {
  private readonly points: PointList;
  private readonly used: readonly (BinaryColumn & { readonly position: number; readonly read: ReadNumber })[];
  private readonly record: Float64Array;
  private readonly dropsNaN: boolean;
  private readonly place = (): string => `Point ${this.points.seen + 1}`;

  /** With `dropsNaN`, a coordinate that is NaN marks a point as absent. */
  constructor(points: PointList, columns: readonly BinaryColumn[], { dropsNaN = false } = {}) {
    const { fields, heightAt } = points;
    this.points = points;
    this.dropsNaN = dropsNaN;
    this.record = new Float64Array(columns.length);
    this.used = (heightAt === undefined ? fields : [...fields, heightAt]).map((position) => {
      const { read } = columns[position];
      if (read) return { ...columns[position], position, read };
      throw badFile(`The ${points.columnName(position)} holds no integers or floats of up to 64 bits. Convert it.`);
    });
  }

  /** Takes `count` records, each of `recordBytes`, from the stream. */
  addStreamed(stream: ByteStream, count: number, recordBytes: number): void {
    for (let index = 0; index < count; index++) {
      if (!stream.fill(recordBytes)) throw endsAfter(index, count);
      this.add(stream.view, stream.at, 0);
      stream.at += recordBytes;
    }
  }

  /** For records whose values lie apart, column by column. */
  addHeld(bytes: Uint8Array, count: number): void {
    const view = viewOf(bytes);
    for (let index = 0; index < count; index++) this.add(view, 0, index);
  }

  private add(view: DataView, base: number, index: number): void {
    const { points, record, used } = this;
    let isAbsent = false;
    for (let field = 0; field < used.length; field++) {
      const { position, read, start, stride, littleEndian } = used[field];
      const value = read(view, base + start + index * stride, littleEndian);
      record[position] = typeof value === 'bigint' ? points.toDouble(value) : value;
      isAbsent ||= Number.isNaN(value) && field < points.positions.length;
    }
    if (isAbsent && this.dropsNaN) points.skip(this.place);
    else points.addNumbers(record, this.place);
  }
}
