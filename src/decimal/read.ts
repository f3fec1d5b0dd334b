// Checks the caller's decimal points, and reads them without rounding.
import Big from 'big.js';
import { describe, HullError, invalidInput } from '../../predicates/error.js';
import { isList } from '../../predicates/tuples.js';
import { raggedPoint } from '../points/source.js';

/** Past this power of ten, the doubles of a result would overflow or lose digits. */
const MOST_EXPONENT = 300;
const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

export function readDecimalPoint(point: unknown, index: number, dimension?: number): Big[] {
  const values = valuesOf(point, index);
  if (dimension !== undefined && values.length !== dimension) throw raggedPoint(index, values.length, dimension);
  return values.map((value, axis) => readDecimal(value, index, axis));
}

/** The points of a batch of queries, whose coordinates may come flat. Each is still to be checked. */
export function decimalRows(points: unknown, dimension: number): unknown[] {
  if (!isList(points)) {
    throw invalidInput(`The points are ${describe(points)}. Pass an array of points or of coordinates.`);
  }
  const entries: unknown[] = Array.from(points);
  if (typeof entries[0] === 'object' && !isBig(entries[0])) return entries;
  const length = Math.ceil(entries.length / dimension);
  return Array.from({ length }, (_, i) => entries.slice(i * dimension, (i + 1) * dimension));
}

const isBig = (value: unknown): boolean => typeof value === 'object' && value !== null && 'c' in value && 'e' in value;

function valuesOf(point: unknown, index: number): unknown[] {
  if (isList(point)) return Array.from(point);
  if (typeof point === 'object' && point !== null && 'x' in point) {
    const { x, y, z } = point as Record<string, unknown>;
    return z === undefined ? [x, y] : [x, y, z];
  }
  throw invalidInput(`Point ${index} is ${describe(point)}. Give it as an array of decimal strings.`);
}

function readDecimal(value: unknown, point: number, axis: number): Big {
  const refusal = (cause: string): HullError =>
    invalidInput(`Coordinate ${axis} of point ${point} is ${describe(value)}. ${cause}`);
  const text = isBig(value) || typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  if (!DECIMAL.test(text)) throw refusal('Give it as a decimal, such as "-12.5" or "1e-3".');
  const decimal = new Big(text.replace(/^\+/, ''));
  if (Math.abs(decimal.e) > MOST_EXPONENT) {
    throw refusal(`Scale it to between 1e-${MOST_EXPONENT} and 1e${MOST_EXPONENT}.`);
  }
  return decimal;
}
