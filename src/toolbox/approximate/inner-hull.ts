// Chooses a few of the points, and bounds how far the others are from their hull.
import { timesPowerOfTwo } from '../../../predicates/float.js';
import { range } from '../../core/arrays.js';
import { newJob } from '../../core/job.js';
import { defaultMaxFacets, type Mode } from '../../core/options.js';
import { exactResult } from '../../hull/exact-result.js';
import type { ExactHull } from '../../hull/types.js';
import type { Cloud } from '../../points/cloud.js';
import { buildOn, FASTEST } from '../../quickhull/exact/build.js';
import { unitFrame } from '../../solids/unit-frame.js';
import { VertexChooser, slackOf } from './furthest-first.js';
import type { ApproximateHull, ApproximateOptions } from './options.js';

/** The cloud's points are distinct. */
export function innerHull(cloud: Cloud, options: ApproximateOptions<Mode>): ApproximateHull {
  const { dimension } = cloud;
  const { distance, maxVertices = Infinity, maxFacets = defaultMaxFacets(dimension) } = options;
  const hullOf = (part: Cloud): ExactHull => {
    const job = newJob(maxFacets);
    return exactResult(part, buildOn(part, job, FASTEST).boundary, job);
  };
  if (cloud.count <= (distance === undefined ? maxVertices : 1)) return { hull: hullOf(cloud), error: 0 };

  const { coordinates, exponent } = unitFrame(cloud);
  const floor = 4 * slackOf(dimension);
  const target = distance === undefined ? floor : timesPowerOfTwo(distance, -exponent);
  if (target < floor) return { hull: hullOf(cloud), error: 0 };
  const search = new VertexChooser(coordinates, dimension, maxFacets);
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
