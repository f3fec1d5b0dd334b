// Settles the side tests that a simplex's rounded plane leaves open, by the cheapest stage that can: a coordinate that
// all the points share, the plane in double-double arithmetic, a lattice too coarse for so small a height, the whole
// determinant in double-double arithmetic, a parallelogram, and then BigInt.
import { DoubleDoubleElimination } from '../../predicates/double-double-elimination.js';
import { differenceError, DoubleDoubleSum } from '../../predicates/double-double.js';
import { lowestBitExponent, powerOfTwo, ROUNDOFF, UNDERFLOW } from '../../predicates/float.js';
import { IntegerPlane, integerNormal, signedHeight } from '../../predicates/integer-plane.js';
import type { Cloud } from '../points/cloud.js';
import { axisScalesOf } from '../points/scale.js';

/** With more doubt than this a simplex is a sliver, and a whole determinant can settle what its plane cannot. */
const SLIVER_DOUBT = 2 ** -70;

/** With less doubt than this, the product of up to 32 pivots is within a factor of 2. */
const LATTICE_DOUBT = 2 ** -7;

const sum = /* @__PURE__ */ new DoubleDoubleSum();

/** What is known of one plane. Each stage is filled in on first need. */
export class ExactPlane {
  /** An axis on which the corners agree, or −1. */
  levelAxis = -1;
  /** On the scaled axes: the high parts of the normal, and then the low parts. Empty if it could not be fitted. */
  normal: number[] | undefined;
  /** The normal's largest absolute entry. Each entry is within 3·`doubt` times that of the true one. */
  size = NaN;
  doubt = NaN;
  /** About the determinant of the edges and a point's step, over the product of that step with `normal`. */
  pivotProduct = NaN;
  /** For each axis, the greatest power of two, up to its extent, of which the corners' coordinates are multiples. */
  units: number[] | undefined;
  integer: IntegerPlane | undefined;

  /** To be called when two of the simplex's corners have changed places. */
  reverse(): void {
    this.normal = this.normal?.map((entry) => -entry);
    this.integer = undefined;
  }
}

export class ExactPlanes {
  /** For each axis, a power of two that brings the cloud's extent to at most 1. */
  readonly scales: Float64Array;
  private readonly fitter: DoubleDoubleElimination;
  private readonly square: DoubleDoubleElimination;

  constructor(private readonly cloud: Cloud) {
    const { dimension } = cloud;
    this.scales = axisScalesOf(cloud);
    this.fitter = new DoubleDoubleElimination(dimension - 1, dimension);
    this.square = new DoubleDoubleElimination(dimension, dimension);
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

  /** A height in the unit of the plane's `normal`, if it has one. The sign is exact. */
  height(plane: ExactPlane, corners: Int32Array, first: number, point: Float64Array, at: number): number {
    const { cloud } = this;
    const { coordinates, dimension } = cloud;
    const origin = corners[first] * dimension;
    if (plane.levelAxis >= 0 && point[at + plane.levelAxis] === coordinates[origin + plane.levelAxis]) return 0;
    const normal = (plane.normal ??= this.fit(plane, corners, first));
    const estimate = normal.length > 0 ? this.estimate(normal, origin, point, at) : NaN;
    // A difference is at most 1. Each term has the normal's own error, and the sum's of at most (3d + 8)·u² of its size.
    const error = dimension * plane.size * (3.1 * plane.doubt + (3 * dimension + 8) * ROUNDOFF * ROUNDOFF + UNDERFLOW);
    if (Math.abs(estimate) > error) return estimate;
    // The true height is within twice the error, and the product of the pivots within a factor of 2.
    const most = 4 * error * plane.pivotProduct;
    if (plane.doubt < LATTICE_DOUBT && most < this.leastDeterminant(plane, corners, first, point, at)) return 0;
    if (!plane.integer && plane.doubt > SLIVER_DOUBT && plane.doubt < 1) {
      this.square.loadEdges(coordinates, corners, first, this.scales, 1);
      this.square.loadEdge(0, coordinates, origin, point, at, this.scales);
      if (this.square.factor()) return signedHeight(this.square.sign, estimate);
    }
    if (!plane.integer) {
      if (this.closesParallelogram(corners, first, point, at)) return 0;
      const points = cloud.gather(corners, first, dimension);
      plane.integer = new IntegerPlane(integerNormal(points, dimension), points.slice(0, dimension));
    }
    const height = plane.integer.height(point, at);
    return height === 0 || normal.length === 0 ? height : signedHeight(Math.sign(height), estimate);
  }

  private fit(plane: ExactPlane, corners: Int32Array, first: number): number[] {
    const { fitter } = this;
    const normal: number[] = [];
    fitter.loadEdges(this.cloud.coordinates, corners, first, this.scales);
    if (!fitter.factor()) return normal;
    plane.size = fitter.nullVector();
    plane.doubt = fitter.doubt;
    plane.pivotProduct = fitter.pivotProduct();
    for (let k = 0; k < fitter.high.length; k++) normal.push(fitter.high[k]);
    for (let k = 0; k < fitter.low.length; k++) normal.push(fitter.low[k]);
    return normal;
  }

  /**
   * If the coordinates on each axis are multiples of a unit, the determinant is a multiple of the units' product. This
   * gives that product, on the scaled axes, or 0 where it would underflow.
   */
  private leastDeterminant(
    plane: ExactPlane,
    corners: Int32Array,
    first: number,
    point: Float64Array,
    at: number,
  ): number {
    const { scales } = this;
    const units = (plane.units ??= this.unitsOf(corners, first));
    let product = 1;
    for (let k = 0; k < units.length && product > UNDERFLOW; k++) {
      const value = point[at + k];
      const isMultiple = value === 0 || (Math.abs(value) >= units[k] && Number.isInteger(value / units[k]));
      product *=
        (isMultiple ? units[k] : powerOfTwo(Math.min(lowestBitExponent(value), lowestBitExponent(units[k])))) *
        scales[k];
    }
    return product > UNDERFLOW ? product : 0;
  }

  private unitsOf(corners: Int32Array, first: number): number[] {
    const { coordinates, dimension } = this.cloud;
    return Array.from(this.scales, (scale, k) => {
      let exponent = Math.min(1023, -lowestBitExponent(scale));
      for (let i = first; i < first + dimension; i++) {
        const value = coordinates[corners[i] * dimension + k];
        if (value !== 0) exponent = Math.min(exponent, lowestBitExponent(value));
      }
      return powerOfTwo(exponent);
    });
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

  private estimate(normal: number[], origin: number, point: Float64Array, at: number): number {
    const { coordinates, dimension } = this.cloud;
    const { scales } = this;
    sum.reset(0, 0);
    for (let k = 0; k < dimension; k++) {
      const step = (point[at + k] - coordinates[origin + k]) * scales[k];
      const stepLow = differenceError(point[at + k], coordinates[origin + k]) * scales[k];
      sum.addProduct(normal[k], step, normal[k] * stepLow + normal[dimension + k] * step);
    }
    return sum.rounded;
  }
}

/** Whether b − a equals d − c in real arithmetic. An overflow makes the errors NaN, and so the answer false. */
const isSameStep = (a: number, b: number, c: number, d: number): boolean =>
  b - a === d - c && differenceError(b, a) === differenceError(d, c);
