// The certified planes of simplices in any dimension, which tell exactly on which side of a simplex a point lies.
//
// A determinant for each test would be slow, since one simplex meets many points. So the simplex's plane is fitted once
// in floating point, together with one bound on the error of a height that holds anywhere in the cloud's bounding box.
// A test is then a dot product and a comparison: a height beyond the bound has the true sign, which is what "certified"
// means. A height within it goes to the stages of exact-planes.ts, which are made on first need and kept. The plane of
// a new simplex can often be had without a fit, as a weighted mean of two neighbours' (`blend`).
import { Elimination } from '../../predicates/elimination.js';
import { ROUNDOFF } from '../../predicates/float.js';
import { withRoom } from '../core/arrays.js';
import type { Cloud } from '../points/cloud.js';
import { ERROR_BOUND, ExactPlanes, NORMAL_PARTS, SIZE, type ExactPlane } from './exact-planes.js';

/** Simplices of `dimension` points each, end to end. The array may be replaced as it grows. */
export interface SimplexCorners {
  readonly corners: Int32Array;
}

// A simplex's row. Its normal has at least four entries, the extra ones zero.
/** The error bound of a height: negated if the plane was blended, and UNFITTED if there is none yet. */
const ERROR = 0;
/**
 * The height of the latest test. It has the true sign, and is within the bound of the true F. Before the first test, it
 * is the gap of the blend.
 */
const LATEST = 1;
const OFFSET = 2;
const NORMAL = 3;
const UNFITTED = 0;
/** A row with a larger error bound is not worth keeping. */
const MAX_ERROR = 2 ** -14;

/** The point that is being tested, in box coordinates. Every table shares it, as the engine then knows its address. */
const query = /* @__PURE__ */ new Float64Array(64);

/**
 * Rows are in box coordinates, which are within ±1. For each there is a true height function F, affine and zero on the
 * simplex, from which a computed height differs by less than the bound anywhere in the box. A normal is at most 1 long
 * and an offset at most √d, so the absolute values of a row's terms sum to less than M = 2√d + 1.
 */
export class PlaneTable {
  /** Called before each test that the error bound leaves open. */
  onExactSign: (() => void) | undefined;

  private readonly elimination: Elimination;
  private readonly centre: Float64Array;
  /** NaN, which fails every filter, for an axis of extreme extent. */
  private readonly scales: Float64Array;
  private readonly stride: number;
  /** M·u times: d + 4 for a height, with its box coordinates; and d + 5 for a fitted row, or 9 for a blended one. */
  private readonly rounding: number;
  private rows: Float64Array = new Float64Array(0);
  /** For each simplex, up to the highest that has had one. */
  private readonly exactPlanes: (ExactPlane | null)[] = [];
  private exactStages: ExactPlanes | undefined;

  constructor(
    private readonly cloud: Cloud,
    private readonly simplices: SimplexCorners,
  ) {
    const { dimension, min, max } = cloud;
    this.elimination = new Elimination(dimension - 1, dimension);
    this.centre = Float64Array.from(min, (low, axis) => low / 2 + max[axis] / 2);
    this.scales = this.centre.map((middle, axis) => {
      const reach = Math.max(middle - min[axis], max[axis] - middle) || 1;
      return reach > 2 ** -900 && reach < 2 ** 900 ? 0.999 / reach : NaN;
    });
    this.stride = NORMAL + Math.max(4, dimension);
    this.rounding = (2 * dimension + 14) * (2 * Math.sqrt(dimension) + 1) * ROUNDOFF;
  }

  /** Makes room for the simplices below this number. */
  reserve(count: number): void {
    if (count * this.stride > this.rows.length) this.rows = withRoom(this.rows, count * this.stride);
  }

  /** To be called when a simplex's corners change. */
  forget(simplex: number): void {
    this.rows[simplex * this.stride + ERROR] = UNFITTED;
    if (simplex < this.exactPlanes.length) this.exactPlanes[simplex] = null;
  }

  /** Gives a simplex the plane of another that is known to be coplanar with it and to face the same way. */
  share(simplex: number, other: number): void {
    const { stride } = this;
    this.rows.copyWithin(simplex * stride, other * stride, (other + 1) * stride);
    const exact = other < this.exactPlanes.length ? this.exactPlanes[other] : null;
    if (exact) this.keep(simplex, exact);
  }

  /**
   * Spares a forgotten simplex its fit, if it joins the ridge of two others to a point that their latest tests found
   * above the one, by a, and below the other, by b. Its true F is the mean of theirs that is zero at the point.
   *
   * Let the two have bounds e and f, and take the mean of their rows with the weight t = a / (a + b) on the second.
   * That is within m = (1 − t)·e + t·f of the same mean of their F. The true weight is within m / (a + b − e − f) of t,
   * and moves the mean by that times the difference of the two F, at most e + f plus that of the rows.
   */
  blend(simplex: number, above: number, below: number): void {
    const { rows, stride } = this;
    const row = simplex * stride;
    const first = above * stride;
    const second = below * stride;
    const firstError = Math.abs(rows[first + ERROR]);
    const secondError = Math.abs(rows[second + ERROR]);
    const gap = rows[first + LATEST] - rows[second + LATEST];
    rows[row + LATEST] = gap;
    if (!(gap > 16 * (firstError + secondError))) return;
    const weight = rows[first + LATEST] / gap;
    let difference = firstError + secondError;
    for (let k = OFFSET; k < stride; k++) {
      const step = rows[second + k] - rows[first + k];
      rows[row + k] = rows[first + k] + weight * step;
      difference += Math.abs(step);
    }
    const mean = (rows[first + LATEST] * secondError - rows[second + LATEST] * firstError) / gap;
    // The factor covers the e + f that is not taken from the gap, and this bound's own rounding.
    const error = 1.1 * mean * (1 + difference / gap) + this.rounding;
    if (error < MAX_ERROR) rows[row + ERROR] = -error;
  }

  /** About how far a point of the cloud's box is above a simplex, in that simplex's own unit. The sign is exact. */
  height(simplex: number, point: Float64Array, at: number): number {
    this.aim(point, at);
    return this.aimedHeight(simplex, point, at);
  }

  /** Loads the point that `aimedHeight` tests. It lasts until any table loads another. */
  aim(point: Float64Array, at: number): void {
    const { centre, scales } = this;
    query[1] = query[2] = query[3] = 0;
    for (let k = 0; k < centre.length; k++) query[k] = (point[at + k] - centre[k]) * scales[k];
  }

  aimedHeight(simplex: number, point: Float64Array, at: number): number {
    const height = this.filteredHeight(simplex);
    return height !== 0 ? height : +this.settle(simplex, point, at);
  }

  /** The height of the aimed point if the simplex's row settles its sign, and otherwise 0. It reads no corner. */
  filteredHeight(simplex: number): number {
    const { rows, stride } = this;
    const row = simplex * stride;
    const height = roundedHeight(rows, row, stride);
    const error = Math.abs(rows[row + ERROR]);
    if (!(Math.abs(height) > error) || error === UNFITTED) return 0;
    rows[row + LATEST] = height;
    return height;
  }

  /** Turns a simplex over, by exchanging its first two corners. */
  reverse(simplex: number): void {
    const { rows, stride } = this;
    const { corners } = this.simplices;
    const first = simplex * this.cloud.dimension;
    const corner = corners[first];
    corners[first] = corners[first + 1];
    corners[first + 1] = corner;
    for (let at = simplex * stride + OFFSET; at < (simplex + 1) * stride; at++) rows[at] = -rows[at];
    if (simplex < this.exactPlanes.length) this.exactPlanes[simplex]?.reverse();
  }

  /**
   * Whether the aimed point will most likely need the exact stages, however the row is fitted: it is on a blended row
   * but for rounding, or there is no row since the apex was on both of those that were to be blended.
   */
  isNearTie(simplex: number): boolean {
    const { rows, stride } = this;
    const row = simplex * stride;
    const height = rows[row + ERROR] === UNFITTED ? rows[row + LATEST] : roundedHeight(rows, row, stride);
    return Math.abs(height) < this.rounding;
  }

  /** Gives a forgotten simplex its row by way of the exact stages, which spares the plain fit. */
  fitDoubleDouble(simplex: number): void {
    const stages = (this.exactStages ??= new ExactPlanes(this.cloud));
    const fit = stages.fit(this.exactPlaneOf(simplex, stages), this.simplices.corners, simplex * this.cloud.dimension);
    if (fit.length > 0) this.fillRow(simplex, fit, stages);
  }

  private settle(simplex: number, point: Float64Array, at: number): number {
    const { rows, stride } = this;
    const row = simplex * stride;
    if (rows[row + ERROR] <= UNFITTED) {
      this.fit(simplex, row);
      const height = this.filteredHeight(simplex);
      if (height !== 0) return height;
    }
    const height = this.exactHeight(simplex, point, at);
    // The true F has the exact sign, so a rounded height of the other sign is further from it than 0 is.
    const rounded = roundedHeight(rows, row, stride);
    rows[row + LATEST] = rounded * Math.sign(height) > 0 ? rounded : 0;
    return height;
  }

  private fit(simplex: number, row: number): void {
    const { coordinates, dimension } = this.cloud;
    const { elimination, rows, scales } = this;
    const { matrix } = elimination;
    elimination.loadEdges(coordinates, this.simplices.corners, simplex * dimension);
    for (let start = 0; start < matrix.length; start += dimension) {
      for (let k = 0; k < dimension; k++) matrix[start + k] *= scales[k];
    }
    rows[row + ERROR] = Infinity;
    if (!elimination.factor(2)) return;
    const size = elimination.nullVector(rows, row + NORMAL);
    this.finishRow(simplex, size * elimination.errorBound);
  }

  /** Completes a row from its normal, each of whose entries is within three times `errorBound` of a true one. */
  private finishRow(simplex: number, errorBound: number): void {
    const { coordinates, dimension } = this.cloud;
    const { rows, centre, scales } = this;
    const row = simplex * this.stride;
    const normal = row + NORMAL;
    let squares = 0;
    for (let k = 0; k < dimension; k++) squares += rows[normal + k] * rows[normal + k];
    const shrink = 1 / Math.sqrt(squares);
    const origin = this.simplices.corners[simplex * dimension] * dimension;
    let offset = 0;
    for (let k = 0; k < dimension; k++) {
      rows[normal + k] *= shrink;
      offset -= rows[normal + k] * ((coordinates[origin + k] - centre[k]) * scales[k]);
    }
    rows[row + OFFSET] = offset;
    // Each of d terms has the normal's own error, times a difference of at most 2.
    rows[row + ERROR] = 6 * dimension * shrink * errorBound + this.rounding;
  }

  private exactHeight(simplex: number, point: Float64Array, at: number): number {
    this.onExactSign?.();
    const stages = (this.exactStages ??= new ExactPlanes(this.cloud));
    const plane = this.exactPlaneOf(simplex, stages);
    const height = stages.height(plane, this.simplices.corners, simplex * this.cloud.dimension, point, at);
    // A sliver's row is of no use, but its double-double normal makes one.
    const isUseless = !(this.rows[simplex * this.stride + ERROR] < MAX_ERROR);
    if (isUseless && plane.fit?.length) this.fillRow(simplex, plane.fit, stages);
    return height;
  }

  private fillRow(simplex: number, fit: number[], stages: ExactPlanes): void {
    const { rows, scales } = this;
    const normal = simplex * this.stride + NORMAL;
    for (let k = 0; k < scales.length; k++) rows[normal + k] = fit[NORMAL_PARTS + k] * (stages.scales[k] / scales[k]);
    // No scale of the stages is above the table's. An entry has lost its low part, and was rounded twice.
    this.finishRow(simplex, fit[SIZE] * (fit[ERROR_BOUND] + 2 * ROUNDOFF));
  }

  private exactPlaneOf(simplex: number, stages: ExactPlanes): ExactPlane {
    const known = simplex < this.exactPlanes.length ? this.exactPlanes[simplex] : null;
    return known ?? this.keep(simplex, stages.open(this.simplices.corners, simplex * this.cloud.dimension));
  }

  private keep(simplex: number, plane: ExactPlane): ExactPlane {
    const { exactPlanes } = this;
    while (exactPlanes.length <= simplex) exactPlanes.push(null);
    return (exactPlanes[simplex] = plane);
  }
}

function roundedHeight(rows: Float64Array, row: number, stride: number): number {
  const normal = row + NORMAL;
  let height = rows[row + OFFSET] + rows[normal] * query[0];
  height += rows[normal + 1] * query[1] + rows[normal + 2] * query[2] + rows[normal + 3] * query[3];
  for (let k = 4; k < stride - NORMAL; k++) height += rows[normal + k] * query[k];
  return height;
}
