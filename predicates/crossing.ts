// Where two lines in the plane cross, and how far a point is from a line. Each line is given by the indices of two
// points.
import { differenceError, DoubleDoubleSum, productError } from './double-double.js';
import { absolute, toDouble, toIntegers } from './integers.js';

/** A double-double result that has cancelled to less than this share of its terms has under 70 good bits. */
const LEAST_SHARE = 2 ** -30;
/** Above this, no product that matters has lost bits by underflow. */
const LEAST_SIZE = 2 ** -800;

const fromA = /* @__PURE__ */ new DoubleDoubleSum();
const fromB = /* @__PURE__ */ new DoubleDoubleSum();
const sum = /* @__PURE__ */ new DoubleDoubleSum();

/**
 * Writes the crossing of the lines a, b and c, d. Each coordinate is within about half an ulp of the true one, and may
 * be infinite. False if the lines are parallel.
 */
export function crossingOf(p: Float64Array, a: number, b: number, c: number, d: number, out: Float64Array): boolean {
  // With the areas s and t that a and b make with the other line, the crossing is (s·b − t·a) / (s − t).
  const sizeA = doubledArea(p, c, d, a, fromA);
  const sizeB = doubledArea(p, c, d, b, fromB);
  sum.reset(fromA.high, fromA.low);
  sum.add(-fromB.high, -fromB.low);
  const divisor = sum.rounded;
  const divisorTail = sum.remainder;
  if (!keepsBits(divisor, sizeA + sizeB)) return exactCrossing(p, [a, b, c, d], out);
  for (let k = 0; k < 2; k++) {
    const start = p[2 * a + k];
    const end = p[2 * b + k];
    if (start === end || p[2 * c + k] === p[2 * d + k]) {
      out[k] = start === end ? start : p[2 * c + k];
      continue;
    }
    sum.reset(0, 0);
    sum.addProduct(fromA.high, end, fromA.low * end);
    sum.addProduct(-fromB.high, start, -fromB.low * start);
    const dividend = sum.rounded;
    const size = sizeA * Math.abs(end) + sizeB * Math.abs(start);
    if (!keepsBits(dividend, size)) return exactCrossing(p, [a, b, c, d], out);
    const quotient = dividend / divisor;
    const rest =
      dividend - quotient * divisor - productError(quotient, divisor) + sum.remainder - quotient * divisorTail;
    out[k] = quotient + rest / divisor;
  }
  return Number.isFinite(out[0] + out[1]) || exactCrossing(p, [a, b, c, d], out);
}

const keepsBits = (value: number, size: number): boolean => Math.abs(value) > LEAST_SHARE * size && size > LEAST_SIZE;

/** Leaves (b − a) × (c − a) in a sum, off by a few u² times the permanent, which it returns. */
export function doubledArea(p: Float64Array, a: number, b: number, c: number, into: DoubleDoubleSum): number {
  let permanent = 0;
  into.reset(0, 0);
  for (let k = 0, sign = 1; k < 2; k++, sign = -1) {
    const first = sign * (p[2 * b + k] - p[2 * a + k]);
    const firstTail = sign * differenceError(p[2 * b + k], p[2 * a + k]);
    const second = p[2 * c + 1 - k] - p[2 * a + 1 - k];
    const secondTail = differenceError(p[2 * c + 1 - k], p[2 * a + 1 - k]);
    into.addProduct(first, second, first * secondTail + firstTail * second);
    permanent += Math.abs(first * second);
  }
  // A permanent that may have underflowed bounds nothing.
  return Math.max(permanent, LEAST_SIZE);
}

const coordinatesOf = (p: Float64Array, points: number[]): number[] => points.flatMap((i) => [p[2 * i], p[2 * i + 1]]);

function exactCrossing(p: Float64Array, ends: number[], out: Float64Array): boolean {
  const { integers, exponent } = toIntegers(coordinatesOf(p, ends));
  const [ax, ay, bx, by, cx, cy, dx, dy] = integers;
  const s = (dx - cx) * (ay - cy) - (dy - cy) * (ax - cx);
  const t = (dx - cx) * (by - cy) - (dy - cy) * (bx - cx);
  if (s === t) return false;
  out[0] = toDouble(s * bx - t * ax, s - t, exponent);
  out[1] = toDouble(s * by - t * ay, s - t, exponent);
  return true;
}

/**
 * Of some points, given flat, the position of the first whose greater distance from two lines is least, compared
 * exactly. A distance is the half-width of the least square about the point that touches the line.
 */
export function nearestToLines(p: Float64Array, ends: number[], points: number[]): number {
  const [ax, ay, bx, by, cx, cy, dx, dy, ...whole] = toIntegers([...coordinatesOf(p, ends), ...points]).integers;
  const firstLength = absolute(bx - ax) + absolute(by - ay);
  const secondLength = absolute(dx - cx) + absolute(dy - cy);
  let nearest = 0;
  let least = -1n;
  for (let at = 0; at < whole.length; at += 2) {
    const first = absolute((bx - ax) * (whole[at + 1] - ay) - (by - ay) * (whole[at] - ax)) * secondLength;
    const second = absolute((dx - cx) * (whole[at + 1] - cy) - (dy - cy) * (whole[at] - cx)) * firstLength;
    const distance = first > second ? first : second;
    if (least >= 0n && distance >= least) continue;
    least = distance;
    nearest = at;
  }
  return nearest;
}
