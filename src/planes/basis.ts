// Picks a wide simplex among the points of a face, to stand for the face's flat.
import { withRoom } from '../core/arrays.js';
import type { Cloud } from '../points/cloud.js';
import { findFlat } from '../points/flat.js';
import { axisScalesOf } from '../points/scale.js';
import { Elimination } from '../../predicates/elimination.js';
import { DoubleDoubleElimination } from '../../predicates/double-double-elimination.js';

export class BasisPicker {
  /** What was last picked: the simplex's points, and as many axes, less one, on which it is not flat. */
  readonly simplex: Int32Array;
  readonly axes: Int32Array;
  /** For each axis, a power of two that brings the cloud's extent to at most 1. */
  readonly scales: Float64Array;
  /** What is left of each edge from the first point. */
  private rests: Float64Array = new Float64Array(0);
  private readonly pivotRow: Float64Array;
  private elimination: Elimination | undefined;
  private doubleDouble: DoubleDoubleElimination | undefined;

  constructor(private readonly cloud: Cloud) {
    this.simplex = new Int32Array(cloud.dimension + 1);
    this.axes = new Int32Array(cloud.dimension);
    this.scales = axisScalesOf(cloud);
    this.pivotRow = new Float64Array(cloud.dimension);
  }

  /**
   * Picks `rank + 1` of the points from `points[start]` up to `points[end]`, by elimination with complete pivoting.
   * Where they are flat to within round-off, what it picks may be flat.
   */
  guess(points: ArrayLike<number>, start: number, end: number, rank: number): void {
    const { coordinates, dimension } = this.cloud;
    const { simplex, axes, scales, pivotRow } = this;
    const length = (end - start - 1) * dimension;
    const rests = (this.rests = withRoom(this.rests, length));
    const origin = (simplex[0] = points[start]) * dimension;
    let largest = 0;
    let largestAt = 0;
    for (let i = start + 1, at = 0; i < end; i++) {
      for (let k = 0; k < dimension; k++, at++) {
        rests[at] = (coordinates[points[i] * dimension + k] - coordinates[origin + k]) * scales[k];
        if (!(Math.abs(rests[at]) > largest)) continue;
        largest = Math.abs(rests[at]);
        largestAt = at;
      }
    }
    for (let step = 0; step < rank; step++) {
      const edge = (largestAt / dimension) | 0;
      const axis = (axes[step] = largestAt - edge * dimension);
      simplex[step + 1] = points[start + 1 + edge];
      if (step === rank - 1) return;
      for (let k = 0; k < dimension; k++) pivotRow[k] = rests[edge * dimension + k] / rests[largestAt];
      largest = 0;
      for (let row = 0; row < length; row += dimension) {
        const multiplier = rests[row + axis];
        for (let k = 0; k < dimension; k++) {
          const rest = row === edge * dimension ? 0 : rests[row + k] - multiplier * pivotRow[k];
          rests[row + k] = rest;
          if (!(Math.abs(rest) > largest)) continue;
          largest = Math.abs(rest);
          largestAt = row + k;
        }
      }
    }
  }

  /** Picks in exact arithmetic. False if the points do not have just this rank. */
  pickExactly(points: ArrayLike<number>, start: number, end: number, rank: number): boolean {
    const own = Int32Array.from({ length: end - start }, (_, i) => points[start + i]);
    const flat = findFlat(this.cloud.subset(own));
    if (flat.rank !== rank) return false;
    this.simplex.set(flat.simplex.map((position) => own[position]));
    this.axes.set(flat.axes);
    return true;
  }

  /** Writes d points that are sure to span the plane of a true facet, in a cloud of full rank. */
  pickForFacet(points: ArrayLike<number>, start: number, end: number, out: Int32Array, at: number): void {
    const { dimension } = this.cloud;
    if (end - start === dimension) {
      for (let i = 0; i < dimension; i++) out[at + i] = points[start + i];
      return;
    }
    this.guess(points, start, end, dimension - 1);
    if (!this.spansPlane()) this.pickExactly(points, start, end, dimension - 1);
    for (let i = 0; i < dimension; i++) out[at + i] = this.simplex[i];
  }

  private spansPlane(): boolean {
    const { coordinates, dimension } = this.cloud;
    const { simplex, scales } = this;
    const elimination = (this.elimination ??= new Elimination(dimension - 1, dimension));
    elimination.loadEdges(coordinates, simplex, 0);
    if (elimination.factor(1)) return true;
    const doubleDouble = (this.doubleDouble ??= new DoubleDoubleElimination(dimension - 1, dimension));
    doubleDouble.loadEdges(coordinates, simplex, 0, scales);
    return doubleDouble.factor();
  }
}
