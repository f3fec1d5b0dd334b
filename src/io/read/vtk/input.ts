// Gives the words and the arrays of a legacy VTK file, whose keywords are text even where its arrays are binary.
import { numberReader, type ReadNumber } from '../binary-records.js';
import type { ByteStream } from '../byte-stream.js';
import { badFile, badLine, CUT_SHORT, quote } from '../faults.js';
import { isCount, isNumberLike, parseDecimal } from '../numbers.js';
import { countLineEnds, textHead, TextStream } from '../text.js';

/** A word of an ASCII file, or a number of a binary one. */
export type Value = string | number | bigint;

/** Each type's kind and size. A long is as on Linux and macOS, and ids are always written as 32 bits. */
const TYPES = new Map([
  ['char', 'i1'],
  ['signed_char', 'i1'],
  ['unsigned_char', 'u1'],
  ['short', 'i2'],
  ['unsigned_short', 'u2'],
  ['int', 'i4'],
  ['unsigned_int', 'u4'],
  ['long', 'i8'],
  ['unsigned_long', 'u8'],
  ['vtkidtype', 'i4'],
  ['float', 'f4'],
  ['double', 'f8'],
]);
const LINE_FEED = 10;
const MAX_BINARY_LINE = 1 << 12;
/** The two high bits of a binary string's first byte tell how many bytes its length takes. */
const LENGTH_BYTES = [8, 4, 2, 1];

export class VtkInput {
  readonly version: number;
  readonly isBinary: boolean;
  /** The number, from 1, of the line that was read last. It means nothing after binary data. */
  line = 0;
  /** Whether the text that has been read ends with no blank or line end after its last word. */
  endsInWord = false;
  private readonly stream: ByteStream;
  private readonly text: TextStream | undefined;
  private readonly decoder = new TextDecoder();
  /** The lines of the current piece of text that are still to come, last first. */
  private pending: string[] = [];
  /** The current line's words, of which the first `at` are taken. */
  private words: string[] = [];
  private at = 0;

  /** Reads as far as the line that says ASCII or BINARY. */
  constructor(stream: ByteStream) {
    const head = textHead(stream);
    const version = /^\s*#\s*vtk\s+DataFile(?:\s+Version)?[ \t]*(\d*)/i.exec(head);
    if (!version) throw badFile('A VTK file must start with "# vtk DataFile Version". Check the format.');
    const encoding = /^[ \t]*(ASCII|BINARY)[ \t]*\n\s*(?:DATASET|FIELD)\s/im.exec(head);
    if (!encoding) throw badFile(`The VTK header lacks ASCII or BINARY, and then DATASET. ${CUT_SHORT}`);
    this.version = Number(version[1]);
    this.isBinary = encoding[1].toUpperCase() === 'BINARY';
    this.stream = stream;
    this.text = this.isBinary ? undefined : new TextStream(stream);
    this.skipLines(1 + countLineEnds(head.slice(0, encoding.index)), 'the header');
  }

  get isAtLineEnd(): boolean {
    return this.at === this.words.length;
  }

  fault(message: string): Error {
    return this.isBinary ? badFile(`In the binary VTK, ${message}`) : badLine(this.line, message);
  }

  /** The next word in upper case, or undefined at the end. Binary data must not come next. */
  peek(): string | undefined {
    return this.hasWord() ? this.words[this.at].toUpperCase() : undefined;
  }

  /** Takes the next word if it is this keyword. */
  accepts(keyword: string): boolean {
    const isNext = this.peek() === keyword;
    if (isNext) this.at++;
    return isNext;
  }

  expect(keyword: string, section: string): void {
    const word = this.word(section);
    if (word.toUpperCase() !== keyword) throw this.unexpected(keyword, word, section);
  }

  /** `section` names the part of the file, for a fault. */
  word(section: string): string {
    if (!this.hasWord()) throw this.endsWithin(section);
    return this.words[this.at++];
  }

  count(section: string): number {
    return this.wholeNumber(this.word(section), section);
  }

  finiteNumber(word: string, section: string): number {
    const value = parseDecimal(word);
    if (!Number.isFinite(value)) throw this.unexpected('a finite number', word, section);
    return value;
  }

  wholeNumber(value: Value, section: string): number {
    const isWhole = typeof value === 'string' ? isCount(value) : Number.isSafeInteger(Number(value)) && value >= 0;
    if (!isWhole) throw this.unexpected('a whole number', String(value), section);
    return Number(value);
  }

  /** A function that takes the next value of an array, each time that it is called. */
  valuesOf(type: string, section: string): () => Value {
    const { stream } = this;
    const { bytes, read } = this.numberType(type, section);
    if (!this.isBinary) return () => this.word(section);
    return () => {
      if (!stream.fill(bytes)) throw this.endsWithin(section);
      stream.at += bytes;
      return read(stream.view, stream.at - bytes, false);
    };
  }

  /** Passes over an array of any type, and over its metadata. */
  skipArray(type: string, tuples: number, components: number, section: string): void {
    const count = tuples * components;
    const name = type.toLowerCase();
    const isString = name === 'string' || name === 'utf8_string';
    if (isString && this.isBinary) this.skipBinaryStrings(count, section);
    else if (isString || name === 'variant') this.skipLines(count, section);
    else if (!this.isBinary) this.skipNumbers(count, section);
    else if (name === 'bit') this.skipBytes(Math.ceil(count / 8), section);
    else this.skipBytes(count * this.numberType(type, section).bytes, section);
    this.skipMetadata(components);
  }

  /** Metadata may follow any array. It ends at a blank line, but a component's name may be blank too. */
  skipMetadata(components: number): void {
    if (!this.accepts('METADATA')) return;
    for (let line = this.nextLine()?.trim(); line !== ''; line = this.nextLine()?.trim()) {
      if (line === undefined) throw this.endsWithin('METADATA');
      if (line.toUpperCase() === 'COMPONENT_NAMES') this.skipLines(components, 'METADATA');
    }
  }

  private numberType(type: string, section: string): { bytes: number; read: ReadNumber } {
    const name = type.toLowerCase();
    const sized = /^vtktype([iuf])[a-z]+(\d+)$/.exec(name);
    const code = sized ? `${sized[1]}${Number(sized[2]) / 8}` : (TYPES.get(name) ?? '');
    const bytes = Number(code.slice(1));
    const read = numberReader(code[0], bytes);
    if (!read) throw this.unexpected('a type of number, such as float', type, section);
    return { bytes, read };
  }

  private unexpected(expected: string, found: string, section: string): Error {
    return this.fault(`expected ${expected} in ${section}, but found ${quote(found)}. Export the file again.`);
  }

  private endsWithin(section: string): Error {
    return this.fault(`the file ends within ${section}. ${CUT_SHORT}`);
  }

  private hasWord(): boolean {
    while (this.isAtLineEnd) {
      const line = this.nextLine();
      if (line === undefined) return false;
      this.words = line.match(/\S+/g) ?? [];
      this.at = 0;
    }
    return true;
  }

  private nextLine(): string | undefined {
    if (this.pending.length === 0) {
      const piece = this.text ? this.text.next() : this.nextBinaryLine();
      if (piece === undefined) return undefined;
      this.endsInWord = /\S/.test(piece.slice(-1));
      this.pending = piece.replace(/\n$/, '').split('\n').reverse();
    }
    this.line++;
    return this.pending.pop();
  }

  private nextBinaryLine(): string | undefined {
    const { stream } = this;
    const isFull = stream.fill(MAX_BINARY_LINE);
    if (stream.available === 0) return undefined;
    const ahead = stream.bytes.subarray(stream.at, Math.min(stream.end, stream.at + MAX_BINARY_LINE));
    const length = ahead.indexOf(LINE_FEED) + 1;
    if (length === 0 && isFull) throw this.fault('data stands where a keyword should. Export the file again.');
    return this.decoder.decode(stream.take(length || ahead.length));
  }

  private skipLines(count: number, section: string): void {
    for (let index = 0; index < count; index++) {
      if (this.nextLine() === undefined) throw this.endsWithin(section);
    }
  }

  private skipNumbers(count: number, section: string): void {
    for (let index = 0; index < count; index++) {
      const word = this.word(section);
      if (!/^[+-]?(?:\.?\d|nan)/i.test(word) && !isNumberLike(word)) throw this.unexpected('a number', word, section);
    }
  }

  private skipBytes(count: number, section: string): void {
    if (this.stream.skip(count) < count) throw this.endsWithin(section);
  }

  private skipBinaryStrings(count: number, section: string): void {
    const { stream } = this;
    for (let index = 0; index < count; index++) {
      const prefix = stream.fill(1) && stream.take(LENGTH_BYTES[stream.bytes[stream.at] >> 6]);
      if (!prefix) throw this.endsWithin(section);
      const length = prefix.subarray(1).reduce((sum, byte) => 256 * sum + byte, prefix[0] & 63);
      this.skipBytes(length, section);
    }
  }
}
