// Cuts a face anew where its triangles fold over or are flat, as a fan's can be in a merged or rounded polygon.
import { orient2d } from '../../../predicates/orient2d.js';
import { complementOf, crossOf, dot, norm, normalize } from '../../points/vectors.js';
import { rowsOf } from './rows.js';

/** The least sine of a triangle's largest angle, and the least cosine between its normal and its face's. */
interface Limits {
  readonly sine: number;
  readonly cosine: number;
}

/** A flatter or steeper triangle could turn over when it is rounded to 32-bit floats. */
const WELL_SHAPED: Limits = { sine: 2 ** -16, cosine: 0.5 };
/** This sine is well above the round-off in computing it. */
const UNFOLDED: Limits = { sine: 2 ** -44, cosine: 0 };

type Vector = Float64Array;
type PlanePoint = readonly [x: number, y: number];

const difference = (to: Vector, from: Vector): Vector => to.map((value, axis) => value - from[axis]);
const cross = (u: Vector, v: Vector): Vector => Float64Array.from(crossOf(u, v));

/**
 * Repairs `indices` in place, which holds n − 2 triangles for each polygon of n corners in turn. A polygon is seen along
 * its entry in `normals`, or else along the mean normal of its area. False if some polygon has no triangles that all
 * face that way, as when its outline crosses itself.
 */
export function repairTriangles(
  positions: Float64Array,
  polygons: readonly Uint32Array[],
  indices: Uint32Array,
  normals?: readonly Vector[],
): boolean {
  let isRepaired = true;
  let start = 0;
  for (const [face, polygon] of polygons.entries()) {
    if (polygon.length < 3) continue;
    const triangles = indices.subarray(start, start + 3 * (polygon.length - 2));
    start += triangles.length;
    if (!repairFace(scaledCorners(positions, polygon), polygon, triangles, normals?.[face])) isRepaired = false;
  }
  return isRepaired;
}

function repairFace(
  corners: Vector[],
  polygon: Uint32Array,
  triangles: Uint32Array,
  normal = areaNormal(corners),
): boolean {
  // A polygon with no area has no direction.
  if (![normal, ...corners].every((vector) => vector.every(Number.isFinite))) return false;
  const cornerOf = new Map(Array.from(polygon, (vertex, place) => [vertex, corners[place]]));
  const cornersOf = (triangle: Uint32Array): Vector[] =>
    Array.from(triangle, (vertex) => cornerOf.get(vertex) ?? corners[0]);
  const meets = (limits: Limits): boolean =>
    [...rowsOf(triangles, 3)].every((triangle) => isWithin(limits, cornersOf(triangle), normal));
  if (meets(WELL_SHAPED)) return true;
  triangles.set(delaunayTriangles(projected(corners, normal)).map((place) => polygon[place]));
  return meets(UNFOLDED);
}

/** The corners as seen from the first, at a size of about 1, so that their products neither overflow nor underflow. */
function scaledCorners(positions: Float64Array, polygon: Uint32Array): Vector[] {
  const halves = Array.from(polygon, (vertex) => positions.subarray(3 * vertex, 3 * vertex + 3).map((x) => x / 2));
  const edges = halves.map((half) => difference(half, halves[0]));
  const size = edges.reduce((most, edge) => Math.max(most, ...edge.map(Math.abs)), 0);
  return edges.map((edge) => edge.map((value) => value / size));
}

function areaNormal(corners: readonly Vector[]): Vector {
  const sum = new Float64Array(3);
  for (let i = 2; i < corners.length; i++) cross(corners[i - 1], corners[i]).forEach((part, k) => (sum[k] += part));
  return normalize(sum);
}

function isWithin({ sine, cosine }: Limits, [a, b, c]: readonly Vector[], normal: Vector): boolean {
  const edges = [difference(b, a), difference(c, b), difference(a, c)];
  const [shortest, middle] = edges.map(norm).sort((x, y) => x - y);
  const area = cross(edges[0], edges[1]);
  const areaInFace = dot(area, normal);
  return areaInFace > sine * shortest * middle && areaInFace > cosine * norm(area);
}

/** The corners in the plane across `normal`, as seen from its tip. */
function projected(corners: readonly Vector[], normal: Vector): PlanePoint[] {
  const [xAxis] = complementOf([normal], 3);
  const yAxis = cross(normal, xAxis);
  return corners.map((corner) => [dot(corner, xAxis), dot(corner, yAxis)]);
}

/** The constrained Delaunay triangulation of a counter-clockwise ring: of all, its smallest angle is the largest. */
function delaunayTriangles(ring: readonly PlanePoint[]): number[] {
  const places: number[] = [];
  const chords = [[0, ring.length - 1]];
  for (const [first, last] of chords) {
    if (last - first < 2) continue;
    const apex = apexOver(ring, first, last);
    places.push(first, apex, last);
    chords.push([first, apex], [apex, last]);
  }
  return places;
}

/**
 * Of the corners between the ends of a chord that make a triangle within the ring, the one that sees the chord under
 * the largest angle. A ring that crosses itself may have none, and any corner then keeps the surface closed.
 */
function apexOver(ring: readonly PlanePoint[], first: number, last: number): number {
  const [start, end] = [ring[first], ring[last]];
  const candidates: { place: number; cotangent: number }[] = [];
  for (let place = first + 1; place < last; place++) {
    if (orient2d(...start, ...ring[place], ...end) <= 0) continue;
    const [x, y] = ring[place];
    const [ux, uy, vx, vy] = [end[0] - x, end[1] - y, start[0] - x, start[1] - y];
    candidates.push({ place, cotangent: (ux * vx + uy * vy) / (Math.abs(ux * vy - uy * vx) || Number.MIN_VALUE) });
  }
  candidates.sort((a, b) => a.cotangent - b.cotangent);
  const isClear = ({ place }: { place: number }): boolean => {
    for (let edge = first; edge < last; edge++) {
      const [from, to] = [ring[edge], ring[edge + 1]];
      if (crosses(start, ring[place], from, to) || crosses(ring[place], end, from, to)) return false;
    }
    return true;
  };
  return candidates.find(isClear)?.place ?? (first + last) >> 1;
}

/** Whether the segments ab and cd cross at a point within both. */
function crosses(a: PlanePoint, b: PlanePoint, c: PlanePoint, d: PlanePoint): boolean {
  const parts = (p: PlanePoint, q: PlanePoint, r: PlanePoint, s: PlanePoint): boolean =>
    orient2d(...p, ...q, ...r) * orient2d(...p, ...q, ...s) < 0;
  return parts(a, b, c, d) && parts(c, d, a, b);
}
