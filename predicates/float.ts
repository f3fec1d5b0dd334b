// The round-off constants of every error bound, and exact operations on a double's exponent.

export type Sign = -1 | 0 | 1;

/**
 * The unit round-off u: one operation on doubles has a relative error of at most u. A sum of products in which each
 * term passes through at most k roundings is off by less than (k + 1)·u times its permanent, the same sum with every
 * term made positive. The extra u covers second-order terms and the rounding of the bound itself.
 */
export const ROUNDOFF = 2 ** -53;

/**
 * A product that underflows is off by up to 2⁻¹⁰⁷⁵ instead. This is ample for any number of those, and still a normal
 * double; each filter multiplies it by whatever such a product is later multiplied by. Overflow needs no term: it
 * makes the bound infinite or NaN, which no comparison passes.
 */
export const UNDERFLOW = 2 ** -1000;

export function signOf(value: number | bigint): Sign {
  return value > 0 ? 1 : value < 0 ? -1 : 0;
}

const bits = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

/** 2^exponent for −1074 ≤ exponent ≤ 1023. Built from bits, as `**` need not be exact. */
export function powerOfTwo(exponent: number): number {
  if (exponent < -1022) return powerOfTwo(exponent + 64) / 2 ** 64;
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** value · 2^exponent for any whole exponent. */
export function timesPowerOfTwo(value: number, exponent: number): number {
  for (; exponent > 1000; exponent -= 1000) value *= 2 ** 1000;
  for (; exponent < -1000; exponent += 1000) value *= 2 ** -1000;
  return value * powerOfTwo(exponent);
}

/** The least e ≥ −1022 with |value| < 2^e. */
export function exponentAbove(value: number): number {
  bits.setFloat64(0, value);
  return ((bits.getUint32(0) >>> 20) & 0x7ff) - 1022;
}

/** The greatest e such that a finite, non-zero value is a whole multiple of 2^e. */
export function lowestBitExponent(value: number): number {
  bits.setFloat64(0, value);
  const high = bits.getUint32(0);
  const low = bits.getUint32(4);
  const word = low || high | 0x100000;
  const zeros = 31 - Math.clz32(word & -word) + (low ? 0 : 32);
  return Math.max((high >>> 20) & 0x7ff, 1) - 1075 + zeros;
}

/** The least double above a finite one that is positive or +0. */
export function nextUp(value: number): number {
  bits.setFloat64(0, value);
  bits.setBigUint64(0, bits.getBigUint64(0) + 1n);
  return bits.getFloat64(0);
}
