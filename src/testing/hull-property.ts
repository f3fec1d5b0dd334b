// `hullProperty`: a fast-check property for any hull function.
import fc, { type IProperty } from 'fast-check';
import { describe, HullError } from '../../predicates/error.js';
import { badOption, checkOptionNames } from '../core/options.js';
import { loadCloud } from '../points/cloud.js';
import { findFlat } from '../points/flat.js';
import { openPoints } from '../points/source.js';
import { hardPoints, listOf, USUAL_SPREAD, type HardPointsOptions } from './arbitraries.js';
import { families } from './families.js';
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
 * triangles, counter-clockwise from outside, or in 2-d of its edges, counter-clockwise.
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
    throw new HullError('INVALID_INPUT', `The hull function is ${describe(target)}. Pass a function of the points.`);
  }
  checkOptionNames(options, ['property', 'flat', 'dimension', 'family', 'minPoints', 'maxPoints']);
  const { property, flat = false, ...shape } = options;
  if (typeof flat !== 'boolean') throw badOption('flat', flat, 'true or false');
  const names = chosenProperties(property);
  const arbitrary = hardPoints(shape);
  if (!flat) checkReachesFullRank(shape);
  return fc.property(arbitrary, (points) => {
    fc.pre(points.length > 0 && (flat || hasFullRank(points)));
    checkProperties(target, points, names);
  });
}

export function chosenProperties(property: HullPropertyOptions['property'] = properties): readonly PropertyName[] {
  const names = listOf('property', property);
  for (const name of names) {
    if (!properties.includes(name)) throw badOption('property', name, `one of ${properties.join(', ')}`);
  }
  return names;
}

export function hasFullRank(points: number[][]): boolean {
  const cloud = loadCloud(openPoints(points, undefined));
  return findFlat(cloud).rank === cloud.dimension;
}

/** A search in which every input is skipped would check nothing. */
export function checkReachesFullRank(shape: HardPointsOptions): void {
  const { dimension = 3, family = families, minPoints = 1, maxPoints = minPoints + USUAL_SPREAD } = shape;
  if (maxPoints > Math.min(...[dimension].flat()) && [family].flat().some((name) => name !== 'flat')) return;
  throw new HullError(
    'INVALID_OPTION',
    'None of these inputs has full rank. Allow more points or another family, or set the option flat.',
  );
}
