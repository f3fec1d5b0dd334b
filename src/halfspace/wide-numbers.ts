// Positive numbers with an exponent of their own, for products that leave the range of doubles.
import { exponentAbove, timesPowerOfTwo } from '../../predicates/float.js';
import { bitLength, toDouble } from '../../predicates/integers.js';

/** The number `value · 2^exponent`. */
export interface WideNumber {
  readonly value: number;
  readonly exponent: number;
}

export function wide(value: number, exponent: number): WideNumber {
  const shift = exponentAbove(value);
  return { value: timesPowerOfTwo(value, -shift), exponent: exponent + shift };
}

/** |numerator / denominator| · 2^exponent. */
export function quotient(numerator: bigint, denominator: bigint, exponent: number): WideNumber {
  const shift = bitLength(numerator) - bitLength(denominator);
  return { value: Math.abs(toDouble(numerator, denominator, -shift)), exponent: exponent + shift };
}

export const product = (a: WideNumber, b: WideNumber): WideNumber => ({
  value: a.value * b.value,
  exponent: a.exponent + b.exponent,
});
