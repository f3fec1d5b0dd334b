// Plain vector arithmetic for the paper's experiments.
import { orientation } from 'hullwright/predicates';
import { dot } from '../inputs/vectors.js';

export type Vector = number[];

const minus = (a: Vector, b: Vector): Vector => a.map((entry, k) => entry - b[k]);
export const withLength = (vector: Vector, length: number): Vector => {
  const factor = length / Math.sqrt(dot(vector, vector));
  return vector.map((entry) => entry * factor);
};

/** The shortest vector from the flat through some corners to a point. */
function perpendicular([origin, ...others]: Vector[], point: Vector): Vector {
  const basis: Vector[] = [];
  const reject = (vector: Vector): Vector =>
    basis.reduce((rest, unit) => {
      const along = dot(rest, unit);
      return rest.map((entry, k) => entry - along * unit[k]);
    }, vector);
  for (const corner of others) basis.push(withLength(reject(minus(corner, origin)), 1));
  return reject(minus(point, origin));
}

/** The experiments' points are of size 1 and well spread, so a rounded distance above this has the right sign. */
const DOUBT = 1e-7;

/** The signed distance from the plane through some corners, with `inside` below it. */
export function distanceFrom(corners: Vector[], inside: Vector): (point: Vector) => number {
  const normal = withLength(perpendicular(corners, inside), -1);
  const level = dot(normal, corners[0]);
  return (point) => {
    const distance = dot(normal, point) - level;
    if (Math.abs(distance) > DOUBT) return distance;
    const side = -orientation([...corners, point]) * orientation([...corners, inside]);
    return side * Math.max(Math.abs(distance), Number.MIN_VALUE);
  };
}

/** A large simplex of points that each have a least or a greatest coordinate, as the paper's Quickhull starts with. */
export function extremeSimplex(points: Vector[]): number[] {
  const all = [...points.keys()];
  const best = (indices: number[], score: (point: Vector) => number): number =>
    indices.reduce((leader, index) => (score(points[index]) > score(points[leader]) ? index : leader));
  const extremes = points[0].flatMap((_, axis) => [-1, 1].map((end) => best(all, (point) => end * point[axis])));
  const simplex = [extremes[0]];
  while (simplex.length <= points[0].length) {
    const corners = simplex.map((index) => points[index]);
    const gap = (point: Vector): number => Math.hypot(...perpendicular(corners, point));
    const next = best(extremes, gap);
    simplex.push(gap(points[next]) > DOUBT ? next : best(all, gap));
  }
  return simplex;
}
