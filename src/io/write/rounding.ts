// What the formats of 32-bit floats do to coordinates.
import { invalidOption } from '../options.js';

const EXACT_FORMATS = 'The formats stl-ascii, obj, ply and off are exact.';

/** The furthest that rounding to a 32-bit float moves any of the values. */
export const roundingOf = (values: Float64Array): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(Math.fround(value) - value)), 0);

/** Says how far coordinates moved, and refuses those that have no 32-bit float. `format` is a name such as "glTF". */
export function noteRounding(format: string, rounding: number, notes: string[]): void {
  if (rounding === Infinity) throw invalidOption(`A coordinate is too large for ${format}. ${EXACT_FORMATS}`);
  if (rounding === 0) return;
  const name = format.replace(/^binary/, 'Binary');
  notes.push(`${name} holds 32-bit floats: coordinates moved by up to ${rounding.toPrecision(2)}. ${EXACT_FORMATS}`);
}
