// Copies the caller's points for the workers, and names the cloud that an error comes from.
import { withSubject } from '../../predicates/error.js';
import type { PointSource } from '../points/source.js';

/**
 * Input of up to this many coordinates is copied before a call returns. More is read as the workers get to it, since
 * a whole copy can take longer than the hull.
 */
export const COPIED_AT_ONCE = 2 ** 23;

export function copyPoints(source: PointSource, first: number, count: number, into: Float64Array, at: number): void {
  const { direct, dimension } = source;
  if (!direct) source.read(first, count, into, at);
  else into.set(count === source.count ? direct : direct.subarray(first * dimension, (first + count) * dimension), at);
}

/** Does some work on one of many clouds, and names that cloud if it is refused. */
export function inCloud<T>(cloud: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw withSubject(`Cloud ${cloud}`, error);
  }
}
