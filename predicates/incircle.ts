// The exact test of a point against the circle through three others.
import { incircle as adaptive } from 'robust-predicates';
import { integerSideOfSphere, suitsExpansions } from './exact-stage.js';
import { ROUNDOFF, signOf, UNDERFLOW, type Sign } from './float.js';

/** Eleven roundings: four differences, two for the lift, two for the minor, their product, and two sums. */
export const INCIRCLE_ERROR = 12 * ROUNDOFF;

// Engines fold a module's own constants into its code, but load shared ones at every use.
const ERROR = INCIRCLE_ERROR;

/**
 * Whether d is inside the circle through a, b, c: 1 if inside, −1 if outside, 0 if on it. If a, b, c turn clockwise,
 * the sign is reversed. It is exact for all finite numbers.
 *
 * @example
 * ```js
 * import { incircle } from 'hullwright/predicates';
 *
 * console.log(incircle(0, 0, 2, 0, 0, 2, 1, 1)); // 1
 * console.log(incircle(0, 0, 2, 0, 0, 2, 2, 2)); // 0
 * ```
 */
// prettier-ignore
export function incircle(
  ax: number, ay: number,
  bx: number, by: number,
  cx: number, cy: number,
  dx: number, dy: number,
): Sign {
  const { abs } = Math;
  const ux = ax - dx, uy = ay - dy;
  const vx = bx - dx, vy = by - dy;
  const wx = cx - dx, wy = cy - dy;
  const uLift = ux * ux + uy * uy, vLift = vx * vx + vy * vy, wLift = wx * wx + wy * wy;
  const vw = vx * wy, wv = wx * vy;
  const wu = wx * uy, uw = ux * wy;
  const uv = ux * vy, vu = vx * uy;
  const determinant = uLift * (vw - wv) + vLift * (wu - uw) + wLift * (uv - vu);

  const permanent =
    uLift * (abs(vw) + abs(wv)) +
    vLift * (abs(wu) + abs(uw)) +
    wLift * (abs(uv) + abs(vu));
  // An underflowed product is multiplied by a lift, or by a minor, which is at most the sum of two lifts.
  const error = ERROR * permanent + UNDERFLOW * (1 + uLift + vLift + wLift);
  if (abs(determinant) > error) return (2 * +(determinant > 0) - 1) as Sign;
  return exactSign([ax, ay, bx, by, cx, cy, dx, dy]);
}

function exactSign(p: Parameters<typeof adaptive>): Sign {
  return suitsExpansions(p, 4) ? signOf(adaptive(...p)) : integerSideOfSphere(p, 2);
}
