// The exact test of whether a ring is a simple counter-clockwise polygon, and of where it fails to be one.
import { signOf } from '../../../predicates/float.js';
import { orient2d } from '../../../predicates/orient2d.js';
import { windsCounterClockwise } from '../../planes/ring-turn.js';
import type { Sites } from '../sites.js';
import { isOnRay, meetsRay, raysOf, sideOfRay } from './rays.js';
import { isAt, isOpen, nextCorner, placeOf, type Ring } from './ring.js';

/** The corners that take part in one crossing, or in a clockwise ring. */
export type Fault = readonly number[];

/** Above this many edges it pays to sort them from left to right. */
const FEW_EDGES = 16;

/**
 * Consecutive corners that coincide count as one. A closed ring of one or two such has no fault, nor has a ring with
 * an infinite corner. Given a `focus`, the search for crossing segments keeps to those that end at that corner's place.
 */
export function faultsOf(sites: Sites, ring: Ring, focus = -1): Fault[] {
  const { coordinates } = ring;
  const faults: Fault[] = [];
  // The corners at which a segment of positive length starts.
  const starts: number[] = [];
  for (let corner = 0; corner < ring.across.length; corner++) {
    const x = coordinates[2 * corner];
    const y = coordinates[2 * corner + 1];
    if (!Number.isFinite(x) || !Number.isFinite(y)) return faults;
    const next = nextCorner(ring, corner);
    if (next >= 0 && !isAt(ring, next, x, y)) starts.push(corner);
  }
  if (starts.length < (isOpen(ring) ? 1 : 3)) return faults;
  if (focus < 0) addAllCrossings(ring, starts, faults);
  else addCrossingsAt(ring, starts, focus, faults);
  if (isOpen(ring)) addRayCrossings(sites, ring, starts, faults);
  else if (faults.length === 0 && !windsCounterClockwise(coordinates, starts)) faults.push(starts);
  return faults;
}

function turn(xy: Float64Array, a: number, b: number, c: number): number {
  return orient2d(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
}

function addAllCrossings(ring: Ring, starts: number[], faults: Fault[]): void {
  const count = starts.length;
  if (count <= FEW_EDGES) {
    for (let i = 0; i < count; i++) for (let j = i + 1; j < count; j++) addCrossing(ring, starts, i, j, faults);
    return;
  }
  const { coordinates } = ring;
  const left = starts.map((start) => Math.min(coordinates[2 * start], coordinates[2 * nextCorner(ring, start)]));
  const right = starts.map((start) => Math.max(coordinates[2 * start], coordinates[2 * nextCorner(ring, start)]));
  const order = starts.map((_, i) => i).sort((i, j) => left[i] - left[j]);
  for (let i = 0; i < count; i++) {
    for (let j = i + 1; j < count && left[order[j]] <= right[order[i]]; j++) {
      addCrossing(ring, starts, order[i], order[j], faults);
    }
  }
}

function addCrossingsAt(ring: Ring, starts: number[], focus: number, faults: Fault[]): void {
  const x = ring.coordinates[2 * focus];
  const y = ring.coordinates[2 * focus + 1];
  const isAtFocus = (i: number): boolean =>
    isAt(ring, starts[i], x, y) || isAt(ring, nextCorner(ring, starts[i]), x, y);
  for (let i = 0; i < starts.length; i++) {
    if (!isAtFocus(i)) continue;
    for (let j = 0; j < starts.length; j++) if (j > i || !isAtFocus(j)) addCrossing(ring, starts, i, j, faults);
  }
}

/** Adds a fault if the i-th and the j-th segment share more than the corner between consecutive ones. */
function addCrossing(ring: Ring, starts: number[], i: number, j: number, faults: Fault[]): void {
  const xy = ring.coordinates;
  const a = starts[Math.min(i, j)];
  const b = nextCorner(ring, a);
  const c = starts[Math.max(i, j)];
  const d = nextCorner(ring, c);
  const gap = Math.abs(i - j);
  if (gap === 1) {
    if (doublesBack(xy, a, b, d)) faults.push([a, b, d]);
  } else if (gap === starts.length - 1 && !isOpen(ring)) {
    if (doublesBack(xy, c, a, b)) faults.push([c, a, b]);
  } else if (segmentsMeet(xy, a, b, c, d)) faults.push([a, b, c, d]);
}

/** Whether a and c lie in one direction from b. */
function doublesBack(xy: Float64Array, a: number, b: number, c: number): boolean {
  for (let k = 0; k < 2; k++) {
    if (signOf(xy[2 * a + k] - xy[2 * b + k]) !== signOf(xy[2 * c + k] - xy[2 * b + k])) return false;
  }
  return turn(xy, a, b, c) === 0;
}

function segmentsMeet(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  for (let k = 0; k < 2; k++) {
    if (Math.max(xy[2 * a + k], xy[2 * b + k]) < Math.min(xy[2 * c + k], xy[2 * d + k])) return false;
    if (Math.max(xy[2 * c + k], xy[2 * d + k]) < Math.min(xy[2 * a + k], xy[2 * b + k])) return false;
  }
  return turn(xy, a, b, c) * turn(xy, a, b, d) <= 0 && turn(xy, c, d, a) * turn(xy, c, d, b) <= 0;
}

function addRayCrossings(sites: Sites, ring: Ring, starts: number[], faults: Fault[]): void {
  const [entering, leaving] = raysOf(sites, ring);
  const last = ring.across.length - 1;
  starts.forEach((a, i) => {
    const [start, end] = [placeOf(ring, a), placeOf(ring, a + 1)];
    if (i === 0 ? isOnRay(entering, end) : meetsRay(entering, start, end)) faults.push([0, a, a + 1]);
    const isLast = i === starts.length - 1;
    if (isLast ? isOnRay(leaving, start) : meetsRay(leaving, start, end)) faults.push([last, a, a + 1]);
  });
  // The rays are parallel or diverge, so they are out of order just if each starts on the outer side of the other.
  if (sideOfRay(leaving, entering.base) <= 0 && sideOfRay(entering, leaving.base) >= 0) faults.push([0, last]);
}
