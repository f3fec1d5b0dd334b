// `halfspaceIntersection`, which checks its input and runs the steps of either mode.
import { badOption, checkModeOptions, defaultMaxFacets } from '../core/options.js';
import { intersectMerging } from './merged-mode.js';
import { readRows } from './read-rows.js';
import { IntersectionResult } from './result.js';
import { placeRows } from './rows.js';
import { exactSystem, solve } from './system.js';
import type { HalfspaceOptions, Halfspaces, Intersection } from './types.js';

/** A vertex takes about four times the memory of a hull's facet. */
export const defaultMaxVertices = (dimension: number): number => Math.floor(defaultMaxFacets(dimension) / 4);

/** The points x with `a · x + b ≤ 0` for every row `[a1, …, ad, b]`, in 1 to 32 dimensions. */
export function halfspaceIntersection(rows: Halfspaces, options: HalfspaceOptions = {}): Intersection {
  checkModeOptions(options, ['maxVertices']);
  const { mode = 'exact', tolerance = 0, maxVertices } = options;
  if (typeof tolerance !== 'number') {
    throw badOption(
      'tolerance',
      tolerance,
      "a distance here, since a row's digits do not tell how far its plane is off",
    );
  }
  if (maxVertices !== undefined && !(maxVertices === Infinity || (Number.isInteger(maxVertices) && maxVertices >= 1))) {
    throw badOption('maxVertices', maxVertices, 'a whole number of at least 1, or Infinity');
  }
  const { values, width } = readRows(rows, options.dimension);
  const limit = maxVertices ?? defaultMaxVertices(width - 1);
  const { figure, roles } =
    mode === 'exact'
      ? solve(exactSystem(placeRows(values, width)), limit)
      : intersectMerging(values, width, limit, tolerance);
  return new IntersectionResult(mode, width - 1, figure, roles);
}
