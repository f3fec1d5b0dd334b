// The oracle shares no code with the library: its arithmetic is big.js's, and it never rounds.
import Big from 'big.js';

export const ZERO = new Big(0);
export const ONE = new Big(1);

const bits = new DataView(new ArrayBuffer(8));
const trailingZeros = (word) => 31 - Math.clz32(word & -word);

/** A finite double as an odd (or zero) whole number and the exponent of a power of two. */
export function split(value) {
  if (!Number.isFinite(value)) throw new RangeError(`The oracle was given ${value}.`);
  if (value === 0) return { whole: 0n, exponent: Infinity };
  bits.setFloat64(0, Math.abs(value));
  const biased = bits.getUint32(0) >>> 20;
  const high = (bits.getUint32(0) % 2 ** 20) + (biased > 0 ? 2 ** 20 : 0);
  const low = bits.getUint32(4);
  const zeros = low === 0 ? 32 + trailingZeros(high) : trailingZeros(low);
  const odd = (high * 2 ** 32 + low) / 2 ** zeros;
  return { whole: BigInt(Math.sign(value) * odd), exponent: Math.max(biased, 1) - 1075 + zeros };
}

/** The exact decimal expansion of value · 2^shift. `new Big(0.1)` would be the short decimal, not the double. */
export function exact(value, shift = 0) {
  if (value === 0) return ZERO;
  const { whole, exponent } = split(value);
  const power = exponent + shift;
  return new Big(power >= 0 ? `${whole << BigInt(power)}` : `${whole * 5n ** BigInt(-power)}e${power}`);
}

export const exactPoint = (point) => Array.from(point, (value) => exact(value));

/** The least exponent of a power of two that makes all these values whole. */
export const shiftToWhole = (values) => -values.reduce((least, value) => Math.min(least, split(value).exponent), 1024);

/** Exact points, all scaled by one power of two that keeps their digits few. No sign of a predicate changes. */
export function similarPoints(points) {
  const shift = shiftToWhole(points.flatMap((point) => [...point]));
  return points.map((point) => Array.from(point, (value) => exact(value, shift)));
}

/** The same with one power of two for each axis, which keeps orientations and hulls, but not spheres. */
export function affinePoints(points) {
  const shifts = Array.from(points[0] ?? [], (_, axis) => shiftToWhole(points.map((point) => point[axis])));
  return points.map((point) => Array.from(point, (value, axis) => exact(value, shifts[axis])));
}

export const sign = (big) => big.cmp(ZERO);
export const sum = (bigs) => bigs.reduce((total, term) => total.plus(term), ZERO);
export const minus = (a, b) => a.map((entry, axis) => entry.minus(b[axis]));
export const dot = (a, b) => sum(a.map((entry, axis) => entry.times(b[axis])));
