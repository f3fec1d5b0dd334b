// `closestPoint`. Inside a hull it is on the nearest plane, and outside Wolfe's algorithm finds it.
import { signOf, timesPowerOfTwo } from '../../../predicates/float.js';
import { signedHeight } from '../../../predicates/integer-plane.js';
import { bitLength, toDirection, toDouble } from '../../../predicates/integers.js';
import { cached } from '../../core/cache.js';
import type { Hull } from '../../hull/types.js';
import type { Point } from '../../points/source.js';
import { largestOf, norm } from '../../points/vectors.js';
import { bodyOf } from '../intersects/body.js';
import { newPadded, sizeOf } from '../search/rows.js';
import { checkSolid, isEmpty } from '../solid.js';
import { readArgument } from './arguments.js';
import { FURTHEST, OuterPoint, type ClosestPoint } from './outer-point.js';
import { truePlanesOf, type TruePlanes } from './true-planes.js';

export type { ClosestPoint };

/** For each width, the arrays that hold a query and its foot in the frame. */
const buffers: Float64Array[][] = [];

/**
 * The point of a hull's boundary that is nearest to a point, and the distance to it, which is negative inside. Its sign
 * is exact. A flat hull has its inside within the flat, as for `locate`; from off the flat, all of it is boundary.
 *
 * @example
 * ```js
 * import { closestPoint, convexHull } from 'hullwright';
 *
 * const square = convexHull([[0, 0], [2, 0], [2, 2], [0, 2]]);
 * const { point, distance } = closestPoint(square, [5, 6]);
 * console.log(point[0], point[1], distance); // 2 2 5
 * ```
 */
export function closestPoint(hull: Hull, point: Point): ClosestPoint {
  checkSolid(hull);
  const query = readArgument(hull, point, 'point');
  if (isEmpty(hull)) return { point: query.map(() => NaN), distance: Infinity };
  const planes = truePlanesOf(hull);
  return closestOnPlane(planes, query) ?? outerPointOf(planes).nearestTo(query);
}

const outerPointOf = /* @__PURE__ */ cached(({ hull, scale }: TruePlanes) => new OuterPoint(bodyOf(hull), scale));

/** The foot of a point on the facet that it is highest above. Null only for a point outside whose foot may be too. */
function closestOnPlane(planes: TruePlanes, query: Float64Array): ClosestPoint | null {
  const { tree, facetCount, count, rows, width, cloud } = planes;
  for (let plane = facetCount; plane < count; plane += 2) if (heightAbove(planes, plane, query) !== 0) return null;
  if (facetCount === 0) return { point: query.map((entry) => entry + 0), distance: 0 };
  const [framed, foot] = (buffers[width] ??= [newPadded(width), newPadded(width)]);
  framed.fill(0);
  planes.toFrame(query, framed);
  if (!(largestOf(framed) < FURTHEST)) return null;
  const margin = planes.marginFor(2 * sizeOf(framed));
  let facet = tree.highest(framed);
  if (tree.level <= margin) {
    // The true highest is among those that round-off cannot tell from this one.
    let distance = -Infinity;
    for (const rival of tree.reaching(framed, tree.level - margin)) {
      const height = heightAbove(planes, rival, query);
      if (height > 0) return null;
      if (height < distance || (height === distance && rival > facet)) continue;
      distance = height;
      facet = rival;
    }
    return footOn(planes, facet, query, distance);
  }
  foot.set(framed);
  for (let k = 1; k <= cloud.dimension; k++) foot[k] -= tree.level * rows[facet * width + k];
  const isInFacet = planes.inDoubt(foot, margin, facet).every((plane) => plane >= facetCount);
  if (!isInFacet) return null;
  const distance = heightAbove(planes, facet, query);
  return distance < Number.MAX_VALUE ? footOn(planes, facet, query, distance) : null;
}

function footOn({ rows, width }: TruePlanes, facet: number, query: Float64Array, distance: number): ClosestPoint {
  const point = new Float64Array(query.length);
  for (let k = 0; k < query.length; k++) point[k] = query[k] - distance * rows[facet * width + 1 + k] + 0;
  return { point, distance };
}

/** The accurate height of a point above a plane, with the exact sign. */
function heightAbove(planes: TruePlanes, plane: number, query: Float64Array): number {
  const height = planes.accurateHeight(plane, query);
  if (!Number.isNaN(height)) return signedHeight(Math.sign(height), height / planes.scale);
  const { value, exponent } = planes.exactHeight(plane, query);
  if (value === 0n) return 0;
  const normal = toDirection(planes.normalOf(plane));
  const bits = bitLength(value);
  const mantissa = toDouble(value, 1n, -bits) / norm(normal.direction);
  return signedHeight(signOf(value), timesPowerOfTwo(mantissa, bits + exponent - normal.exponent));
}
