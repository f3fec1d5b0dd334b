// The lines of Triangle's files, and how to know such a file.
import { extensionOf } from '../../formats.js';
import type { ByteStream } from '../../read/byte-stream.js';
import { badFile, badLine, CUT_SHORT, quote } from '../../read/faults.js';
import { Lines } from '../../read/lines.js';
import { isCount, isNumberLike, parseDecimal } from '../../read/numbers.js';
import { textHead } from '../../read/text.js';
import { finiteNumber } from './values.js';

const SAMPLE_VERTICES = 20;

/** Reads a line at a time, as words. */
export class TriangleText {
  words: string[] = [];
  private readonly lines: Lines;
  private readonly place = (): string => `Line ${this.lines.line}`;

  constructor(source: ByteStream | string) {
    this.lines = new Lines(source);
  }

  /** False at the end. As in Triangle, commas may part the numbers, and a comment may follow one with no blank. */
  next(): boolean {
    do {
      const words = this.lines.next();
      if (!words) return false;
      this.words = words.some((word) => /[#,;]/.test(word)) ? splitAgain(words.join(' ')) : words;
    } while (this.words.length === 0);
    return true;
  }

  /** Moves to the line of one of `count` items, which has from `least` to `most` numbers. Remarks may follow them. */
  nextItem(noun: string, index: number, count: number, least: number, most = least): void {
    if (!this.next()) throw badFile(`The file ends after ${index} of its ${count} ${noun}. ${CUT_SHORT}`);
    const { words } = this;
    const remark = words.findIndex((word, at) => at >= least && !isNumberLike(word));
    if (remark >= 0) words.length = remark;
    if (words.length >= least && words.length <= most) return;
    const expected = least === most ? least : `${least} to ${most}`;
    throw this.fault(
      `each of the ${count} ${noun} has ${expected} numbers, but this line has ${words.length}. ` +
        `Correct it, or the line that counts the ${noun}.`,
    );
  }

  /** `otherwise` stands for a word that the line lacks. */
  number(at: number, meaning: string, otherwise?: number): number {
    return finiteNumber(this.words[at] ?? otherwise, meaning, this.place);
  }

  /** Programs that save a table write its whole numbers as 1.0 or 1.000e+00. */
  integer(at: number, meaning: string, least: number, most: number, otherwise?: number): number {
    const word = this.words[at];
    const value = word === undefined ? otherwise : parseDecimal(word);
    if (value !== undefined && Number.isInteger(value) && value >= least && value <= most) return value;
    const range = most < MOST_INTEGER ? ` from ${least} to ${most}` : '';
    throw this.fault(`expected ${meaning}, a whole number${range}, but found ${word ? quote(word) : 'nothing'}.`);
  }

  fault(message: string): Error {
    return badLine(this.lines.line, message);
  }
}

export const MOST_INTEGER = 2 ** 31 - 1;

/** Where blanks or semicolons part the numbers, a comma between digits is a decimal mark. It is left to be refused. */
function splitAgain(line: string): string[] {
  const text = line.replace(/#.*/, '');
  const hasOtherMarks = /;|\d \S*\d/.test(text);
  return text.split(hasOtherMarks ? /,(?!\d)|[ ;]/ : /[ ,]/).filter(Boolean);
}

/** By the name, or else by a first line of counts that the numbered lines after it bear out. */
export function triangleFormatOf(stream: ByteStream, name = ''): 'poly' | 'node' | undefined {
  const head = textHead(stream);
  const extension = extensionOf(name);
  if (extension === 'poly' && /^END\s*$/m.test(head) && !/^\s*[#\d]/.test(head)) {
    throw badFile("The file is a polygon filter of Osmosis, and not Triangle's .poly. Convert it to GeoJSON.");
  }
  if (extension === 'poly' || extension === 'node') return extension;
  if (['csv', 'tsv', 'xyz'].includes(extension)) return undefined;

  const text = new TriangleText(head);
  if (!text.next() || text.words.length !== 4 || !text.words.every(isCount)) return undefined;
  const [count, dimension, attributes, markers] = text.words.map(Number);
  if (dimension !== 2 || markers > 1) return undefined;
  if (count === 0) return text.next() && text.words.length <= 2 ? 'poly' : undefined;
  let first = 0;
  for (let vertex = 0; vertex < Math.min(count, SAMPLE_VERTICES); vertex++) {
    if (!text.next() || text.words.length < 3 + attributes) return undefined;
    if (vertex === 0 && text.words[0] === '1') first = 1;
    if (text.words[0] !== String(first + vertex)) return undefined;
  }
  // In a table, the next row would be as wide as the others.
  if (count <= SAMPLE_VERTICES && text.next() && text.words.length === 4 && text.words.every(isNumberLike)) {
    return undefined;
  }
  return 'poly';
}
