// Reads well-known text (OGC Simple Features), with the SRID that PostGIS puts before it.
import type { ByteStream } from './byte-stream.js';
import { badFile, CUT_SHORT, quote } from './faults.js';
import { Features, namesDegrees } from './features.js';
import type { PointList } from './point-list.js';
import { TextStream } from './text.js';

type ListKind = 'points' | 'line' | 'ring';

/** For each type, how many brackets deep its positions lie, and what a list of them is. */
const TYPES = new Map<string, readonly [depth: number, kind: ListKind]>([
  ['POINT', [1, 'points']],
  ['MULTIPOINT', [1, 'points']],
  ['LINESTRING', [1, 'line']],
  ['LINEARRING', [1, 'ring']],
  ['MULTILINESTRING', [2, 'line']],
  ['POLYGON', [2, 'ring']],
  ['TRIANGLE', [2, 'ring']],
  ['MULTIPOLYGON', [3, 'ring']],
  ['POLYHEDRALSURFACE', [3, 'ring']],
  ['TIN', [3, 'ring']],
]);
const COLLECTION = 'GEOMETRYCOLLECTION';
const CURVED = ['CIRCULARSTRING', 'COMPOUNDCURVE', 'CURVEPOLYGON', 'MULTICURVE', 'MULTISURFACE'];
const TYPE_NAMES = [...TYPES.keys(), COLLECTION, ...CURVED].join('|');
const TAG = new RegExp(`^(${TYPE_NAMES})(ZM|Z|M)?$`);
const START = new RegExp(
  `^(?:SRID=\\d+;\\s*)?(?:${TYPE_NAMES})\\s*(?:ZM|Z|M)?\\s*(?:\\(\\s*(?:[-+.\\d(]|\\w+[\\s(])|EMPTY\\b)`,
  'i',
);
const MAX_NESTING = 100;

export const startsWithWkt = (text: string): boolean => START.test(text);

/** What follows the first geometry of a text, or undefined if that does not end. */
function afterFirstGeometry(text: string): string | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/[()]|\bEMPTY\b/gi)) {
    depth += Number(token === '(') - Number(token === ')');
    if (depth <= 0) return text.slice(index + token.length);
  }
  return undefined;
}

export const isOneGeometry = (text: string): boolean => startsWithWkt(text) && afterFirstGeometry(text) === '';

/** Whether text holds geometries alone. Anything else after the first one, on its line, makes it a table's row. */
export function looksLikeWkt(head: string): boolean {
  if (!startsWithWkt(head)) return false;
  const rest = afterFirstGeometry(head)?.replace(/^[ \t,;]*/, '') ?? '';
  return rest === '' || rest[0] === '\n' || startsWithWkt(rest);
}

export function readWkt(stream: ByteStream, points: PointList): 'wkt' {
  const features = new Features(points);
  addWkt(new TextStream(stream).whole(), (line) => `Line ${line}`, features, points);
  features.finish();
  return 'wkt';
}

/** Adds the positions of every geometry in a text. `placeOf` names a line of it, counted from 1. */
export function addWkt(text: string, placeOf: (line: number) => string, features: Features, points: PointList): void {
  const parser = new WktParser(text, placeOf, features, points);
  while (parser.token !== '') {
    if (!parser.accept(',') && !parser.accept(';')) parser.readGeometry('', 0);
  }
}

class WktParser {
  /** The next token, in upper case. It is empty at the end. */
  token = '';
  private readonly tokens: Iterator<RegExpMatchArray>;
  private line = 1;
  private readonly placeOf: (line: number) => string;
  private readonly features: Features;
  private readonly points: PointList;

  constructor(text: string, placeOf: (line: number) => string, features: Features, points: PointList) {
    this.tokens = text.matchAll(/#.*|[\n(),;]|[^\s(),;]+/g);
    this.placeOf = placeOf;
    this.features = features;
    this.points = points;
    this.take();
  }

  accept(token: string): boolean {
    if (this.token !== token) return false;
    this.take();
    return true;
  }

  /** `inherited` is the collection's mark of Z and M, which its members need not repeat. */
  readGeometry(inherited: string, nesting: number): void {
    if (nesting > MAX_NESTING) throw this.fault('the collections are nested too deeply. Flatten them.');
    if (this.token.startsWith('SRID=')) {
      this.features.lonLat = namesDegrees(this.take());
      this.expect(';');
    }
    const [, type, joined] = TAG.exec(this.token) ?? [];
    if (!type) throw this.unexpected('a geometry such as POINT (1 2)');
    if (CURVED.includes(type)) {
      throw this.fault(`${type} has arcs. Make them straight first, as with ogr2ogr -nlt CONVERT_TO_LINEAR.`);
    }
    this.take();
    const mark = joined ?? (/^(?:ZM|Z|M)$/.test(this.token) ? this.take() : inherited);
    if (this.token === 'EMPTY') this.features.unlocated++;
    const shape = TYPES.get(type);
    if (shape) this.readNested(shape[0], shape[1], mark, true);
    else this.readList(() => this.readGeometry(mark, nesting + 1));
  }

  private readNested(depth: number, kind: ListKind, mark: string, isFirst: boolean): void {
    if (depth > 1) return this.readList((index) => this.readNested(depth - 1, kind, mark, index === 0));
    const first = this.points.seen;
    const ends: number[][] = [];
    const addPosition = (): void => {
      const position = this.readPosition(mark);
      ends[Math.min(ends.length, 1)] = position.map(Number);
    };
    // The points of a MULTIPOINT may have brackets of their own.
    this.readList(() => (this.token === '(' || this.token === 'EMPTY' ? this.readList(addPosition) : addPosition()));
    if (kind === 'ring') this.features.endRing(first, ends, isFirst);
    if (kind === 'line') this.features.endPath(first, kind);
  }

  private readList(readItem: (index: number) => void): void {
    if (this.accept('EMPTY')) return;
    this.expect('(');
    let index = 0;
    do readItem(index++);
    while (this.accept(','));
    this.expect(')');
  }

  /** A measure is no coordinate. */
  private readPosition(mark: string): string[] {
    const words: string[] = [];
    while (!/^[(),;]?$/.test(this.token)) words.push(this.take());
    if (this.token === '' || words.length === 0) throw this.unexpected('a position and a closing bracket');
    const fits = mark === '' ? words.length >= 2 && words.length <= 4 : words.length === 2 + mark.length;
    if (!fits) {
      const expected = mark === '' ? '2 to 4' : 2 + mark.length;
      throw this.fault(`the position ${quote(words.join(' '))} needs ${expected} numbers, with blanks between.`);
    }
    const position = words.slice(0, mark === 'M' ? 2 : 3);
    this.features.addPosition(position, () => this.placeOf(this.line));
    return position;
  }

  private take(): string {
    const taken = this.token;
    do {
      if (this.token === '\n') this.line++;
      const next = this.tokens.next();
      this.token = next.done ? '' : next.value[0].toUpperCase();
    } while (this.token === '\n' || this.token[0] === '#');
    return taken;
  }

  private expect(token: string): void {
    if (!this.accept(token)) throw this.unexpected(quote(token));
  }

  private fault(message: string): Error {
    return badFile(`${this.placeOf(this.line)}: ${message}`);
  }

  private unexpected(expected: string): Error {
    if (this.token === '') return this.fault(`the WKT ends too soon. ${CUT_SHORT}`);
    return this.fault(`expected ${expected} in the WKT, but found ${quote(this.token)}.`);
  }
}
