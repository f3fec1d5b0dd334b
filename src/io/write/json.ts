// The layout of the JSON that is written: a line for each member, and for each item of a long list.
import { HullError } from '../../../predicates/error.js';
import { exactText } from './text.js';

/** The lines of one member of the outermost object, without a final comma. */
export type Member = Iterable<string>;

export const bracketed = (text: string | Uint32Array | Int32Array): string => `[${text}]`;

/** As with any JSON, a number that is not finite becomes null. */
export const jsonRow = (row: Iterable<number>): string => JSON.stringify([...row]);

/** The JSON of a user's value. A `bigint` becomes a string of its digits, and what JSON lacks becomes null. */
export function jsonText(value: unknown): string {
  if (typeof value !== 'object' && typeof value !== 'bigint') return JSON.stringify(value) ?? 'null';
  try {
    return JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item)) ?? 'null';
  } catch {
    throw new HullError('INVALID_INPUT', 'An attribute holds itself, or is nested too deeply for JSON. Remove it.');
  }
}

/** An object on one line, without its undefined members. It is built as text, so that `__proto__` is a key like any. */
export function objectText(entries: readonly (readonly [key: string, value: unknown])[]): string {
  const present = entries.filter(([, value]) => value !== undefined);
  return `{${present.map(([key, value]) => `${JSON.stringify(key)}:${jsonText(value)}`).join()}}`;
}

/** A member on one line for each entry that is defined. */
export function valueMembers(values: object): Member[] {
  const present = Object.entries(values).filter(([, value]) => value !== undefined);
  return present.map(([key, value]) => [`  "${key}": ${jsonText(value)}`]);
}

/** A list of numbers on one line. */
export const numbersMember = (key: string, numbers: ArrayLike<number>): Member => [
  `  "${key}": [${Array.from(numbers, exactText).join()}]`,
];

/** A list with a line for each item. */
export function* listMember<Item>(
  key: string,
  items: Iterable<Item>,
  text: (item: Item, index: number) => string,
): Generator<string> {
  let held = `  "${key}": [`;
  let count = 0;
  for (const item of items) {
    yield count > 0 ? `${held},` : held;
    held = `    ${text(item, count++)}`;
  }
  yield count > 0 ? `${held}\n  ]` : `${held}]`;
}

export function* documentLines(members: readonly Member[]): Generator<string> {
  let held = '{';
  for (const [index, member] of members.entries()) {
    if (index > 0) held += ',';
    for (const line of member) {
      yield held;
      held = line;
    }
  }
  yield* [held, '}'];
}
