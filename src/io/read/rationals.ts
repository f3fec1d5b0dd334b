// Exact fractions as cdd and lrs write them, and their way into doubles.
import { greatestCommonDivisor, toDouble, toIntegers } from '../../../predicates/integers.js';
import { parseDecimal, plainDecimal } from './numbers.js';

/** In lowest terms, with a positive denominator. */
export type Rational = readonly [numerator: bigint, denominator: bigint];

/** A longer number, or a larger power of ten, is far outside the range of doubles and would make the sums slow. */
const MAX_DIGITS = 2000;

export function reduced(numerator: bigint, denominator: bigint): Rational {
  const divisor = greatestCommonDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return [numerator / divisor, denominator / divisor];
}

/** The exact value of an integer, a fraction or a decimal. */
export function parseRational(text: string): Rational | undefined {
  if (text.length > MAX_DIGITS) return undefined;
  const fraction = /^([+-]?\d+)\/(0*[1-9]\d*)$/.exec(text);
  if (fraction) return reduced(BigInt(fraction[1]), BigInt(fraction[2]));
  if (Number.isNaN(parseDecimal(text))) return undefined;
  const [mantissa, exponent = '0'] = plainDecimal(text).split(/e/i);
  const [whole, places = ''] = mantissa.split('.');
  const decade = Number(exponent) - places.length;
  if (Math.abs(decade) > MAX_DIGITS) return undefined;
  const digits = BigInt(whole + places);
  const power = 10n ** BigInt(Math.abs(decade));
  return decade < 0 ? reduced(digits, power) : [digits * power, 1n];
}

export function rationalOf(value: number): Rational {
  const { integers, exponent } = toIntegers([value]);
  return exponent < 0 ? [integers[0], 1n << BigInt(-exponent)] : [integers[0] << BigInt(exponent), 1n];
}

export const rationalText = ([numerator, denominator]: Rational): string =>
  denominator === 1n ? String(numerator) : `${numerator}/${denominator}`;

const isDouble = (integer: bigint): boolean => Number.isFinite(Number(integer)) && BigInt(Number(integer)) === integer;

export function roundedValue([numerator, denominator]: Rational): number {
  const isShort = denominator === 1n || (isDouble(numerator) && isDouble(denominator));
  return isShort ? Number(numerator) / Number(denominator) : toDouble(numerator, denominator, 0);
}

export function fitsDouble(rational: Rational): boolean {
  const value = roundedValue(rational);
  return Number.isFinite(value) && rationalOf(value).every((part, at) => part === rational[at]);
}

/** The smallest integers that are a positive multiple of the row. */
export function integerRow(row: readonly Rational[]): bigint[] {
  const multiple = row.reduce((least, [, next]) => (least / greatestCommonDivisor(least, next)) * next, 1n);
  const integers = row.map(([numerator, denominator]) => (numerator * multiple) / denominator);
  const divisor = integers.reduce(greatestCommonDivisor, 0n) || 1n;
  return integers.map((integer) => integer / divisor);
}
