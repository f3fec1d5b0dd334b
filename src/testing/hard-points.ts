// The fast-check arbitrary of hard point sets.
import type { Arbitrary } from 'fast-check';
import { checkDimension, checkOptionNames } from '../core/options.js';
import { families, RECIPES, type Family } from './families.js';
import { fastCheck } from './fast-check.js';
import { checkCount, chosenNames, listOf } from './options.js';
import { isRows, shrinkingArbitrary, simplerSets } from './shrink.js';

export interface HardPointsOptions {
  /** One dimension, or a list to draw from; 3 by default. */
  readonly dimension?: number | readonly number[];
  /** One family, or a list to draw from; all of them by default. */
  readonly family?: Family | readonly Family[];
  /** 1 by default, so that `points[0].length` is the dimension. */
  readonly minPoints?: number;
  /** `minPoints` + 23 by default. */
  readonly maxPoints?: number;
}

/** By default, `maxPoints` is this much more than `minPoints`. */
export const DEFAULT_EXTRA_POINTS = 23;

/**
 * A fast-check arbitrary of point sets that tend to break geometry code: repeated points, grids, points on or nearly on
 * one plane or sphere, and huge or tiny numbers. Each point is a tuple of finite numbers. It needs
 * `npm install fast-check`.
 * The example is for its version 4.
 *
 * @example
 * ```js
 * import fc from 'fast-check';
 * import { convexHull, verify } from 'hullwright';
 * import { hardPoints } from 'hullwright/testing';
 *
 * const isRight = (points) => verify(convexHull(points), points).ok;
 * console.log(fc.check(fc.property(hardPoints({ dimension: 2 }), isRight), { numRuns: 10 }).failed); // false
 * ```
 */
export function hardPoints(options: HardPointsOptions = {}): Arbitrary<number[][]> {
  checkOptionNames(options, ['dimension', 'family', 'minPoints', 'maxPoints']);
  const { minPoints = 1 } = options;
  checkCount('minPoints', minPoints, 0);
  const { maxPoints = minPoints + DEFAULT_EXTRA_POINTS } = options;
  checkCount('maxPoints', maxPoints, minPoints);
  const dimensions = listOf('dimension', options.dimension ?? 3);
  dimensions.forEach(checkDimension);
  const names = chosenNames('family', options.family ?? families, families);

  const fc = fastCheck('hardPoints');
  const recipes = dimensions.flatMap((dimension) =>
    names.map((name) => RECIPES[name]({ dimension, minPoints, maxPoints })),
  );
  const anyRecipe = fc.noBias(fc.oneof(...recipes));
  return shrinkingArbitrary({
    draw: (random, bias) => anyRecipe.generate(random, bias).value,
    accepts: (value) => isRows(value) && value.every((point) => point.every(Number.isFinite)),
    simpler: (points) => simplerSets(points, minPoints),
  });
}
