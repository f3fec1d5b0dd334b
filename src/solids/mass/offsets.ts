// The offsets of a solid's vertices from the first of them, scaled and held in twice the precision.
import { differenceError, DoubleDoubleSum } from '../../../predicates/double-double.js';
import { exponentAbove, timesPowerOfTwo } from '../../../predicates/float.js';
import type { Cloud } from '../../points/cloud.js';

/** The largest offset is about 2 to this power. Its square is in range, and so are the squares of far thinner sides. */
const TOP_EXPONENT = 400;

export class Offsets {
  readonly rounded: Float64Array;
  /** A length of 1 here is 2^exponent in the cloud. */
  readonly exponent: number;
  private readonly remainders: Float64Array;
  private readonly dimension: number;

  constructor(cloud: Cloud) {
    const { coordinates, dimension } = cloud;
    const extent = cloud.greatestExtent();
    // Coordinates are halved where their differences could overflow.
    const shrink = extent === Infinity ? 0.5 : 1;
    const shift = TOP_EXPONENT - exponentAbove(extent);
    this.dimension = dimension;
    this.exponent = (shrink < 1 ? 1 : 0) - shift;
    const scaled = (difference: (a: number, b: number) => number): Float64Array =>
      coordinates.map((value, at) =>
        timesPowerOfTwo(difference(value * shrink, coordinates[at % dimension] * shrink), shift),
      );
    this.rounded = scaled((a, b) => a - b);
    this.remainders = scaled(differenceError);
  }

  /** The offsets along the rows of a matrix. Each is accurate though its terms cancel, as they do across a sliver. */
  along(axes: Float64Array): Float64Array {
    const { rounded, remainders, dimension } = this;
    const sum = new DoubleDoubleSum();
    return rounded.map((_, at) => {
      const axis = at % dimension;
      sum.reset(0, 0);
      for (let k = 0; k < dimension; k++) {
        const entry = axes[axis * dimension + k];
        sum.addProduct(entry, rounded[at - axis + k], entry * remainders[at - axis + k]);
      }
      return sum.rounded;
    });
  }
}
