// Gives segments their boundary markers where a file has none.
import { range } from '../../core/arrays.js';
import { rootOf, unite } from '../disjoint-sets.js';

/** For each segment, a number from 1 that it shares with those that are joined to it. `ends` has two points for each. */
export function markersOfJoined(ends: Uint32Array, pointCount: number): Int32Array {
  const parents = range(pointCount);
  for (let at = 0; at < ends.length; at += 2) unite(parents, ends[at], ends[at + 1]);
  const numbers = new Int32Array(pointCount);
  let count = 0;
  return new Int32Array(ends.length / 2).map((_, segment) => {
    const root = rootOf(parents, ends[2 * segment]);
    numbers[root] ||= ++count;
    return numbers[root];
  });
}
