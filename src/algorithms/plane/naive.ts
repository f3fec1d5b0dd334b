// The hull in the plane by brute force.
import { ringFrom, type Ring } from '../run.js';
import type { Signs } from '../signs.js';

/** Tests every ordered pair of points against every other point, and chains the pairs that pass. */
export function naiveRing(signs: Signs, points: number[]): Ring {
  const successors = new Int32Array(points.length);
  for (const from of points) {
    for (const to of points) if (isEdge(signs, from, to, points)) successors[from] = to;
  }
  return ringFrom(signs.least(points), (vertex) => successors[vertex]);
}

/** Whether each other point is to the left of the segment or on it, and none stands for one of its ends. */
function isEdge(signs: Signs, from: number, to: number, points: number[]): boolean {
  if (signs.compare(from, to) === 0) return false;
  for (const point of points) {
    if (point === from || point === to) continue;
    const turn = signs.turn(from, to, point);
    if (turn < 0) return false;
    if (turn === 0 && (signs.reachesFurther(from, to, point) || signs.reachesFurther(to, from, point))) return false;
  }
  return true;
}
