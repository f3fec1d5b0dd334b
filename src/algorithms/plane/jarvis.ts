// Jarvis's march, which is gift wrapping in the plane.
import { ringFrom, type Ring } from '../run.js';
import type { Signs } from '../signs.js';

export function jarvisRing(signs: Signs, points: number[]): Ring {
  return ringFrom(signs.least(points), (vertex) => wrapAbout(signs, vertex, points));
}

/** One wrapping step: the candidate that follows a vertex of the hull. */
export function wrapAbout(signs: Signs, vertex: number, candidates: number[]): number {
  let best = vertex;
  for (const rival of candidates) if (wrapsFurther(signs, vertex, best, rival)) best = rival;
  return best;
}

/**
 * Whether `rival` is to the right of `point` as seen from a vertex of the hull, or in line with it and further off.
 * All points lie within less than a half turn, so this is a total order, and the vertex itself is last.
 */
export function wrapsFurther(signs: Signs, vertex: number, point: number, rival: number): boolean {
  const turn = signs.turn(vertex, point, rival);
  return turn === 0 ? signs.reachesFurther(vertex, point, rival) : turn < 0;
}
