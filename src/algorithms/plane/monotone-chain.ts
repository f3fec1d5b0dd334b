// Andrew's monotone chain.
import type { Ring } from '../run.js';
import type { Signs } from '../signs.js';
import { sortDistinct } from '../sorting.js';
import { leftTurns } from './graham.js';

export function monotoneRing(signs: Signs, points: number[]): Ring {
  return ringOfSorted(signs, sortDistinct(points, signs.compare));
}

/** The hull of distinct points in lexicographic order, in linear time. Any rank will do. */
export function ringOfSorted(signs: Signs, sorted: number[]): Ring {
  return closeRing(leftTurns(signs, sorted), leftTurns(signs, sorted.toReversed()));
}

/** Joins the lower chain, from least to greatest, and the upper chain, which runs back. */
export function closeRing(lower: number[], upper: number[]): Ring {
  return lower.concat(upper.slice(1, -1));
}
