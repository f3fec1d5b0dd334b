// Proposes places to which a rounded corner could move. A `reach` is the largest shift that is allowed, in ulps.
import type { Junction } from './junction.js';
import { largestUlp, ulpOf, type Place } from './place.js';
import { isAt, nextCorner, placeOf, previousCorner, type Ring } from './ring.js';

const DIRECTIONS: readonly Place[] = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [-1, -1],
  [1, -1],
  [-1, 1],
];

/** A step out of the ring, for a corner that lies between its neighbours along a side. Null for one at a tip. */
export function outwardPlace(ring: Ring, corner: number, reach: number): Place | null {
  const [x, y] = placeOf(ring, corner);
  const [beforeX, beforeY] = distinctFrom(ring, corner, previousCorner);
  const [afterX, afterY] = distinctFrom(ring, corner, nextCorner);
  const scale = Math.max(Math.abs(afterX - beforeX), Math.abs(afterY - beforeY));
  const alongX = (afterX - beforeX) / scale;
  const alongY = (afterY - beforeY) / scale;
  const isBetween =
    alongX * (x - beforeX) + alongY * (y - beforeY) >= 0 && alongX * (afterX - x) + alongY * (afterY - y) >= 0;
  if (!isBetween) return null;
  const step = Math.ceil(reach / 8) * largestUlp([x, y]);
  return [x + Math.round(alongY) * step, y - Math.round(alongX) * step];
}

/** The place of the first corner one way round that is elsewhere, or the corner's own at the end of an open cell. */
function distinctFrom(ring: Ring, corner: number, step: typeof nextCorner): Place {
  const place = placeOf(ring, corner);
  let other = step(ring, corner);
  while (other !== corner && isAt(ring, other, ...place)) other = step(ring, other);
  return other < 0 ? place : placeOf(ring, other);
}

/** The far ends of its edges. */
export function joiningPlaces({ adjacent }: Junction): Place[] {
  return adjacent.map(([ring, corner]) => placeOf(ring, corner));
}

/** Steps by each coordinate's own ulp come first, then steps by that of the larger coordinate. */
export function* nearbyPlaces({ place }: Junction, reach: number): Generator<Place> {
  const [x, y] = place;
  const units: Place[] = [[ulpOf(x), ulpOf(y)]];
  if (ulpOf(x) !== ulpOf(y)) units.push([largestUlp(place), largestUlp(place)]);
  for (const [unitX, unitY] of units) {
    for (let step = Math.ceil(reach / 16); step <= reach; step *= 2) {
      for (const [right, up] of DIRECTIONS) yield [x + right * step * unitX, y + up * step * unitY];
    }
  }
}
