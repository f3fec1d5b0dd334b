// The floating-point frame of a periodic diagram: every site's image in the box, in twice the precision.
//
// The low corner of the box is the origin, and a power of two scales all coordinates to less than 1. There are always
// three axes, and those that the sites lack are 0. A head plus its tail is within 2⁻¹⁰⁵ of the true coordinate.
import { differenceError } from '../../../predicates/double-double.js';
import { exponentAbove, timesPowerOfTwo } from '../../../predicates/float.js';
import { pickPoints } from '../../core/arrays.js';
import { Corners } from '../../halfspace/corners.js';
import type { Cloud } from '../../points/cloud.js';
import type { Sites } from '../sites.js';
import { WholeSites, type PeriodicBox } from './whole-sites.js';

/**
 * A cell lies within half a period of its site, so only images up to one period away can touch it. Such a shift has a
 * code, with two bits for each axis that hold its periods plus 1.
 */
export const NO_SHIFT = 0b010101;
export const periodsOf = (shift: number, axis: number): number => ((shift >> (2 * axis)) & 3) - 1;

/** The exponent of a power of two above the sides of the box, and above the sites' distances from its walls. */
function unitOf(cloud: Cloud, { min, max, periodic }: PeriodicBox): number {
  const exponents = periodic.map((wraps, axis) => {
    const low = wraps ? min[axis] : Math.min(min[axis], cloud.min[axis]);
    const high = wraps ? max[axis] : Math.max(max[axis], cloud.max[axis]);
    // The exponent above an infinite difference is still large enough.
    return exponentAbove(high - low);
  });
  return Math.max(...exponents);
}

export class PeriodicFrame {
  readonly dimension: number;
  /** A length of 1 here is 2^unit. */
  readonly unit: number;
  readonly whole: WholeSites;
  /** The sides of the box: three heads, then three tails. */
  readonly sides = new Float64Array(6);
  /** A head is the double nearest to the true coordinate, unless that underflows. */
  heads: Float64Array;
  tails: Float64Array;
  /** Scaled, which can overflow. All 0 if there are none. */
  weights: Float64Array;
  /** The caller's index of each site, once they are renumbered. */
  indexOf: Int32Array = new Int32Array(0);

  constructor(
    readonly sites: Sites,
    cloud: Cloud,
    readonly box: PeriodicBox,
  ) {
    const { dimension, count } = cloud;
    const unit = unitOf(cloud, box);
    this.dimension = dimension;
    this.unit = unit;
    this.whole = new WholeSites(sites, box);
    this.heads = new Float64Array(3 * count);
    this.tails = new Float64Array(3 * count);
    this.weights = sites.weights?.map((weight) => timesPowerOfTwo(weight, -2 * unit)) ?? new Float64Array(count);
    for (let axis = 0; axis < dimension; axis++) this.placeOn(axis);
  }

  /** Keeps the sites with these indices, and numbers them in that order. */
  renumber(indexOf: Int32Array): void {
    this.indexOf = indexOf;
    this.heads = pickPoints(this.heads, 3, indexOf);
    this.tails = pickPoints(this.tails, 3, indexOf);
    this.weights = pickPoints(this.weights, 1, indexOf);
  }

  private placeOn(axis: number): void {
    const { heads, tails, dimension, unit, whole } = this;
    const { points } = this.sites;
    const [min, max, wraps] = [this.box.min[axis], this.box.max[axis], this.box.periodic[axis]];
    const scale = timesPowerOfTwo(1, -unit);
    const low = min * scale;
    this.sides[axis] = max * scale - low;
    this.sides[3 + axis] = differenceError(max * scale, low);
    const wrapped = new Corners(1, 1);
    const wholeFrame = { origin: new Float64Array(1), unit: whole.exponent - unit };
    for (let index = 0, at = axis; at < heads.length; index++, at += 3) {
      const given = points[index * dimension + axis];
      if (wraps && (given < min || given >= max)) {
        wrapped.setExact(0, wholeFrame, [whole.at(index).place[axis], 1n]);
        heads[at] = wrapped.coordinates[0];
        tails[at] = wrapped.tails[0];
      } else {
        heads[at] = given * scale - low;
        tails[at] = differenceError(given * scale, low);
      }
    }
  }
}
