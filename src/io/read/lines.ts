// Reads text as lines of words.
import type { ByteStream } from './byte-stream.js';
import type { PlainRows } from './plain-rows.js';
import { TextStream } from './text.js';

const NEWLINE = 10;
const HASH = 35;

/** Spaces, control characters but NUL, no-break spaces, and the byte-order marks of files that were joined. */
function isBlank(code: number): boolean {
  return code <= 32 ? code > 0 : code === 0xa0 || code === 0xfeff;
}

/** Splits text into lines of words, holding one piece of the text at a time. */
export class Lines {
  /** The number, from 1, of the line that was read last. */
  line = 0;
  private readonly pieces: TextStream | undefined;
  private readonly keepsComments: boolean;
  private text = '';
  private at = 0;

  /** A string must have `\n` for its line ends. `#` at the start of a word starts a comment. */
  constructor(source: ByteStream | TextStream | string, { keepComments = false } = {}) {
    if (typeof source === 'string') this.text = source;
    else this.pieces = source instanceof TextStream ? source : new TextStream(source);
    this.keepsComments = keepComments;
  }

  /** The words of the next line that has any. */
  next(): string[] | undefined {
    for (;;) {
      while (this.at < this.text.length) {
        const words = this.splitLine();
        if (words.length > 0) return words;
      }
      const piece = this.pieces?.next();
      if (piece === undefined) return undefined;
      this.text = piece;
      this.at = 0;
    }
  }

  /** Whether the line that was read last has no line end, as the last of a file that is cut short has none. */
  get isUnfinished(): boolean {
    return this.text.charCodeAt(this.at - 1) !== NEWLINE;
  }

  /** Between two pieces of the text, lets `rows` take up to `most` points by the fast path. */
  takePlainRows(rows: PlainRows | undefined, most = Infinity): void {
    if (rows && this.pieces && this.at >= this.text.length) this.line += this.pieces.takePlainRows(rows, most);
  }

  private splitLine(): string[] {
    const { text } = this;
    const words: string[] = [];
    let at = this.at;
    let inComment = false;
    while (at < text.length) {
      const code = text.charCodeAt(at++);
      if (code === NEWLINE) break;
      if (code === HASH && !this.keepsComments) inComment = true;
      if (inComment || isBlank(code)) continue;
      const start = at - 1;
      while (at < text.length && !isBlank(text.charCodeAt(at))) at++;
      words.push(text.slice(start, at));
    }
    this.at = at;
    this.line++;
    return words;
  }
}
