// Reads and checks the options of a triangulation.
import { describe, HullError } from '../../predicates/error.js';
import { isList } from '../../predicates/tuples.js';
import { badOption, checkHullOptions, checkOptionNames, type HullOptions } from '../core/options.js';

export interface DelaunayOptions extends HullOptions {
  /** A squared radius for each point, of either sign. The power of x at site p is then |x − p|² − weight. */
  readonly weights?: ArrayLike<number>;
  /** The furthest-site triangulation, in which each circumsphere holds every site. */
  readonly furthest?: boolean;
}

/** Checks the options of a triangulation, and that there is none but those and the `others`. */
export function checkDelaunayOptions(options: DelaunayOptions, others: readonly string[] = []): void {
  checkOptionNames(options, ['mode', 'dimension', 'tolerance', 'maxFacets', 'weights', 'furthest', ...others]);
  const { mode, dimension, tolerance, maxFacets, furthest } = options;
  checkHullOptions({ mode, dimension, tolerance, maxFacets });
  if (furthest !== undefined && typeof furthest !== 'boolean') throw badOption('furthest', furthest, 'true or false');
}

/** A checked copy of the weights of `count` points, or null if there are none. */
export function readWeights(weights: ArrayLike<number> | undefined, count: number): Float64Array | null {
  if (weights === undefined) return null;
  if (!isList(weights)) throw badOption('weights', weights, 'an array with a number for each point');
  if (weights.length !== count) {
    throw new HullError(
      'INVALID_INPUT',
      `The number of weights is ${weights.length}, but the number of points is ${count}. Give each point one weight.`,
    );
  }
  const copy = new Float64Array(count);
  for (let point = 0; point < count; point++) {
    const weight = weights[point];
    if (!Number.isFinite(weight)) {
      throw new HullError(
        'INVALID_INPUT',
        `The weight of point ${point} is ${describe(weight)}. All weights must be finite numbers: squared radii.`,
      );
    }
    copy[point] = weight;
  }
  return copy;
}
