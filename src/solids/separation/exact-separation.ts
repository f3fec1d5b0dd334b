// The exact stage of `separation`: Wolfe's algorithm in whole numbers, and then the depth if the hulls meet.
import { signOf } from '../../../predicates/float.js';
import { dot, negated, weightedSum } from '../../../predicates/integer-matrix.js';
import { toDirection } from '../../../predicates/integers.js';
import { norm } from '../../points/vectors.js';
import { settle, type CorralMember } from '../intersects/exact-corral.js';
import { shallowestFacet } from './exact-depth.js';
import type { ExactDifference } from './exact-difference.js';
import type { Separation } from './types.js';

/** A corral, and a multiple of the vector from its point to a target. */
interface Approach {
  readonly members: readonly CorralMember[];
  readonly way: bigint[];
}

/** `start` has the tags of one or more points of the set. Nothing is rounded before the answer is. */
export function exactSeparation(set: ExactDifference, start: readonly number[]): Separation {
  const { members, way } = approach(set, start, (point) => point);
  if (way.some((entry) => entry !== 0n)) return answer(set, way, members);

  const corral = members.map(({ tag }) => tag);
  const { normal, level, tags } = shallowestFacet(set, corral);
  if (level === 0n) return answer(set, normal, members);
  // The foot of the plane is normal · level / square.
  const square = dot(normal, normal);
  const foot = approach(set, tags, (point) => point.map((entry, k) => entry * square - normal[k] * level));
  return answer(set, normal, foot.members, tags[0]);
}

/**
 * The point of the set that is nearest to a target. `fromTarget` gives a fixed multiple of a point's place from
 * that.
 */
function approach(set: ExactDifference, start: readonly number[], fromTarget: (point: bigint[]) => bigint[]): Approach {
  const vectorsOf = (some: readonly CorralMember[]): bigint[][] => some.map(({ tag }) => fromTarget(set.point(tag)));
  let members: readonly CorralMember[] = start.map((tag) => ({ tag, weight: 1n }));
  for (;;) {
    members = settle(members, vectorsOf);
    const vectors = vectorsOf(members);
    const weights = members.map(({ weight }) => weight);
    const way = negated(weightedSum(vectors, weights));
    if (way.every((entry) => entry === 0n)) return { members, way };
    const tag = set.highest(way);
    if (dot(way, fromTarget(set.point(tag))) <= dot(way, vectors[0])) return { members, way };
    members = [...members, { tag, weight: 0n }];
  }
}

/** `onPlane` is a point of the supporting plane that has this normal. */
function answer(
  set: ExactDifference,
  normal: bigint[],
  members: readonly CorralMember[],
  onPlane = members[0].tag,
): Separation {
  const { direction, exponent } = toDirection(normal);
  const length = norm(direction);
  const gap = -dot(normal, set.point(onPlane));
  // The length is at least 1/16, so 2⁶⁰ makes it whole.
  const rounded = set.rounded(gap, BigInt(length * 2 ** 60), 60 - exponent);
  // A distance too small for a double keeps its sign.
  const distance = rounded || signOf(gap) * Number.MIN_VALUE;
  const [pointA, pointB] = set.meansOf(members);
  return { distance, normal: direction.map((entry) => entry / length + 0), pointA, pointB };
}
