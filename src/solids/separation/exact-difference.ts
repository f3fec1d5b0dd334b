// The set of all p − q, for p in one placed hull and q in another, in whole numbers of one unit.
// Poses and decimals need that common unit. The set in intersects/meet.ts has neither, and so converts only the few
// vertices of a corral, with no pass over the hulls.
import { powerOfTwo } from '../../../predicates/float.js';
import { dot, negated, weightedSum } from '../../../predicates/integer-matrix.js';
import { lowestBitOf } from '../../../predicates/integer-units.js';
import { toDouble, toIntegers } from '../../../predicates/integers.js';
import type { Lattice } from '../../hull/lattices.js';
import { Cloud } from '../../points/cloud.js';
import { Body } from '../intersects/body.js';
import type { CorralMember } from '../intersects/exact-corral.js';
import type { Collider } from './collider.js';
import { TRANSLATION, type Motion } from './pose.js';

/** A body under an affine map of whole numbers. */
class PlacedBody {
  private readonly vertices = new Map<number, bigint[]>();

  /** Each row of the map ends with its translation. Every coordinate, and 1, is a whole multiple of `unit`. */
  constructor(
    readonly body: Body,
    private readonly rows: bigint[][],
    private readonly unit: number,
  ) {}

  vertex(position: number): bigint[] {
    let vertex = this.vertices.get(position);
    if (!vertex) {
      const { integers } = toIntegers([...this.body.cloud.point(position), 1, this.unit]);
      vertex = this.rows.map((row) => dot(row, integers));
      this.vertices.set(position, vertex);
    }
    return vertex;
  }

  lowest(vector: bigint[]): number {
    return this.body.lowest(weightedSum(this.rows, vector).slice(0, -1));
  }
}

/** Its points are known by tags. The unit is 2^exponent / denominator. */
export class ExactDifference {
  readonly dimension: number;

  constructor(
    private readonly a: PlacedBody,
    private readonly b: PlacedBody,
    private readonly exponent: number,
    private readonly denominator: bigint,
  ) {
    this.dimension = a.body.cloud.dimension;
  }

  tagOf(inA: number, inB: number): number {
    return inA * this.b.body.cloud.count + inB;
  }

  highest(vector: bigint[]): number {
    return this.tagOf(this.a.lowest(negated(vector)), this.b.lowest(vector));
  }

  point(tag: number): bigint[] {
    const [p, q] = this.endsOf(tag);
    return p.map((entry, k) => entry - q[k]);
  }

  /** The point of each hull that a weighted mean of this set's points stands for, rounded. */
  meansOf(members: readonly CorralMember[]): Float64Array[] {
    const weights = members.map(({ weight }) => weight);
    const total = weights.reduce((sum, weight) => sum + weight);
    return [0, 1].map((end) => {
      const vertices = members.map(({ tag }) => this.endsOf(tag)[end]);
      return Float64Array.from(weightedSum(vertices, weights), (sum) => this.rounded(sum, total, 0) + 0);
    });
  }

  /** The true length of numerator / denominator · 2^exponent units. */
  rounded(numerator: bigint, denominator: bigint, exponent: number): number {
    return toDouble(numerator, denominator * this.denominator, exponent + this.exponent);
  }

  private endsOf(tag: number): bigint[][] {
    const { count } = this.b.body.cloud;
    return [this.a.vertex(Math.floor(tag / count)), this.b.vertex(tag % count)];
  }
}

/** Each motion is taken as the exact map that its doubles are. */
export function posedExactly(colliders: readonly Collider[], motions: readonly Motion[]): ExactDifference {
  const axes = colliders[0].cloud.min.map((_, k) => k);
  const lowestBit = Math.min(0, ...colliders.map(({ cloud }) => lowestBitOf(cloud.coordinates)));
  const { integers, exponent } = toIntegers(motions.flatMap((motion) => [...motion]));
  const [a, b] = colliders.map(({ cloud, edges }, i) => {
    const motion = integers.slice(i * motions[0].length);
    const rows = axes.map((k) => [...axes.map((j) => motion[3 * j + k]), motion[TRANSLATION + k]]);
    return new PlacedBody(new Body(cloud, edges ? () => edges : undefined), rows, powerOfTwo(lowestBit));
  });
  return new ExactDifference(a, b, exponent + lowestBit, 1n);
}

/** Two decimal hulls as they were typed. */
export function typedExactly(lattices: readonly Lattice[]): ExactDifference {
  const least = Math.min(0, ...lattices.flatMap(({ exponents }) => exponents));
  const [a, b] = lattices.map(({ coordinates, exponents }) => {
    const rows = exponents.map((exponent, k) =>
      new Array<bigint>(exponents.length + 1).fill(0n).fill(10n ** BigInt(exponent - least), k, k + 1),
    );
    return new PlacedBody(new Body(new Cloud(coordinates, exponents.length)), rows, 1);
  });
  return new ExactDifference(a, b, 0, 10n ** BigInt(-least));
}
