// Reads ordinary rows of numbers straight from a file's bytes.
import type { ByteStream } from './byte-stream.js';
import { nearestDouble } from './nearest-double.js';
import type { PointList } from './point-list.js';
import { loadSimdRows, type RowGrammar } from './simd-rows.js';

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const ZERO = 48;
const LOWER_E = 101;
const LOWER_CASE_BIT = 32;
/** Below this, a head of digits has room for four more. */
const FULL_HEAD = 1e11;
const MAX_SCALE = 1e15;
/** Blanks, quotes and the marks of comments are for the full reader to judge, as is all but ASCII. */
const LABEL_CHARACTER = /[\w.:+-]/;

interface RowShape {
  readonly width: number;
  /** A space, the default, stands for any run of blanks. */
  readonly delimiter?: string;
  /** A letter that starts each row, and is no column. */
  readonly keyword?: string;
  /** Whether a column that is no coordinate may hold a word. */
  readonly hasLabels?: boolean;
}

/**
 * The fast path of the text readers: rows of ordinary numbers, taken from the bytes with no string made. It stops
 * before any other line and leaves that to the full reader, so it never reports a fault and never changes a result.
 */
export class PlainRows implements RowGrammar {
  mark = '.'.charCodeAt(0);
  readonly axisOf: Int32Array;
  readonly dimension: number;
  readonly delimiter: number;
  readonly keyword: number;
  readonly inLabel: Uint8Array | null;
  private readonly points: PointList;
  /** Where a number that is no coordinate goes. */
  private readonly spare = new Float64Array(1);

  constructor(points: PointList, { width, delimiter = ' ', keyword, hasLabels }: RowShape) {
    this.points = points;
    this.dimension = points.positions.length;
    this.delimiter = delimiter.charCodeAt(0);
    this.keyword = keyword?.charCodeAt(0) ?? -1;
    this.axisOf = new Int32Array(width).fill(-1);
    points.positions.forEach((position, axis) => (this.axisOf[position] = axis));
    const isLabel = (_: unknown, code: number): number => Number(LABEL_CHARACTER.test(String.fromCharCode(code)));
    this.inLabel = hasLabels ? Uint8Array.from({ length: 256 }, isLabel) : null;
  }

  /** Takes up to `most` points from the lines before `end`, and advances the stream past them. */
  take(stream: ByteStream, end: number, most: number): { lines: number; points: number } {
    const { points, dimension } = this;
    if (!points.wantsCoordinatesAlone) return { lines: 0, points: 0 };
    const { bytes, view } = stream;
    // A coordinate takes at least two bytes.
    const room = points.reserve(Math.min(most, Math.ceil((end - stream.at) / (2 * dimension))));
    const { values, length } = points;
    let count = 0;
    let lines = 0;
    let at = stream.at;
    const kernel = loadSimdRows(this, bytes, at, end);
    for (; at < end && count < room; lines++) {
      if (kernel) {
        // The kernel goes as far as it can. The code below reads the line at which it stops.
        const taken = kernel.take(this, at, room - count, values, length + count * dimension);
        at = taken.at;
        count += taken.points;
        lines += taken.lines;
        if (at === end || count === room) break;
      }
      let next = bytes[at] === RETURN ? at + 1 : at;
      if (bytes[next] !== LINE_FEED) {
        next = this.readRow(bytes, view, at, values, length + count * dimension);
        if (next < 0) break;
        count++;
      }
      at = next + 1;
    }
    stream.at = at;
    points.commit(count);
    return { lines, points: count };
  }

  /** Gives the position of the row's line feed, or −1 if the row is not plain. */
  private readRow(bytes: Uint8Array, view: DataView, start: number, into: Float64Array, first: number): number {
    const { axisOf, delimiter, keyword, inLabel } = this;
    const tab = delimiter === SPACE ? TAB : SPACE;
    let at = start;
    if (keyword >= 0 && (bytes[at++] !== keyword || bytes[at] !== SPACE)) return -1;
    while (bytes[at] === SPACE || bytes[at] === tab) at++;
    for (let column = 0; column < axisOf.length; column++) {
      const axis = axisOf[column];
      if (axis >= 0 || !inLabel) {
        at = this.readNumber(bytes, view, at, axis < 0 ? this.spare : into, axis < 0 ? 0 : first + axis);
        if (at < 0) return -1;
      } else {
        if (!inLabel[bytes[at]] && delimiter === SPACE) return -1;
        while (inLabel[bytes[at]]) at++;
      }
      const cellEnd = at;
      while (bytes[at] === SPACE || bytes[at] === tab) at++;
      if (column === axisOf.length - 1) break;
      if (delimiter === SPACE ? at === cellEnd : bytes[at++] !== delimiter) return -1;
      while (bytes[at] === SPACE) at++;
    }
    if (bytes[at] === RETURN) at++;
    return bytes[at] === LINE_FEED ? at : -1;
  }

  /** Gives the position after the number, or −1 if there is none that `nearestDouble` settles. */
  private readNumber(bytes: Uint8Array, view: DataView, start: number, into: Float64Array, slot: number): number {
    const isNegative = Number(bytes[start] === MINUS);
    let at = start + (isNegative | Number(bytes[start] === PLUS));
    const firstDigit = at;
    // The digits so far are head · scale + tail.
    let head = 0;
    let tail = 0;
    let scale = 1;
    let fraction = -1;
    for (; ; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >>> 0 <= 9) {
        if (head < FULL_HEAD) {
          head = 10 * head + digit;
        } else {
          tail = 10 * tail + digit;
          scale *= 10;
        }
      } else if (bytes[at] === this.mark && fraction < 0) {
        fraction = at + 1;
        for (let four; at + 5 <= bytes.length && (four = fourDigits(view.getInt32(at + 1, true))) >= 0; at += 4) {
          if (head < FULL_HEAD) {
            head = 1e4 * head + four;
          } else {
            tail = 1e4 * tail + four;
            scale *= 1e4;
          }
        }
      } else {
        break;
      }
    }
    if (at === firstDigit || at === fraction || scale > MAX_SCALE) return -1;
    let decade = fraction < 0 ? 0 : fraction - at;

    if ((bytes[at] | LOWER_CASE_BIT) === LOWER_E) {
      const sign = bytes[++at] === MINUS ? -1 : 1;
      if (sign < 0 || bytes[at] === PLUS) at++;
      const exponentStart = at;
      let exponent = 0;
      while ((bytes[at] - ZERO) >>> 0 <= 9 && at < exponentStart + 4) exponent = 10 * exponent + bytes[at++] - ZERO;
      if (at === exponentStart) return -1;
      decade += sign * exponent;
    }
    const value = nearestDouble(head, scale, tail, decade);
    into[slot] = (1 - 2 * isNegative) * value;
    // The full reader notes an integer that a double cannot hold.
    return value <= Number.MAX_SAFE_INTEGER || (value > 0 && decade > 0) ? at : -1;
  }
}

/** The value of four bytes that are all digits, the first being the lowest byte; else −1. */
function fourDigits(word: number): number {
  const digits = (word - 0x30303030) | 0;
  // A byte below "0" borrows, and a byte above "9" carries, into its own top bit.
  if (((digits | (word + 0x46464646)) & 0x80808080) !== 0) return -1;
  const pairs = (Math.imul(digits, 10) + (digits >>> 8)) & 0x00ff00ff;
  return (pairs & 0xff) * 100 + (pairs >>> 16);
}
