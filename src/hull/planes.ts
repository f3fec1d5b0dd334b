// Rounds a hull's planes to doubles, each with the band that makes up for the rounding.
import { ROUNDOFF } from '../../predicates/float.js';
import { NORMAL_FLOOR, unitVector } from '../planes/unit-normals.js';
import type { Cloud } from '../points/cloud.js';
import { flatNormals } from './normals.js';
import type { Vertices } from './shape.js';
import type { Plane } from './types.js';

/** Sums of up to 32 coordinates cannot overflow once they are scaled by this. */
const SHRUNK = 2 ** -6;

/**
 * The plane with a rounded unit normal through `count` points from `corners[at]` on. Its band holds, in real
 * arithmetic, every point of the cloud's box that is on the true plane, so `outer` is above all that are under it.
 */
export function planeThrough(
  cloud: Cloud,
  normal: Float64Array,
  corners: ArrayLike<number>,
  at: number,
  count: number,
): Plane {
  const { coordinates, dimension, min, max } = cloud;
  const origin = corners[at] * dimension;
  let level = 0;
  // The products that make the level and this bound can each underflow.
  let band = 4 * dimension * Number.MIN_VALUE;
  for (let k = 0; k < dimension; k++) {
    const term = normal[k] * coordinates[origin + k];
    level += term;
    // Several times the normal's own error, so that `verify` can prove the band from the exact normal alone.
    const tilt = 12 * ROUNDOFF * Math.abs(normal[k]) + 8 * NORMAL_FLOOR;
    band += (dimension + 1) * ROUNDOFF * Math.abs(term) + 2 * tilt * (max[k] / 2 - min[k] / 2);
  }
  if (!Number.isFinite(level)) return beyondRange(cloud, normal, origin, band);
  if (isLevel(cloud, normal, corners, at, count)) band = 0;
  return { normal, offset: 0 - level, inner: 0 - band, outer: band };
}

/** Whether the normal is along one axis and the points agree on it, so that nothing was rounded. */
function isLevel(cloud: Cloud, normal: Float64Array, corners: ArrayLike<number>, at: number, count: number): boolean {
  const { coordinates, dimension } = cloud;
  let axis = -1;
  for (let k = 0; k < dimension; k++) {
    if (normal[k] === 0) continue;
    if (axis >= 0 || Math.abs(normal[k]) !== 1) return false;
    axis = k;
  }
  const level = coordinates[corners[at] * dimension + axis];
  for (let i = 1; i < count; i++) if (coordinates[corners[at + i] * dimension + axis] !== level) return false;
  return true;
}

/** A plane can be further from the origin than the largest double. Its band then carries what the offset cannot. */
function beyondRange({ coordinates }: Cloud, normal: Float64Array, origin: number, band: number): Plane {
  const most = Number.MAX_VALUE;
  const clamp = (value: number): number => Math.max(-most, Math.min(most, value));
  const level = normal.reduce((sum, entry, k) => sum + entry * (coordinates[origin + k] * SHRUNK), 0);
  const offset = clamp(-level / SHRUNK);
  const rest = level + offset * SHRUNK;
  const inner = Math.min(most, (rest - 4 * band * SHRUNK) / SHRUNK);
  return { normal, offset, inner, outer: Math.max(-most, (rest + 4 * band * SHRUNK) / SHRUNK) };
}

/** The planes that hold a shape's flat. */
export function equalitiesOf({ cloud, flat }: Vertices): Plane[] {
  if (!flat) return [];
  if (flat.rank < 0) return contradiction(cloud.dimension);
  const { simplex } = flat;
  return flatNormals(cloud, simplex).map((normal) =>
    planeThrough(cloud, unitVector(normal), simplex, 0, simplex.length),
  );
}

/** d + 1 planes with no common point: each coordinate is 0, and the first is also 1. */
function contradiction(dimension: number): Plane[] {
  return Array.from({ length: dimension + 1 }, (_, i) => {
    const normal = new Float64Array(dimension);
    normal[i % dimension] = 1;
    return { normal, offset: i < dimension ? 0 : -1, inner: 0, outer: 0 };
  });
}
