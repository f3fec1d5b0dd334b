// Holds a shape in a cloud, so that it reaches the workers as any input does. Each row is x, y and the number of a path.
// A path of one row is a point, one of two is a segment, and a longer one is a ring. Holes are clockwise, and follow
// their outer ring.
import type { Shape } from 'hullwright';
import type { Rows } from './inputs/vectors.js';

/** The numbers in a row. */
export const SHAPE_WIDTH = 3;

export function cloudOfPaths(paths: readonly Rows[]): Float64Array {
  const cloud = new Float64Array(SHAPE_WIDTH * paths.reduce((count, path) => count + path.length, 0));
  let row = 0;
  paths.forEach((path, number) => {
    for (const [x, y] of path) cloud.set([x, y, number], SHAPE_WIDTH * row++);
  });
  return cloud;
}

/** The x and y of each path, flat. */
export function pathsOf(cloud: Float64Array): Float64Array[] {
  const xy = new Float64Array((2 * cloud.length) / SHAPE_WIDTH);
  const paths: Float64Array[] = [];
  for (let at = 0, start = 0, end = 0; at < cloud.length; at += SHAPE_WIDTH) {
    xy[end++] = cloud[at];
    xy[end++] = cloud[at + 1];
    if (cloud[at + SHAPE_WIDTH + 2] === cloud[at + 2]) continue;
    paths.push(xy.subarray(start, end));
    start = end;
  }
  return paths;
}

/** A cloud holds rings, or else points and segments. */
export function shapeOf(cloud: Float64Array): Shape {
  const paths = pathsOf(cloud);
  if (paths[0].length > 4) return { rings: paths };
  const segments: number[] = [];
  for (const { length, byteOffset } of paths) {
    const point = byteOffset / (2 * Float64Array.BYTES_PER_ELEMENT);
    if (length === 4) segments.push(point, point + 1);
  }
  return { points: new Float64Array(paths[0].buffer), segments };
}

/** Of a flat ring. It is positive if the ring is counter-clockwise. */
export function signedArea(ring: Float64Array): number {
  let twice = 0;
  for (let at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2) {
    twice += (ring[before] - ring[at]) * (ring[before + 1] + ring[at + 1]);
  }
  return twice / 2;
}
