// Accurate unit normals of simplices of d points in d dimensions, slivers included.
import { DoubleDoubleElimination } from '../../predicates/double-double-elimination.js';
import { differenceError, DoubleDoubleSum, productError, sumError } from '../../predicates/double-double.js';
import { Elimination } from '../../predicates/elimination.js';
import { ROUNDOFF } from '../../predicates/float.js';
import { integerNormal } from '../../predicates/integer-plane.js';
import { toDirection } from '../../predicates/integers.js';
import type { Cloud } from '../points/cloud.js';
import { normalize } from '../points/vectors.js';

/** Each entry of a unit normal made here is within 2.1u of itself, plus this, of a multiple of the true normal. */
export const NORMAL_FLOOR = 2 ** -58;

const sum = /* @__PURE__ */ new DoubleDoubleSum();
/** A triangle's two edges from its first corner, and then what their rounding lost. */
const edges = /* @__PURE__ */ new Float64Array(12);

export class UnitNormals {
  private readonly elimination: Elimination;
  private readonly residuals: Float64Array;
  private readonly correction: Float64Array;
  private slivers: { elimination: DoubleDoubleElimination; residualLows: Float64Array } | undefined;

  constructor(private readonly cloud: Cloud) {
    const { dimension } = cloud;
    this.elimination = new Elimination(dimension - 1, dimension);
    this.residuals = new Float64Array(dimension - 1);
    this.correction = new Float64Array(dimension);
  }

  /** Writes the normal n of the points from `corners[at]` on, with det[n; p1 − p0; …] > 0. */
  fit(corners: ArrayLike<number>, at: number, normal: Float64Array): void {
    const { cloud } = this;
    if (cloud.dimension === 3 && crossProduct(cloud.coordinates, corners, at, normal)) return;
    if (this.refine(corners, at, normal) || this.refineSliver(corners, at, normal)) normalize(normal);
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

  /**
   * The same step with the factors in twice the precision and the residuals in thrice, for simplices that are flat but
   * for round-off. A residual's 4d terms are then off by at most (4d)³·u³ of their size, where the factors' own relative
   * error is at least 64u², so they add at most 6·doubt·d³·u·‖n‖. In 3-d BigInt is as quick.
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
    const error = 8 * elimination.doubt * (moved / size + dimension ** 3 * ROUNDOFF) + (ROUNDOFF * moved) / size;
    return error < NORMAL_FLOOR;
  }
}

/**
 * The unit normal of a triangle, from the cross product of its edges in twice the precision. False for a sliver, or at an
 * extreme scale. What an entry loses before its last rounding is at most 25u² times its two products, which the edges' sizes bound.
 */
function crossProduct(p: Float64Array, corners: ArrayLike<number>, at: number, normal: Float64Array): boolean {
  const a = 3 * corners[at];
  const b = 3 * corners[at + 1];
  const c = 3 * corners[at + 2];
  let firstSize = 0;
  let secondSize = 0;
  for (let k = 0; k < 3; k++) {
    edges[k] = p[b + k] - p[a + k];
    edges[3 + k] = p[c + k] - p[a + k];
    edges[6 + k] = differenceError(p[b + k], p[a + k]);
    edges[9 + k] = differenceError(p[c + k], p[a + k]);
    firstSize += Math.abs(edges[k]);
    secondSize += Math.abs(edges[3 + k]);
  }
  let squares = 0;
  for (let k = 0, i = 1, j = 2; k < 3; i = j, j = k++) {
    const left = edges[i] * edges[3 + j];
    const right = edges[j] * edges[3 + i];
    const leftTail = edges[i] * edges[9 + j] + edges[3 + j] * edges[6 + i];
    const rightTail = edges[j] * edges[9 + i] + edges[3 + i] * edges[6 + j];
    const roundings = productError(edges[i], edges[3 + j]) - productError(edges[j], edges[3 + i]);
    normal[k] = left - right + (roundings + differenceError(left, right) + (leftTail - rightTail));
    squares += normal[k] * normal[k];
  }
  const length = Math.sqrt(squares);
  const isInRange = squares > 2 ** -600 && squares < 2 ** 600;
  if (!isInRange || !(32 * ROUNDOFF * ROUNDOFF * firstSize * secondSize < NORMAL_FLOOR * length)) return false;
  // Adding 0 turns −0 into 0.
  for (let k = 0; k < 3; k++) normal[k] = normal[k] / length + 0;
  return true;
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
