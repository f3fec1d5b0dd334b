// Checks and copies the caller's halfspaces.
import { describe, HullError, invalidInput } from '../../predicates/error.js';
import { isList } from '../../predicates/tuples.js';
import { MAX_DIMENSION } from '../core/options.js';
import { DEFAULT_DIMENSION } from '../points/source.js';
import type { Halfspaces } from './types.js';

const FORM = '[a1, …, ad, b] for a · x + b ≤ 0';

/** A checked copy of the caller's rows, `width` numbers each. */
export function readRows(rows: Halfspaces, dimension: number | undefined): { values: Float64Array; width: number } {
  if (!isList(rows)) throw invalidInput(`The rows are ${describe(rows)}. Pass an array of rows ${FORM}.`);
  const flat = typeof rows[0] === 'number';
  const width = flat ? flatWidth(rows.length, dimension) : (dimension ?? dimensionOf(rows)) + 1;
  const values = new Float64Array(flat ? rows.length : rows.length * width);
  for (let index = 0, at = 0; at < values.length; index++) {
    const row = flat ? rows : rowAt(rows, index);
    if (!flat && row.length !== width) {
      throw invalidInput(
        `Row ${index} has ${row.length} numbers, but the dimension is ${width - 1}. Give each ${width}.`,
      );
    }
    for (let k = 0; k < width; k++, at++) {
      const value = row[flat ? at : k];
      if (!Number.isFinite(value)) {
        throw invalidInput(
          `Entry ${k} of row ${index} is ${describe(value)}. Give it a finite number, or drop the row.`,
        );
      }
      values[at] = value as number;
    }
  }
  return { values, width };
}

function rowAt(rows: ArrayLike<unknown>, index: number): ArrayLike<unknown> {
  const row = rows[index];
  if (isList(row)) return row;
  throw invalidInput(`Row ${index} is ${describe(row)}. Give it as ${FORM}.`);
}

function dimensionOf(rows: ArrayLike<unknown>): number {
  if (rows.length === 0) return DEFAULT_DIMENSION;
  const { length } = rowAt(rows, 0);
  if (length >= 2 && length <= MAX_DIMENSION + 1) return length - 1;
  throw invalidInput(`Row 0 has ${length} numbers. Give it as ${FORM}, with d from 1 to ${MAX_DIMENSION}.`);
}

function flatWidth(length: number, dimension: number | undefined): number {
  if (dimension === undefined) {
    throw new HullError('INVALID_OPTION', 'Flat rows need the option dimension, as in { dimension: 3 } for rows of 4.');
  }
  if (length % (dimension + 1) === 0) return dimension + 1;
  throw invalidInput(
    `${length} numbers are not a whole number of rows of ${dimension + 1}. Check the option dimension.`,
  );
}
