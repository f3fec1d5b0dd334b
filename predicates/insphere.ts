// The exact test of a point against the sphere through four others.
import { insphere as adaptive } from 'robust-predicates';
import { integerSideOfSphere, suitsExpansions } from './exact-stage.js';
import { ROUNDOFF, signOf, UNDERFLOW, type Sign } from './float.js';

/** Sixteen roundings: five differences, three for the lift, five for the minor, their product, and two sums. */
const INSPHERE_ERROR = 17 * ROUNDOFF;

/**
 * Whether e is inside the sphere through a, b, c, d: 1 if inside, −1 if outside, 0 if on it. If `orient3d` of a, b, c,
 * d is −1, the sign is reversed. It is exact for all finite numbers.
 *
 * @example
 * ```js
 * import { insphere } from 'hullwright/predicates';
 *
 * const tetrahedron = [0, 0, 0, 2, 0, 0, 0, 2, 0, 0, 0, 2];
 * console.log(insphere(...tetrahedron, 1, 1, 1)); // 1
 * console.log(insphere(...tetrahedron, 2, 2, 2)); // 0
 * ```
 */
// prettier-ignore
export function insphere(
  ax: number, ay: number, az: number,
  bx: number, by: number, bz: number,
  cx: number, cy: number, cz: number,
  dx: number, dy: number, dz: number,
  ex: number, ey: number, ez: number,
): Sign {
  const { abs } = Math;
  const px = ax - ex, py = ay - ey, pz = az - ez;
  const qx = bx - ex, qy = by - ey, qz = bz - ez;
  const rx = cx - ex, ry = cy - ey, rz = cz - ez;
  const sx = dx - ex, sy = dy - ey, sz = dz - ez;
  const pLift = px * px + py * py + pz * pz;
  const qLift = qx * qx + qy * qy + qz * qz;
  const rLift = rx * rx + ry * ry + rz * rz;
  const sLift = sx * sx + sy * sy + sz * sz;

  // The minors of the x and y columns, and their permanents.
  const pq = px * qy - qx * py, pqSize = abs(px * qy) + abs(qx * py);
  const pr = px * ry - rx * py, prSize = abs(px * ry) + abs(rx * py);
  const ps = px * sy - sx * py, psSize = abs(px * sy) + abs(sx * py);
  const qr = qx * ry - rx * qy, qrSize = abs(qx * ry) + abs(rx * qy);
  const qs = qx * sy - sx * qy, qsSize = abs(qx * sy) + abs(sx * qy);
  const rs = rx * sy - sx * ry, rsSize = abs(rx * sy) + abs(sx * ry);
  const determinant =
    (pLift * (qz * rs - rz * qs + sz * qr) - qLift * (pz * rs - rz * ps + sz * pr)) +
    (rLift * (pz * qs - qz * ps + sz * pq) - sLift * (pz * qr - qz * pr + rz * pq));

  const pSize = abs(pz), qSize = abs(qz), rSize = abs(rz), sSize = abs(sz);
  const permanent =
    (pLift * (qSize * rsSize + rSize * qsSize + sSize * qrSize) +
      qLift * (pSize * rsSize + rSize * psSize + sSize * prSize)) +
    (rLift * (pSize * qsSize + qSize * psSize + sSize * pqSize) +
      sLift * (pSize * qrSize + qSize * prSize + rSize * pqSize));
  // An underflowed product is multiplied by at most three more differences.
  const reach = 1 + pLift + qLift + rLift + sLift;
  const error = INSPHERE_ERROR * permanent + UNDERFLOW * reach * reach;
  if (abs(determinant) > error) return (2 * +(determinant > 0) - 1) as Sign;
  return exactSign([ax, ay, az, bx, by, bz, cx, cy, cz, dx, dy, dz, ex, ey, ez]);
}

function exactSign(p: Parameters<typeof adaptive>): Sign {
  return suitsExpansions(p, 5) ? signOf(adaptive(...p)) : integerSideOfSphere(p, 3);
}
