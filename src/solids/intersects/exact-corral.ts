// The steps of Wolfe's algorithm in whole numbers. planes/nearest-point.ts explains the idea.
import { cofactors, dot, negated } from '../../../predicates/integer-matrix.js';
import { edgeVectors } from '../../../predicates/integers.js';

/** A vertex of a corral. Weights are whole numbers, and count only in proportion to each other. */
export interface CorralMember {
  readonly tag: number;
  readonly weight: bigint;
}

/** A vector for each member, all in one unit. */
export type Vectors = (members: readonly CorralMember[]) => bigint[][];

/**
 * Wolfe's minor cycles in whole numbers, as `Corral` has them in floating point. The members that remain have positive
 * weights, and their point is the one of their flat that is nearest to the origin. `goalOf` can name another.
 */
export function settle(
  members: readonly CorralMember[],
  vectorsOf: Vectors,
  goalOf = nearestInFlat,
): readonly CorralMember[] {
  for (;;) {
    const goal = goalOf(vectorsOf(members));
    if (!goal) {
      // Only a corral from the floating-point search can be flat, and any part of that will do for a start.
      members = members.slice(0, -1);
      continue;
    }
    if (goal.every((weight) => weight > 0n)) return members.map(({ tag }, i) => ({ tag, weight: goal[i] }));
    const weights = members.map(({ weight }) => weight);
    let spent = -1;
    goal.forEach((weight, i) => {
      if (weight <= 0n && (spent < 0 || weights[i] * goal[spent] > weights[spent] * weight)) spent = i;
    });
    members = members
      .map(({ tag, weight }, i) => ({ tag, weight: weights[spent] * goal[i] - goal[spent] * weight }))
      .filter(({ weight }) => weight > 0n);
  }
}

/** The weights, with a positive sum, of the point that is orthogonal to every edge. Null for dependent vectors. */
function nearestInFlat(vectors: bigint[][]): bigint[] | null {
  const dimension = vectors[0].length;
  // A full simplex holds the origin in its flat, so the axes serve as its edges and the numbers stay half as long.
  const rows =
    vectors.length > dimension
      ? vectors[0].map((_, k) => vectors.map((vector) => vector[k]))
      : edgeVectors(vectors.flat(), dimension).map((edge) => vectors.map((vector) => dot(edge, vector)));
  const weights = cofactors(rows);
  const total = weights.reduce((sum, weight) => sum + weight);
  if (total === 0n) return null;
  return total > 0n ? weights : negated(weights);
}
