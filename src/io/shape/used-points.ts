// Numbers the points that a mesh's triangles use.
import { lookUp } from '../../core/arrays.js';
import { usedPoints } from '../../core/boundary.js';

export interface Renumbering {
  /** The ascending points that are corners. */
  readonly used: Int32Array;
  /** For each of those points, its index in `used`. */
  readonly indexOf: Int32Array;
  /** The corners, as such indices. */
  readonly triangles: Uint32Array;
}

export function renumber(simplices: ArrayLike<number>, pointCount: number): Renumbering {
  const corners = new Int32Array(simplices);
  const used = usedPoints(corners, new Uint8Array(pointCount));
  const indexOf = new Int32Array(pointCount);
  used.forEach((point, index) => (indexOf[point] = index));
  lookUp(corners, indexOf);
  return { used, indexOf, triangles: new Uint32Array(corners.buffer) };
}
