// Finds the largest power of two that divides many doubles, and counts a double in that unit.
import { lowestBitExponent, powerOfTwo } from './float.js';

/** The exponent of that power for every `stride`th value from `first` on. It is Infinity if all are 0. */
export function lowestBitOf(values: Float64Array, first = 0, stride = 1): number {
  let lowest = Infinity;
  // A double of this size or more has no bit below the lowest so far.
  let largeEnough = Infinity;
  for (let at = first; at < values.length; at += stride) {
    const value = values[at];
    if (value === 0 || Math.abs(value) >= largeEnough) continue;
    lowest = Math.min(lowest, lowestBitExponent(value));
    largeEnough = powerOfTwo(lowest) * 2 ** 52;
  }
  return lowest;
}

/** A whole multiple of 2^exponent, over that power. */
export function toWhole(value: number, exponent: number): bigint {
  if (value === 0) return 0n;
  const own = lowestBitExponent(value);
  return BigInt(value / powerOfTwo(own)) << BigInt(own - exponent);
}
