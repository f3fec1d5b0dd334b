// Finds unit normals of simplices in floating point. They are backward stable: however thin a simplex, its own corners
// are within round-off of its plane, though that plane may be tilted far from the true one.
import { Elimination } from '../../../predicates/elimination.js';
import { ROUNDOFF } from '../../../predicates/float.js';
import type { Cloud } from '../../points/cloud.js';
import { dot, norm, normalize } from '../../points/vectors.js';
import { sumOfMagnitudes, Triangle } from '../triangle.js';

export class NormalFitter {
  private readonly cloud: Cloud;
  private readonly across: readonly Float64Array[];
  private readonly elimination: Elimination;
  private readonly triangle: Triangle;

  /** `across` has the normals of the flat that holds the cloud; the fitted normals lie within that flat. */
  constructor(cloud: Cloud, across: readonly Float64Array[]) {
    this.cloud = cloud;
    this.across = across;
    this.elimination = new Elimination(cloud.dimension - 1, cloud.dimension);
    this.triangle = new Triangle(cloud.coordinates);
  }

  /** Writes n with det[n; p1 − p0; …; across] > 0, for the points from `corners[at]` on. False if they are flat. */
  fit(corners: ArrayLike<number>, at: number, normal: Float64Array): boolean {
    const { across, elimination } = this;
    const { coordinates, dimension } = this.cloud;
    if (dimension === 3 && across.length === 0 && this.cross(corners, at, normal)) return true;
    const edgeCount = dimension - 1 - across.length;
    const { matrix } = elimination;
    const origin = corners[at] * dimension;
    for (let i = 0; i < edgeCount; i++) {
      const end = corners[at + i + 1] * dimension;
      for (let k = 0; k < dimension; k++) matrix[i * dimension + k] = coordinates[end + k] - coordinates[origin + k];
    }
    for (let i = 0; i < across.length; i++) matrix.set(across[i], (edgeCount + i) * dimension);
    if (dimension === 4 && cofactors4d(matrix, normal)) return true;
    elimination.factor(1);
    if (!Number.isFinite(elimination.errorBound)) return false;
    elimination.nullVector(normal, 0);
    return Number.isFinite(normalize(normal)[0]);
  }

  /** A cross product is as good, unless it cancels. */
  private cross(corners: ArrayLike<number>, at: number, normal: Float64Array): boolean {
    const { triangle } = this;
    triangle.load(corners, at);
    const length = norm(triangle.normal);
    if (!(4 * length > Math.abs(dot(triangle.u, triangle.v)) + 2 ** -400)) return false;
    for (let k = 0; k < 3; k++) normal[k] = triangle.normal[k] / length + 0;
    return true;
  }
}

/**
 * The normal of three rows in 4-d, from their cofactors. Those can cancel, so it returns false unless each row is at
 * right angles to the result to within two roundings of the row's own size, which is all that elimination promises.
 */
function cofactors4d(m: Float64Array, normal: Float64Array): boolean {
  const xy = m[4] * m[9] - m[5] * m[8];
  const xz = m[4] * m[10] - m[6] * m[8];
  const xw = m[4] * m[11] - m[7] * m[8];
  const yz = m[5] * m[10] - m[6] * m[9];
  const yw = m[5] * m[11] - m[7] * m[9];
  const zw = m[6] * m[11] - m[7] * m[10];
  const x = m[1] * zw - m[2] * yw + m[3] * yz;
  const y = m[2] * xw - m[0] * zw - m[3] * xz;
  const z = m[0] * yw - m[1] * xw + m[3] * xy;
  const w = m[1] * xz - m[0] * yz - m[2] * xy;
  const length = Math.sqrt(x * x + y * y + z * z + w * w);
  if (!(length > 2 ** -400)) return false;
  normal[0] = x / length + 0;
  normal[1] = y / length + 0;
  normal[2] = z / length + 0;
  normal[3] = w / length + 0;
  for (let row = 0; row < 12; row += 4) {
    const residual = m[row] * normal[0] + m[row + 1] * normal[1] + m[row + 2] * normal[2] + m[row + 3] * normal[3];
    const size = sumOfMagnitudes(m[row], m[row + 1], m[row + 2]) + Math.abs(m[row + 3]);
    if (!(Math.abs(residual) <= 2 * ROUNDOFF * size)) return false;
  }
  return true;
}
