// The checks of options that the arbitraries and `hullProperty` share.
import { badOption } from '../core/options.js';

/** An option that is one value or a list, as a list. */
export function listOf<T extends number | string>(option: string, choice: T | readonly T[]): readonly T[] {
  const list = [choice].flat() as T[];
  if (list.length === 0) throw badOption(option, choice, 'one value, or a list of at least one');
  return list;
}

/** The names that an option chooses from the `known` ones. */
export function chosenNames<Name extends string>(
  option: string,
  choice: Name | readonly Name[],
  known: readonly Name[],
): readonly Name[] {
  const names = listOf(option, choice);
  for (const name of names) {
    if (!known.includes(name)) throw badOption(option, name, `one of ${known.join(', ')}`);
  }
  return names;
}

export function checkCount(option: string, count: number, least: number): void {
  if (Number.isInteger(count) && count >= least) return;
  throw badOption(option, count, `a whole number of at least ${least}`);
}
