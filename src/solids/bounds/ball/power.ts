// Tests the points of a cloud against a sphere, by their power: the squared distance from its centre less the squared
// radius.
import { differenceError, productError, sumError } from '../../../../predicates/double-double.js';
import { exponentAbove, powerOfTwo, ROUNDOFF } from '../../../../predicates/float.js';
import type { Cloud } from '../../../points/cloud.js';

/**
 * Lengths are in the unit of a `PowerTest`, and the power of a point is q · (q − 2·centre) − level, for q = point −
 * origin.
 */
export interface Sphere {
  /** In the cloud's own coordinates. */
  readonly origin: Float64Array;
  /** The centre's offset from the origin in twice the precision, as the sum of the two. */
  readonly centre: Float64Array;
  readonly centreLow: Float64Array;
  /** 0 for a sphere through the origin. */
  readonly level: number;
  readonly levelLow: number;
  readonly squaredRadius: number;
}

export class PowerTest {
  /** A length of 1 is 2^exponent in the cloud, which makes its greatest extent at most 1. */
  readonly exponent: number;
  /** The scale comes in two factors. The first is applied before a difference is taken, if that could overflow. */
  private readonly before: number;
  private readonly after: number;

  constructor(readonly cloud: Cloud) {
    const extent = cloud.greatestExtent();
    const shift = extent < 2 ** 1000 ? 0 : 64;
    this.exponent = Math.min(exponentAbove(extent), 1025);
    this.before = powerOfTwo(-shift);
    this.after = powerOfTwo(shift - this.exponent);
  }

  /** The rounded vector from an origin to a point. */
  offset(point: number, origin: Float64Array): Float64Array {
    const { before, after } = this;
    return this.cloud.point(point).map((value, k) => (value * before - origin[k] * before) * after);
  }

  /**
   * For a point within three radii of the origin, and a centre within one, the terms of the power add up to at most 16
   * squared radii in magnitude. Each passes through d + 5 roundings. A further point's power is large beside its error.
   */
  roundedError({ squaredRadius }: Sphere): number {
    return 16 * (this.cloud.dimension + 6) * ROUNDOFF * squaredRadius;
  }

  /** The same in twice the precision, where the d errors of the sum are themselves added with up to 3d + 8 roundings. */
  doubleDoubleError(sphere: Sphere): number {
    return (3 * this.cloud.dimension + 8) * ROUNDOFF * this.roundedError(sphere);
  }

  rounded(point: number, { origin, centre, level }: Sphere): number {
    const { before, after } = this;
    const { coordinates, dimension } = this.cloud;
    let power = -level;
    for (let k = 0, at = point * dimension; k < dimension; k++) {
      const offset = (coordinates[at + k] * before - origin[k] * before) * after;
      power += offset * (offset - 2 * centre[k]);
    }
    return power;
  }

  doubleDouble(point: number, { origin, centre, centreLow, level, levelLow }: Sphere): number {
    const { before, after } = this;
    const { coordinates, dimension } = this.cloud;
    let high = -level;
    let low = -levelLow;
    for (let k = 0, at = point * dimension; k < dimension; k++) {
      const value = coordinates[at + k] * before;
      const offset = (value - origin[k] * before) * after;
      const offsetLow = differenceError(value, origin[k] * before) * after;
      const factor = offset - 2 * centre[k];
      const factorLow = differenceError(offset, 2 * centre[k]) + offsetLow - 2 * centreLow[k];
      const term = offset * factor;
      low += sumError(high, term) + productError(offset, factor) + offset * factorLow + offsetLow * factor;
      high += term;
    }
    return high + low;
  }

  /** Of `points[from]` up to `points[to]`, or of that range itself, the first of greatest power above `floor`, or −1. */
  furthest(sphere: Sphere, floor: number, from: number, to: number, points: readonly number[] | null): number {
    const error = this.roundedError(sphere);
    const needsDoubleDouble = floor < error;
    let furthest = -1;
    let greatest = floor;
    for (let i = from; i < to; i++) {
      const point = points ? points[i] : i;
      let power = this.rounded(point, sphere);
      if (needsDoubleDouble && power > greatest - error) power = this.doubleDouble(point, sphere);
      if (power <= greatest) continue;
      greatest = power;
      furthest = point;
    }
    return furthest;
  }
}
