// The fast-check arbitrary of hard point sets.
import fc, { type Arbitrary } from 'fast-check';
import { badOption, checkDimension, checkOptionNames } from '../core/options.js';
import { families, RECIPES, type Family } from './families.js';
import { PointSets } from './shrink.js';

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

export const USUAL_SPREAD = 23;

/**
 * A fast-check arbitrary of point sets that tend to break geometry code: repeated points, grids, points on or nearly on
 * one plane or sphere, and huge or tiny numbers. Each point is a tuple of finite numbers.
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
  const { maxPoints = minPoints + USUAL_SPREAD } = options;
  checkCount('maxPoints', maxPoints, minPoints);
  const recipes = listOf('dimension', options.dimension ?? 3).flatMap((dimension) => {
    checkDimension(dimension);
    return listOf('family', options.family ?? families).map((family) => {
      if (!families.includes(family)) throw badOption('family', family, `one of ${families.join(', ')}`);
      return RECIPES[family]({ dimension, minPoints, maxPoints });
    });
  });
  return new PointSets(fc.noBias(fc.oneof(...recipes)), minPoints);
}

export function listOf<T extends number | string>(name: string, choice: T | readonly T[]): readonly T[] {
  const list = [choice].flat() as T[];
  if (list.length === 0) throw badOption(name, choice, 'one value, or a list of at least one');
  return list;
}

export function checkCount(name: string, count: number, least: number): void {
  if (!(Number.isInteger(count) && count >= least)) throw badOption(name, count, `a whole number of at least ${least}`);
}
