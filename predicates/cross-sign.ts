// The sign of the cross product of two plane vectors, each given by its ends.
import { signOf, UNDERFLOW, type Sign } from './float.js';
import { toIntegers } from './integers.js';
import { ORIENT2D_ERROR } from './orient2d.js';

/** The exact sign of (b − a) × (d − c), for the points with these indices. It is rounded as `orient2d` is. */
export function crossSign(p: Float64Array, a: number, b: number, c: number, d: number): Sign {
  if (a === c && b === d) return 0;
  const left = (p[2 * b] - p[2 * a]) * (p[2 * d + 1] - p[2 * c + 1]);
  const right = (p[2 * b + 1] - p[2 * a + 1]) * (p[2 * d] - p[2 * c]);
  const error = ORIENT2D_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW;
  return Math.abs(left - right) > error ? signOf(left - right) : integerCrossSign(p, [a, b, c, d]);
}

function integerCrossSign(p: Float64Array, ends: number[]): Sign {
  const coordinates: number[] = [];
  for (const end of ends) coordinates.push(p[2 * end], p[2 * end + 1]);
  const [ax, ay, bx, by, cx, cy, dx, dy] = toIntegers(coordinates).integers;
  return signOf((bx - ax) * (dy - cy) - (by - ay) * (dx - cx));
}
