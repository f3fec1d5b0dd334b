// Floating-point bounds on the circumradii of triangles and tetrahedra.
import { ROUNDOFF } from '../../../predicates/float.js';
import { ORIENT2D_ERROR } from '../../../predicates/orient2d.js';
import { ORIENT3D_ERROR } from '../../../predicates/orient3d.js';
import type { TriangulatedSites } from '../sites.js';

/**
 * A circumradius is a length over twice a determinant. A triangle's length is the product of its sides: three squares of
 * four roundings each and two products, halved by the root, and the root's own make 8. The norm of a tetrahedron's
 * vector has fewer. Forming a bound from it takes 5 more.
 */
const QUOTIENT_ERROR = 14 * ROUNDOFF;

/**
 * With edges u, v and w, a tetrahedron's vector is |u|² v × w + |v|² w × u + |w|² u × v. A term has twelve roundings: five
 * for the square, four for the cross product, their product, and two sums. The permanents of v × w form a vector no
 * longer than √2 |v||w|, so the error is at most this times |u||v||w| (|u| + |v| + |w|).
 */
const VECTOR_ERROR = 1.5 * 13 * ROUNDOFF;

/** For the same reason the determinant is off by at most this times |u||v||w|. */
const VOLUME_ERROR = 1.5 * ORIENT3D_ERROR;

/** The root of UNDERFLOW, since what a square loses to underflow then passes through a root. */
const ROOT_UNDERFLOW = 2 ** -500;

/** For each simplex, a lower and an upper bound on its circumradius rounded up to a double. */
export function radiusBounds({ cloud, scale, corners }: TriangulatedSites): Float64Array {
  const bounds = new Float64Array((2 * corners.length) / (cloud.dimension + 1));
  (cloud.dimension === 2 ? boundTriangles : boundTetrahedra)(cloud.coordinates, scale, corners, bounds);
  return bounds;
}

function boundTriangles(p: Float64Array, scale: number, corners: Int32Array, bounds: Float64Array): void {
  const unit = 1 / scale;
  for (let at = 0, to = 0; at < corners.length; at += 3, to += 2) {
    const a = 2 * corners[at];
    const b = 2 * corners[at + 1];
    const c = 2 * corners[at + 2];
    const ux = p[b] * scale - p[a] * scale;
    const uy = p[b + 1] * scale - p[a + 1] * scale;
    const vx = p[c] * scale - p[a] * scale;
    const vy = p[c + 1] * scale - p[a + 1] * scale;
    const wx = p[c] * scale - p[b] * scale;
    const wy = p[c + 1] * scale - p[b + 1] * scale;
    const length = Math.sqrt((ux * ux + uy * uy) * (vx * vx + vy * vy) * (wx * wx + wy * wy));
    const determinant = ux * vy - uy * vx;
    const error = ORIENT2D_ERROR * (Math.abs(ux * vy) + Math.abs(uy * vx));
    bounds[to] = lowerQuotient(length, 0, determinant + error, unit);
    bounds[to + 1] = upperQuotient(length, 0, determinant - error, unit);
  }
}

function boundTetrahedra(p: Float64Array, scale: number, corners: Int32Array, bounds: Float64Array): void {
  const unit = 1 / scale;
  for (let at = 0, to = 0; at < corners.length; at += 4, to += 2) {
    const a = 3 * corners[at];
    const b = 3 * corners[at + 1];
    const c = 3 * corners[at + 2];
    const d = 3 * corners[at + 3];
    const ux = p[b] * scale - p[a] * scale;
    const uy = p[b + 1] * scale - p[a + 1] * scale;
    const uz = p[b + 2] * scale - p[a + 2] * scale;
    const vx = p[c] * scale - p[a] * scale;
    const vy = p[c + 1] * scale - p[a + 1] * scale;
    const vz = p[c + 2] * scale - p[a + 2] * scale;
    const wx = p[d] * scale - p[a] * scale;
    const wy = p[d + 1] * scale - p[a + 1] * scale;
    const wz = p[d + 2] * scale - p[a + 2] * scale;
    const uu = ux * ux + uy * uy + uz * uz;
    const vv = vx * vx + vy * vy + vz * vz;
    const ww = wx * wx + wy * wy + wz * wz;
    const vwx = vy * wz - vz * wy;
    const vwy = vz * wx - vx * wz;
    const vwz = vx * wy - vy * wx;
    const x = uu * vwx + vv * (wy * uz - wz * uy) + ww * (uy * vz - uz * vy);
    const y = uu * vwy + vv * (wz * ux - wx * uz) + ww * (uz * vx - ux * vz);
    const z = uu * vwz + vv * (wx * uy - wy * ux) + ww * (ux * vy - uy * vx);
    const length = Math.sqrt(x * x + y * y + z * z);
    const determinant = ux * vwx + uy * vwy + uz * vwz;
    const product = Math.sqrt(uu * vv * ww);
    // The sum of three lengths is at most the root of three times that of their squares.
    const lengthError = VECTOR_ERROR * product * Math.sqrt(3 * (uu + vv + ww));
    bounds[to] = lowerQuotient(length, lengthError, determinant + VOLUME_ERROR * product, unit);
    bounds[to + 1] = upperQuotient(length, lengthError, determinant - VOLUME_ERROR * product, unit);
  }
}

function lowerQuotient(length: number, error: number, determinant: number, unit: number): number {
  const least = length * (1 - QUOTIENT_ERROR) - (error + ROOT_UNDERFLOW);
  return (least / (2 * (determinant + ROOT_UNDERFLOW))) * unit;
}

/** The last term makes up for a product that is subnormal, and so may be rounded down. */
function upperQuotient(length: number, error: number, determinant: number, unit: number): number {
  if (determinant <= ROOT_UNDERFLOW) return Infinity;
  const most = length * (1 + QUOTIENT_ERROR) + (error + ROOT_UNDERFLOW);
  return (most / (2 * (determinant - ROOT_UNDERFLOW))) * unit + Number.MIN_VALUE;
}
