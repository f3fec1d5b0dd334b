// The few points that hold a ball, in floating point and in whole numbers.
//
// The smallest ball's centre is a mean of the points on its sphere, with positive weights. When a point from outside
// joins them, the weights move towards those of the centre of the smallest sphere through all. Where one falls to zero on
// the way, its point is dropped and the move goes on. If the new point is in the flat of the others there is no such
// sphere, and the weights move in the way that leaves their mean in place. Each step makes the ball larger, so no set
// comes twice. This is Wolfe's algorithm with another goal.
import { cofactors, dot as wholeDot, negated, weightedSum } from '../../../../predicates/integer-matrix.js';
import { edgeVectors, toDouble, toIntegers } from '../../../../predicates/integers.js';
import { addMultiple, dot, norm } from '../../../points/vectors.js';
import { settle, type CorralMember } from '../../intersects/exact-corral.js';
import type { PowerTest, Sphere } from './power.js';

export interface SupportSet {
  /** Affinely independent. */
  readonly points: readonly number[];
  /** The smallest through them, with the first as its origin. */
  readonly sphere: Sphere;
  /** Takes in a point from outside the sphere. False if round-off kept the sphere from growing. */
  add(point: number): boolean;
}

const sphereThrough = (origin: Float64Array, centre: Float64Array, centreLow = centre.map(() => 0)): Sphere => ({
  origin,
  centre,
  centreLow,
  level: 0,
  levelLow: 0,
  squaredRadius: dot(centre, centre),
});

export class RoundedSupport implements SupportSet {
  points = [0];
  sphere: Sphere;
  private weights = [1];

  constructor(private readonly test: PowerTest) {
    this.sphere = sphereThrough(test.cloud.point(0), new Float64Array(test.cloud.dimension));
  }

  add(point: number): boolean {
    const points = [...this.points, point];
    let weights = [...this.weights, 0];
    for (;;) {
      const { goal, sphere } = this.goalOf(points);
      const moves = sphere ? goal.map((weight, i) => weight - weights[i]) : goal;
      const reaches = goal.map((weight, i) => (weight < 0 ? -weights[i] / moves[i] : Infinity));
      const share = Math.min(...reaches);
      if (share === Infinity) {
        if (!sphere || !(sphere.squaredRadius > this.sphere.squaredRadius)) return false;
        [this.points, this.weights, this.sphere] = [points, goal, sphere];
        return true;
      }
      if (Number.isNaN(share)) return false;
      weights = weights.map((weight, i) => Math.max(0, weight + share * moves[i]));
      for (const list of [points, weights]) list.splice(reaches.indexOf(share), 1);
    }
  }

  /** The smallest sphere through some points and its centre's weights. If they are dependent, weights that sum them to 0. */
  private goalOf(points: readonly number[]): { goal: number[]; sphere: Sphere | null } {
    const origin = this.test.cloud.point(points[0]);
    const centre = new Float64Array(origin.length);
    // Gram–Schmidt gives each edge from the first point a unit vector, and its parts along those up to its own.
    const units: Float64Array[] = [];
    const parts: number[][] = [];
    const centreParts: number[] = [];
    for (const point of points.slice(1)) {
      const edge = this.test.offset(point, origin);
      const square = dot(edge, edge);
      const lack = square / 2 - dot(edge, centre);
      const own = units.map(() => 0);
      for (let step = 0; step < 2 * units.length; step++) {
        const i = step % units.length;
        const part = dot(edge, units[i]);
        addMultiple(edge, -part, units[i]);
        own[i] += part;
      }
      const height = norm(edge);
      if (!(height * height > 2 ** -80 * square)) {
        const goal = [...weightsOf(own, parts).map((weight) => -weight), 1];
        return { goal: points.map((_, i) => goal[i] ?? 0), sphere: null };
      }
      const unit = edge.map((entry) => entry / height);
      units.push(unit);
      parts.push([...own, height]);
      centreParts.push(lack / height);
      addMultiple(centre, lack / height, unit);
    }
    return { goal: weightsOf(centreParts, parts), sphere: sphereThrough(origin, centre) };
  }
}

/** The weights of the points whose mean has these parts along the unit vectors, by back substitution. */
function weightsOf(own: readonly number[], parts: readonly number[][]): number[] {
  const weights = [1, ...own];
  for (let i = own.length; i > 0; i--) {
    weights[i] /= parts[i - 1][i - 1];
    for (let j = 1; j < i; j++) weights[j] -= weights[i] * parts[i - 1][j - 1];
    weights[0] -= weights[i];
  }
  return weights;
}

export class ExactSupport implements SupportSet {
  points: readonly number[] = [];
  sphere!: Sphere;
  private members: readonly CorralMember[] = [];

  /** Any distinct points will do for a start. */
  constructor(
    private readonly test: PowerTest,
    start: readonly number[],
  ) {
    this.settleFrom(start.map((tag) => ({ tag, weight: 1n })));
  }

  add(point: number): boolean {
    this.settleFrom([...this.members, { tag: point, weight: 0n }]);
    return true;
  }

  /** The centre, in the cloud's coordinates and rounded. */
  center(): Float64Array {
    const { vectors, exponent } = this.wholePoints(this.members);
    const { sum, total } = weigh(vectors, this.members);
    return Float64Array.from(sum, (entry) => toDouble(entry, total, exponent) + 0);
  }

  private settleFrom(start: readonly CorralMember[]): void {
    const { test } = this;
    this.members = settle(start, (members) => this.wholePoints(members).vectors, circumcentreWeights);
    this.points = this.members.map(({ tag }) => tag);
    const { vectors, exponent } = this.wholePoints(this.members);
    const { sum, total } = weigh(vectors, this.members);
    const offset = sum.map((entry, k) => entry - total * vectors[0][k]);
    const shift = exponent - test.exponent;
    const centre = Float64Array.from(offset, (entry) => toDouble(entry, total, shift));
    const centreLow = centre.map((high, k) => remainderOf(offset[k], total, shift, high));
    this.sphere = sphereThrough(test.cloud.point(this.points[0]), centre, centreLow);
  }

  private wholePoints(members: readonly CorralMember[]): { vectors: bigint[][]; exponent: number } {
    const { cloud } = this.test;
    const { integers, exponent } = toIntegers(members.flatMap(({ tag }) => [...cloud.point(tag)]));
    return { vectors: members.map((_, i) => integers.slice(i * cloud.dimension, (i + 1) * cloud.dimension)), exponent };
  }
}

function weigh(vectors: bigint[][], members: readonly CorralMember[]): { sum: bigint[]; total: bigint } {
  const weights = members.map(({ weight }) => weight);
  return { sum: weightedSum(vectors, weights), total: weights.reduce((sum, weight) => sum + weight) };
}

/** numerator / denominator · 2^exponent − high, rounded. */
function remainderOf(numerator: bigint, denominator: bigint, exponent: number, high: number): number {
  const whole = toIntegers([high]);
  const least = Math.min(exponent, whole.exponent);
  const taken = (whole.integers[0] * denominator) << BigInt(whole.exponent - least);
  return toDouble((numerator << BigInt(exponent - least)) - taken, denominator, least);
}

/** As `RoundedSupport.goalOf`. Each edge e from the first point has 2 e · centre = e · e. Null if that leaves a choice. */
function circumcentreWeights(points: bigint[][]): bigint[] | null {
  const edges = edgeVectors(points.flat(), points[0].length);
  const rows = edges.map((edge) => [...edges.map((other) => 2n * wholeDot(edge, other)), -wholeDot(edge, edge)]);
  const parts = cofactors(rows);
  const total = parts.pop() ?? 0n;
  const weights = [parts.reduce((rest, part) => rest - part, total), ...parts];
  const lead = total || weights.findLast((weight) => weight !== 0n);
  if (!lead) return null;
  return lead > 0n ? weights : negated(weights);
}
