// Decides exactly whether two convex bodies meet, by Wolfe's algorithm on the set of their differences.
import { exponentAbove, powerOfTwo } from '../../../predicates/float.js';
import { dot, negated, weightedSum } from '../../../predicates/integer-matrix.js';
import { toIntegers } from '../../../predicates/integers.js';
import { Corral, type VertexOracle } from '../../planes/nearest-point.js';
import { haveDisjointBoxes } from '../solid.js';
import type { Body } from './body.js';
import { settle, type CorralMember } from './exact-corral.js';

/** The set of all p − q, for p in one body and q in another. It holds the origin just if they meet. */
class Difference implements VertexOracle {
  private readonly reversed: Float64Array;
  /** Coordinates are halved where their differences could overflow, and the differences then scaled to about 1. */
  private readonly shrink: number;
  private readonly scale: number;

  constructor(
    private readonly a: Body,
    private readonly b: Body,
  ) {
    this.reversed = new Float64Array(a.cloud.dimension);
    let reach = 0;
    for (let k = 0; k < a.cloud.dimension; k++) {
      reach = Math.max(reach, a.cloud.max[k] - b.cloud.min[k], b.cloud.max[k] - a.cloud.min[k]);
    }
    this.shrink = reach === Infinity ? 0.5 : 1;
    this.scale = powerOfTwo(-exponentAbove(reach));
  }

  tagOf(inA: number, inB: number): number {
    return inA * this.b.cloud.count + inB;
  }

  lowest(direction: Float64Array): number {
    for (let k = 0; k < direction.length; k++) this.reversed[k] = -direction[k];
    return this.tagOf(this.a.nearlyLowest(direction), this.b.nearlyLowest(this.reversed));
  }

  write(tag: number, into: Float64Array, at: number): void {
    const [p, q] = this.pointsOf(tag);
    for (let k = 0; k < p.length; k++) into[at + k] = (p[k] * this.shrink - q[k] * this.shrink) * this.scale;
  }

  exactVectors(members: readonly CorralMember[]): bigint[][] {
    const { dimension } = this.a.cloud;
    const ends: number[] = [];
    for (const { tag } of members) {
      const [p, q] = this.pointsOf(tag);
      for (let k = 0; k < dimension; k++) ends.push(p[k], q[k]);
    }
    const { integers } = toIntegers(ends);
    const vectors = members.map((): bigint[] => []);
    for (let i = 0; 2 * i < ends.length; i++)
      vectors[Math.floor(i / dimension)].push(integers[2 * i] - integers[2 * i + 1]);
    return vectors;
  }

  private pointsOf(tag: number): [Float64Array, Float64Array] {
    const inB = tag % this.b.cloud.count;
    return [this.a.cloud.point((tag - inB) / this.b.cloud.count), this.b.cloud.point(inB)];
  }
}

/** A weighted mean of differences p − q. */
export interface Mean {
  /** For each difference, its point p of the first body. */
  readonly points: number[];
  /** Positive whole numbers, which count only in proportion to each other. */
  readonly weights: bigint[];
}

/**
 * The difference of two bodies that is nearest to the origin, or null if that is the origin. With `anyWillDo` it stops
 * at the first that proves them apart. A search in floating point proposes a corral, and the same search in whole
 * numbers goes on from there until it has a proof. Each exact step comes strictly nearer to the origin, so no corral
 * comes twice; as a rule none is needed. Neither body is empty.
 */
export function nearestDifference(a: Body, b: Body, anyWillDo: boolean): Mean | null {
  const difference = new Difference(a, b);
  const corral = new Corral(a.cloud.dimension);
  corral.add(difference, difference.tagOf(a.tree.omitted === 0 ? 1 : 0, 0), 1);
  corral.approach(difference, 2 ** -60, anyWillDo ? 2 ** -40 : Infinity);

  let members: readonly CorralMember[] = Array.from(corral.tags.subarray(0, corral.size), (tag) => ({
    tag,
    weight: 1n,
  }));
  for (;;) {
    members = settle(members, (some) => difference.exactVectors(some));
    const weights = members.map(({ weight }) => weight);
    const nearest = weightedSum(difference.exactVectors(members), weights);
    if (nearest.every((entry) => entry === 0n)) return null;
    const lowest = { tag: difference.tagOf(a.lowest(nearest), b.lowest(negated(nearest))), weight: 0n };
    // Every member has the level of the nearest point itself.
    const [level, own] = difference.exactVectors([lowest, members[0]]).map((vector) => dot(nearest, vector));
    if (level >= own || (anyWillDo && level > 0n)) {
      return { points: members.map(({ tag }) => Math.floor(tag / b.cloud.count)), weights };
    }
    members = [...members, lowest];
  }
}

/** Whether two bodies that are not empty share a point. */
export function bodiesMeet(a: Body, b: Body): boolean {
  return !haveDisjointBoxes(a.cloud, b.cloud) && nearestDifference(a, b, true) === null;
}
