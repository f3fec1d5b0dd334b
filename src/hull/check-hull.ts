// Checks that an argument is a hull that this library made.
import { describe, invalidInput } from '../../predicates/error.js';
import type { Hull } from './types.js';

/** Refuses what is not a result of this library. A structured clone of one has lost the members made on first use. */
export function checkHull(hull: Hull, otherwise = ''): void {
  const hasArrays = ArrayBuffer.isView(hull?.coordinates) && ArrayBuffer.isView(hull.vertices);
  if (hasArrays && Reflect.has(hull, 'facets')) return;
  const found = hasArrays
    ? 'a clone without its facets. To pass hulls between threads, use hullwright/parallel'
    : describe(hull);
  throw invalidInput(`Pass a result of convexHull, not ${found}.${otherwise}`);
}
