// Accurate unit normals of simplices of d points in d dimensions, slivers included.
import { DoubleDoubleElimination } from '../../predicates/double-double-elimination.js';
import { differenceError, DoubleDoubleSum, productError, sumError } from '../../predicates/double-double.js';
import { Elimination } from '../../predicates/elimination.js';
import { ROUNDOFF } from '../../predicates/float.js';
import { integerNormal } from '../../predicates/integer-plane.js';
import { toDirection } from '../../predicates/integers.js';
import type { Cloud } from '../points/cloud.js';
import { normalize } from '../points/vectors.js';
import { edgeNormal, NORMAL_FLOOR, triangleNormal } from './direct-normals.js';

export { NORMAL_FLOOR };

const sum = /* @__PURE__ */ new DoubleDoubleSum();

export class UnitNormals {
  private solver: NormalSolver | undefined;

  constructor(private readonly cloud: Cloud) {}

  /** Writes from `normals[to]` on the normal n of the points from `corners[at]` on, with det[n; p1 − p0; …] > 0. */
  fit(corners: ArrayLike<number>, at: number, normals: Float64Array, to = 0): void {
    const { coordinates, dimension } = this.cloud;
    if (dimension === 3 && triangleNormal(coordinates, corners, at, normals, to)) return;
    if (dimension === 2 && edgeNormal(coordinates, corners, at, normals, to)) return;
    this.solver ??= new NormalSolver(this.cloud);
    const normal = this.solver.normalOf(corners, at);
    for (let k = 0; k < dimension; k++) normals[to + k] = normal[k];
  }
}

/** Finds a normal by elimination, in any dimension and at any scale. Below, ε is the elimination's `errorBound`. */
class NormalSolver {
  private readonly elimination: Elimination;
  private readonly normal: Float64Array;
  private readonly residuals: Float64Array;
  private readonly correction: Float64Array;
  private slivers: { elimination: DoubleDoubleElimination; residualLows: Float64Array } | undefined;

  constructor(private readonly cloud: Cloud) {
    const { dimension } = cloud;
    this.elimination = new Elimination(dimension - 1, dimension);
    this.normal = new Float64Array(dimension);
    this.residuals = new Float64Array(dimension - 1);
    this.correction = new Float64Array(dimension);
  }

  /** The array holds until the next call. */
  normalOf(corners: ArrayLike<number>, at: number): Float64Array {
    const { cloud, normal } = this;
    if (this.refine(corners, at, normal) || this.refineSliver(corners, at, normal)) return normalize(normal);
    return unitVector(integerNormal(cloud.gather(corners, at, cloud.dimension), cloud.dimension));
  }

  /**
   * One step of iterative refinement, with residuals in twice the precision. Solving for the correction c is off by at
   * most 5ε·‖c‖, and the residuals' own error adds at most 6ε·(d + 2)·u·‖n‖. False if that is too much.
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
    return 8 * elimination.errorBound * (moved / size + (dimension + 2) * ROUNDOFF) < NORMAL_FLOOR;
  }

  /**
   * The same step with the factors in twice the precision and the residuals in thrice, for simplices that are flat but
   * for round-off. A residual's 4d terms are then off by at most (4d)³·u³ of their size, where the factors' own
   * relative error is at least 64u², so they add at most 6ε·d³·u·‖n‖. In 3-d BigInt is as quick.
   */
  private refineSliver(corners: ArrayLike<number>, at: number, normal: Float64Array): boolean {
    const { coordinates, dimension } = this.cloud;
    if (dimension <= 3) return false;
    const { elimination, residualLows } = (this.slivers ??= {
      elimination: new DoubleDoubleElimination(dimension - 1, dimension),
      residualLows: new Float64Array(dimension - 1),
    });
    const origin = corners[at] * dimension;
    elimination.loadEdges(coordinates, corners, at);
    if (!elimination.factor()) return false;
    const size = elimination.nullVector();
    for (let k = 0; k < dimension; k++) normal[k] = elimination.high[k];
    for (let i = 1; i < dimension; i++) {
      sumThrice(coordinates, origin, corners[at + i] * dimension, normal);
      this.residuals[i - 1] = sum.rounded;
      residualLows[i - 1] = sum.remainder;
    }
    const moved = elimination.solve(this.residuals, residualLows);
    for (let k = 0; k < dimension; k++) normal[k] -= elimination.high[k];
    // The correction's low part is dropped.
    const error = 8 * elimination.errorBound * (moved / size + dimension ** 3 * ROUNDOFF) + (ROUNDOFF * moved) / size;
    return error < NORMAL_FLOOR;
  }
}

/** Leaves in `sum` the product of a normal with the edge between two points, summed in three times the precision. */
function sumThrice(coordinates: Float64Array, from: number, to: number, normal: Float64Array): void {
  let leading = 0;
  sum.reset(0, 0);
  for (let k = 0; k < normal.length; k++) {
    const step = coordinates[to + k] - coordinates[from + k];
    sum.add(sumError(leading, step * normal[k]), 0);
    leading += step * normal[k];
    sum.add(productError(step, normal[k]), 0);
    sum.addProduct(differenceError(coordinates[to + k], coordinates[from + k]), normal[k], 0);
  }
  sum.add(leading, 0);
}

export function unitVector(vector: bigint[]): Float64Array {
  return normalize(toDirection(vector).direction);
}
