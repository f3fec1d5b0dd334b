// Keeps the longest of the pairs of points that are offered, and of equally long ones that with the lowest indices.
import { exponentAbove, powerOfTwo, ROUNDOFF, signOf, UNDERFLOW } from '../../../predicates/float.js';
import { squareRoot, toIntegers } from '../../../predicates/integers.js';
import type { Cloud } from '../../points/cloud.js';
import { squaredDistance } from '../unit-frame.js';

export class LongestPair {
  /** The caller's indices, the lower first. */
  pair: [number, number];
  /** Brings differences to about 1. Those that overflow make every filter fail. */
  readonly scale: number;
  /** The two points, one after the other, and their rounded and scaled squared distance. */
  private readonly ends: Float64Array;
  private square = 0;

  /** Starts with one point as both ends. */
  constructor(
    private readonly cloud: Cloud,
    first: number,
  ) {
    this.scale = powerOfTwo(-exponentAbove(cloud.greatestExtent()));
    this.pair = [cloud.idOf(first), cloud.idOf(first)];
    this.ends = Float64Array.from(cloud.gather([first, first], 0, 2));
  }

  offer(a: number, b: number): void {
    const { cloud, pair } = this;
    const { coordinates, dimension } = cloud;
    const order = this.compare(coordinates, a * dimension, b * dimension);
    if (order < 0) return;
    const low = Math.min(cloud.idOf(a), cloud.idOf(b));
    const high = Math.max(cloud.idOf(a), cloud.idOf(b));
    if (order === 0 && (low - pair[0] || high - pair[1]) >= 0) return;
    this.pair = [low, high];
    this.ends.set(cloud.gather([a, b], 0, 2));
    this.square = squaredDistance(this.ends, 0, dimension, dimension, this.scale);
  }

  /** The exact sign of the distance between the points at `points[p]` and `points[q]`, less the longest. */
  compare(points: Float64Array, p: number, q: number): number {
    const square = squaredDistance(points, p, q, this.cloud.dimension, this.scale);
    // A term is rounded twice by the difference, once by the product, and then in the sum.
    const error = (this.cloud.dimension + 4) * ROUNDOFF * (square + this.square) + UNDERFLOW;
    if (Math.abs(square - this.square) > error) return square > this.square ? 1 : -1;
    return this.excessOf(points, p, q) < 0 ? -1 : this.compareExactly(points, p, q);
  }

  /** No less than the squared distance of two points less that of the longest pair, scaled; NaN on overflow. */
  excessOf(points: Float64Array, p: number, q: number): number {
    return Math.min(this.excessByMoves(points, p, q), this.excessByMoves(points, q, p));
  }

  /** The longest distance, within two roundings. */
  length(): number {
    const { integers, exponent } = toIntegers(this.ends);
    return squareRoot(exactSquare(integers, 0, this.cloud.dimension), 1n, exponent);
  }

  /**
   * This stays sharp for a pair near the longest, as at the ends of a needle. With δ and Δ the two pairs'
   * vectors, it sums (δ − Δ)(δ + Δ), and takes δ − Δ from the short moves of the ends. Each factor has two roundings,
   * and the bound leaves room for a caller to add three more terms.
   */
  private excessByMoves(points: Float64Array, p: number, q: number): number {
    const { ends, scale } = this;
    const { dimension } = this.cloud;
    let sum = 0;
    let permanent = 0;
    for (let k = 0; k < dimension; k++) {
      const pMove = (points[p + k] - ends[k]) * scale;
      const qMove = (points[q + k] - ends[dimension + k]) * scale;
      const own = (points[p + k] - points[q + k]) * scale;
      const longest = (ends[k] - ends[dimension + k]) * scale;
      sum += (pMove - qMove) * (own + longest);
      permanent += (Math.abs(pMove) + Math.abs(qMove)) * (Math.abs(own) + Math.abs(longest));
    }
    return sum + (dimension + 12) * ROUNDOFF * permanent + UNDERFLOW;
  }

  private compareExactly(points: Float64Array, p: number, q: number): number {
    const { dimension } = this.cloud;
    const values = [...points.subarray(p, p + dimension), ...points.subarray(q, q + dimension), ...this.ends];
    const { integers } = toIntegers(values);
    return signOf(exactSquare(integers, 0, dimension) - exactSquare(integers, 2 * dimension, dimension));
  }
}

/** The squared distance between two points that follow each other from `integers[at]` on. */
function exactSquare(integers: bigint[], at: number, dimension: number): bigint {
  let square = 0n;
  for (let k = at; k < at + dimension; k++) square += (integers[k] - integers[k + dimension]) ** 2n;
  return square;
}
