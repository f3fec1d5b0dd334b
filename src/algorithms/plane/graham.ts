// Graham's scan.
import type { Ring } from '../run.js';
import type { Signs } from '../signs.js';
import { sortDistinct } from '../sorting.js';

/** Sorts by angle about the least point, nearer points first on each ray, and scans once. Any rank will do. */
export function grahamRing(signs: Signs, points: number[]): Ring {
  const pivot = signs.least(points);
  const others = points.filter((point) => signs.compare(pivot, point) !== 0);
  const byAngle = sortDistinct(others, (a, b) => signs.turn(pivot, b, a) || signs.compare(a, b));
  return leftTurns(signs, [pivot, ...byAngle]);
}

/** Walks a path of distinct points, and drops each at which it does not turn left. */
export function leftTurns(signs: Signs, path: number[]): number[] {
  const stack: number[] = [];
  for (const point of path) {
    while (stack.length > 1 && signs.turn(stack[stack.length - 2], stack[stack.length - 1], point) <= 0) stack.pop();
    stack.push(point);
  }
  return stack;
}
