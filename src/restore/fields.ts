// Reads the numbers and lists of a stored hull, and names the one that is damaged.
import { describe, type HullError } from '../../predicates/error.js';
import { isList } from '../../predicates/tuples.js';
import { damaged } from './damage.js';

export type Fields = Readonly<Record<string, unknown>>;

/** What a number must be, as a test and in words. */
export interface NumberKind {
  readonly holds: (value: number) => boolean;
  readonly expected: string;
}

export const FINITE: NumberKind = { holds: (value) => Number.isFinite(value), expected: 'a finite number' };
export const DISTANCE: NumberKind = {
  holds: (value) => value >= 0 && value < Infinity,
  expected: 'a finite number, 0 or more',
};

export const wholeNumber = (least: number, most: number): NumberKind => ({
  holds: (value) => Number.isInteger(value) && value >= least && value <= most,
  expected: `a whole number from ${least} to ${most}`,
});

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !isList(value);

export const badField = (name: string, value: unknown, expected: string): HullError =>
  damaged(`${name} is ${value === undefined ? 'missing' : describe(value)}, but must be ${expected}`);

export function readNumber(value: unknown, name: string, { holds, expected }: NumberKind): number {
  if (typeof value === 'number' && holds(value)) return value;
  throw badField(name, value, expected);
}

/** An array, a typed array, or the object keyed by index that `JSON.stringify` makes of a typed array. */
function readList(value: unknown, name: string, length?: number): ArrayLike<unknown> {
  if (!isList(value) && !isFields(value)) throw badField(name, value, 'a list');
  const list = isList(value) ? value : Array.from(Object.keys(value), (_, at) => value[at]);
  if (length === undefined || list.length === length) return list;
  throw damaged(`${name} has ${list.length} entries, but must have ${length}`);
}

export function readNumbers(value: unknown, name: string, kind: NumberKind, length?: number): number[] {
  const list = readList(value, name, length);
  const numbers: number[] = [];
  for (let at = 0; at < list.length; at++) {
    const entry = list[at];
    if (typeof entry !== 'number' || !kind.holds(entry)) throw badField(`${name}[${at}]`, entry, kind.expected);
    numbers.push(entry);
  }
  return numbers;
}

/** Rows of `width` numbers each, end to end. */
export function readNumberRows(value: unknown, name: string, kind: NumberKind, width: number): number[] {
  return Array.from(readList(value, name)).flatMap((row, at) => readNumbers(row, `${name}[${at}]`, kind, width));
}

/** A list of objects, each read by `read`, which is given its name. */
export function readObjects<Item>(value: unknown, name: string, read: (item: Fields, name: string) => Item): Item[] {
  return Array.from(readList(value, name), (item, at) => {
    if (!isFields(item)) throw badField(`${name}[${at}]`, item, 'an object');
    return read(item, `${name}[${at}]`);
  });
}
