// Holds halfspaces as rows, both exactly and rounded, and finds the row that a vector violates most.
import { exponentAbove, ROUNDOFF, signOf, timesPowerOfTwo, UNDERFLOW } from '../../predicates/float.js';
import { dot } from '../../predicates/integer-matrix.js';
import { toDirection, toIntegers, type Scaled } from '../../predicates/integers.js';

/**
 * Inequalities h · y ≤ 0 on a cone, whose slice at last coordinate 1 is a polyhedron. Each row is held exactly, and
 * rounded for the filters.
 */
export interface Rows {
  readonly count: number;
  readonly width: number;
  /** `width` entries for each row: at most 1 in size, and within one rounding, or an underflow, of the exact ones. */
  readonly head: Float64Array;
  /** Null if no entry of `head` is rounded, but by an underflow. */
  readonly tail?: Float64Array | null;
  exact(row: number): Scaled;
}

/** Rows on the point `origin + 2^unit · z`. The last is the row at infinity, (0, …, 0, −1), which only rays touch. */
export interface PlacedRows extends Rows {
  /** `head + tail` is within 2⁻⁹⁰ of each exact entry's size, or an underflow. Null if all zero. */
  readonly tail: Float64Array | null;
  readonly origin: Float64Array;
  readonly unit: number;
}

const SAMPLE_SIZE = 101;

/** The median of a measure over a sample of the rows, leaving out those where it is not finite; 0 if none is left. */
export function typical(count: number, measure: (row: number) => number): number {
  const size = Math.min(count, SAMPLE_SIZE);
  const sample = Array.from({ length: size }, (_, i) => measure(Math.floor((i * count) / size)));
  const finite = sample.filter(Number.isFinite).sort((a, b) => a - b);
  return finite[finite.length >> 1] ?? 0;
}

const exponentOf = (value: number): number => (value === 0 ? -Infinity : exponentAbove(value));

/** The largest absolute entry of a row but for its last. */
export function normalSize(values: Float64Array, row: number, width: number): number {
  let size = 0;
  for (let at = row * width; at < (row + 1) * width - 1; at++) size = Math.max(size, Math.abs(values[at]));
  return size;
}

/** A row with its last entry divided by 2^unit. */
export function inUnit({ integers, exponent }: Scaled, unit: number): Scaled {
  const last = integers.length - 1;
  const shift = BigInt(Math.abs(unit));
  // To stay whole, a division of the last entry is a multiplication of the others.
  const isShifted = (k: number): boolean => (unit < 0 ? k === last : k !== last);
  return {
    integers: integers.map((entry, k) => (isShifted(k) ? entry << shift : entry)),
    exponent: exponent - Math.max(unit, 0),
  };
}

/** Keeps rows of doubles, and adds the row at infinity. The unit is a typical plane's distance from the origin. */
export function placeRows(given: Float64Array, width: number): PlacedRows {
  const count = given.length / width;
  const normalExponent = (row: number): number => exponentOf(normalSize(given, row, width));
  const offsetExponent = (row: number): number => exponentOf(given[(row + 1) * width - 1]);
  const unit = typical(count, (row) => offsetExponent(row) - normalExponent(row));
  const shiftOf = (row: number): number => -Math.max(normalExponent(row), offsetExponent(row) - unit, -4000);

  const head = new Float64Array(given.length + width);
  for (let row = 0, at = 0; row < count; row++) {
    const shift = shiftOf(row);
    for (let k = 1; k <= width; k++, at++) head[at] = timesPowerOfTwo(given[at], k < width ? shift : shift - unit);
  }
  head[head.length - 1] = -1;
  const exact = remembered(count + 1, (row): Scaled => {
    if (row === count) return toIntegers(head.subarray(given.length));
    const { integers, exponent } = inUnit(toIntegers(given.subarray(row * width, (row + 1) * width)), unit);
    return { integers, exponent: exponent + shiftOf(row) };
  });
  return { count: count + 1, width, head, tail: null, origin: new Float64Array(width - 1), unit, exact };
}

const REMEMBERED = 2 ** 17;

/** Keeps exact values for reuse, in a table whose size does not grow with the input. */
export function remembered<T>(count: number, make: (index: number) => T): (index: number) => T {
  const size = Math.min(count, REMEMBERED);
  const indices = new Array<number>(size).fill(-1);
  const values = new Array<T>(size);
  return (index) => {
    const slot = index % size;
    if (indices[slot] !== index) values[slot] = make(index);
    indices[slot] = index;
    return values[slot];
  };
}

export function integerRows(count: number, width: number, make: (row: number) => bigint[]): Rows {
  const head = new Float64Array(count * width);
  const exponents = new Int32Array(count);
  const integersOf = remembered(count, make);
  for (let row = 0; row < count; row++) {
    const { direction, exponent } = toDirection(integersOf(row));
    head.set(direction, row * width);
    exponents[row] = -exponent;
  }
  return { count, width, head, exact: (row) => ({ integers: integersOf(row), exponent: exponents[row] }) };
}

export function isZeroRow(rows: Rows, row: number): boolean {
  const { head, width } = rows;
  for (let at = row * width; at < (row + 1) * width; at++) if (head[at] !== 0) return false;
  return true;
}

/** The position of the only entry that is not zero; −1 if there are several, or none. */
export function soleEntry(integers: bigint[]): number {
  const first = integers.findIndex((entry) => entry !== 0n);
  return first === integers.findLastIndex((entry) => entry !== 0n) ? first : -1;
}

/** A row with h · vector > 0, exactly, and about the greatest; −1 if there is none. */
export function mostViolated(rows: Rows, vector: bigint[]): number {
  const { count, width, head } = rows;
  const { direction } = toDirection(vector);
  const open: number[] = [];
  let best = -1;
  let greatest = 0;
  for (let row = 0; row < count; row++) {
    let height = 0;
    let permanent = 0;
    for (let k = 0; k < width; k++) {
      const term = head[row * width + k] * direction[k];
      height += term;
      permanent += Math.abs(term);
    }
    // A term is rounded in both factors, the product, and the sums.
    const error = (width + 4) * ROUNDOFF * permanent + UNDERFLOW;
    if (height > error && height > greatest) {
      best = row;
      greatest = height;
    } else if (best < 0 && height >= -error) open.push(row);
  }
  return best >= 0 ? best : exactlyMostViolated(rows, vector, open);
}

function exactlyMostViolated(rows: Rows, vector: bigint[], candidates: number[]): number {
  let best = -1;
  let greatest = 0n;
  let itsExponent = 0;
  for (const row of candidates) {
    const { integers, exponent } = rows.exact(row);
    const height = dot(integers, vector);
    if (signOf(height) <= 0 || (best >= 0 && height << BigInt(exponent - itsExponent) <= greatest)) continue;
    best = row;
    greatest = height;
    itsExponent = exponent;
  }
  return best;
}
