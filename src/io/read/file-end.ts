// Checks on how a file ends.
import type { ByteStream } from './byte-stream.js';

/** The note for a text that ends in a coordinate. Only a line end after that shows that no digit is lost. */
export const OPEN_END = 'The file has no line end after its last number. Check that it is not cut short.';

/** Whether nothing but zeros is left. It takes from the stream what it looks at. */
export function isZeroFilled(stream: ByteStream): boolean {
  while (stream.fill(1)) {
    if (stream.take(stream.available)?.some((byte) => byte !== 0)) return false;
  }
  return true;
}
