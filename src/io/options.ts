// Checks the options of the readers and writers.
import { describe, HullError } from '../../predicates/error.js';

export function invalidOption(message: string): HullError {
  return new HullError('INVALID_OPTION', message);
}

/** The one of `formats` that `name` spells, in any letter case. */
export function formatNamed<Format extends string>(name: unknown, formats: readonly Format[]): Format {
  const found = formats.find((format) => typeof name === 'string' && format === name.toLowerCase());
  if (!found) throw invalidOption(`The format must be one of ${formats.join(', ')}, not ${describe(name)}.`);
  return found;
}
