// `decimalHull`: scales decimals to whole numbers, and builds the exact hull of those.
import { describe, invalidInput } from '../../predicates/error.js';
import { checkExactOptions, type HullOptions } from '../core/options.js';
import { convexHull } from '../hull/convex-hull.js';
import type { ExactHull, Location } from '../hull/types.js';
import { DEFAULT_DIMENSION, rowDimension } from '../points/source.js';
import { DecimalResult } from './decimal-result.js';
import { latticeOf } from './lattice.js';
import { readDecimalPoint } from './read.js';
import type { DecimalPoint, DecimalPoints } from './types.js';

export type DecimalOptions = Pick<HullOptions, 'dimension' | 'maxFacets'>;

/**
 * The exact hull of decimals. Its doubles are in the caller's units, and its bands hold the decimals themselves too.
 */
export interface DecimalHull extends ExactHull {
  locate(point: DecimalPoint): Location;
  contains(point: DecimalPoint): boolean;
  locateAll(points: DecimalPoints): Int8Array;
  containsAll(points: DecimalPoints): Uint8Array;
}

/**
 * The exact convex hull of coordinates as they were typed, given as decimal strings or `Big`s. As doubles, 0.1, 0.2 and
 * 0.3 are not evenly spaced, so points that were typed on one line can miss it. Here they stay on it.
 *
 * @example
 * ```js
 * import { convexHull } from 'hullwright';
 * import { decimalHull } from 'hullwright/decimal';
 *
 * console.log(convexHull([[0.1, 1], [0.2, 2], [0.3, 3]]).vertices.length); // 3
 * console.log(decimalHull([['0.1', '1'], ['0.2', '2'], ['0.3', '3']]).vertices.length); // 2
 * ```
 */
export function decimalHull(rows: readonly DecimalPoint[], options: DecimalOptions = {}): DecimalHull {
  checkExactOptions(options);
  if (!Array.isArray(rows)) {
    throw invalidInput(`The points are ${describe(rows)}. Pass an array of arrays of decimal strings.`);
  }
  const dimension = options.dimension ?? (rows.length > 0 ? rowDimension(rows[0]) : DEFAULT_DIMENSION);
  const points = Array.from(rows, (row, index) => readDecimalPoint(row, index, dimension));
  const { coordinates, exponents } = latticeOf(points, dimension);
  return new DecimalResult(convexHull(coordinates, { ...options, dimension }), exponents);
}
