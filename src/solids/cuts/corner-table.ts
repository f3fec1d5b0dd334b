// Holds the corners of a solid that is being cut, and tells exactly on which side of a plane each is.
import { ROUNDOFF, signOf, UNDERFLOW, type Sign } from '../../../predicates/float.js';
import { dot } from '../../../predicates/integer-matrix.js';
import { withRoom } from '../../core/arrays.js';
import type { Homogeneous, CutFrame } from './frame.js';

/** A coordinate of size at most 1 that was rounded from the exact one is off by 1.01·u, or by an underflow. */
const ROUNDED_ERROR = 2 * ROUNDOFF;

/**
 * What p + t·(q − p) loses to rounding, for |p|, |q| ≤ 1 and 0 ≤ t ≤ 1. The two roundings of t, and those of the
 * difference and the product, cost 2u each, as the difference is at most 2. The sum costs u. The rest is to spare.
 */
const INTERPOLATION_ERROR = 12 * ROUNDOFF;

/** Covers the rounding of a bound's own few operations. */
const BOUND_MARGIN = 1 + 2 ** -40;

/** Each corner has unit coordinates with an error bound. Its exact point is found only when those leave a sign open. */
export class CornerTable {
  count: number;

  private readonly dimension: number;
  private points: Float64Array;
  /** For each corner, how far any of its coordinates can be off. */
  private errors: Float64Array;
  private readonly exactPoints = new Map<number, Homogeneous>();

  private row: Homogeneous = [];
  private unitRow: Float64Array = new Float64Array(0);
  /** The sum of the sizes of the normal's entries. */
  private slope = 0;
  /** The error of a height at a corner that has none itself. */
  private rowError = 0;

  /** The first corners are the solid's vertices. */
  constructor(
    private readonly frame: CutFrame,
    vertices: Float64Array,
    private readonly findExact: (corner: number) => Homogeneous,
  ) {
    this.dimension = frame.dimension;
    this.count = vertices.length / frame.dimension;
    this.points = frame.unitPoints(vertices);
    this.errors = new Float64Array(this.count).fill(ROUNDED_ERROR);
  }

  /** Chooses the row that heights and sides refer to. */
  aim(row: Homogeneous, unitRow: Float64Array): void {
    const { dimension } = this;
    this.row = row;
    this.unitRow = unitRow;
    let slope = 0;
    for (let k = 0; k < dimension; k++) slope += Math.abs(unitRow[k]);
    this.slope = slope * BOUND_MARGIN;
    // A term is rounded in the row, in the product and in up to d sums, and no coordinate is larger than 1.
    this.rowError = (dimension + 4) * ROUNDOFF * (slope + Math.abs(unitRow[dimension])) + UNDERFLOW;
  }

  height(corner: number): number {
    const { dimension, points, unitRow } = this;
    let height = unitRow[dimension];
    for (let k = 0, at = corner * dimension; k < dimension; k++, at++) height += unitRow[k] * points[at];
    return height;
  }

  heightError(corner: number): number {
    return this.slope * this.errors[corner] + this.rowError;
  }

  side(corner: number): Sign {
    const height = this.height(corner);
    const error = this.heightError(corner);
    if (height > error) return 1;
    if (height < -error) return -1;
    return signOf(dot(this.row, this.refine(corner)));
  }

  /** Exact, and with no filter. */
  isHigher(corner: number, other: number): boolean {
    const { row, dimension } = this;
    const point = this.refine(corner);
    const otherPoint = this.refine(other);
    return dot(row, point) * otherPoint[dimension] > dot(row, otherPoint) * point[dimension];
  }

  /**
   * Adds the corner at which the plane crosses the edge from a corner above it to one below.
   *
   * With the true height A and depth B, and estimates a and b that are off by at most e, the share a / (a + b) is off by
   * |(a − A)·B − (b − B)·A| / ((a + b)(A + B)) ≤ e / (a + b). The ends pass on no more than the larger of their errors.
   */
  addCrossing(above: number, below: number): number {
    const { dimension } = this;
    const corner = this.count++;
    this.points = withRoom(this.points, this.count * dimension);
    this.errors = withRoom(this.errors, this.count);
    const { points, errors } = this;
    const height = Math.abs(this.height(above));
    const rise = height + Math.abs(this.height(below));
    const share = rise > 0 ? height / rise : 0;
    const shareError = Math.min(1, Math.max(this.heightError(above), this.heightError(below)) / rise);
    let length = 0;
    for (let k = 0; k < dimension; k++) {
      const start = points[above * dimension + k];
      const step = points[below * dimension + k] - start;
      points[corner * dimension + k] = Math.max(-1, Math.min(1, start + share * step));
      length = Math.max(length, Math.abs(step));
    }
    const endError = Math.max(errors[above], errors[below]);
    errors[corner] = (endError + shareError * length + INTERPOLATION_ERROR) * BOUND_MARGIN;
    return corner;
  }

  exact(corner: number): Homogeneous {
    return this.exactPoints.get(corner) ?? this.findExact(corner);
  }

  /** Frees what is kept for a corner that was cut off. */
  forget(corner: number): void {
    this.exactPoints.delete(corner);
  }

  /** Keeps a corner's exact point, and rounds its coordinates anew, so that errors do not pile up from cut to cut. */
  private refine(corner: number): Homogeneous {
    const { dimension, frame } = this;
    const point = this.exact(corner);
    this.exactPoints.set(corner, point);
    if (this.errors[corner] > ROUNDED_ERROR) {
      for (let k = 0; k < dimension; k++) this.points[corner * dimension + k] = frame.unitCoordinate(point, k);
      this.errors[corner] = ROUNDED_ERROR;
    }
    return point;
  }
}
