// Rounds a long decimal to the nearest double in double-double arithmetic, which spares making a string of it.
import { productError, sumError } from '../../../predicates/double-double.js';

/** Within this many decades, no step below overflows or underflows. */
const MAX_DECADES = 200;
/** 10²² is the last power of ten that is a double. */
const EXACT_DECADES = 22;
/**
 * The power's two parts are within 2⁻⁹⁶ of it, and each of the five roundings of low parts, and the product of
 * them that is left out, costs under 2⁻¹⁰² of the result. This covers their sum many times over.
 */
const RELATIVE_ERROR = 2 ** -90;

/** For each power of ten, its high and its low part. Filled on first use. */
const POWERS = /* @__PURE__ */ new Float64Array(2 * (2 * MAX_DECADES + 1));

const positionOf = (decade: number): number => 2 * (decade + MAX_DECADES);

function setPower(decade: number, rounded: number, rest: number): void {
  POWERS[positionOf(decade)] = rounded + rest;
  POWERS[positionOf(decade) + 1] = sumError(rounded, rest);
}

/**
 * Each power is made from its neighbour. A step rounds two values of under 2⁻⁵² of the power, so it adds under 2⁻¹⁰⁴
 * to the relative error, and 200 steps add under 2⁻⁹⁶. The steps up to 10²² are exact.
 */
function fillPowers(): void {
  setPower(0, 1, 0);
  for (let decade = 0; decade < MAX_DECADES; decade++) {
    const [largeAt, smallAt] = [positionOf(decade), positionOf(-decade)];
    const large = POWERS[largeAt];
    setPower(decade + 1, 10 * large, productError(large, 10) + 10 * POWERS[largeAt + 1]);
    const quotient = POWERS[smallAt] / 10;
    const remainder = POWERS[smallAt] - 10 * quotient - productError(quotient, 10);
    setPower(-decade - 1, quotient, (remainder + POWERS[smallAt + 1]) / 10);
  }
}

/** The high and the low part of each power of ten, from 10^−decades to 10^decades. */
export function powersOfTen(decades: number): Float64Array {
  if (POWERS[0] === 0) fillPowers();
  return POWERS.subarray(positionOf(-decades), positionOf(decades + 1));
}

/**
 * The double nearest to (head · scale + tail) · 10^decade, or NaN where twice a double's precision does not settle
 * it. Head, tail and scale are whole numbers up to 2⁵³; tail is less than scale, and is 0 if head is.
 */
export function nearestDouble(head: number, scale: number, tail: number, decade: number): number {
  if (decade < -MAX_DECADES || decade > MAX_DECADES) return NaN;
  const isShort = scale === 1 && decade <= 0 && decade >= -EXACT_DECADES;
  const at = positionOf(isShort ? -decade : decade);
  if (POWERS[at] === 0) fillPowers();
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
