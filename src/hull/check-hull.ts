// Checks that an argument is a hull that this library made.
import { describe, invalidInput } from '../../predicates/error.js';
import type { Hull } from './types.js';

/** What to pass in place of a value that holds a hull, or is the stored form of one. */
export function hullToPass(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if ('hull' in value) return 'its member hull';
  const isStored = 'simplices' in value && 'mode' in value && ('coordinates' in value || 'facets' in value);
  return isStored ? 'what restoreHull makes of it' : undefined;
}

/**
 * Refuses what is not a result of this library. A structured clone of one has lost the members made on first use.
 * `otherwise` ends the message where `hullToPass` has no advice.
 */
export function checkHull(hull: Hull, otherwise = ''): void {
  const hasArrays = ArrayBuffer.isView(hull?.coordinates) && ArrayBuffer.isView(hull.vertices);
  if (hasArrays && Reflect.has(hull, 'facets')) return;
  const found = hasArrays ? 'a clone without its facets' : describe(hull);
  const instead = hullToPass(hull);
  const advice = instead ? ` Pass ${instead}.` : otherwise;
  throw invalidInput(`Pass a result of convexHull, not ${found}.${advice}`);
}
