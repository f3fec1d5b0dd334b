// Preparata and Hong's algorithm in the plane: halves the sorted points, and joins the halves by their tangents.
import type { Ring } from '../run.js';
import type { Signs } from '../signs.js';
import { sortDistinct } from '../sorting.js';
import { closeRing } from './monotone-chain.js';

/** Positive if a, b, c turn counter-clockwise. */
export type Turn = (a: number, b: number, c: number) => number;

export function dividedRing(signs: Signs, points: number[]): Ring {
  const turn: Turn = (a, b, c) => signs.turn(a, b, c);
  const chainOf = (sorted: number[]): number[] => {
    if (sorted.length < 3) return sorted;
    const middle = sorted.length >> 1;
    const left = chainOf(sorted.slice(0, middle));
    const right = chainOf(sorted.slice(middle));
    return joinChains(left, right, turn).chain;
  };
  const sorted = sortDistinct(points, signs.compare);
  return closeRing(chainOf(sorted), chainOf(sorted.toReversed()));
}

/** Joins two left-turning chains, the first wholly before the second, by walking outward to their common tangent. */
export function joinChains(left: number[], right: number[], turn: Turn): { chain: number[]; tangent: number[] } {
  let i = left.length - 1;
  let j = 0;
  for (;;) {
    if (i > 0 && turn(left[i - 1], left[i], right[j]) <= 0) i--;
    else if (j + 1 < right.length && turn(left[i], right[j], right[j + 1]) <= 0) j++;
    else return { chain: left.slice(0, i + 1).concat(right.slice(j)), tangent: [left[i], right[j]] };
  }
}
