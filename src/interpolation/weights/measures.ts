// The sizes of the determinants that weights are made of, with their errors. Coordinates are at most 4 in size, so that
// UNDERFLOW covers every product that underflows, and the bits that scaling took from a tiny coordinate.
import { doubledArea } from '../../../predicates/crossing.js';
import { DoubleDoubleSum } from '../../../predicates/double-double.js';
import { ROUNDOFF, UNDERFLOW } from '../../../predicates/float.js';
import { DOUBLE_DOUBLE_INCIRCLE_ERROR, doubleDoubleIncircle } from '../../../predicates/incircle-at.js';
import { INCIRCLE_ERROR } from '../../../predicates/incircle.js';
import { ORIENT2D_ERROR } from '../../../predicates/orient2d.js';
import { ORIENT3D_ERROR } from '../../../predicates/orient3d.js';

/** A rounded area is used if it is at least this share of its permanent. */
const LEAST_SHARE = 1 / 8;
/** The relative error of `areaOf`. */
export const AREA_ERROR = ORIENT2D_ERROR / LEAST_SHARE;
/** An area in double-double is off by less than 32u² of its permanent, and so by 32u of itself above this share. */
const LEAST_DOUBLE_DOUBLE_SHARE = ROUNDOFF;
/** A product of three such areas does not underflow. */
const LEAST_AREA = 2 ** -300;

const doubleDouble = /* @__PURE__ */ new DoubleDoubleSum();

/** Twice the area of a triangle, within AREA_ERROR; or 0 if it is too small to tell. */
export function doubledAreaOf(p: Float64Array, a: number, b: number, c: number): number {
  const left = (p[2 * b] - p[2 * a]) * (p[2 * c + 1] - p[2 * a + 1]);
  const right = (p[2 * b + 1] - p[2 * a + 1]) * (p[2 * c] - p[2 * a]);
  const permanent = Math.abs(left) + Math.abs(right);
  let area = Math.abs(left - right);
  if (area < LEAST_SHARE * permanent) {
    doubledArea(p, a, b, c, doubleDouble);
    area = Math.abs(doubleDouble.rounded);
  }
  return area > LEAST_DOUBLE_DOUBLE_SHARE * permanent + LEAST_AREA ? area : 0;
}

/** Writes six times the volume of a tetrahedron, and then its error, which is that of `orient3d`. */
export function measureVolume(p: Float64Array, a: number, b: number, c: number, d: number, out: Float64Array): void {
  const { abs } = Math;
  let volume = 0;
  let permanent = 0;
  for (let i = 0, j = 1, k = 2; i < 3; i++, j = k, k = i - 1) {
    const height = p[3 * a + i] - p[3 * d + i];
    const left = (p[3 * b + j] - p[3 * d + j]) * (p[3 * c + k] - p[3 * d + k]);
    const right = (p[3 * b + k] - p[3 * d + k]) * (p[3 * c + j] - p[3 * d + j]);
    volume += height * (left - right);
    permanent += abs(height) * (abs(left) + abs(right));
  }
  out[0] = abs(volume);
  out[1] = ORIENT3D_ERROR * permanent + UNDERFLOW;
}

/** Writes the size of the determinant of `incircle` to `out[at]`, and then its error: plain, or in double-double. */
// prettier-ignore
export function measureIncircle(
  p: Float64Array, a: number, b: number, c: number, d: number, inDoubleDouble: boolean, out: Float64Array, at: number,
): void {
  const { abs } = Math;
  const ux = p[2 * a] - p[2 * d], uy = p[2 * a + 1] - p[2 * d + 1];
  const vx = p[2 * b] - p[2 * d], vy = p[2 * b + 1] - p[2 * d + 1];
  const wx = p[2 * c] - p[2 * d], wy = p[2 * c + 1] - p[2 * d + 1];
  const uLift = ux * ux + uy * uy, vLift = vx * vx + vy * vy, wLift = wx * wx + wy * wy;
  const permanent =
    uLift * (abs(vx * wy) + abs(wx * vy)) +
    vLift * (abs(wx * uy) + abs(ux * wy)) +
    wLift * (abs(ux * vy) + abs(vx * uy));
  if (inDoubleDouble) {
    out[at] = abs(doubleDoubleIncircle(p, a, b, c, d));
    out[at + 1] = DOUBLE_DOUBLE_INCIRCLE_ERROR * permanent + ROUNDOFF * out[at] + UNDERFLOW;
  } else {
    out[at] = abs(uLift * (vx * wy - wx * vy) + vLift * (wx * uy - ux * wy) + wLift * (ux * vy - vx * uy));
    out[at + 1] = INCIRCLE_ERROR * permanent + UNDERFLOW;
  }
}
