// The sites as the predicates see them, lifted onto a paraboloid.
import { HullError } from '../../../predicates/error.js';
import { lowestBitExponent, powerOfTwo } from '../../../predicates/float.js';
import { pickPoints } from '../../core/arrays.js';
import { Cloud } from '../../points/cloud.js';

/** As a mask it changes no site's number, but lets the engine drop the overflow check from each index. */
export const MOST_SITES = 2 ** 29 - 1;

/**
 * Sites of any rank, each lifted to the height `direction · (|p|² − weight)`. Heights are never stored: predicates
 * take them from differences. The triangulation is the lower hull of the lifted sites.
 *
 * Below full rank, `projection` places a site within the flat and `metric` gives its height. The projection is an
 * affine image of the flat, which changes no convexity, so the triangulation is that of the flat's true distances.
 */
export class Lift {
  readonly rank: number;
  /** `rank` coordinates for each site. */
  readonly projection: Float64Array;
  readonly dimension: number;
  /** `dimension` coordinates for each site. At full rank it is `projection`. */
  readonly metric: Float64Array;
  readonly weights: Float64Array | null;
  /** −1 for the furthest-site triangulation. */
  readonly direction: 1 | -1;
  /** Whether heights are squared lengths in the projection, so that the predicate is the plain in-sphere test. */
  readonly plain: boolean;
  /** Whether a site can be over the lower hull, which takes weights or the furthest-site lift. */
  readonly canHide: boolean;
  /** The sum that `rise` last made, with every term made positive. It starts as a fraction, to be stored as a double. */
  riseSize = 0.5;

  private knownUnit = NaN;
  private knownRanks: Int32Array | null | undefined;

  constructor(parts: Pick<Lift, 'rank' | 'projection' | 'dimension' | 'metric' | 'weights' | 'direction'>) {
    if (parts.projection.length > MOST_SITES * parts.rank) {
      throw new HullError('LIMIT', `A triangulation takes at most ${MOST_SITES} points. Use fewer.`);
    }
    this.rank = parts.rank;
    this.projection = parts.projection;
    this.dimension = parts.dimension;
    this.metric = parts.metric;
    this.weights = parts.weights;
    this.direction = parts.direction;
    this.plain = parts.rank === parts.dimension && !parts.weights;
    this.canHide = parts.weights !== null || parts.direction < 0;
  }

  /**
   * A power of two that divides every coordinate, and whose square divides every weight; 0 if that is too small to be
   * of use. Arithmetic that stays below 2⁵³ units is never rounded, which settles the ties of a grid at no cost.
   */
  get unit(): number {
    if (Number.isNaN(this.knownUnit)) this.knownUnit = unitOf(this.metric, this.weights);
    return this.knownUnit;
  }

  /** For a caller who has moved a site. */
  set unit(unit: number) {
    this.knownUnit = unit;
  }

  /**
   * |site − origin|² less the difference of their weights: the site's height, up to an affine function and the
   * direction. Each term passes through at most `dimension + 3` roundings.
   */
  rise(site: number, origin: number): number {
    const { metric, dimension, weights } = this;
    let squared = 0;
    for (let k = 0; k < dimension; k++) {
      const difference = metric[site * dimension + k] - metric[origin * dimension + k];
      squared += difference * difference;
    }
    const heavier = weights ? weights[site] - weights[origin] : 0;
    this.riseSize = squared + Math.abs(heavier);
    return squared - heavier;
  }

  /** Whether one site comes after another, by the first coordinate in which they differ. */
  follows(site: number, other: number): boolean {
    const { projection, rank } = this;
    const gap = projection[site * rank] - projection[other * rank];
    if (gap !== 0) return gap > 0;
    let k = 0;
    while (k < rank - 1 && projection[site * rank + k] === projection[other * rank + k]) k++;
    return projection[site * rank + k] > projection[other * rank + k];
  }

  /** Numbers that order the sites as `follows` does, if they lie on a lattice that is small enough to number. */
  get ranks(): Int32Array | null {
    if (this.knownRanks === undefined) this.knownRanks = latticeRanks(new Cloud(this.projection, this.rank), this.unit);
    return this.knownRanks;
  }

  /** For a caller whose sites change, and so have no lasting ranks. */
  forgoRanks(): void {
    this.knownRanks = null;
  }

  /** These sites in this order, with their projection already gathered. */
  select(sites: Int32Array, projection: Float64Array): Lift {
    const { rank, dimension, direction } = this;
    const metric = rank === dimension ? projection : pickPoints(this.metric, dimension, sites);
    const weights = this.weights && pickPoints(this.weights, 1, sites);
    return new Lift({ rank, projection, dimension, metric, weights, direction });
  }
}

/** The `unit` of these coordinates and weights. */
export function unitOf(coordinates: Float64Array, weights: Float64Array | null): number {
  const exponent = Math.min(lowestBitOfAll(coordinates), Math.floor(lowestBitOfAll(weights) / 2), 100);
  return exponent < -100 ? 0 : powerOfTwo(exponent);
}

/** At most 200. Most values are whole numbers of the unit so far, which one product shows. */
function lowestBitOfAll(values: Float64Array | null): number {
  let exponent = 200;
  let inverseUnit = 2 ** -200;
  for (let at = 0; values && at < values.length; at++) {
    const units = values[at] * inverseUnit;
    if (values[at] === 0 || (units !== 0 && units === Math.floor(units))) continue;
    exponent = lowestBitExponent(values[at]);
    if (exponent < -200) break;
    inverseUnit = powerOfTwo(-exponent);
  }
  return exponent;
}

/** Each coordinate is a whole number of units, so its distance from the least, if small, is not rounded. */
function latticeRanks(cloud: Cloud, unit: number): Int32Array | null {
  const { coordinates, dimension, count, min } = cloud;
  const sides = min.map((_, axis) => cloud.extent(axis) / unit + 1);
  if (!(sides.reduce((product, side) => product * side, 1) <= 2 ** 30)) return null;
  const ranks = new Int32Array(count);
  for (let site = 0, at = 0; site < count; site++) {
    for (let k = 0; k < dimension; k++) ranks[site] = ranks[site] * sides[k] + (coordinates[at++] - min[k]) / unit;
  }
  return ranks;
}
