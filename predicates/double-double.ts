// Double-double arithmetic: a number is held as the sum of two doubles, which gives it about 106 bits.

/** Veltkamp's factor, which splits a double into two halves of 26 bits. */
export const SPLITTER = 2 ** 27 + 1;

/** What `a + b` loses to rounding, exactly (Knuth). */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

/** What `a - b` loses to rounding, exactly. */
export const differenceError = (a: number, b: number): number => sumError(a, -b);

/** What `a * b` loses to rounding: exact unless it underflows, and NaN if a factor is near overflow (Dekker). */
export function productError(a: number, b: number): number {
  const aScaled = SPLITTER * a;
  const aHigh = aScaled - (aScaled - a);
  const aLow = a - aHigh;
  const bScaled = SPLITTER * b;
  const bHigh = bScaled - (bScaled - b);
  const bLow = b - bHigh;
  return aLow * bLow - (a * b - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
}

/** What `Number(integer)` loses to rounding, itself rounded. */
export const conversionError = (integer: bigint): number => Number(integer - BigInt(Number(integer)));

/**
 * A running sum in twice the precision (Ogita, Rump and Oishi). `high` is the plain floating-point sum, and `low`
 * gathers what that loses. A term's `small` part, of the size of a rounding error, goes straight to `low`. Hot loops
 * keep one instance and reset it, so that they allocate nothing.
 */
export class DoubleDoubleSum {
  high = 0;
  low = 0;

  reset(high: number, low: number): void {
    this.high = high;
    this.low = low;
  }

  add(term: number, small: number): void {
    this.low += sumError(this.high, term) + small;
    this.high += term;
  }

  addProduct(a: number, b: number, small: number): void {
    this.low += sumError(this.high, a * b) + productError(a, b) + small;
    this.high += a * b;
  }

  /** The sum as one double. */
  get rounded(): number {
    return this.high + this.low;
  }

  /** What `rounded` leaves out, exactly. */
  get remainder(): number {
    return sumError(this.high, this.low);
  }
}
