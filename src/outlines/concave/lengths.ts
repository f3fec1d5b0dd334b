// Compares the lengths of plane edges exactly.
import { differenceError } from '../../../predicates/double-double.js';
import { ROUNDOFF, signOf, UNDERFLOW, type Sign } from '../../../predicates/float.js';
import { toIntegers } from '../../../predicates/integers.js';

/** A square has four roundings: its difference twice, the product and the sum. Two squares have 8, and the test 2 more. */
const SQUARES_ERROR = 11 * ROUNDOFF;

/** Four roundings: a difference, a sum, their product, and the sum of two such products. */
const PRODUCTS_ERROR = 5 * ROUNDOFF;

/** The rounded square of the distance between two points, after scaling. */
export function scaledSquare(p: Float64Array, scale: number, from: number, to: number): number {
  const x = p[2 * to] * scale - p[2 * from] * scale;
  const y = p[2 * to + 1] * scale - p[2 * from + 1] * scale;
  return x * x + y * y;
}

/** Whether one result of `scaledSquare` proves its edge longer than another's. */
export function isClearlyLonger(square: number, other: number): boolean {
  return square > other * (1 + SQUARES_ERROR) + UNDERFLOW;
}

/** The sign of |b − a| − |d − c|, for `ends` that holds a, b, c and d. It is meant for lengths that nearly tie. */
export function compareLengths(ends: Float64Array): Sign {
  const ux = exactGap(ends[0], ends[2]);
  const uy = exactGap(ends[1], ends[3]);
  const vx = exactGap(ends[4], ends[6]);
  const vy = exactGap(ends[5], ends[7]);
  // On a grid the longer parts of both edges nearly agree, and so do the shorter. Their differences cancel first.
  const uLong = Math.max(ux, uy);
  const vLong = Math.max(vx, vy);
  const uShort = Math.min(ux, uy);
  const vShort = Math.min(vx, vy);
  if (uLong === vLong && uShort === vShort) return 0;
  const long = (uLong - vLong) * (uLong + vLong);
  const short = (uShort - vShort) * (uShort + vShort);
  const bound = PRODUCTS_ERROR * (Math.abs(long) + Math.abs(short)) + UNDERFLOW;
  return Math.abs(long + short) > bound ? signOf(long + short) : compareInIntegers(ends);
}

/** The distance between two numbers, or NaN if it would be rounded. */
function exactGap(a: number, b: number): number {
  return differenceError(a, b) === 0 ? Math.abs(a - b) : NaN;
}

function compareInIntegers(ends: Float64Array): Sign {
  const [ax, ay, bx, by, cx, cy, dx, dy] = toIntegers(ends).integers;
  return signOf((bx - ax) ** 2n + (by - ay) ** 2n - (dx - cx) ** 2n - (dy - cy) ** 2n);
}
