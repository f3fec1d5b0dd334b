// Rounds a long decimal to the nearest double in double-double arithmetic, which spares making a string of it.
import { productError } from '../../../predicates/double-double.js';

/** Within this many decades, no step below overflows or underflows. */
const MAX_DECADES = 200;
/** 10²² is the last power of ten that is a double. */
const EXACT_DECADES = 22;
/**
 * The power's two parts are within 2⁻¹⁰⁴ of it, and each of the five roundings of low parts, and the product of
 * them that is left out, costs under 2⁻¹⁰² of the result. This covers their sum many times over.
 */
const RELATIVE_ERROR = 2 ** -90;

/** For each power of ten, the nearest double and what remains. Filled on first use. */
const POWERS = /* @__PURE__ */ new Float64Array(2 * (2 * MAX_DECADES + 1));

function fillPower(decade: number, at: number): void {
  const high = Number(`1e${decade}`);
  // Both are scaled by one power of two to integers of about 160 bits.
  const shift = 160 - Math.round(Math.log2(high));
  const ten = 10n ** BigInt(Math.abs(decade));
  const scaled = decade < 0 ? (1n << BigInt(shift)) / ten : ten << BigInt(shift);
  const scale = shift < 0 ? 1 / Number(1n << BigInt(-shift)) : Number(1n << BigInt(shift));
  POWERS[at] = high;
  POWERS[at + 1] = Number(scaled - BigInt(high * scale)) / scale;
}

/**
 * The double nearest to (head · scale + tail) · 10^decade, or NaN where twice a double's precision does not settle
 * it. Head, tail and scale are whole numbers up to 2⁵³; tail is less than scale, and is 0 if head is.
 */
export function nearestDouble(head: number, scale: number, tail: number, decade: number): number {
  if (decade < -MAX_DECADES || decade > MAX_DECADES) return NaN;
  const isShort = scale === 1 && decade <= 0 && decade >= -EXACT_DECADES;
  const power = isShort ? -decade : decade;
  const at = 2 * (power + MAX_DECADES);
  if (POWERS[at] === 0) fillPower(power, at);
  // Both operands are exact, so the one division rounds correctly.
  if (isShort) return head / POWERS[at];

  const shifted = head * scale;
  const digits = shifted + tail;
  const digitsLow = tail - (digits - shifted) + productError(head, scale);
  const high = digits * POWERS[at];
  const low = productError(digits, POWERS[at]) + (digits * POWERS[at + 1] + digitsLow * POWERS[at]);
  const doubt = high * RELATIVE_ERROR;
  const value = high + (low - doubt);
  return value === high + (low + doubt) ? value : NaN;
}
