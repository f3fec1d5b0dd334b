// `hullProperty`: a fast-check property for any hull function.
import type { IProperty } from 'fast-check';
import { describe, HullError, invalidInput } from '../../predicates/error.js';
import { badOption, checkOptionNames } from '../core/options.js';
import { loadCloud } from '../points/cloud.js';
import { findFlat } from '../points/flat.js';
import { openPoints } from '../points/source.js';
import { families } from './families.js';
import { fastCheck, type FastCheck } from './fast-check.js';
import { DEFAULT_EXTRA_POINTS, hardPoints, type HardPointsOptions } from './hard-points.js';
import { chosenNames } from './options.js';
import { checkProperties, properties, type HullFunction, type PropertyName } from './properties.js';

export interface HullPropertyOptions extends HardPointsOptions {
  /** One property, or a list; all of them by default. */
  readonly property?: PropertyName | readonly PropertyName[];
  /** Whether the function also gets points of less than full rank, which most libraries refuse; false by default. */
  readonly flat?: boolean;
}

/**
 * Tests your own convex hull function. The result is a property for `fc.assert` or `fc.check`: on point sets from
 * `hardPoints`, the function must give their exact hull. It gets tuples, and returns the indices of the hull's
 * triangles, counter-clockwise from outside, or in 2-d of its edges, counter-clockwise. It needs
 * `npm install fast-check`. The example is for its version 4.
 *
 * @example
 * ```js
 * import fc from 'fast-check';
 * import { convexHull } from 'hullwright';
 * import { hullProperty } from 'hullwright/testing';
 *
 * const myHull = (points) => convexHull(points).simplices;
 * console.log(fc.check(hullProperty(myHull), { numRuns: 5 }).failed); // false
 * ```
 */
export function hullProperty(target: HullFunction, options: HullPropertyOptions = {}): IProperty<[number[][]]> {
  if (typeof target !== 'function') {
    throw invalidInput(`The hull function is ${describe(target)}. Pass a function of the points.`);
  }
  checkOptionNames(options, ['property', 'flat', 'dimension', 'family', 'minPoints', 'maxPoints']);
  const { property = properties, flat = false, ...pointOptions } = options;
  if (typeof flat !== 'boolean') throw badOption('flat', flat, 'true or false');
  const names = chosenNames('property', property, properties);
  // An assertion such as `fc.pre` can be called only through a name with a written type.
  const fc: FastCheck = fastCheck('hullProperty');
  const arbitrary = hardPoints(pointOptions);
  if (!flat) checkReachesFullRank(pointOptions);
  return fc.property(arbitrary, (points) => {
    fc.pre(points.length > 0 && (flat || hasFullRank(points)));
    checkProperties(target, points, names);
  });
}

export function hasFullRank(points: number[][]): boolean {
  const cloud = loadCloud(openPoints(points, undefined));
  return findFlat(cloud).rank === cloud.dimension;
}

/** A search in which every input is skipped would check nothing. */
export function checkReachesFullRank(pointOptions: HardPointsOptions): void {
  const {
    dimension = 3,
    family = families,
    minPoints = 1,
    maxPoints = minPoints + DEFAULT_EXTRA_POINTS,
  } = pointOptions;
  const hasEnoughPoints = maxPoints > Math.min(...[dimension].flat());
  const isAlwaysFlat = [family].flat().every((name) => name === 'flat');
  if (hasEnoughPoints && !isAlwaysFlat) return;
  throw new HullError(
    'INVALID_OPTION',
    'None of these inputs has full rank. Allow more points or another family, or set the option flat.',
  );
}
