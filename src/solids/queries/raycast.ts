// `raycast`, which checks its arguments, tries floating point and then exact arithmetic, and names the facet.
import { timesPowerOfTwo } from '../../../predicates/float.js';
import { cached } from '../../core/cache.js';
import type { Hull } from '../../hull/types.js';
import type { Point } from '../../points/source.js';
import { checkSolid, isEmpty } from '../solid.js';
import { readArgument, readDirection } from './arguments.js';
import { ExactRay } from './exact-ray.js';
import type { Planes } from './planes.js';
import { RoundedRay, type RayHit } from './ray.js';
import { innerPlanesOf, thickPlaneAt } from './thick-facets.js';
import { truePlanesOf } from './true-planes.js';

export type { RayHit };

interface Target {
  readonly ray: RoundedRay;
  /** The hull's own planes, where they are not the true ones. */
  inner: Planes | null;
}

/**
 * Where the ray `origin + t · direction`, for t ≥ 0, enters and leaves a hull, or null if it misses. Hit or miss is
 * decided exactly, and touching is a hit. From inside, `enter` is 0 and `facet` is −1.
 *
 * @example
 * ```js
 * import { convexHull, raycast } from 'hullwright';
 *
 * const square = convexHull([[0, 0], [2, 0], [2, 2], [0, 2]]);
 * const { enter, exit } = raycast(square, [-1, 1], [2, 0]);
 * console.log(enter, exit); // 0.5 1.5
 * ```
 */
export function raycast(hull: Hull, origin: Point, direction: Point): RayHit | null {
  checkSolid(hull);
  const from = readArgument(hull, origin, 'origin');
  const along = readDirection(hull, direction);
  if (isEmpty(hull)) return null;
  const target = targetOf(hull);
  const { ray } = target;
  let hit = ray.cast(from, along);
  if (hit === undefined) hit = new ExactRay(ray, from, along).cast();
  if (!hit || hit.facet < 0) return hit;
  const facet = facetEntered(hull, target, hit);
  return facet === hit.facet ? hit : { enter: hit.enter, exit: hit.exit, facet };
}

const targetOf = /* @__PURE__ */ cached((hull: Hull): Target => ({
  ray: new RoundedRay(truePlanesOf(hull)),
  inner: null,
}));

/** The caller's facet for a hit on one of the true planes, or −1 if that is a plane of the flat. */
function facetEntered(hull: Hull, target: Target, { enter, facet }: RayHit): number {
  const { ray } = target;
  if (facet >= ray.planes.facetCount) return -1;
  if (hull === ray.planes.hull) return facet;
  // A structured clone has no facets.
  if (!hull.facetTable) return -1;
  const inner = (target.inner ??= innerPlanesOf(hull));
  const margin = ray.moveTo(timesPowerOfTwo(enter, ray.exponent));
  const plane = thickPlaneAt(inner, ray, margin, facet);
  return plane < inner.facetCount ? plane : -1;
}
