// Measures how far points are from the hull of others, without its facets.
import { timesPowerOfTwo } from '../../../predicates/float.js';
import { Corral, type VertexOracle } from '../../planes/nearest-point.js';
import { Cloud } from '../../points/cloud.js';
import { joined } from '../../solids/input.js';
import { lowestAlong, unitFrame } from '../../solids/unit-frame.js';
import { slackOf } from './furthest-first.js';

/** Finds a point whose product with a direction is least. A miss makes a distance too large, and never too small. */
export type LowestPoint = (direction: Float64Array) => number;

/** The hull of some points of moderate size, as seen from `origin`. */
export class HullDistance implements VertexOracle {
  readonly origin: Float64Array;
  /** After `measure`, the points whose weighted mean is nearest. */
  readonly corral: Corral;

  constructor(
    private readonly points: Float64Array,
    private readonly dimension: number,
    readonly lowest: LowestPoint = (direction) => lowestAlong(direction, points, points.length / dimension),
  ) {
    this.origin = new Float64Array(dimension);
    this.corral = new Corral(dimension);
  }

  write(tag: number, into: Float64Array, at: number): void {
    const { dimension, points, origin } = this;
    for (let k = 0; k < dimension; k++) into[at + k] = points[tag * dimension + k] - origin[k];
  }

  /**
   * The distance of `origin` from the hull, searched from the point `start`. It may stop once that is within `enough`.
   */
  measure(start: number, enough: number): number {
    const { corral } = this;
    corral.size = 0;
    corral.add(this, start, 1);
    corral.approach(this, enough, Infinity);
    return corral.distance();
  }
}

/** In real arithmetic, none of `queries` is further than this from the hull of `points`. It is 0 if there are none. */
export function furthestDistance(
  queries: Float64Array,
  points: Float64Array,
  dimension: number,
  lowest?: LowestPoint,
): number {
  if (queries.length === 0) return 0;
  const { coordinates, exponent } = unitFrame(new Cloud(joined(points, queries), dimension));
  const hull = new HullDistance(coordinates.subarray(0, points.length), dimension, lowest);
  let furthest = 0;
  for (let at = points.length; at < coordinates.length; at += dimension) {
    for (let k = 0; k < dimension; k++) hull.origin[k] = coordinates[at + k];
    furthest = Math.max(furthest, hull.measure(0, furthest));
  }
  // Scaling back is exact unless it underflows.
  return timesPowerOfTwo(furthest + slackOf(dimension), exponent) + Number.MIN_VALUE;
}
