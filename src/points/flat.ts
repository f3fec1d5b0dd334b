// Finds the affine hull of a cloud exactly.
import { IntegerPlane, integerNormal } from '../../predicates/integer-plane.js';
import type { Cloud } from './cloud.js';

/** The affine hull of a cloud. */
export interface Flat {
  /** −1 for no points, 0 for one, 1 for a line, and so on. */
  readonly rank: number;
  /** `rank + 1` far-apart points that span it; of equal points, the first. */
  readonly simplex: number[];
  /** `rank` ascending axes onto which it projects one to one. They depend on the flat and the bounding box alone. */
  readonly axes: number[];
}

/**
 * Takes the axes one at a time, widest first. On the axes kept so far and the next one, the simplex so far spans a
 * hyperplane. Either some point is off it, and joins the simplex, or that axis is an affine function of the others.
 */
export function findFlat(cloud: Cloud): Flat {
  if (cloud.count === 0) return { rank: -1, simplex: [], axes: [] };
  const widestFirst = cloud.min
    .map((_, axis) => axis)
    .filter((axis) => cloud.extent(axis) > 0)
    .sort((a, b) => cloud.extent(b) - cloud.extent(a) || a - b);
  const simplex = [widestFirst.length > 0 ? lowestOn(cloud, widestFirst[0]) : 0];
  const axes: number[] = [];
  for (const axis of widestFirst) {
    const furthest = furthestFrom(cloud, planeOnAxes(cloud, simplex, [...axes, axis]));
    if (furthest < 0) continue;
    simplex.push(furthest);
    axes.push(axis);
  }
  return { rank: axes.length, simplex, axes: axes.sort((a, b) => a - b) };
}

/** Planes whose intersection is the flat: one for each axis that is not its own. */
export function flatPlanes(cloud: Cloud, { simplex, axes }: Flat): IntegerPlane[] {
  const others = cloud.min.map((_, axis) => axis).filter((axis) => !axes.includes(axis));
  return others.map((axis) => planeOnAxes(cloud, simplex, [...axes, axis]));
}

/** The hyperplane through as many points as there are `axes`, parallel to every other axis. */
function planeOnAxes(cloud: Cloud, points: number[], axes: number[]): IntegerPlane {
  const projection = points.flatMap((point) => axes.map((axis) => cloud.coordinates[point * cloud.dimension + axis]));
  const normal = new Array<bigint>(cloud.dimension).fill(0n);
  integerNormal(projection, axes.length).forEach((entry, k) => (normal[axes[k]] = entry));
  return new IntegerPlane(normal, cloud.gather(points, 0, 1));
}

function lowestOn({ coordinates, dimension, min }: Cloud, axis: number): number {
  let point = 0;
  while (coordinates[point * dimension + axis] !== min[axis]) point++;
  return point;
}

/** −1 if every point is on the plane. */
function furthestFrom({ coordinates, dimension, count }: Cloud, plane: IntegerPlane): number {
  let furthest = -1;
  let greatest = 0;
  for (let point = 0; point < count; point++) {
    const distance = Math.abs(plane.height(coordinates, point * dimension));
    if (distance > greatest) {
      greatest = distance;
      furthest = point;
    }
  }
  return furthest;
}
