// The exact test of a point against a circle in a slanted plane, for points that are given by their projections.
import { ROUNDOFF, signOf, UNDERFLOW, type Sign } from './float.js';
import { determinant } from './integer-matrix.js';
import { edgeVectors, toIntegers } from './integers.js';

/** The plane rises by `x` for each step along the first axis, and by `y` along the second. */
export interface Tilt {
  readonly x: number;
  readonly y: number;
}

/** Sixteen roundings: nine for a squared length, four for a minor, their product, and two sums. */
const ERROR = 17 * ROUNDOFF;

/** As `incircle`, for the points with these indices, once they are lifted to the plane. No slope is above 2 in size. */
export function tiltedIncircle(p: Float64Array, a: number, b: number, c: number, d: number, tilt: Tilt): Sign {
  let sum = 0;
  let permanent = 0;
  let squares = 1;
  for (let turn = 0, i = a, j = b, k = c; turn < 3; turn++) {
    const x = p[2 * i] - p[2 * d];
    const y = p[2 * i + 1] - p[2 * d + 1];
    const rise = tilt.x * x + tilt.y * y;
    const mostRise = Math.abs(tilt.x * x) + Math.abs(tilt.y * y);
    const size = x * x + y * y + mostRise * mostRise;
    const left = (p[2 * j] - p[2 * d]) * (p[2 * k + 1] - p[2 * d + 1]);
    const right = (p[2 * j + 1] - p[2 * d + 1]) * (p[2 * k] - p[2 * d]);
    sum += (x * x + y * y + rise * rise) * (left - right);
    permanent += size * (Math.abs(left) + Math.abs(right));
    squares += size;
    const first = i;
    i = j;
    j = k;
    k = first;
  }
  // An underflowed product is multiplied by a squared length, or by a minor, which is at most the sum of two.
  if (Math.abs(sum) > ERROR * permanent + UNDERFLOW * squares) return signOf(sum);

  const [slopeX, slopeY, one] = toIntegers([tilt.x, tilt.y, 1]).integers;
  const edges = edgeVectors(toIntegers([d, a, b, c].flatMap((i) => [p[2 * i], p[2 * i + 1]])).integers, 2);
  const lifted = edges.map(([x, y]) => [x, y, (x * x + y * y) * one * one + (slopeX * x + slopeY * y) ** 2n]);
  return signOf(determinant(lifted));
}
