// The affine frame in which a cover is sought. The points are about as wide every way in it, and no affine map changes
// a ratio of volumes, so a sliver is as easy as a ball. Directions in which the points differ only by rounding are set
// apart as thin.
import { exponentAbove, ROUNDOFF, timesPowerOfTwo } from '../../../../predicates/float.js';
import { range } from '../../../core/arrays.js';
import { Cloud } from '../../../points/cloud.js';
import { spanOf } from '../../../points/span.js';
import { addMultiple, complementOf, dot, meanOf } from '../../../points/vectors.js';
import { SpaceTree } from './space-tree.js';

/** The floating-point numbers that the corners must be. */
export interface NumberFormat {
  readonly round: (value: number) => number;
  /** The relative error of rounding. */
  readonly roundoff: number;
  /** The least number that has all its bits. */
  readonly leastNormal: number;
}

export const DOUBLES: NumberFormat = { round: (value) => value, roundoff: ROUNDOFF, leastNormal: 2 ** -1022 };
export const SINGLES: NumberFormat = { round: Math.fround, roundoff: 2 ** -24, leastNormal: 2 ** -126 };

export const fitsFormat = (values: Float64Array, { round }: NumberFormat): boolean =>
  values.every((value) => round(value) === value);

export class CoverFrame {
  /** The number of directions that are not thin, at most 3. */
  readonly rank: number;
  /** Three coordinates for each point, in −1..1; those from `rank` on are 0. */
  readonly points: Float64Array;
  readonly tree: SpaceTree;
  /** `rank + 1` far-apart points, whose mean is the origin. Point i + 1 is the first that differs on axis i. */
  readonly simplex: number[];
  /** For each of the cloud's axes, a power of two near its largest coordinate. Rounding is alike in these units. */
  private readonly scales: Float64Array;
  /**
   * In those units: the origin, orthonormal directions with the thin ones last, and how far the points reach on each.
   */
  private readonly origin: Float64Array;
  private readonly axes: Float64Array[];
  readonly reaches: number[];
  /** The step in the cloud's space for a step of 1 on each axis, in multiples of `unit`. */
  readonly steps: Float64Array[];
  readonly unit: number;

  constructor(
    readonly cloud: Cloud,
    readonly format: NumberFormat,
    mostRank: number,
  ) {
    const { coordinates, dimension, count, min, max } = cloud;
    this.scales = Float64Array.from(min, (low, k) =>
      timesPowerOfTwo(1, Math.min(1023, exponentAbove(Math.max(-low, max[k], format.leastNormal)))),
    );
    const inUnits = coordinates.map((value, at) => value / this.scales[at % dimension]);
    const scaled = new Cloud(inUnits, dimension);
    const { simplex, basis } = spanOf(scaled, range(count), mostRank, 2 * format.roundoff);
    const heights = basis.map((axis, j) => levelOf(scaled, simplex[j + 1], scaled.point(simplex[0]), axis));
    // A polygon that was turned and then rounded is meant to be flat, and a prism on its noise would serve nobody.
    const noise = 64 * (fitsFormat(coordinates, SINGLES) ? SINGLES : format).roundoff;
    this.rank = heights.filter((height) => height > Math.min(noise, 2 ** -12 * heights[0])).length;
    this.simplex = simplex.slice(0, this.rank + 1);
    this.origin = meanOf(scaled, this.simplex);
    const wide = basis.slice(0, this.rank);
    this.axes = [...wide, ...complementOf(wide, dimension)];
    this.points = new Float64Array(3 * count);
    this.reaches = this.axes.map((axis, j) => this.measure(scaled, axis, j));
    this.tree = new SpaceTree(this.points);
    this.unit = Math.max(...this.scales);
    this.steps = this.axes.map((axis, j) =>
      axis.map((value, k) => value * this.reaches[j] * (this.scales[k] / this.unit)),
    );
  }

  /** The point of the cloud's space with these coordinates on the frame's axes, each in units of its reach. */
  toCloud(place: Float64Array): number[] {
    const offset = new Float64Array(this.origin.length);
    this.axes.forEach((axis, j) => addMultiple(offset, place[j] * this.reaches[j], axis));
    return Array.from(offset, (value, k) => this.format.round((this.origin[k] + value) * this.scales[k]));
  }

  /**
   * A point whose product with a direction in the cloud's space is least, but for the thin axes. It is −1 if
   * none is below `ceiling`, with the point taken from the origin in multiples of `unit`.
   */
  readonly lowest = (direction: Float64Array, ceiling = Infinity): number => {
    const { steps, rank, tree } = this;
    const along = (j: number): number => (j < rank ? -dot(steps[j], direction) : 0);
    return tree.furthest(along(0), along(1), along(2), -ceiling);
  };

  /** The largest entry of the steps on the axes from `first` up to `end`, or 0. */
  longestStep(first: number, end: number): number {
    return Math.max(0, ...this.steps.slice(first, end).flatMap((step) => Array.from(step, Math.abs)));
  }

  /** Gives the reach on one axis, and fills in the points' coordinates unless it is thin. */
  private measure(scaled: Cloud, axis: Float64Array, j: number): number {
    const { points, origin, rank } = this;
    let reach = this.format.roundoff;
    for (let i = 0; i < scaled.count; i++) {
      const level = levelOf(scaled, i, origin, axis);
      reach = Math.max(reach, Math.abs(level));
      if (j < rank) points[3 * i + j] = level;
    }
    for (let at = j; j < rank && at < points.length; at += 3) points[at] /= reach;
    return reach;
  }
}

function levelOf({ coordinates, dimension }: Cloud, point: number, origin: Float64Array, axis: Float64Array): number {
  let level = 0;
  for (let k = 0; k < dimension; k++) level += (coordinates[point * dimension + k] - origin[k]) * axis[k];
  return level;
}
