// Exact tests against the two rays of an open cell, in their true directions.
import { ROUNDOFF, signOf, UNDERFLOW, type Sign } from '../../../predicates/float.js';
import { toIntegers } from '../../../predicates/integers.js';
import { orient2d } from '../../../predicates/orient2d.js';
import type { Sites } from '../sites.js';
import type { Place } from './place.js';
import { placeOf, type Ring } from './ring.js';

/** It leaves `base` at a right angle to the left of the vector between two sites. */
export interface CellRay {
  readonly base: Place;
  readonly from: Place;
  readonly to: Place;
}

/** The ray at an open ring's first corner and the one at its last. Both point away from the ring. */
export function raysOf({ points, furthest }: Sites, ring: Ring): [CellRay, CellRay] {
  const { site, across, entry } = ring;
  const last = across.length - 1;
  const siteAt = (index: number): Place => [points[2 * index], points[2 * index + 1]];
  const rayOf = (corner: number, from: number, to: number): CellRay => ({
    base: placeOf(ring, corner),
    from: siteAt(furthest ? to : from),
    to: siteAt(furthest ? from : to),
  });
  return [rayOf(0, entry, site), rayOf(last, site, across[last])];
}

/** Rounded, but with the true signs, and of no set length. */
export const directionOf = ({ from, to }: CellRay): Place => [from[1] - to[1], to[0] - from[0]];

/** 1 if a place is to the left of a ray's line, −1 if it is to the right. */
export function sideOfRay({ base, from, to }: CellRay, place: Place): Sign {
  const first = (from[0] - to[0]) * (place[0] - base[0]);
  const second = (from[1] - to[1]) * (place[1] - base[1]);
  // Each term passes through four roundings: two differences, their product, and the sum.
  const error = 5 * ROUNDOFF * (Math.abs(first) + Math.abs(second)) + UNDERFLOW;
  if (Math.abs(first + second) > error) return signOf(first + second);
  const [fromX, fromY, toX, toY, x, y, baseX, baseY] = toIntegers([...from, ...to, ...place, ...base]).integers;
  return signOf((fromX - toX) * (x - baseX) + (fromY - toY) * (y - baseY));
}

export function isOnRay(ray: CellRay, place: Place): boolean {
  const isAhead = directionOf(ray).every((along, axis) => signOf(along) * signOf(place[axis] - ray.base[axis]) >= 0);
  return isAhead && sideOfRay(ray, place) === 0;
}

/** Whether the segment from a to b has a point on a ray. */
export function meetsRay(ray: CellRay, a: Place, b: Place): boolean {
  const sideA = sideOfRay(ray, a);
  const sideB = sideOfRay(ray, b);
  if (sideA !== sideB) return (sideA - sideB) * orient2d(a[0], a[1], b[0], b[1], ray.base[0], ray.base[1]) <= 0;
  return sideA === 0 && (isOnRay(ray, a) || isOnRay(ray, b));
}
