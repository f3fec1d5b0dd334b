// Reads Qhull's format for points and halfspaces.
import { axisNames } from '../formats.js';
import type { ByteStream } from './byte-stream.js';
import { badLine, CUT_SHORT } from './faults.js';
import { Lines } from './lines.js';
import { isCount, isNumberLike, parseCount } from './numbers.js';
import { PlainRows } from './plain-rows.js';
import type { PointList } from './point-list.js';
import { textHead } from './text.js';

/** The numbers of the next line that has any. As in Qhull, other text starts a comment. */
function nextNumbers(lines: Lines): string[] | undefined {
  for (let words = lines.next(); words; words = lines.next()) {
    const comment = words.findIndex((word) => !/^[-+.\u2212]*\d/.test(word) && !isNumberLike(word));
    if (comment !== 0) return comment < 0 ? words : words.slice(0, comment);
  }
  return undefined;
}

/** Reads past "d 1" and a point of d numbers. Gives d, or 0 if the text starts otherwise. */
function skipInteriorPoint(lines: Lines): number {
  const numbers: string[] = [];
  const upTo = (count: number): boolean => {
    while (numbers.length < count) {
      const more = nextNumbers(lines);
      if (!more) return false;
      for (const word of more) numbers.push(word);
    }
    return true;
  };
  if (!upTo(2) || !isCount(numbers[0]) || numbers[1] !== '1') return 0;
  const dimension = Number(numbers[0]);
  return upTo(2 + dimension) && numbers.length === 2 + dimension ? dimension : 0;
}

/** Qhull wants a point inside the halfspaces, and takes it from above their own header. */
export function startsWithInteriorPoint(head: string): boolean {
  const lines = new Lines(head);
  const dimension = skipInteriorPoint(lines);
  return dimension > 0 && nextNumbers(lines)?.[0] === String(dimension + 1);
}

/** Whether text starts with a dimension and a count. `'perhaps'` means that those could be points as well. */
export function looksLikeQhull(head: string): 'yes' | 'no' | 'perhaps' {
  const lines = new Lines(head);
  const first = nextNumbers(lines) ?? [];
  const header = first.length === 1 ? [...first, ...(nextNumbers(lines) ?? [])] : first;
  if (header.length !== 2 || !header.every(isCount)) return 'no';
  if (/^\s*\d+ rbox\b/.test(head)) return 'yes';

  const [dimension, count] = header.map(Number);
  const width = nextNumbers(lines)?.length;
  if (width === undefined) return first.length === 1 && count === 0 ? 'perhaps' : 'no';
  if (width !== first.length) return first.length === 1 || width === dimension || width === count ? 'yes' : 'no';
  if (width !== dimension) return 'no';
  let rows = 1;
  while (nextNumbers(lines)) rows++;
  return rows === count ? 'perhaps' : 'no';
}

/** Reads the dimension, the number of points, and then the coordinates, broken into lines in any way. */
export function readQhull(stream: ByteStream, points: PointList): 'qhull' {
  const lines = new Lines(stream);
  if (points.request.halfspaces && startsWithInteriorPoint(textHead(stream))) skipInteriorPoint(lines);
  let words = nextNumbers(lines) ?? [];
  let dimension = parseCount(words.shift(), 'the dimension', lines.line);
  if (words.length === 0) words = nextNumbers(lines) ?? [];
  let count = parseCount(words.shift(), 'the number of points', lines.line);
  const headerLine = lines.line;
  if (words.length === 0) words = nextNumbers(lines) ?? [];
  // Qhull takes the two in either order. The first row tells which was meant.
  if (dimension > count && count > 0 && words.length === count) [dimension, count] = [count, dimension];
  if (dimension < 1 || dimension > points.maxWidth) {
    throw badLine(headerLine, `the dimension is ${dimension}, but must be 1 to ${points.maxWidth}.`);
  }
  points.setColumns(axisNames(dimension));

  const plain = new PlainRows(points, { width: dimension });
  const record: string[] = [];
  let filled = 0;
  let firstUneven = 0;
  const hint = (): string => (firstUneven ? `Line ${firstUneven} is the first that ends within a point.` : '');
  for (let row: string[] | undefined = words; row; row = nextNumbers(lines)) {
    for (const word of row) {
      if (points.seen === count) {
        throw badLine(lines.line, `the file goes on after its ${count} points. ${hint() || 'Correct the count.'}`);
      }
      record[filled] = word;
      filled = (filled + 1) % dimension;
      if (filled === 0) points.addWords(record, 0, lines.line);
    }
    if (filled > 0) firstUneven ||= lines.line;
    else lines.takePlainRows(plain, count - points.seen);
  }
  if (points.seen < count) {
    throw badLine(lines.line, `the file ends after ${points.seen} of its ${count} points. ${hint() || CUT_SHORT}`);
  }
  return 'qhull';
}
