// The two systems of coordinates in which a solid is cut: whole numbers for exact work, and doubles for the filters.
import { exponentAbove, powerOfTwo } from '../../../predicates/float.js';
import { lowestBitOf, toWhole } from '../../../predicates/integer-units.js';
import { toDirection, toDouble, toIntegers } from '../../../predicates/integers.js';
import { unitVector } from '../../planes/unit-normals.js';
import type { Cloud } from '../../points/cloud.js';

/** The halfspace h · (X, w) ≤ 0, or the homogeneous point (X, w) with w > 0, in a frame's whole coordinates. */
export type Homogeneous = bigint[];

/**
 * On each axis, a whole coordinate counts the largest power of two that divides all vertices. A unit coordinate counts
 * the power of two above the solid that is cut, so that it is at most 1 in size.
 */
export class CutFrame {
  readonly dimension: number;
  private readonly wholeExponents: number[];
  private readonly unitExponents: number[];
  private readonly wholeSteps: number[];
  private readonly unitShifts: bigint[];

  /** `other` has the coordinates of a second solid. */
  constructor({ coordinates, dimension, min, max }: Cloud, other: Float64Array = new Float64Array(0)) {
    this.dimension = dimension;
    this.wholeExponents = min.map((_, axis) => {
      const lowest = Math.min(lowestBitOf(coordinates, axis, dimension), lowestBitOf(other, axis, dimension));
      return lowest === Infinity ? 0 : lowest;
    });
    this.unitExponents = min.map((low, axis) =>
      Math.max(this.wholeExponents[axis], exponentAbove(Math.max(-low, max[axis]))),
    );
    this.wholeSteps = this.wholeExponents.map(powerOfTwo);
    this.unitShifts = this.unitExponents.map((exponent, axis) => BigInt(exponent - this.wholeExponents[axis]));
  }

  /** A vertex of either solid. */
  exactPoint(coordinates: Float64Array, point: number): Homogeneous {
    const exact: Homogeneous = [];
    for (let axis = 0; axis < this.dimension; axis++) {
      const value = coordinates[point * this.dimension + axis];
      const whole = value / this.wholeSteps[axis];
      exact.push(Number.isFinite(whole) ? BigInt(whole) : toWhole(value, this.wholeExponents[axis]));
    }
    exact.push(1n);
    return exact;
  }

  /** The caller's row `[a1, …, ad, b]`. */
  exactRow(row: Float64Array): Homogeneous {
    const exponents = [...this.wholeExponents, 0];
    const least = Math.min(...exponents);
    return toIntegers(row).integers.map((entry, k) => entry << BigInt(exponents[k] - least));
  }

  /** A row on unit coordinates. Each entry is at most 1 in size, and off by 1.01·u of itself or by an underflow. */
  unitRow(row: Homogeneous): Float64Array {
    return toDirection(row.map((entry, k) => (k < this.dimension ? entry << this.unitShifts[k] : entry))).direction;
  }

  /** A row's outward unit normal in the caller's space. */
  unitNormal(row: Homogeneous): Float64Array {
    const greatest = Math.max(...this.wholeExponents);
    return unitVector(this.wholeExponents.map((exponent, axis) => row[axis] << BigInt(greatest - exponent)));
  }

  /** The vertices of the solid that is cut, in unit coordinates: exact, but for underflow. */
  unitPoints(coordinates: Float64Array): Float64Array {
    const { dimension } = this;
    const points = new Float64Array(coordinates.length);
    for (let axis = 0; axis < dimension; axis++) {
      const scale = powerOfTwo(-this.unitExponents[axis]);
      for (let at = axis; at < points.length; at += dimension) points[at] = coordinates[at] * scale;
    }
    return points;
  }

  /** Off by 1.01·u of itself, or by an underflow. */
  unitCoordinate(point: Homogeneous, axis: number): number {
    return toDouble(point[axis], point[this.dimension], this.wholeExponents[axis] - this.unitExponents[axis]);
  }

  /** In the caller's units. A coordinate that a double can hold is not changed. */
  coordinate(point: Homogeneous, axis: number): number {
    return toDouble(point[axis], point[this.dimension], this.wholeExponents[axis]);
  }
}
