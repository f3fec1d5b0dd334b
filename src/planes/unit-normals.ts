// Accurate unit normals of simplices of d points in d dimensions, slivers included.
import { differenceError, DoubleDoubleSum } from '../../predicates/double-double.js';
import { Elimination } from '../../predicates/elimination.js';
import { ROUNDOFF } from '../../predicates/float.js';
import { integerNormal } from '../../predicates/integer-plane.js';
import { toDirection } from '../../predicates/integers.js';
import type { Cloud } from '../points/cloud.js';
import { normalize } from '../points/vectors.js';

/** Each entry of a unit normal made here is within 2.1u of itself, plus this, of a multiple of the true normal. */
export const NORMAL_FLOOR = 2 ** -58;

const sum = /* @__PURE__ */ new DoubleDoubleSum();

export class UnitNormals {
  private readonly elimination: Elimination;
  private readonly residuals: Float64Array;
  private readonly correction: Float64Array;

  constructor(private readonly cloud: Cloud) {
    const { dimension } = cloud;
    this.elimination = new Elimination(dimension - 1, dimension);
    this.residuals = new Float64Array(dimension - 1);
    this.correction = new Float64Array(dimension);
  }

  /** Writes the normal n of the points from `corners[at]` on, with det[n; p1 − p0; …] > 0. */
  fit(corners: ArrayLike<number>, at: number, normal: Float64Array): void {
    const { cloud } = this;
    if (this.refine(corners, at, normal)) normalize(normal);
    else normal.set(unitVector(integerNormal(cloud.gather(corners, at, cloud.dimension), cloud.dimension)));
  }

  /**
   * One step of iterative refinement, with residuals in twice the precision. Solving for the correction c is off by at
   * most 5·doubt·‖c‖, and the residuals' own error adds at most 6·doubt·(d + 2)·u·‖n‖. False if that is too much.
   */
  private refine(corners: ArrayLike<number>, at: number, normal: Float64Array): boolean {
    const { elimination, residuals, correction } = this;
    const { coordinates, dimension } = this.cloud;
    elimination.loadEdges(coordinates, corners, at);
    if (!elimination.factor(1)) return false;
    const size = elimination.nullVector(normal, 0);
    const origin = corners[at] * dimension;
    for (let i = 1; i < dimension; i++) {
      const end = corners[at + i] * dimension;
      sum.reset(0, 0);
      for (let k = 0; k < dimension; k++) {
        sum.addProduct(coordinates[end + k] - coordinates[origin + k], normal[k], 0);
        sum.low += differenceError(coordinates[end + k], coordinates[origin + k]) * normal[k];
      }
      residuals[i - 1] = sum.rounded;
    }
    elimination.solve(residuals, correction);
    let moved = 0;
    for (let k = 0; k < dimension; k++) {
      normal[k] -= correction[k];
      moved = Math.max(moved, Math.abs(correction[k]));
    }
    return 8 * elimination.doubt * (moved / size + (dimension + 2) * ROUNDOFF) < NORMAL_FLOOR;
  }
}

export function unitVector(vector: bigint[]): Float64Array {
  return normalize(toDirection(vector).direction);
}
