// Tests a point against all the ridges of a triangle or a tetrahedron at once, by floating-point filters alone.
//
// The answer has bit k if the point is proven beyond the ridge opposite corner k, and bit 4 + k if it is proven within
// that ridge. Bits need no branch, which the processor could not predict.
import { UNDERFLOW } from '../../../predicates/float.js';
import { ORIENT2D_ERROR } from '../../../predicates/orient2d.js';
import { ORIENT3D_ERROR } from '../../../predicates/orient3d.js';

// The engine folds a module's own constants into its code, but loads imported ones at every use.
const AREA_ERROR = ORIENT2D_ERROR;
const VOLUME_ERROR = ORIENT3D_ERROR;
const TINY = UNDERFLOW;

/** Each area has the bound of `orient2d`. */
export function sidesOfTriangle(
  coordinates: Float64Array,
  corners: Int32Array,
  first: number,
  points: Float64Array,
  at: number,
): number {
  const x = points[at];
  const y = points[at + 1];
  const a = 2 * corners[first];
  const b = 2 * corners[first + 1];
  const c = 2 * corners[first + 2];
  const ax = coordinates[a] - x;
  const ay = coordinates[a + 1] - y;
  const bx = coordinates[b] - x;
  const by = coordinates[b + 1] - y;
  const cx = coordinates[c] - x;
  const cy = coordinates[c + 1] - y;
  return sideOfEdge(bx * cy, by * cx) | (sideOfEdge(cx * ay, cy * ax) << 1) | (sideOfEdge(ax * by, ay * bx) << 2);
}

/**
 * Each volume is expanded as in `orient3d`, and the product of its edges' 1-norms bounds its permanent. An underflowed
 * product is multiplied by one difference, which is below 1 + size³. That cube is infinite if any product overflows.
 */
export function sidesOfTetrahedron(
  coordinates: Float64Array,
  corners: Int32Array,
  first: number,
  points: Float64Array,
  at: number,
): number {
  const x = points[at];
  const y = points[at + 1];
  const z = points[at + 2];
  const a = 3 * corners[first];
  const b = 3 * corners[first + 1];
  const c = 3 * corners[first + 2];
  const d = 3 * corners[first + 3];
  const ax = coordinates[a] - x;
  const ay = coordinates[a + 1] - y;
  const az = coordinates[a + 2] - z;
  const bx = coordinates[b] - x;
  const by = coordinates[b + 1] - y;
  const bz = coordinates[b + 2] - z;
  const cx = coordinates[c] - x;
  const cy = coordinates[c + 1] - y;
  const cz = coordinates[c + 2] - z;
  const dx = coordinates[d] - x;
  const dy = coordinates[d + 1] - y;
  const dz = coordinates[d + 2] - z;
  const ab = ax * by - bx * ay;
  const ac = ax * cy - cx * ay;
  const ad = ax * dy - dx * ay;
  const bc = bx * cy - cx * by;
  const bd = bx * dy - dx * by;
  const cd = cx * dy - dx * cy;
  const aNorm = Math.abs(ax) + Math.abs(ay) + Math.abs(az);
  const bNorm = Math.abs(bx) + Math.abs(by) + Math.abs(bz);
  const cNorm = Math.abs(cx) + Math.abs(cy) + Math.abs(cz);
  const dNorm = Math.abs(dx) + Math.abs(dy) + Math.abs(dz);
  const size = aNorm + bNorm + cNorm + dNorm;
  const underflow = TINY * (1 + size * size * size);
  return (
    sideOf(bz * cd - cz * bd + dz * bc, VOLUME_ERROR * (bNorm * cNorm * dNorm) + underflow) |
    (sideOf(cz * ad - az * cd - dz * ac, VOLUME_ERROR * (aNorm * cNorm * dNorm) + underflow) << 1) |
    (sideOf(az * bd - bz * ad + dz * ab, VOLUME_ERROR * (aNorm * bNorm * dNorm) + underflow) << 2) |
    (sideOf(bz * ac - az * bc - cz * ab, VOLUME_ERROR * (aNorm * bNorm * cNorm) + underflow) << 3)
  );
}

const sideOf = (volume: number, error: number): number => +(volume < -error) | (+(volume > error) << 4);

const sideOfEdge = (left: number, right: number): number =>
  sideOf(left - right, AREA_ERROR * (Math.abs(left) + Math.abs(right)) + TINY);
