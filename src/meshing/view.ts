// Chooses the two axes on which a shape is triangulated. A face in space is seen along the axis nearest its normal, which
// rounds nothing; its tilt then restores the true circles, angles and areas.
import { signOf, type Sign } from '../../predicates/float.js';
import { toIntegers } from '../../predicates/integers.js';
import type { Tilt } from '../../predicates/tilted-incircle.js';
import type { Cloud } from '../points/cloud.js';
import { unitScaleOf } from '../points/scale.js';
import { crossOf } from '../points/vectors.js';
import type { FlatShape } from './read-shape.js';

export interface View {
  /** The axes that serve as x and as y, and in space the one that is left. The first ring is counter-clockwise on them. */
  readonly axes: readonly number[];
  readonly tilt: Tilt | null;
}

const PLANE: View = { axes: [0, 1], tilt: null };

export function viewOf(shape: FlatShape): View {
  const { cloud } = shape;
  if (cloud.dimension === 2) return PLANE;
  const normal = normalOf(cloud);
  const up = axisNearest(normal);
  const axes = [(up + 1) % 3, (up + 2) % 3];
  if (firstRingTurn(shape, axes) < 0) axes.reverse();
  // Slopes are rounded to 2⁻⁴⁰, which keeps the integers of an exact test short.
  const [x, y] = axes.map((axis) => Math.round((-normal[axis] / normal[up]) * 2 ** 40) / 2 ** 40 || 0);
  return { axes: [...axes, up], tilt: x === 0 && y === 0 ? null : { x, y } };
}

/** The two axes of the view of the caller's points, ascending. */
export function seenAxes(cloud: Cloud): number[] {
  const up = cloud.dimension === 2 ? 2 : axisNearest(normalOf(cloud));
  return [0, 1, 2].filter((axis) => axis !== up);
}

const axisNearest = (normal: number[]): number =>
  [1, 0].reduce((best, axis) => (Math.abs(normal[axis]) > Math.abs(normal[best]) ? axis : best), 2);

/** The coordinates of points on some of their axes, in that order. */
export function onAxes({ coordinates, dimension, count }: Cloud, axes: readonly number[]): Float64Array {
  if (dimension === 2) return coordinates;
  const picked = new Float64Array(count * axes.length);
  for (let point = 0, to = 0; point < count; point++) {
    for (const axis of axes) picked[to++] = coordinates[point * dimension + axis];
  }
  return picked;
}

/** That of a wide triangle among the points. Where they are on a line, it is square to the line's widest axis. */
function normalOf(cloud: Cloud): number[] {
  const { coordinates: p, count } = cloud;
  const scale = unitScaleOf(cloud);
  const step = (from: number, to: number): number[] =>
    [0, 1, 2].map((k) => p[3 * to + k] * scale - p[3 * from + k] * scale);
  const sizeOf = (vector: number[]): number => Math.abs(vector[0]) + Math.abs(vector[1]) + Math.abs(vector[2]);
  const largest = (vectorAt: (point: number) => number[]): number[] => {
    let best = [0, 0, 0];
    for (let point = 0; point < count; point++) {
      const vector = vectorAt(point);
      if (sizeOf(vector) > sizeOf(best)) best = vector;
    }
    return best;
  };
  const u = largest((point) => step(0, point));
  const normal = largest((point) => crossOf(u, step(0, point)));
  const narrowest = [1, 0].reduce((best, axis) => (cloud.extent(axis) < cloud.extent(best) ? axis : best), 2);
  return sizeOf(normal) > 0 ? normal : [0, 1, 2].map((axis) => +(axis === narrowest));
}

/** The exact sign of the area of the first ring that has any, on two axes. */
function firstRingTurn({ cloud, ringStarts }: FlatShape, axes: readonly number[]): Sign {
  const projection = ringStarts.length > 1 ? onAxes(cloud, axes) : new Float64Array(0);
  for (let ring = 0; ring + 1 < ringStarts.length; ring++) {
    const { integers: p } = toIntegers(projection.subarray(2 * ringStarts[ring], 2 * ringStarts[ring + 1]));
    let area = 0n;
    for (let at = 0, before = p.length - 2; at < p.length; before = at, at += 2) {
      area += p[before] * p[at + 1] - p[before + 1] * p[at];
    }
    if (area !== 0n) return signOf(area);
  }
  return 0;
}
