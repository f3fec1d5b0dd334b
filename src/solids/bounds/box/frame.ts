// Frames in space, which are three orthonormal axes in nine numbers, and one that roughly fits some points.
import { complementOf, dot, normalize, rejectFrom } from '../../../points/vectors.js';

/** The error of a product of a unit vector with a point of the unit cube, or of a few such products, is below this. */
export const LEVEL_ERROR = 2 ** -50;

/** `dotAt` for three entries, without its loop. */
export const dot3 = (a: Float64Array, aAt: number, b: Float64Array, bAt: number): number =>
  a[aAt] * b[bAt] + a[aAt + 1] * b[bAt + 1] + a[aAt + 2] * b[bAt + 2];

/** Writes the cross product of two vectors, scaled to length 1, and gives its former length. If that is 0 it writes NaN. */
export function unitCross(
  a: Float64Array,
  aAt: number,
  b: Float64Array,
  bAt: number,
  into: Float64Array,
  at: number,
): number {
  const x = a[aAt + 1] * b[bAt + 2] - a[aAt + 2] * b[bAt + 1];
  const y = a[aAt + 2] * b[bAt] - a[aAt] * b[bAt + 2];
  const z = a[aAt] * b[bAt + 1] - a[aAt + 1] * b[bAt];
  const length = Math.sqrt(x * x + y * y + z * z);
  into[at] = x / length;
  into[at + 1] = y / length;
  into[at + 2] = z / length;
  return length;
}

/**
 * The first axis joins two points that are far apart, and the second leads to the point that is furthest from their
 * line. So the widths along the axes descend, and are within a small factor of those of the smallest box.
 */
export function roughFrame(points: Float64Array, members: Int32Array): Float64Array {
  const axes: Float64Array[] = [];
  const origin = furthestFrom(points, members, members[0], new Float64Array(3));
  while (axes.length < 2) {
    const end = furthestFrom(points, members, origin, axes[0] ?? new Float64Array(3));
    const edge = Float64Array.of(0, 1, 2).map((k) => points[3 * end + k] - points[3 * origin + k]);
    const square = dot(edge, edge);
    rejectFrom(edge, axes);
    // What is left of an edge along the first axis is round-off, which need not be orthogonal to it.
    if (!(dot(edge, edge) > 2 ** -104 * square + 2 ** -900)) break;
    axes.push(normalize(edge));
  }
  const frame = new Float64Array(9);
  [...axes, ...complementOf(axes, 3)].forEach((axis, k) => frame.set(axis, 3 * k));
  return frame;
}

/** The member that is furthest from the line through a point along a unit vector, or from the point if that is zero. */
function furthestFrom(points: Float64Array, members: Int32Array, origin: number, unit: Float64Array): number {
  const level = dot3(points, 3 * origin, unit, 0);
  let furthest = origin;
  let greatest = 0;
  for (let i = 0; i < members.length; i++) {
    const at = 3 * members[i];
    const along = dot3(points, at, unit, 0) - level;
    const x = points[at] - points[3 * origin] - along * unit[0];
    const y = points[at + 1] - points[3 * origin + 1] - along * unit[1];
    const z = points[at + 2] - points[3 * origin + 2] - along * unit[2];
    const square = x * x + y * y + z * z;
    if (square <= greatest) continue;
    greatest = square;
    furthest = members[i];
  }
  return furthest;
}

/** For each axis of a frame, the middle of the members' range along it, and then half of that range. */
export function rangesAlong(frame: Float64Array, points: Float64Array, members: Int32Array): Float64Array {
  const ranges = new Float64Array(6);
  for (let axis = 0; axis < 3; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < members.length; i++) {
      const level = dot3(frame, 3 * axis, points, 3 * members[i]);
      if (level < low) low = level;
      if (level > high) high = level;
    }
    ranges[2 * axis] = (low + high) / 2;
    ranges[2 * axis + 1] = (high - low) / 2;
  }
  return ranges;
}
