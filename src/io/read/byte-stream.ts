// Gives the readers a file's bytes a window at a time, so that memory does not follow the file.
import { withRoom } from '../../core/arrays.js';

/** Puts the next bytes at the start of `into`, and gives their number: 0 at the end. */
export type Pull = (into: Uint8Array) => number;

/** Enough to tell a file's format and layout. */
const HEAD_BYTES = 1 << 18;

/** A window that slides over a file's bytes. Readers take from `bytes` by advancing `at`, as far as `end`. */
export class ByteStream {
  bytes: Uint8Array;
  view: DataView;
  at = 0;
  end = 0;
  /** A copy of the first bytes. */
  readonly head: Uint8Array;
  /** The length of the whole, which a long pipe does not tell beforehand. */
  readonly size: number | undefined;
  private readonly pull: Pull;
  private hasEnded = false;

  constructor(pull: Pull, size?: number) {
    this.pull = pull;
    this.bytes = new Uint8Array(Math.min(HEAD_BYTES, (size ?? Infinity) + 1));
    this.view = new DataView(this.bytes.buffer);
    this.size = this.fill(this.bytes.length) ? size : this.end;
    this.head = this.bytes.slice(0, this.end);
  }

  get available(): number {
    return this.end - this.at;
  }

  /** Brings `count` bytes into the window, or else all that is left and gives false. It may move the window. */
  fill(count: number): boolean {
    if (this.end - this.at >= count) return true;
    if (this.hasEnded) return false;
    this.bytes.copyWithin(0, this.at, this.end);
    this.end -= this.at;
    this.at = 0;
    while (this.end < count && !this.hasEnded) {
      // The window grows with what has come, never by a count that the file claims.
      if (this.end === this.bytes.length) {
        this.bytes = withRoom(this.bytes, this.end + 1);
        this.view = new DataView(this.bytes.buffer);
      }
      const pulled = this.pull(this.bytes.subarray(this.end));
      this.end += pulled;
      this.hasEnded = pulled === 0;
    }
    return this.end >= count;
  }

  /** The next `count` bytes, good until the window moves, or undefined if the file has fewer. */
  take(count: number): Uint8Array | undefined {
    if (!this.fill(count)) return undefined;
    this.at += count;
    return this.bytes.subarray(this.at - count, this.at);
  }

  /** Passes over up to `count` bytes, and gives how many there were. */
  skip(count: number): number {
    let skipped = 0;
    while (skipped < count && this.fill(1)) {
      const step = Math.min(count - skipped, this.available);
      this.at += step;
      skipped += step;
    }
    return skipped;
  }
}

/** Pulls from pieces of any length. */
export function pullFrom(pieces: Iterable<Uint8Array>): Pull {
  const iterator = pieces[Symbol.iterator]();
  let rest: Uint8Array = new Uint8Array(0);
  return (into) => {
    while (rest.length === 0) {
      const next = iterator.next();
      if (next.done) return 0;
      rest = next.value;
    }
    const count = Math.min(into.length, rest.length);
    into.set(rest.subarray(0, count));
    rest = rest.subarray(count);
    return count;
  };
}

export function streamOf(bytes: Uint8Array): ByteStream {
  return new ByteStream(pullFrom([bytes]), bytes.length);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** One character for each byte, for comparing short runs of bytes with signatures. */
export function byteText(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes);
}

/** Always a plain `Uint8Array`, since Node's `Buffer` overrides some of its methods. Undefined for what holds no bytes. */
export function plainBytes(content: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  return content instanceof ArrayBuffer ? new Uint8Array(content) : undefined;
}

/** Throws unless the text is base 64. */
export function bytesOfBase64(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
