// Takes the outline and the holes of a three.js shape as rings of 32-bit floats.
import type { Shape, Vector2 } from 'three';
import { HullError, invalidInput } from '../../predicates/error.js';
import { isClockwise, reversed } from '../io/shape/polygons.js';

/**
 * Where two curves meet, their ends differ by round-off, as sin 2π does from 0. Near an axis 32-bit floats keep that
 * gap, which would leave a sliver. Points nearer than this part of the ring's largest coordinate are taken as one.
 */
const JOINT_GAP = 2 ** -36;

/** The outline, counter-clockwise, and then the holes, clockwise. `owner` names the shape in messages. */
export function ringsOf(shape: Shape, curveSegments: number, owner: string): Float64Array[] {
  const { shape: outline, holes } = shape.extractPoints(curveSegments);
  return [outline, ...holes].map((points, at) => {
    const ring = ringOf(points, `${owner} has, in ${at === 0 ? 'its outline' : `hole ${at - 1}`},`);
    return isClockwise(ring) === at > 0 ? ring : reversed(ring);
  });
}

function ringOf(points: readonly Vector2[], subject: string): Float64Array {
  let largest = 0;
  for (const { x, y } of points) {
    if (!Number.isFinite(x) || !Number.isFinite(y)) {
      throw invalidInput(`${subject} a point at (${x}, ${y}). Check that its curves are finite.`);
    }
    largest = Math.max(largest, Math.abs(x), Math.abs(y));
  }
  if (Math.fround(largest) === Infinity) {
    throw new HullError(
      'LIMIT',
      `${subject} a point beyond the range of the 32-bit floats of three.js. Scale it down.`,
    );
  }
  const isApart = (a: Vector2, b: Vector2): boolean =>
    Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) > JOINT_GAP * largest;
  const kept = points.filter((point, at) => isApart(point, points[(at + 1) % points.length]));
  return Float64Array.from(kept.flatMap(({ x, y }) => [Math.fround(x), Math.fround(y)]));
}
