// Decodes a file's bytes as text, a piece at a time.
import { HullError } from '../../../predicates/error.js';
import { ByteStream, pullFrom } from './byte-stream.js';
import type { PlainRows } from './plain-rows.js';
import { MAX_TEXT_BYTES } from './simd-rows.js';

const [LINE_FEED, RETURN] = [10, 13];
const SAMPLE_BYTES = 1024;
/** Short, since all of a piece takes the slow path when its first row is not plain. */
const PIECE_BYTES = 1 << 13;
/** Engines hold no longer string. */
const MAX_TEXT_LENGTH = 2 ** 29 - 24;

/** Digits and keywords are ASCII in every legacy code page, so those pass for UTF-8 here. */
function encodingOf(head: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows as a zero in most high bytes and in few low ones.
  const sample = head.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [even, odd] = zeros.map((count) => (2 * count) / sample.length);
  if (odd > 0.6 && even < 0.05) return 'utf-16le';
  return even > 0.6 && odd < 0.05 ? 'utf-16be' : 'utf-8';
}

function* asUtf8(stream: ByteStream, encoding: string): Generator<Uint8Array> {
  const [decoder, encoder] = [new TextDecoder(encoding), new TextEncoder()];
  while (stream.fill(1)) {
    const bytes = stream.bytes.subarray(stream.at, stream.end);
    stream.at = stream.end;
    yield encoder.encode(decoder.decode(bytes, { stream: true }));
  }
  yield encoder.encode(decoder.decode());
}

/** Undefined unless the bytes are not UTF-8. The last character may be incomplete. */
function asLegacyText(bytes: Uint8Array): string | undefined {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
    return undefined;
  } catch {
    // Without the stream option, some versions of Node decode this code page as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true }).replace(/^\xef\xbb\xbf/, '');
  }
}

const withPlainLineEnds = (text: string): string => (text.includes('\r') ? text.replace(/\r\r?\n|\r/g, '\n') : text);

/** A file's text in pieces of whole lines, without a byte-order mark, every line end a `\n`. */
export class TextStream {
  /** On the names and labels that have been read. Numbers do not depend on it. */
  notes: string[] = [];
  private readonly stream: ByteStream;
  private readonly decoder = new TextDecoder();

  constructor(stream: ByteStream) {
    const encoding = encodingOf(stream.head);
    this.stream =
      encoding === 'utf-8'
        ? stream
        : new ByteStream(pullFrom(asUtf8(stream, encoding)), stream.size && 2 * stream.size);
  }

  next(): string | undefined {
    const { stream } = this;
    let length = 0;
    for (let reach = PIECE_BYTES; length === 0; reach *= 2) {
      if (reach > MAX_TEXT_LENGTH) throw tooLong('A line');
      if (!stream.fill(reach) && stream.available === 0) return undefined;
      length =
        stream.available < reach ? stream.available : wholeLines(stream.bytes.subarray(stream.at, stream.at + reach));
    }
    const bytes = stream.bytes.subarray(stream.at, stream.at + length);
    stream.at += length;
    const text = this.decoder.decode(bytes);
    const legacy = text.includes('\ufffd') ? asLegacyText(bytes) : undefined;
    if (legacy) {
      this.notes = ['The text is not UTF-8, and is read as Windows-1252. If names look wrong, save it as UTF-8.'];
    }
    return withPlainLineEnds(legacy ?? text);
  }

  /**
   * Lets `rows` take up to `most` points straight from the bytes. Gives the number of lines that it took.
   * The last piece is left, since a file's last row can be special.
   */
  takePlainRows(rows: PlainRows, most: number): number {
    const { stream } = this;
    let lines = 0;
    for (let left = most; left > 0 && stream.fill(2 * PIECE_BYTES);) {
      const start = stream.at;
      const reach = Math.min(MAX_TEXT_BYTES, stream.available - PIECE_BYTES);
      const end = start + stream.bytes.subarray(start, start + reach).lastIndexOf(LINE_FEED) + 1;
      const taken = rows.take(stream, end, left);
      lines += taken.lines;
      left -= taken.points;
      if (stream.at === start) break;
    }
    return lines;
  }

  whole(): string {
    const pieces: string[] = [];
    let length = 0;
    for (let piece = this.next(); piece !== undefined; piece = this.next()) {
      length += piece.length;
      if (length > MAX_TEXT_LENGTH) throw tooLong('The text');
      pieces.push(piece);
    }
    return pieces.join('');
  }
}

/** The length up to the last line end. A return among the last two bytes may be only part of one. */
function wholeLines(bytes: Uint8Array): number {
  const afterFeed = bytes.lastIndexOf(LINE_FEED) + 1;
  return afterFeed || bytes.lastIndexOf(RETURN, -3) + 1;
}

function tooLong(subject: string): HullError {
  return new HullError('LIMIT', `${subject} is longer than a string can be. Save the points as CSV, XYZ or PLY.`);
}

/** The first lines of the text: enough to tell its format and layout. */
export function textHead({ head, size }: ByteStream): string {
  const encoding = encodingOf(head);
  const decoded = new TextDecoder(encoding).decode(head);
  const legacy = encoding === 'utf-8' && decoded.includes('\ufffd') ? asLegacyText(head) : undefined;
  const text = withPlainLineEnds(legacy ?? decoded);
  const end = text.lastIndexOf('\n') + 1;
  // A cut line would mislead, unless it is most of what there is to go by.
  return head.length === size || end < text.length / 2 ? text : text.slice(0, end);
}

/** One ASCII character for each byte, so that positions in the text are positions in the file. */
export function asciiText(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes.map((byte) => Math.min(byte, 127)));
}

export function looksBinary({ head }: ByteStream): boolean {
  return new TextDecoder(encodingOf(head)).decode(head.subarray(0, SAMPLE_BYTES)).includes('\0');
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
