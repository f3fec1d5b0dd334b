// The filters of lift/space.ts in the form that the tetrahedron kernel runs: 0 leaves a sign open. This is portable code.
import { ROUNDOFF, UNDERFLOW } from '../../../predicates/float.js';
import { ORIENT3D_ERROR } from '../../../predicates/orient3d.js';
import type { Double } from '../../core/portable.js';
import { faceCorner } from '../lift/space.js';

// The engine folds a module's own constants into its code, but loads imported ones at every use.
const TURN_ERROR: Double = ORIENT3D_ERROR;
const TINY: Double = UNDERFLOW;
/** As a mask it changes no site's number, but lets the engine drop the overflow check from each index. */
const SITES = 0x1fffffff;
/**
 * The bound of `side3d` for a plain lift is 18u · size^2.5, and what underflows. The test is on the squares, with 19u.
 * The spare u covers their rounding, and with the root of TINY also what underflows.
 */
const SIDE_ERROR: Double = 19 * ROUNDOFF * (19 * ROUNDOFF);

/** The filter of `turnWith3d`. */
// prettier-ignore
export function quickTurn3d(xyz: Float64Array, corners: Int32Array, at: number, replaced: number, site: number): number {
  const a = 3 * (corners[at | faceCorner(replaced, 0)] & SITES);
  const b = 3 * (corners[at | faceCorner(replaced, 1)] & SITES);
  const c = 3 * (corners[at | faceCorner(replaced, 2)] & SITES);
  const p = 3 * (site & SITES);
  const x = xyz[p], y = xyz[p + 1], z = xyz[p + 2];
  const ax = xyz[a] - x, ay = xyz[a + 1] - y, az = xyz[a + 2] - z;
  const bx = xyz[b] - x, by = xyz[b + 1] - y, bz = xyz[b + 2] - z;
  const cx = xyz[c] - x, cy = xyz[c + 1] - y, cz = xyz[c + 2] - z;
  const volume = ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx);
  const reach = Math.abs(ax) + Math.abs(ay) + Math.abs(az);
  const permanent = reach * ((Math.abs(bx) + Math.abs(by) + Math.abs(bz)) * (Math.abs(cx) + Math.abs(cy) + Math.abs(cz)));
  return Math.abs(volume) > TURN_ERROR * permanent + TINY * (1 + reach) ? 2 * +(volume > 0) - 1 : 0;
}

/** The filter of `side3d` for a plain lift of direction 1. */
// prettier-ignore
export function quickSide3d(xyz: Float64Array, corners: Int32Array, at: number, site: number): number {
  const a = 3 * (corners[at] & SITES), b = 3 * (corners[at | 1] & SITES);
  const c = 3 * (corners[at | 2] & SITES), d = 3 * (corners[at | 3] & SITES);
  const p = 3 * (site & SITES);
  const x = xyz[p], y = xyz[p + 1], z = xyz[p + 2];
  const ax = xyz[a] - x, ay = xyz[a + 1] - y, az = xyz[a + 2] - z, aRise = ax * ax + ay * ay + az * az;
  const bx = xyz[b] - x, by = xyz[b + 1] - y, bz = xyz[b + 2] - z, bRise = bx * bx + by * by + bz * bz;
  const cx = xyz[c] - x, cy = xyz[c + 1] - y, cz = xyz[c + 2] - z, cRise = cx * cx + cy * cy + cz * cz;
  const dx = xyz[d] - x, dy = xyz[d + 1] - y, dz = xyz[d + 2] - z, dRise = dx * dx + dy * dy + dz * dz;
  const ab = ax * by - bx * ay, cd = cx * dy - dx * cy;
  const ac = ax * cy - cx * ay, bd = bx * dy - dx * by;
  const ad = ax * dy - dx * ay, bc = bx * cy - cx * by;
  const below =
    (aRise * (bz * cd - cz * bd + dz * bc) - bRise * (az * cd - cz * ad + dz * ac)) +
    (cRise * (az * bd - bz * ad + dz * ab) - dRise * (az * bc - bz * ac + cz * ab));
  const size = aRise + bRise + cRise + dRise;
  const square = size * size;
  return below * below > SIDE_ERROR * (square * square * size) + TINY ? 2 * +(below > 0) - 1 : 0;
}
