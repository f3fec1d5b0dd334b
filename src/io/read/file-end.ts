// Checks on how a file ends.
import type { ByteStream } from './byte-stream.js';
import type { PointList } from './point-list.js';

const SPACE = 32;

/** Whether nothing but zeros is left. It takes from the stream what it looks at. */
export function isZeroFilled(stream: ByteStream): boolean {
  while (stream.fill(1)) {
    if (stream.take(stream.available)?.some((byte) => byte !== 0)) return false;
  }
  return true;
}

/** For a text whose last word is a coordinate: only a line end after it shows that no digit is lost. */
export function noteOpenEnd(stream: ByteStream, points: PointList): void {
  if (stream.lastByte <= SPACE) return;
  points.notes.push('The file has no line end after its last number. Check that it is not cut short.');
}
