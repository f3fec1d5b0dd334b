// Conversions between doubles and BigInts that share a power of two.
import { describe, invalidInput } from './error.js';
import { exponentAbove, lowestBitExponent, powerOfTwo, timesPowerOfTwo } from './float.js';

/** Numbers held exactly: each is `integers[i] · 2^exponent`. */
export interface Scaled {
  readonly integers: bigint[];
  readonly exponent: number;
}

/** Doubles as the smallest integers that share one power of two. */
export function toIntegers(values: ArrayLike<number>): Scaled {
  let exponent = 1023;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) {
      throw invalidInput(`A coordinate is ${describe(value)}. Pass finite numbers only.`);
    }
    if (value !== 0) exponent = Math.min(exponent, lowestBitExponent(value));
  }
  const unit = powerOfTwo(exponent);
  const integers: bigint[] = [];
  for (let i = 0; i < values.length; i++) {
    const whole = values[i] / unit;
    if (Number.isFinite(whole)) {
      integers.push(BigInt(whole));
    } else {
      const own = lowestBitExponent(values[i]);
      integers.push(BigInt(values[i] / powerOfTwo(own)) << BigInt(own - exponent));
    }
  }
  return { integers, exponent };
}

/** The vectors from the first of some points, given flat, to each of the others. */
export function edgeVectors(points: bigint[], dimension: number): bigint[][] {
  const edges: bigint[][] = [];
  for (let at = dimension; at < points.length; at += dimension) {
    const edge: bigint[] = [];
    for (let k = 0; k < dimension; k++) edge.push(points[at + k] - points[k]);
    edges.push(edge);
  }
  return edges;
}

export const absolute = (value: bigint): bigint => (value < 0n ? -value : value);

export function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return absolute(a);
}

/** The number of bits of |value|, or up to three more. */
export function bitLength(value: bigint): number {
  const rounded = Number(value);
  return Number.isFinite(rounded) ? Math.max(0, exponentAbove(rounded)) : 4 * absolute(value).toString(16).length;
}

/** numerator / denominator · 2^shift as a whole number. An inexact one is made odd, so that it cannot pass for a tie. */
export function oddRoundedQuotient(numerator: bigint, denominator: bigint, shift: number): bigint {
  const top = shift > 0 ? numerator << BigInt(shift) : numerator;
  const bottom = shift < 0 ? denominator << BigInt(-shift) : denominator;
  const quotient = top / bottom;
  if (quotient * bottom === top) return quotient;
  return quotient < 0n ? -(-quotient | 1n) : quotient | 1n;
}

/** numerator / denominator · 2^exponent, with a relative error of 1.01·u unless it leaves the range of doubles. */
export function toDouble(numerator: bigint, denominator: bigint, exponent: number): number {
  const shift = 72 + bitLength(denominator) - bitLength(numerator);
  return timesPowerOfTwo(Number(oddRoundedQuotient(numerator, denominator, shift)), exponent - shift);
}

/** √(numerator / denominator) · 2^exponent within two roundings, for a denominator within the range of doubles. */
export function squareRoot(numerator: bigint, denominator: bigint, exponent: number): number {
  const half = bitLength(numerator) >> 1;
  return timesPowerOfTwo(Math.sqrt(toDouble(numerator, denominator, -2 * half)), half + exponent);
}

/** An integer vector times the power of two that puts its largest entry in 1/16..1, each entry rounded once. */
export function toDirection(vector: bigint[]): { direction: Float64Array; exponent: number } {
  let exponent = 0;
  for (const entry of vector) exponent = Math.max(exponent, bitLength(entry));
  const direction = new Float64Array(vector.length);
  const scale = powerOfTwo(-Math.min(exponent, 1000));
  for (let k = 0; k < vector.length; k++) {
    direction[k] = exponent <= 1000 ? Number(vector[k]) * scale : toDouble(vector[k], 1n, -exponent);
  }
  return { direction, exponent };
}
