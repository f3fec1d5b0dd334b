// Reads and checks the header of a Point Cloud Library file.
import { checkRecordSize, numberReader, type ReadNumber } from './binary-records.js';
import { badFile, badLine, CUT_SHORT, quote } from './faults.js';
import type { Lines } from './lines.js';
import { parseCount, parseDecimal } from './numbers.js';

export interface PcdField {
  readonly name: string;
  /** The number of values, each of `bytes`. */
  readonly count: number;
  readonly bytes: number;
  readonly read: ReadNumber | undefined;
}

const ENCODINGS = ['ascii', 'binary', 'binary_compressed'] as const;

export interface PcdHeader {
  readonly fields: readonly PcdField[];
  readonly count: number;
  readonly encoding: (typeof ENCODINGS)[number];
  /** Whether the sensor has a pose other than the identity. */
  readonly hasViewpoint: boolean;
}

/** Each keyword's line: its number, and the words after the keyword. */
type Entries = Map<string, { readonly words: readonly string[]; readonly line: number }>;

const KEYWORDS = ['VERSION', 'FIELDS', 'SIZE', 'TYPE', 'COUNT', 'WIDTH', 'HEIGHT', 'VIEWPOINT', 'POINTS', 'DATA'];
/** A translation, and a quaternion with its real part first. */
const IDENTITY_POSE = [0, 0, 0, 1, 0, 0, 0];

export function recordBytesOf(fields: readonly PcdField[]): number {
  return fields.reduce((sum, { count, bytes }) => sum + count * bytes, 0);
}

/** Leaves `lines` just after the DATA line. */
export function readPcdHeader(lines: Lines): PcdHeader {
  const entries = readEntries(lines);
  const encoding = ENCODINGS.find((name) => name === entries.get('DATA')?.words[0]?.toLowerCase());
  if (!encoding) throw badLine(lines.line, `DATA must be one of ${ENCODINGS.join(', ')}.`);
  const pose = entries.get('VIEWPOINT')?.words ?? [];
  const hasViewpoint = pose.some((word, at) => parseDecimal(word) !== IDENTITY_POSE[at]);
  return { fields: fieldsOf(entries), count: pointCount(entries), encoding, hasViewpoint };
}

function readEntries(lines: Lines): Entries {
  const entries: Entries = new Map();
  while (!entries.has('DATA')) {
    const [first, ...words] = lines.next() ?? [];
    const { line } = lines;
    if (first === undefined) throw badLine(line, `the file ends before the DATA line of a PCD header. ${CUT_SHORT}`);
    // The first versions said COLUMNS.
    const keyword = first.toUpperCase().replace(/^COLUMNS$/, 'FIELDS');
    if (!KEYWORDS.includes(keyword)) {
      throw badLine(line, `${quote(first)} is no keyword of a PCD header. Start a comment with #.`);
    }
    if (entries.has(keyword)) throw badLine(line, `the header has a second ${keyword} line. Remove one.`);
    entries.set(keyword, { words, line });
  }
  return entries;
}

function fieldsOf(entries: Entries): PcdField[] {
  const names = entries.get('FIELDS')?.words ?? [];
  if (names.length === 0) throw badFile('The PCD header names no FIELDS. Export the file again.');
  const listed = (keyword: string, usual: string): { words: readonly string[]; line: number } => {
    const entry = entries.get(keyword) ?? { words: names.map(() => usual), line: 0 };
    if (entry.words.length === names.length) return entry;
    throw badLine(entry.line, `${keyword} has ${entry.words.length} values, but there are ${names.length} fields.`);
  };
  const [sizes, types, counts] = [listed('SIZE', '4'), listed('TYPE', 'F'), listed('COUNT', '1')];
  const fields = names.map((name, at) => {
    const bytes = parseCount(sizes.words[at], "a field's size", sizes.line);
    const count = parseCount(counts.words[at], "a field's count", counts.line);
    return { name, count, bytes, read: numberReader(types.words[at].toLowerCase(), bytes) };
  });
  const columns = fields.reduce((sum, { count }) => sum + count, 0);
  checkRecordSize(columns, recordBytesOf(fields));
  return fields;
}

function pointCount(entries: Entries): number {
  const [width, height, points] = ['WIDTH', 'HEIGHT', 'POINTS'].map((keyword) => {
    const entry = entries.get(keyword);
    return entry && parseCount(entry.words[0], `the value of ${keyword}`, entry.line);
  });
  const area = width === undefined ? undefined : width * (height ?? 1);
  const count = points ?? area;
  if (count === undefined) throw badFile('The PCD header has neither POINTS nor WIDTH. Export the file again.');
  // Some writers leave the width and the height at zero.
  if (area && area !== count) {
    throw badFile(`The PCD header declares ${count} POINTS, but WIDTH times HEIGHT is ${area}. Correct the counts.`);
  }
  return count;
}
