// The exact orientation of three points in the plane.
import { orient2d as adaptive } from 'robust-predicates';
import { integerOrientation, suitsExpansions } from './exact-stage.js';
import { ROUNDOFF, signOf, UNDERFLOW, type Sign } from './float.js';

/** Four roundings: two differences, their product, and the subtraction. */
export const ORIENT2D_ERROR = 5 * ROUNDOFF;

// Engines fold a module's own constants into its code, but load shared ones at every use.
const ERROR = ORIENT2D_ERROR;
const FLOOR = UNDERFLOW;

/**
 * Which way three points turn, with y up: 1 if a, b, c turn counter-clockwise, −1 if clockwise, 0 if they are on one
 * line. It is exact for all finite numbers.
 *
 * @example
 * ```js
 * import { orient2d } from 'hullwright/predicates';
 *
 * console.log(orient2d(0, 0, 1, 0, 0, 1)); // 1
 * console.log(orient2d(0, 0, 1, 1, 2, 2)); // 0
 * ```
 */
export function orient2d(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): Sign {
  const left = (bx - ax) * (cy - ay);
  const right = (by - ay) * (cx - ax);
  const determinant = left - right;
  // Where the products' signs differ, nothing cancels, and any bound will do.
  const error = ERROR * Math.abs(left + right) + FLOOR;
  // The sign is computed without a branch, since a processor cannot predict it.
  if (Math.abs(determinant) > error) return (2 * +(determinant > 0) - 1) as Sign;
  return exactSign([ax, ay, bx, by, cx, cy]);
}

function exactSign(p: Parameters<typeof adaptive>): Sign {
  // robust-predicates has y pointing down.
  return suitsExpansions(p, 2) ? signOf(-adaptive(...p)) : integerOrientation(p, 2);
}
