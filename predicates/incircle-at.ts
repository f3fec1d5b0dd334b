// The test of `incircle` on points in an array, with more stages for input that is full of near ties.
import { differenceError, productError, sumError } from './double-double.js';
import { ROUNDOFF, signOf, UNDERFLOW, type Sign } from './float.js';
import { incircle, INCIRCLE_ERROR } from './incircle.js';

// Engines fold a module's own constants into its code, but load imported ones at every use.
const ERROR = INCIRCLE_ERROR;
const TINY = UNDERFLOW;

/**
 * In units of u² times the permanent. A squared length or a minor has a tail of at most 4u of its own permanent, made
 * with seven roundings and two dropped products (30 each). Their product's tail is at most 9u, with four roundings and
 * a dropped product (52). The sum's tail is at most 11u, with five roundings more (55).
 */
export const DOUBLE_DOUBLE_INCIRCLE_ERROR = 180 * ROUNDOFF * ROUNDOFF;

/** The differences from d of a, b and c: x and y of each, and then what their rounding lost. */
const edges = /* @__PURE__ */ new Float64Array(12);
/** The filter's determinant, permanent and allowance for underflow. As arguments they would be boxed. */
const estimate = /* @__PURE__ */ new Float64Array(3);

/**
 * `incircle` for the points with these indices, where many are nearly on one circle, as on the outline of a drilled
 * part. Between the filter and the expansions it tries a mirror symmetry, small whole numbers, and then twice the
 * precision.
 */
export function incircleAt(p: Float64Array, a: number, b: number, c: number, d: number): Sign {
  const { abs } = Math;
  const dx = p[2 * d];
  const dy = p[2 * d + 1];
  const ux = p[2 * a] - dx;
  const uy = p[2 * a + 1] - dy;
  const vx = p[2 * b] - dx;
  const vy = p[2 * b + 1] - dy;
  const wx = p[2 * c] - dx;
  const wy = p[2 * c + 1] - dy;
  const uLift = ux * ux + uy * uy;
  const vLift = vx * vx + vy * vy;
  const wLift = wx * wx + wy * wy;
  const determinant = uLift * (vx * wy - wx * vy) + vLift * (wx * uy - ux * wy) + wLift * (ux * vy - vx * uy);
  const permanent =
    uLift * (abs(vx * wy) + abs(wx * vy)) +
    vLift * (abs(wx * uy) + abs(ux * wy)) +
    wLift * (abs(ux * vy) + abs(vx * uy));
  const underflow = TINY * (1 + uLift + vLift + wLift);
  if (abs(determinant) > ERROR * permanent + underflow) return (2 * +(determinant > 0) - 1) as Sign;
  estimate[0] = determinant;
  estimate[1] = permanent;
  estimate[2] = underflow;
  return settle(p, a, b, c, d);
}

function settle(p: Float64Array, a: number, b: number, c: number, d: number): Sign {
  if (areMirrored(p, a, b, c, d) || areMirrored(p, a, c, b, d) || areMirrored(p, a, d, b, c)) return 0;
  const areWhole = loadEdge(p, a, d, 0) & loadEdge(p, b, d, 4) & loadEdge(p, c, d, 8);
  // Whole numbers whose terms stay below 2⁵³ were never rounded.
  if (areWhole && estimate[1] < 2 ** 53) return signOf(estimate[0]);
  const determinant = doubleDoubleDeterminant();
  if (
    Math.abs(determinant) > DOUBLE_DOUBLE_INCIRCLE_ERROR * estimate[1] + estimate[2] &&
    Number.isFinite(determinant)
  ) {
    return signOf(determinant);
  }
  return incircle(p[2 * a], p[2 * a + 1], p[2 * b], p[2 * b + 1], p[2 * c], p[2 * c + 1], p[2 * d], p[2 * d + 1]);
}

/** The determinant of `incircle` in twice the precision, and then rounded. */
export function doubleDoubleIncircle(p: Float64Array, a: number, b: number, c: number, d: number): number {
  loadEdge(p, a, d, 0);
  loadEdge(p, b, d, 4);
  loadEdge(p, c, d, 8);
  return doubleDoubleDeterminant();
}

/** Whether a, b and c, d are mirror images in one line along an axis. Such points are on one circle, or on one line. */
function areMirrored(p: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const level = +(p[2 * a + 1] === p[2 * b + 1]);
  if (p[2 * a + level] !== p[2 * b + level] || p[2 * c + level] !== p[2 * d + level]) return false;
  const k = 1 - level;
  // Two sums are equal if their rounded values and their errors are. An overflow makes an error NaN.
  return (
    p[2 * a + k] + p[2 * b + k] === p[2 * c + k] + p[2 * d + k] &&
    sumError(p[2 * a + k], p[2 * b + k]) === sumError(p[2 * c + k], p[2 * d + k])
  );
}

/** 1 if the difference is whole and was not rounded. */
function loadEdge(p: Float64Array, point: number, origin: number, at: number): number {
  const x = (edges[at] = p[2 * point] - p[2 * origin]);
  const y = (edges[at + 1] = p[2 * point + 1] - p[2 * origin + 1]);
  const xTail = (edges[at + 2] = differenceError(p[2 * point], p[2 * origin]));
  const yTail = (edges[at + 3] = differenceError(p[2 * point + 1], p[2 * origin + 1]));
  return +(Number.isInteger(x) && Number.isInteger(y) && xTail === 0 && yTail === 0);
}

function doubleDoubleDeterminant(): number {
  let high = 0;
  let low = 0;
  for (let i = 0, j = 4, k = 8; i < 12; i += 4, j = k, k = i - 4) {
    const x = edges[i];
    const y = edges[i + 1];
    const lift = x * x + y * y;
    const liftTail =
      productError(x, x) + productError(y, y) + sumError(x * x, y * y) + 2 * (x * edges[i + 2] + y * edges[i + 3]);
    const left = edges[j] * edges[k + 1];
    const right = edges[k] * edges[j + 1];
    const leftTail = productError(edges[j], edges[k + 1]) + (edges[j] * edges[k + 3] + edges[j + 2] * edges[k + 1]);
    const rightTail = productError(edges[k], edges[j + 1]) + (edges[k] * edges[j + 3] + edges[k + 2] * edges[j + 1]);
    const minor = left - right;
    const minorTail = sumError(left, -right) + (leftTail - rightTail);
    low += productError(lift, minor) + (lift * minorTail + liftTail * minor) + sumError(high, lift * minor);
    high += lift * minor;
  }
  return high + low;
}
