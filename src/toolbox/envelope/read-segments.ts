// Checks and copies the caller's segments.
import { describe, invalidInput } from '../../../predicates/error.js';
import { isList } from '../../../predicates/tuples.js';
import type { Point, PointObject } from '../../points/source.js';

/** Two plane points, or the four numbers x1, y1, x2, y2. */
export type Segment = readonly Point[] | ArrayLike<number>;

/** A list of segments, or flat coordinates with four numbers for each. */
export type Segments = readonly Segment[] | ArrayLike<number>;

const SHAPES = '[[x1, y1], [x2, y2]] or [x1, y1, x2, y2]';

/** Four numbers for each segment, its lexicographically lesser end first. */
export function readSegments(segments: Segments): Float64Array {
  if (!isList(segments)) throw invalidInput(`The segments are ${describe(segments)}. Pass an array of ${SHAPES}.`);
  const isFlat = typeof segments[0] === 'number';
  if (isFlat && segments.length % 4 !== 0) {
    throw invalidInput(
      `${segments.length} coordinates are not a whole number of segments. Give x1, y1, x2, y2 for each.`,
    );
  }
  const ends = new Float64Array(isFlat ? segments.length : 4 * segments.length);
  for (let at = 0; at < ends.length; at += 4) {
    const values = isFlat ? segments : coordinatesOf(segments[at / 4], at / 4);
    for (let k = 0; k < 4; k++) {
      const value: unknown = values[isFlat ? at + k : k];
      if (!Number.isFinite(value)) {
        const name = ['x1', 'y1', 'x2', 'y2'][k];
        throw invalidInput(
          `${name} of segment ${at / 4} is ${describe(value)}. Give it a finite number, or leave the segment out.`,
        );
      }
      // Adding 0 turns −0 into 0.
      ends[at + k] = (value as number) + 0;
    }
    if ((ends[at] - ends[at + 2] || ends[at + 1] - ends[at + 3]) > 0) {
      for (let k = at; k < at + 2; k++) [ends[k], ends[k + 2]] = [ends[k + 2], ends[k]];
    }
  }
  return ends;
}

function coordinatesOf(segment: unknown, index: number): ArrayLike<unknown> {
  if (isList(segment) && segment.length === 4) return segment;
  if (isList(segment) && segment.length === 2) {
    const [from, to] = [planePoint(segment[0]), planePoint(segment[1])];
    if (from && to) return [from[0], from[1], to[0], to[1]];
  }
  throw invalidInput(`Segment ${index} is not two points of the plane. Give it as ${SHAPES}.`);
}

function planePoint(point: unknown): ArrayLike<unknown> | null {
  if (isList(point)) return point.length === 2 ? point : null;
  if (typeof point !== 'object' || point === null) return null;
  const { x, y, z } = point as PointObject;
  return z === undefined ? [x, y] : null;
}
