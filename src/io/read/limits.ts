// The bounds on what a file can make a reader hold or generate.
import { HullError } from '../../../predicates/error.js';
import { ByteStream } from './byte-stream.js';

/** The most binary data that a reader holds at once. */
export const MAX_HELD_BYTES = 2 ** 30;
/** The most text that gzip may unpack to where it is parsed whole, which takes over ten times its length in memory. */
const MAX_UNPACKED_TEXT = 2 ** 27;
/** The most points that a file may describe without storing each: by instances, or as a grid. */
export const MAX_GENERATED_POINTS = 50_000_000;

export function overLimit(message: string): HullError {
  return new HullError('LIMIT', message);
}

export function tooLargeToHold(subject: string, advice: string): HullError {
  return overLimit(
    `${subject} must be held whole, and is over the limit of ${MAX_HELD_BYTES / 2 ** 30} GiB. ${advice}`,
  );
}

/** As `stream.take`, but past the limit it throws `tooLarge`. A false count in a short file is no matter of limits. */
export function takeWithinLimit(stream: ByteStream, count: number, tooLarge: () => Error): Uint8Array | undefined {
  if (count > (stream.size ?? Infinity)) return undefined;
  if (count <= MAX_HELD_BYTES) return stream.take(count);
  if (stream.size === undefined && stream.skip(MAX_HELD_BYTES) < MAX_HELD_BYTES) return undefined;
  throw tooLarge();
}

/** The same bytes, up to the limit on unpacked text. */
export function withTextLimit(stream: ByteStream): ByteStream {
  let length = 0;
  const pull = (into: Uint8Array): number => {
    stream.fill(1);
    const piece = stream.take(Math.min(into.length, stream.available)) ?? new Uint8Array(0);
    length += piece.length;
    if (length > MAX_UNPACKED_TEXT) {
      throw overLimit(
        `This format is held whole, and the file unpacks to over ${MAX_UNPACKED_TEXT / 2 ** 20} MiB. Unpack it first.`,
      );
    }
    into.set(piece);
    return piece.length;
  };
  return new ByteStream(pull, stream.size);
}
