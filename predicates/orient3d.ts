// The exact orientation of four points in space.
import { orient3d as adaptive } from 'robust-predicates';
import { integerOrientation, suitsExpansions } from './exact-stage.js';
import { ROUNDOFF, signOf, UNDERFLOW, type Sign } from './float.js';

/** Eight roundings: three differences, two for the cross product, and three for the dot product. */
export const ORIENT3D_ERROR = 9 * ROUNDOFF;

/**
 * Which side of the plane through a, b, c the point d is on: 1 if that triangle looks counter-clockwise from d, −1 if
 * clockwise, 0 if d is in the plane. It is exact for all finite numbers.
 *
 * @example
 * ```js
 * import { orient3d } from 'hullwright/predicates';
 *
 * const floor = [0, 0, 0, 1, 0, 0, 0, 1, 0];
 * console.log(orient3d(...floor, 0, 0, 1e-300)); // 1
 * console.log(orient3d(...floor, 5, 5, 0)); // 0
 * ```
 */
// prettier-ignore
export function orient3d(
  ax: number, ay: number, az: number,
  bx: number, by: number, bz: number,
  cx: number, cy: number, cz: number,
  dx: number, dy: number, dz: number,
): Sign {
  // The local name keeps this function short enough for V8 to inline, which spares boxing its arguments.
  const { abs } = Math;
  const ux = bx - ax, uy = by - ay, uz = bz - az;
  const vx = cx - ax, vy = cy - ay, vz = cz - az;
  const wx = dx - ax, wy = dy - ay, wz = dz - az;
  const yz = uy * vz, zy = uz * vy;
  const zx = uz * vx, xz = ux * vz;
  const xy = ux * vy, yx = uy * vx;
  const determinant = (yz - zy) * wx + (zx - xz) * wy + (xy - yx) * wz;

  const sizeX = abs(wx), sizeY = abs(wy), sizeZ = abs(wz);
  const permanent =
    (abs(yz) + abs(zy)) * sizeX +
    (abs(zx) + abs(xz)) * sizeY +
    (abs(xy) + abs(yx)) * sizeZ;
  const error = ORIENT3D_ERROR * permanent + UNDERFLOW * (1 + sizeX + sizeY + sizeZ);
  if (abs(determinant) > error) return (2 * +(determinant > 0) - 1) as Sign;
  return exactSign([ax, ay, az, bx, by, bz, cx, cy, cz, dx, dy, dz]);
}

/** `orient3d` of the points that start at `p[a]`, `p[b]`, `p[c]` and `q[d]`. */
export function orient3dAt(p: Float64Array, a: number, b: number, c: number, q: Float64Array, d: number): Sign {
  // prettier-ignore
  return orient3d(
    p[a], p[a + 1], p[a + 2],
    p[b], p[b + 1], p[b + 2],
    p[c], p[c + 1], p[c + 2],
    q[d], q[d + 1], q[d + 2],
  );
}

function exactSign(p: Parameters<typeof adaptive>): Sign {
  // robust-predicates is positive for d below the plane.
  return suitsExpansions(p, 3) ? signOf(-adaptive(...p)) : integerOrientation(p, 3);
}
