// The sites of a periodic box as whole numbers, in which images and their bisectors are exact.
import { lowestBitOf, toWhole } from '../../../predicates/integer-units.js';
import { remembered } from '../../halfspace/rows.js';
import type { Bounds } from '../bounds.js';
import { siteCount, type Sites } from '../sites.js';

/** A box, and for each axis whether it wraps around. */
export interface PeriodicBox extends Bounds {
  readonly periodic: readonly boolean[];
}

/** A site's image in the box. */
export interface WholeSite {
  /** From the box's low corner, on three axes. */
  readonly place: readonly bigint[];
  /** How many periods the site as given is beyond that place. */
  readonly periods: readonly bigint[];
  readonly weight: bigint;
}

export class WholeSites {
  /** Lengths count in units of 2^exponent, and weights in its square. */
  readonly exponent: number;
  /** The sides of the box. An axis that the sites lack has a side of 1, so that a volume in space is the cell's own. */
  readonly sides: readonly bigint[];
  /** By the caller's index. */
  readonly at: (index: number) => WholeSite;

  constructor(sites: Sites, { min, max, periodic }: PeriodicBox) {
    const { points, dimension, weights } = sites;
    const ofLengths = Math.min(lowestBitOf(points), lowestBitOf(min), lowestBitOf(max));
    const exponent = weights ? Math.min(ofLengths, Math.floor(Math.min(lowestBitOf(weights), 1023) / 2)) : ofLengths;
    const low = Array.from(min, (value) => toWhole(value, exponent));
    const sides = [0, 1, 2].map((axis) => (axis < dimension ? toWhole(max[axis], exponent) - low[axis] : 1n));
    this.exponent = exponent;
    this.sides = sides;
    this.at = remembered(siteCount(sites), (index) => {
      const place = [0n, 0n, 0n];
      const periods = [0n, 0n, 0n];
      for (let axis = 0; axis < dimension; axis++) {
        const given = toWhole(points[index * dimension + axis], exponent) - low[axis];
        const side = sides[axis];
        const wraps = periodic[axis] && (given < 0n || given >= side);
        place[axis] = wraps ? ((given % side) + side) % side : given;
        if (wraps) periods[axis] = (given - place[axis]) / side;
      }
      return { place, periods, weight: weights ? toWhole(weights[index], 2 * exponent) : 0n };
    });
  }
}
