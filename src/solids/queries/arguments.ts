// Reads the points and directions of a query, and says which of them is at fault.
import { HullError, invalidInput } from '../../../predicates/error.js';
import type { Hull } from '../../hull/types.js';
import { readPoint, rowDimension, type Point } from '../../points/source.js';
import { largestOf } from '../../points/vectors.js';
import { isEmpty } from '../solid.js';

/** For each argument and each dimension, the array that it is read into. A new one would cost more than a small query. */
const buffers: Record<'point' | 'origin' | 'direction', Float64Array[]> = { point: [], origin: [], direction: [] };

/** The coordinates of an argument, which hold until the next of that name is read. */
export function readArgument(hull: Hull, value: Point, name: keyof typeof buffers): Float64Array {
  let { dimension } = hull;
  try {
    // With no points the dimension may be only a default, so the argument is held to its own.
    if (isEmpty(hull)) dimension = rowDimension(value);
    const into = (buffers[name][dimension] ??= new Float64Array(dimension));
    readPoint(value, dimension, into);
    return into;
  } catch (error) {
    if (!(error instanceof HullError)) throw error;
    const [fault] = error.message
      .replace('Point 0', `The ${name}`)
      .replace('point 0', `the ${name}`)
      .split(/\. (?=Give|Use)/);
    throw invalidInput(`${fault}. Give it as ${dimension} finite numbers.`);
  }
}

export function readDirection(hull: Hull, value: Point): Float64Array {
  const direction = readArgument(hull, value, 'direction');
  if (largestOf(direction) === 0) throw invalidInput('The direction is zero. Give it a coordinate that is not 0.');
  return direction;
}
