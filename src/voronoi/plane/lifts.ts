// Finds the moves that put one side of a long, thin cell clear above the other.
//
// Where many cells thinner than an ulp lie side by side, moving single corners only passes faults back and forth. Lifts
// all go one way: up, or to the right if the cells are steep. Lifting an edge can then spoil only the cell above it, so
// the faults leave through the top of the stack. Under a wall or a corner of the box, they all go down instead.
import { orient2d } from '../../../predicates/orient2d.js';
import type { Bounds } from '../bounds.js';
import type { Sites } from '../sites.js';
import type { Fault } from './faults.js';
import { ulpOf, type Place } from './place.js';
import { directionOf, raysOf, sideOfRay } from './rays.js';
import { isAt, isOpen, nextCorner, placeOf, type Ring } from './ring.js';

/** Edges are steep from this slope. It is not a simple fraction, so that the edges of one stack seldom straddle it. */
const STEEP = 1.318;
/** No lift is larger than this share of the edge's length and of its coordinates: the cell would not be a thin one. */
const MOST_OF_LENGTH = 2 ** -10;
const MOST_OF_COORDINATES = 2 ** -24;
/** Lifts are measured in steps of at least this share of that limit, as ulps have no useful floor near zero. */
const SMALLEST_STEP = 2 ** -50;

/** A corner and where it can go. The second place is for a corner that a wall keeps from the first. */
export interface CornerLift {
  readonly corner: number;
  readonly places: readonly Place[];
}

/** A segment or a ray of a ring. */
interface Edge {
  readonly corners: readonly number[];
  /** The way that the ring runs along it. */
  readonly direction: Place;
  /** Where it starts and ends, which for a ray is infinitely far. */
  readonly start: Place;
  readonly end: Place;
  /** Whether a place is strictly on the cell's side of it, if its corners are at `ends`. */
  hasInside(place: Place, ends: readonly Place[]): boolean;
}

/** The lifts for the corners of the faults that are not clear of an edge above or below them. A `way` of −1 is down. */
export function liftsFor(
  sites: Sites,
  bounds: Bounds | null,
  ring: Ring,
  faults: readonly Fault[],
  way: number,
): CornerLift[] {
  const corners = new Set(faults.flat());
  const size = ring.coordinates.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  /** For each corner to lift, the distance, and the edge that asks for it. */
  const needs = new Map<number, [number, Edge]>();
  for (const edge of edgesOf(sites, ring)) {
    for (const corner of corners) {
      if (!isOutside(ring, corner, edge)) continue;
      for (const [lifted, distance] of distancesToClear(ring, bounds, corner, edge, way, size)) {
        if (distance > (needs.get(lifted)?.[0] ?? 0)) needs.set(lifted, [distance, edge]);
      }
    }
  }
  return Array.from(needs, ([corner, [distance, edge]]) => ({
    corner,
    places: placesAbove(placeOf(ring, corner), way * distance, edge),
  }));
}

/** Whether a corner is on an edge that it does not end, or right above or below it on the outer side. */
function isOutside(ring: Ring, corner: number, edge: Edge): boolean {
  const along = 1 - upAxisOf(edge);
  const level = ring.coordinates[2 * corner + along];
  if (level < Math.min(edge.start[along], edge.end[along]) || level > Math.max(edge.start[along], edge.end[along]))
    return false;
  if (edge.corners.some((end) => areJoined(ring, corner, end))) return false;
  return !edge.hasInside(
    placeOf(ring, corner),
    edge.corners.map((end) => placeOf(ring, end)),
  );
}

/** How far to lift a corner, or else the ends of an edge, to bring that corner to the inner side of that edge. */
function distancesToClear(
  ring: Ring,
  bounds: Bounds | null,
  corner: number,
  edge: Edge,
  way: number,
  size: number,
): [number, number][] {
  const up = upAxisOf(edge);
  const isLower = way * (up === 1 ? edge.direction[0] : -edge.direction[1]) > 0;
  // An edge that ends at a corner of the box turns about it.
  const lifted = isLower ? [corner] : edge.corners.filter((end) => !isBoxCorner(bounds, placeOf(ring, end)));
  // An end that was lifted further before waits for the other, or the lifts would grow from cell to cell.
  const heights = lifted.map((one) => way * heightOf(ring, one, edge));
  const share = (distance: number, i: number): number => Math.max(0, distance - (heights[i] - Math.min(...heights)));
  const isClear = (distance: number): boolean => {
    const raised = (one: number): Place =>
      shifted(placeOf(ring, one), up, lifted.includes(one) ? way * share(distance, lifted.indexOf(one)) : 0);
    return edge.hasInside(raised(corner), edge.corners.map(raised));
  };
  const far = edge.corners.length > 1 ? edge.end : placeOf(ring, corner);
  const most = Math.min(MOST_OF_LENGTH * Math.abs(far[1 - up] - edge.start[1 - up]), MOST_OF_COORDINATES * size);
  const ulps = lifted.map((one) => ulpOf(ring.coordinates[2 * one + up]));
  const distance = leastDistance(isClear, Math.max(Math.min(...ulps), most * SMALLEST_STEP), most);
  return lifted.map((one, i) => [one, share(distance, i)]);
}

const isBoxCorner = (bounds: Bounds | null, place: Place): boolean =>
  place.every((value, axis) => value === bounds?.min[axis] || value === bounds?.max[axis]);

const upAxisOf = ({ direction: [x, y] }: Edge): number => (Math.abs(y) > STEEP * Math.abs(x) ? 0 : 1);

const shifted = ([x, y]: Place, axis: number, distance: number): Place =>
  axis === 0 ? [x + distance, y] : [x, y + distance];

/** How far a corner is above the line through its rounded place that runs along an edge. */
function heightOf({ coordinates, rounded }: Ring, corner: number, edge: Edge): number {
  const up = upAxisOf(edge);
  const moved = (axis: number): number => coordinates[2 * corner + axis] - rounded[2 * corner + axis];
  return moved(up) - moved(1 - up) * (edge.direction[up] / edge.direction[1 - up]);
}

/** A move back along the other axis takes a place as far off a sloping edge, and is used if it is not much longer. */
function placesAbove(place: Place, distance: number, edge: Edge): Place[] {
  const up = upAxisOf(edge);
  const run = edge.direction[1 - up] / edge.direction[up];
  const above = shifted(place, up, distance);
  return Math.abs(run) * MOST_OF_LENGTH < 1 ? [above, shifted(place, 1 - up, -distance * run)] : [above];
}

/** The least multiple of `unit` that passes a test which larger ones pass too, or 0 if that is over about `most`. */
function leastDistance(passes: (distance: number) => boolean, unit: number, most: number): number {
  let high = unit;
  while (high <= most && !passes(high)) high *= 2;
  if (!(high <= most)) return 0;
  for (let gap = high / 4; gap >= unit; gap /= 2) if (passes(high - gap)) high -= gap;
  return high;
}

/** Whether only edges of no length lie between two corners. */
function areJoined(ring: Ring, a: number, b: number): boolean {
  const place = placeOf(ring, a);
  const reaches = (from: number, to: number): boolean => {
    let corner = from;
    while (corner !== to && isAt(ring, corner, ...place)) corner = nextCorner(ring, corner);
    return corner === to;
  };
  return isAt(ring, b, ...place) && (reaches(a, b) || reaches(b, a));
}

function edgesOf(sites: Sites, ring: Ring): Edge[] {
  const edges: Edge[] = [];
  const last = ring.across.length - 1;
  for (let corner = 0; corner <= last; corner++) {
    const next = nextCorner(ring, corner);
    const start = placeOf(ring, corner);
    if (next < 0 || isAt(ring, next, ...start)) continue;
    const end = placeOf(ring, next);
    const direction: Place = [end[0] - start[0], end[1] - start[1]];
    const hasInside: Edge['hasInside'] = (place, [a, b]) => orient2d(...a, ...b, ...place) > 0;
    edges.push({ corners: [corner, next], direction, start, end, hasInside });
  }
  if (!isOpen(ring)) return edges;
  raysOf(sites, ring).forEach((ray, isLeaving) => {
    const [x, y] = directionOf(ray);
    const far: Place = [x < 0 ? -Infinity : Infinity, y < 0 ? -Infinity : Infinity];
    const inner = isLeaving ? 1 : -1;
    edges.push({
      corners: [isLeaving ? last : 0],
      direction: [inner * x, inner * y],
      start: ray.base,
      end: far,
      hasInside: (place, [base]) => sideOfRay({ ...ray, base }, place) === inner,
    });
  });
  return edges;
}
