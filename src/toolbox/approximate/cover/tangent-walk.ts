// A polygon of few corners between a convex polygon and the curve at a given distance around it. From each corner it
// follows the tangent as far as the distance allows, which gives at most one corner more than the fewest.
import { convexHull } from '../../../hull/convex-hull.js';
import { Cloud } from '../../../points/cloud.js';
import { normalize } from '../../../points/vectors.js';
import type { CoverFrame } from './frame.js';
import { MovingPolytope } from './polytope.js';
import type { StandOut } from './stand-out.js';

/** The walk starts along this many edges in turn, or fewer once all walks together have made many corners. */
const STARTS = 8;
const MANY_CORNERS = 500;
/** No corner goes further than this beyond its tangent point, in the frame, however far the distance would let it. */
const LONGEST_REACH = 8;
const BISECTIONS = 12;

/** Positive if three points turn counter-clockwise. */
const turn = (a: Float64Array, b: Float64Array, c: Float64Array): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** The corners, in a frame of rank 2. They are the points themselves if no walk takes fewer. */
export function tangentCorners(frame: CoverFrame, standOut: StandOut, limit: number): Float64Array {
  const points = new Cloud(frame.points, 3);
  const { vertices } = convexHull(points.project([0, 1]).coordinates, { dimension: 2 });
  const vertexAt = (position: number): Float64Array => points.point(vertices[position % vertices.length]);

  const walkFrom = (start: number): Float64Array[] => {
    const first = furthestBeyond(vertexAt(start), vertexAt(start + 1), standOut, limit);
    const corners = [first];
    const end = start + vertices.length;
    for (let corner = first, touch = start + 2; touch <= end; touch++) {
      while (touch <= end && turn(corner, vertexAt(touch), vertexAt(touch + 1)) <= 0) touch++;
      if (touch > end || (corners.length > 2 && turn(corner, vertexAt(touch), first) <= 0)) break;
      corner = furthestBeyond(corner, vertexAt(touch), standOut, limit);
      corners.push(corner);
    }
    return corners;
  };

  let fewest = frame.points;
  for (let i = 0, made = 0; i < Math.min(STARTS, vertices.length) && made < MANY_CORNERS; i++) {
    const corners = walkFrom(Math.floor((i * vertices.length) / Math.min(STARTS, vertices.length)));
    made += corners.length;
    // Round-off decided the tangents, so the walk's cover is measured like any other.
    const cover = new MovingPolytope(frame, Float64Array.from(corners.flatMap((corner) => [...corner]))).toCover();
    if (cover.scale < 1 + 2 ** -40 && cover.corners.length < fewest.length) fewest = cover.corners;
  }
  return fewest;
}

/** About the last point within `limit` of the hull, on the ray from `from` through its vertex `touch`. */
function furthestBeyond(from: Float64Array, touch: Float64Array, standOut: StandOut, limit: number): Float64Array {
  const direction = normalize(touch.map((value, k) => value - from[k]));
  const pointAt = (reach: number): Float64Array => touch.map((value, k) => value + reach * direction[k]);
  const fits = (reach: number): boolean => standOut.measure(pointAt(reach), 0, limit) <= limit;
  let reach = LONGEST_REACH / 2;
  while (reach > 0 && !fits(reach)) reach /= 2;
  for (let i = 0, step = reach / 2; i < BISECTIONS; i++, step /= 2) if (fits(reach + step)) reach += step;
  return pointAt(reach);
}
