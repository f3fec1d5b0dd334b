// `separation`, which checks its input, tries floating point, and goes to the exact stage where that cannot answer.
import { ROUNDOFF, UNDERFLOW } from '../../../predicates/float.js';
import { cached } from '../../core/cache.js';
import { checkOptionNames } from '../../core/options.js';
import { lattices } from '../../hull/lattices.js';
import type { Hull } from '../../hull/types.js';
import { checkPair, checkPlaneOrSpace, isEmpty } from '../solid.js';
import { newCollider, type Collider } from './collider.js';
import { posedExactly, typedExactly } from './exact-difference.js';
import { exactSeparation } from './exact-separation.js';
import { readPose } from './pose.js';
import { RoundedSearch } from './search.js';
import type { Separation, SeparationOptions } from './types.js';

const OPTION_NAMES = ['poseA', 'poseB'];

/** A search that has found more points than this is not kept, since its tables have grown. */
const MOST_KEPT = 4096;

/** The search that no call is using. Reading a pose can run the caller's code, which may itself make a call. */
let spare: RoundedSearch | undefined;

/**
 * The distance between two hulls in 2-d or 3-d, or the depth of their overlap as a negative distance, with its
 * direction and a point on each. Without poses the sign is exact: 0 means that they just touch.
 *
 * @example
 * ```js
 * import { convexHull, separation } from 'hullwright';
 *
 * const square = convexHull([[0, 0], [2, 0], [2, 2], [0, 2]]);
 * const { distance, normal } = separation(square, square, { poseB: [1, 0, 0, 0, 1, 0, 1.5, 0, 1] });
 * console.log(distance, [...normal]); // -0.5 [ 1, 0 ]
 * ```
 */
export function separation(a: Hull, b: Hull, options?: SeparationOptions): Separation {
  checkPair(a, b);
  if (options !== undefined) checkOptionNames(options, OPTION_NAMES);
  if (isEmpty(a) || isEmpty(b)) return ofEmpty((isEmpty(a) ? b : a).dimension);
  const first = colliderOf(a);
  const second = colliderOf(b);
  const poseA = options?.poseA;
  const poseB = options?.poseB;
  const search = spare ?? new RoundedSearch();
  spare = undefined;
  const { motionA, motionB } = search.difference;
  readPose(poseA, a.dimension, 'poseA', motionA);
  readPose(poseB, a.dimension, 'poseB', motionB);
  const found = search.run(first, second);
  search.difference.release();
  if (search.difference.count <= MOST_KEPT) spare = search;

  if (poseA === undefined && poseB === undefined) {
    const latticeA = lattices.get(a);
    const latticeB = lattices.get(b);
    if (latticeA && latticeB) {
      if (found && Math.abs(found.distance) > roundingOf(first) + roundingOf(second)) return found;
      return exactSeparation(typedExactly([latticeA, latticeB]), [0]);
    }
    if (found && found.distance !== 0) return found;
  } else if (found) {
    return found;
  }
  const set = posedExactly([first, second], [motionA, motionB]);
  const start = search.lastPairs().map(([inA, inB]) => set.tagOf(inA, inB));
  return exactSeparation(set, start.length > 0 ? start : [0]);
}

/** An empty hull is infinitely far from everything, and in no direction. */
function ofEmpty(dimension: number): Separation {
  const nowhere = (): Float64Array => new Float64Array(dimension).fill(NaN);
  return { distance: Infinity, normal: nowhere(), pointA: nowhere(), pointB: nowhere() };
}

const colliderOf = /* @__PURE__ */ cached((hull: Hull): Collider => {
  checkPlaneOrSpace(hull, 'separation');
  return newCollider(hull);
});

/** Eight times the most that rounding moved a decimal vertex. The search overstates no distance by that factor. */
function roundingOf({ centre, half }: Collider): number {
  return 8 * ROUNDOFF * centre.reduce((sum, middle, k) => sum + Math.abs(middle) + half[k], 0) + UNDERFLOW;
}
