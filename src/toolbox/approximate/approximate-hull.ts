// `approximateHull`, which chooses a few of the points and bounds how far the others are from their hull.
import { HullError } from '../../../predicates/error.js';
import { timesPowerOfTwo } from '../../../predicates/float.js';
import { range } from '../../core/arrays.js';
import { newJob } from '../../core/job.js';
import { badOption, checkHullOptions, checkOptionNames, defaultMaxFacets } from '../../core/options.js';
import { exactResult } from '../../hull/exact-result.js';
import type { ExactHull } from '../../hull/types.js';
import { loadCloud, type Cloud } from '../../points/cloud.js';
import { openPoints, type Points, type DimensionOptions } from '../../points/source.js';
import { buildOn, FASTEST } from '../../quickhull/exact/build.js';
import { extremePoints, withoutRepeats } from '../../solids/input.js';
import { unitFrame } from '../../solids/unit-frame.js';
import { FurthestFirst, slackOf } from './furthest-first.js';

/** Give one of `distance` and `maxVertices`. */
export interface ApproximateOptions extends DimensionOptions {
  /** How far outside the hull a point may be left. 0 asks for the exact hull. */
  readonly distance?: number;
  /** The most vertices that the hull may have. */
  readonly maxVertices?: number;
  /** The most boundary simplices to hold at any time; past it the call ends in `'LIMIT'`. */
  readonly maxFacets?: number;
}

export interface ApproximateHull {
  /** The exact hull of some of the points. Its indices refer to all of them. */
  readonly hull: ExactHull;
  /** In real arithmetic, no point is further than this from the nearest point of `hull`. */
  readonly error: number;
}

/** A hull with few vertices that is near every point: within a `distance`, or as near as `maxVertices` gets it. */
export function approximateHull(points: Points, options: ApproximateOptions): ApproximateHull {
  checkApproximateOptions(options ?? {});
  const { distance, maxVertices = Infinity } = options;
  const source = openPoints(points, options.dimension);
  const { dimension } = source;
  const maxFacets = options.maxFacets ?? defaultMaxFacets(dimension);
  const hullOf = (part: Cloud): ExactHull => {
    const job = newJob(maxFacets);
    return exactResult(part, buildOn(part, job, FASTEST).boundary, job);
  };
  // The distance from a convex set is greatest at an extreme point, so the others need no bound of their own.
  const cloud = dimension <= 3 ? extremePoints(source) : withoutRepeats(loadCloud(source));
  if (cloud.count <= (distance === undefined ? maxVertices : 1)) return { hull: hullOf(cloud), error: 0 };

  const { coordinates, exponent } = unitFrame(cloud);
  const floor = 4 * slackOf(dimension);
  const target = distance === undefined ? floor : timesPowerOfTwo(distance, -exponent);
  if (target < floor) return { hull: hullOf(cloud), error: 0 };
  const search = new FurthestFirst(coordinates, dimension, maxFacets);
  const bound = search.run(target, maxVertices);
  const chosen = Int32Array.from(search.chosen).sort();
  const hull = hullOf(cloud.subset(chosen));
  if (bound === 0) return { hull, error: 0 };

  if (bound <= floor) {
    // Rounded distances cannot tell what is left from nothing, and exact signs can.
    const outside = range(cloud.count).filter((point) => !hull.contains(cloud.point(point)));
    if (outside.length === 0) return { hull, error: 0 };
    if (distance === undefined && hull.vertices.length + outside.length <= maxVertices) {
      return { hull: hullOf(cloud.subset(Int32Array.from([...chosen, ...outside]).sort())), error: 0 };
    }
  }
  // Scaling back is exact unless it underflows.
  return { hull, error: Math.min(distance ?? Infinity, timesPowerOfTwo(bound, exponent) + Number.MIN_VALUE) };
}

function checkApproximateOptions(options: ApproximateOptions): void {
  checkOptionNames(options, ['distance', 'maxVertices', 'dimension', 'maxFacets']);
  const { distance, maxVertices, dimension, maxFacets } = options;
  checkHullOptions({ dimension, maxFacets });
  if ((distance === undefined) === (maxVertices === undefined)) {
    const found = distance === undefined ? 'neither' : 'both';
    throw new HullError(
      'INVALID_OPTION',
      `An approximate hull takes one of the options distance and maxVertices, and was given ${found}. Give just one.`,
    );
  }
  if (distance !== undefined && !(Number.isFinite(distance) && distance >= 0)) {
    throw badOption('distance', distance, 'a finite distance of 0 or more');
  }
  if (maxVertices !== undefined && !(Number.isInteger(maxVertices) && maxVertices >= 1)) {
    throw badOption('maxVertices', maxVertices, 'a whole number of at least 1');
  }
}
