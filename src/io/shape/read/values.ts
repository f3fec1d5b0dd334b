// Checks for the formats whose segments refer to points by number, so that no point can be dropped.
import { describe } from '../../../../predicates/error.js';
import { invalidOption } from '../../options.js';
import { badFile, quote } from '../../read/faults.js';
import { isMissing, parseDecimal, whyNotCoordinate } from '../../read/numbers.js';
import type { ShapeReadOptions } from '../shape-file.js';

/** A number, or a decimal in a string. `place` is called only for a fault. */
export function finiteNumber(value: unknown, meaning: string, place: () => string): number {
  const number = typeof value === 'string' ? parseDecimal(value.trim()) : value;
  if (typeof number === 'number' && Number.isFinite(number)) return number;
  if (value === undefined) throw badFile(`${place()}: ${meaning} is missing. Fill it in.`);
  const isText = typeof value === 'string';
  if (isText && !isMissing(value)) throw badFile(`${place()}: ${meaning} ${whyNotCoordinate(value)}`);
  throw badFile(
    `${place()}: ${meaning} is ${isText ? quote(value) : describe(value)}, not a finite number. Correct it.`,
  );
}

/** `subject` is what is being read, as in "a .poly". */
export function refuseTableOptions(options: ShapeReadOptions, subject: string): void {
  const given = (['columns', 'header', 'skipInvalid'] as const).find((name) => options[name] !== undefined);
  if (given === undefined || (given === 'skipInvalid' && !options.skipInvalid)) return;
  throw invalidOption(`Leave out the ${given} option, which has no effect on ${subject}.`);
}
