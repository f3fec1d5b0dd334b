// The depth of the origin in a plane difference: a polygon inside it grows at its nearest edge, until that is the
// set's own.
import { orient2d } from '../../../predicates/orient2d.js';
import { Heap } from '../../core/heap.js';
import type { PosedDifference } from './difference.js';

/**
 * As `ExpandingPolytope.expand`, from a triangle. Every point is on the set's boundary, so a new one splits just
 * one edge.
 */
export function expandPolygon(difference: PosedDifference, corners: Int32Array, mostPoints: number): boolean {
  const { normal, tolerance } = difference;
  /** Two points for each edge, counter-clockwise. */
  const ends: number[] = [];
  const nearest = new Heap();

  /** Sets `normal` to an edge's outward one, and gives the edge's level along it. */
  const lookAcross = (from: number, to: number): number => {
    const { points } = difference;
    difference.lookAlong(points[3 * to + 1] - points[3 * from + 1], points[3 * from] - points[3 * to], 0);
    return normal[0] * points[3 * from] + normal[1] * points[3 * from + 1];
  };
  const addEdge = (from: number, to: number): void => {
    nearest.push(ends.length, -lookAcross(from, to));
    ends.push(from, to);
  };

  const [a, b, c] = corners;
  const p = difference.points;
  const turn = orient2d(p[3 * a], p[3 * a + 1], p[3 * b], p[3 * b + 1], p[3 * c], p[3 * c + 1]);
  if (turn === 0) return false;
  const ring = turn > 0 ? [a, b, c] : [a, c, b];
  for (let i = 0; i < 3; i++) addEdge(ring[i], ring[(i + 1) % 3]);

  while (difference.count < mostPoints) {
    const from = ends[nearest.top];
    const to = ends[nearest.top + 1];
    const level = lookAcross(from, to);
    const point = difference.extend();
    if (difference.level <= Math.max(level, tolerance) + tolerance) {
      corners[0] = from;
      corners[1] = to;
      return true;
    }
    nearest.pop();
    addEdge(from, point);
    addEdge(point, to);
  }
  return false;
}
