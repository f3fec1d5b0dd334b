// Rounds a hull's planes to doubles, each with the band that makes up for the rounding.
import { ROUNDOFF } from '../../predicates/float.js';
import { NORMAL_FLOOR, unitVector } from '../planes/unit-normals.js';
import type { Cloud } from '../points/cloud.js';
import { flatNormals } from './normals.js';
import type { Vertices } from './shape.js';
import type { FacetTable, Plane } from './types.js';

/** Sums of up to 32 coordinates cannot overflow once they are scaled by this. */
const SHRUNK = 2 ** -6;

/** Planes in flat arrays. */
type PlaneColumns = Pick<FacetTable, 'normals' | 'offsets' | 'inners' | 'outers'>;

/**
 * Completes a plane whose rounded unit normal is in place, so that it passes through `count` points from `corners[at]`
 * on. Its band holds, in real arithmetic, every point of the cloud's box that is on the true plane, so `outer` is above
 * all that are under it.
 */
export function placePlane(
  cloud: Cloud,
  planes: PlaneColumns,
  plane: number,
  corners: ArrayLike<number>,
  at: number,
  count: number,
): void {
  const { coordinates, dimension, min, max } = cloud;
  const { normals } = planes;
  const row = plane * dimension;
  const origin = corners[at] * dimension;
  let level = 0;
  // The products that make the level and this bound can each underflow.
  let band = 4 * dimension * Number.MIN_VALUE;
  let zeros = 0;
  for (let k = 0; k < dimension; k++) {
    const entry = normals[row + k];
    const term = entry * coordinates[origin + k];
    level += term;
    // Several times the normal's own error, so that `verify` can prove the band from the exact normal alone.
    const tilt = 12 * ROUNDOFF * Math.abs(entry) + 8 * NORMAL_FLOOR;
    band += (dimension + 1) * ROUNDOFF * Math.abs(term) + 2 * tilt * (max[k] / 2 - min[k] / 2);
    zeros += +(entry === 0);
  }
  if (!Number.isFinite(level)) return placeBeyondRange(cloud, planes, plane, origin, band);
  if (zeros === dimension - 1 && isLevel(cloud, normals, row, corners, at, count)) band = 0;
  planes.offsets[plane] = 0 - level;
  planes.inners[plane] = 0 - band;
  planes.outers[plane] = band;
}

/** One plane as `placePlane` makes it. */
export function planeThrough(
  cloud: Cloud,
  normal: Float64Array,
  corners: ArrayLike<number>,
  at: number,
  count: number,
): Plane {
  const offsets = new Float64Array(1);
  const inners = new Float64Array(1);
  const outers = new Float64Array(1);
  placePlane(cloud, { normals: normal, offsets, inners, outers }, 0, corners, at, count);
  return { normal, offset: offsets[0], inner: inners[0], outer: outers[0] };
}

/** For a normal along one axis: whether it is ±1 and the points agree on that axis, so that nothing was rounded. */
function isLevel(
  { coordinates, dimension }: Cloud,
  normals: Float64Array,
  row: number,
  corners: ArrayLike<number>,
  at: number,
  count: number,
): boolean {
  let axis = 0;
  while (normals[row + axis] === 0) axis++;
  const level = coordinates[corners[at] * dimension + axis];
  for (let i = 1; i < count; i++) if (coordinates[corners[at + i] * dimension + axis] !== level) return false;
  return Math.abs(normals[row + axis]) === 1;
}

/** A plane can be further from the origin than the largest double. Its band then carries what the offset cannot. */
function placeBeyondRange(cloud: Cloud, planes: PlaneColumns, plane: number, origin: number, band: number): void {
  const { coordinates, dimension } = cloud;
  const most = Number.MAX_VALUE;
  const normal = planes.normals.subarray(plane * dimension, (plane + 1) * dimension);
  const level = normal.reduce((sum, entry, k) => sum + entry * (coordinates[origin + k] * SHRUNK), 0);
  const offset = Math.max(-most, Math.min(most, -level / SHRUNK));
  const rest = level + offset * SHRUNK;
  planes.offsets[plane] = offset;
  planes.inners[plane] = Math.min(most, (rest - 4 * band * SHRUNK) / SHRUNK);
  planes.outers[plane] = Math.max(-most, (rest + 4 * band * SHRUNK) / SHRUNK);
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
