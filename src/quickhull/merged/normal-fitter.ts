// Finds unit normals of simplices in floating point. They are backward stable: however thin a simplex, its own corners
// are within round-off of its plane, though that plane may be tilted far from the true one.
import { Elimination } from '../../../predicates/elimination.js';
import type { Cloud } from '../../points/cloud.js';
import { dot, norm, normalize } from '../../points/vectors.js';
import { Triangle } from '../triangle.js';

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
    elimination.factor(1);
    if (!Number.isFinite(elimination.doubt)) return false;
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
