// Settles the side tests that a simplex's rounded plane leaves open, by the cheapest stage that can: a coordinate that
// all the points share, the plane in double-double arithmetic, a lattice too coarse for so small a height, the whole
// determinant in double-double arithmetic, a parallelogram, and then BigInt.
import { DoubleDoubleElimination } from '../../predicates/double-double-elimination.js';
import { differenceError, DoubleDoubleSum } from '../../predicates/double-double.js';
import { lowestBitExponent, powerOfTwo, ROUNDOFF, UNDERFLOW } from '../../predicates/float.js';
import { IntegerPlane, integerNormal, signedHeight } from '../../predicates/integer-plane.js';
import type { Cloud } from '../points/cloud.js';
import { axisScalesOf } from '../points/scale.js';

/**
 * With a larger error bound than this a simplex is a sliver, and a whole determinant can settle what its plane cannot.
 */
const SLIVER_ERROR = 2 ** -70;

/** With a smaller error bound than this, the product of up to 32 pivots is within a factor of 2. */
const LATTICE_ERROR = 2 ** -7;

// The entries of a plane's fit.
/** The normal's largest absolute entry. Each entry is within 3·ERROR_BOUND times that of the true one. */
export const SIZE = 0;
export const ERROR_BOUND = 1;
const HEIGHT_ERROR = 2;
/** No point whose height is within that error makes a larger determinant with the fitted corners. */
const LARGEST_OPEN = 3;
/** From here on, on the scaled axes: the high parts of the normal, and then its low parts. */
export const NORMAL_PARTS = 4;

const sum = /* @__PURE__ */ new DoubleDoubleSum();

/** What is known of one plane. Each stage is filled in on first need, from any one simplex that spans the plane. */
export class ExactPlane {
  /** An axis on which the corners agree, or −1. */
  levelAxis = -1;
  /** The entries that are named above. It is empty if the simplex is singular even in double-double. */
  fit: number[] | undefined;
  /**
   * For each axis, a power of two of which the fitted corners' coordinates are multiples. Null where those are too
   * small to prove a zero.
   */
  units: number[] | null = null;
  integer: IntegerPlane | undefined;

  /** To be called when two of the simplex's corners have changed places. */
  reverse(): void {
    const { fit = [] } = this;
    for (let at = NORMAL_PARTS; at < fit.length; at++) fit[at] = -fit[at];
    this.integer = undefined;
  }
}

export class ExactPlanes {
  /** For each axis, a power of two that brings the cloud's extent to at most 1. */
  readonly scales: Float64Array;
  private readonly fitter: DoubleDoubleElimination;
  private readonly square: DoubleDoubleElimination;
  /** Each fit starts as a copy of this, which is the quickest way to an array of doubles. */
  private readonly blank: number[] = [];

  constructor(private readonly cloud: Cloud) {
    const { dimension } = cloud;
    this.scales = axisScalesOf(cloud);
    this.fitter = new DoubleDoubleElimination(dimension - 1, dimension);
    this.square = new DoubleDoubleElimination(dimension, dimension);
    while (this.blank.length < NORMAL_PARTS + 2 * dimension) this.blank.push(NaN);
  }

  /** The plane of the simplex whose corners start at `corners[first]`. */
  open(corners: Int32Array, first: number): ExactPlane {
    const { coordinates, dimension } = this.cloud;
    const plane = new ExactPlane();
    for (let k = 0; k < dimension && plane.levelAxis < 0; k++) {
      const level = coordinates[corners[first] * dimension + k];
      let i = 1;
      while (i < dimension && coordinates[corners[first + i] * dimension + k] === level) i++;
      if (i === dimension) plane.levelAxis = k;
    }
    return plane;
  }

  /** About the height, as a share of the cloud's box if the plane has a fit. The sign is exact. */
  height(plane: ExactPlane, corners: Int32Array, first: number, point: Float64Array, at: number): number {
    const { coordinates, dimension } = this.cloud;
    const origin = corners[first] * dimension;
    if (plane.levelAxis >= 0 && point[at + plane.levelAxis] === coordinates[origin + plane.levelAxis]) return 0;
    const fit = plane.fit ?? this.fit(plane, corners, first);
    if (fit.length === 0) return this.integerHeight(plane, corners, first, point, at);
    const estimate = this.estimate(fit, origin, point, at);
    if (Math.abs(estimate) > fit[HEIGHT_ERROR]) return estimate;
    // A step that overflows leaves no estimate, and the next two stages need one that is within its error bound.
    if (Number.isNaN(estimate)) return this.integerHeight(plane, corners, first, point, at);
    if (plane.units && fit[LARGEST_OPEN] < this.leastDeterminant(plane.units, point, at)) return 0;
    if (!plane.integer && fit[ERROR_BOUND] > SLIVER_ERROR) {
      this.square.loadEdges(coordinates, corners, first, this.scales, 1);
      this.square.loadEdge(0, coordinates, origin, point, at, this.scales);
      if (this.square.factor()) return signedHeight(this.square.sign, estimate);
    }
    const height = this.integerHeight(plane, corners, first, point, at);
    return height === 0 ? 0 : signedHeight(Math.sign(height), estimate);
  }

  fit(plane: ExactPlane, corners: Int32Array, first: number): number[] {
    const { fitter } = this;
    const { coordinates, dimension } = this.cloud;
    fitter.loadEdges(coordinates, corners, first, this.scales);
    if (!fitter.factor()) return (plane.fit = []);
    const { errorBound, high, low } = fitter;
    const size = fitter.nullVector();
    const fit = this.blank.slice();
    fit[SIZE] = size;
    fit[ERROR_BOUND] = errorBound;
    // A step is at most 1. Each term has the normal's own error, and the sum's of at most (3d + 8)·u² of its size.
    fit[HEIGHT_ERROR] = dimension * size * (3.1 * errorBound + (3 * dimension + 8) * ROUNDOFF * ROUNDOFF + UNDERFLOW);
    // The true height of an open test is within twice the error, and the product of the pivots within a factor of 2.
    fit[LARGEST_OPEN] = Math.max(UNDERFLOW, 4 * fit[HEIGHT_ERROR] * fitter.pivotProduct());
    for (let k = 0; k < dimension; k++) {
      fit[NORMAL_PARTS + k] = high[k];
      fit[NORMAL_PARTS + dimension + k] = low[k];
    }
    if (errorBound < LATTICE_ERROR) plane.units = this.unitsOf(corners, first, fit[LARGEST_OPEN]);
    return (plane.fit = fit);
  }

  private estimate(fit: number[], origin: number, point: Float64Array, at: number): number {
    const { coordinates, dimension } = this.cloud;
    const { scales } = this;
    sum.reset(0, 0);
    for (let k = 0; k < dimension; k++) {
      const step = (point[at + k] - coordinates[origin + k]) * scales[k];
      const stepLow = differenceError(point[at + k], coordinates[origin + k]) * scales[k];
      const entry = fit[NORMAL_PARTS + k];
      sum.addProduct(entry, step, entry * stepLow + fit[NORMAL_PARTS + dimension + k] * step);
    }
    return sum.rounded;
  }

  /** Null unless their product, on the scaled axes, is above `least`. No factor of it is above 1. */
  private unitsOf(corners: Int32Array, first: number, least: number): number[] | null {
    const { coordinates, dimension } = this.cloud;
    const { scales } = this;
    const units: number[] = [];
    for (let k = 0, product = 1; k < dimension; k++) {
      let exponent = Math.min(1023, -lowestBitExponent(scales[k]));
      for (let i = first; i < first + dimension; i++) {
        const value = coordinates[corners[i] * dimension + k];
        if (value !== 0) exponent = Math.min(exponent, lowestBitExponent(value));
      }
      units.push(powerOfTwo(exponent));
      product *= units[k] * scales[k];
      if (!(product > least)) return null;
    }
    return units;
  }

  /** If the coordinates on each axis are multiples of a unit, the determinant is a multiple of the units' product. */
  private leastDeterminant(units: number[], point: Float64Array, at: number): number {
    let product = 1;
    for (let k = 0; k < units.length; k++) {
      const value = point[at + k];
      const isMultiple = value === 0 || (Math.abs(value) >= units[k] && Number.isInteger(value / units[k]));
      product *= (isMultiple ? units[k] : Math.min(units[k], powerOfTwo(lowestBitExponent(value)))) * this.scales[k];
    }
    return product;
  }

  private integerHeight(
    plane: ExactPlane,
    corners: Int32Array,
    first: number,
    point: Float64Array,
    at: number,
  ): number {
    if (!plane.integer) {
      if (this.closesParallelogram(corners, first, point, at)) return 0;
      const { dimension } = this.cloud;
      const points = this.cloud.gather(corners, first, dimension);
      plane.integer = new IntegerPlane(integerNormal(points, dimension), points.slice(0, dimension));
    }
    return plane.integer.height(point, at);
  }

  /** Whether the step from some corner to the point is exactly that between two corners, as on the side of a prism. */
  private closesParallelogram(corners: Int32Array, first: number, point: Float64Array, at: number): boolean {
    const { coordinates: c, dimension } = this.cloud;
    const end = first + dimension;
    for (let i = first; i < end; i++) {
      const start = corners[i] * dimension;
      for (let pair = 0; pair < dimension * dimension; pair++) {
        const from = corners[first + ((pair / dimension) | 0)] * dimension;
        const to = corners[first + (pair % dimension)] * dimension;
        let k = 0;
        while (k < dimension && isSameStep(c[start + k], point[at + k], c[from + k], c[to + k])) k++;
        if (k === dimension) return true;
      }
    }
    return false;
  }
}

/** Whether b − a equals d − c in real arithmetic. An overflow makes the errors NaN, and so the answer false. */
const isSameStep = (a: number, b: number, c: number, d: number): boolean =>
  b - a === d - c && differenceError(b, a) === differenceError(d, c);
