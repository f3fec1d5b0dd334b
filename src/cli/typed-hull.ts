// The hull of `hull --decimal`.
import Big from 'big.js';
import { HullError } from '../../predicates/error.js';
import { decimalHull, type DecimalHull } from '../decimal/decimal-hull.js';
import type { Inputs } from './several-inputs.js';

/** The hull of the coordinates as typed, with a note if a file of its doubles would not spell them all. */
export function typedHull({ decimals, dimension }: Inputs, maxFacets?: number): { hull: DecimalHull; notes: string[] } {
  let hull: DecimalHull;
  try {
    hull = decimalHull(decimals, { dimension, maxFacets });
  } catch (error) {
    if (!(error instanceof HullError && error.code === 'INVALID_INPUT')) throw error;
    throw new HullError(error.code, `${error.message} Or leave out --decimal. Points and coordinates count from 0.`);
  }
  const typed = Array.from(hull.vertices, (vertex) => decimals[vertex]).flat();
  const at = typed.findIndex((text, place) => !new Big(text).eq(String(hull.coordinates[place])));
  const notes = at < 0 ? [] : [`A double cannot hold every digit: ${typed[at]} is written as ${hull.coordinates[at]}.`];
  return { hull, notes };
}
