// Finds the few cells in the plane that rounding could spoil, in one pass over the triangulation.
//
// Rounding keeps the order along each axis, so a corner on a wall stays convex or flat. So a cell stays convex if
// the edges at each vertex in the box turn by less than its angles can take. If it has no such vertex, it can only fall
// flat onto a wall, and for that one of its edges must pass a corner of the box.
import { UNDERFLOW } from '../../../predicates/float.js';
import type { Bounds } from '../bounds.js';
import { loneSimplices, siteCount, type Dual, type Sites } from '../sites.js';

/**
 * Rounding the ends of an edge of length L at a vertex v turns it by less than 4u·(|v| / L + 1), in the maximum norm,
 * and the tests below are off by a few u themselves. This is 128u, for both edges at a corner and to spare.
 */
const MARGIN = 2 ** -46;
// The engine folds a module's own constants into its code, but loads imported ones at every use.
const FLOOR = UNDERFLOW;

/** For each site of an exact diagram, 1 unless its rounded cell is sure to have no fault. */
export function exactSuspects(sites: Sites, dual: Dual, vertices: Float64Array, bounds: Bounds | null): Uint8Array {
  const { simplices, neighbors, cellOf, rank } = dual;
  const suspects = new Uint8Array(siteCount(sites));
  const checkEdge = (p: number, q: number): void => {
    if (bounds && passesBoxCorner(sites, bounds, p, q)) suspects[p] = suspects[q] = 1;
  };
  if (rank === 1) for (let at = 0; at < simplices.length; at += 2) checkEdge(simplices[at], simplices[at + 1]);
  if (rank < 2) return suspects;
  // A triangle's angles bound those of a polygon that it is part of only if that polygon lies on a circle.
  const lone = sites.weights && loneSimplices(dual);
  for (let triangle = 0; triangle < cellOf.length; triangle++) {
    const first = 3 * triangle;
    if (bounds && isOutside(bounds, vertices, cellOf[triangle])) {
      for (let k = 0; k < 3; k++) {
        if (neighbors[first + k] < triangle)
          checkEdge(simplices[first + ((k + 1) % 3)], simplices[first + ((k + 2) % 3)]);
      }
    } else if (lone?.[triangle] === 0 || !keepsTurns(sites, dual, vertices, bounds, triangle)) {
      for (let k = 0; k < 3; k++) suspects[simplices[first + k]] = 1;
    }
  }
  return suspects;
}

/** For each site in merged mode, 1 unless its cell is closed, in the box, untouched by merging, and has no fault. */
export function mergedSuspects(
  sites: Sites,
  dual: Dual,
  vertices: Float64Array,
  bounds: Bounds | null,
  isPlain: (triangle: number) => boolean,
): Uint8Array {
  const { simplices, neighbors, cellOf, rank, stars } = dual;
  const suspects = new Uint8Array(siteCount(sites));
  for (let site = 0; site < suspects.length; site++) {
    if (rank < 2 || stars.starts[site] === stars.starts[site + 1]) suspects[site] = 1;
  }
  for (let triangle = 0; rank === 2 && triangle < cellOf.length; triangle++) {
    const first = 3 * triangle;
    const isInner = neighbors[first] >= 0 && neighbors[first + 1] >= 0 && neighbors[first + 2] >= 0;
    if (isInner && isPlain(triangle) && keepsTurns(sites, dual, vertices, bounds, triangle)) continue;
    for (let k = 0; k < 3; k++) suspects[simplices[first + k]] = 1;
  }
  return suspects;
}

function isOutside({ min, max }: Bounds, vertices: Float64Array, vertex: number): boolean {
  const x = vertices[2 * vertex];
  const y = vertices[2 * vertex + 1];
  return x < min[0] || x > max[0] || y < min[1] || y > max[1];
}

/**
 * Whether a triangle's vertex is in the box, and the edges there turn by much less than the least sine of its angles.
 * False on overflow. Each length is held against one bound, since a search for the shortest would be unpredictable.
 */
function keepsTurns({ points }: Sites, dual: Dual, vertices: Float64Array, bounds: Bounds | null, triangle: number): boolean {
  const { simplices, neighbors, cellOf, isGeneric } = dual;
  const p = 2 * simplices[3 * triangle];
  const q = 2 * simplices[3 * triangle + 1];
  const r = 2 * simplices[3 * triangle + 2];
  const ux = points[q] - points[p];
  const uy = points[q + 1] - points[p + 1];
  const vx = points[r] - points[p];
  const vy = points[r + 1] - points[p + 1];
  // No side is longer than this sum, so twice the area over its square is below every sine.
  const scale = 1 / (Math.abs(ux) + Math.abs(uy) + Math.abs(vx) + Math.abs(vy));
  const sine = ux * scale * (vy * scale) - uy * scale * (vx * scale);
  if (!(sine < 1 && sine > 2 * MARGIN)) return false;

  const vertex = cellOf[triangle];
  const x = vertices[2 * vertex];
  const y = vertices[2 * vertex + 1];
  // An edge that is longer than this has MARGIN · (|v| / L + 1) < sine. A wall can cut an edge short.
  const least = (2 * MARGIN * (Math.abs(x) + Math.abs(y) + FLOOR)) / sine;
  if (!(least < Infinity)) return false;
  if (bounds) {
    const { min, max } = bounds;
    if (!(x - min[0] > least && max[0] - x > least && y - min[1] > least && max[1] - y > least)) return false;
  }
  for (let at = 3 * triangle; at < 3 * triangle + 3; at++) {
    const other = neighbors[at] < 0 || isGeneric ? neighbors[at] : cellOf[neighbors[at]];
    if (other < 0 || other === vertex) continue;
    if (!(Math.abs(vertices[2 * other] - x) + Math.abs(vertices[2 * other + 1] - y) > 2 * least)) return false;
  }
  return true;
}

/** Whether the bisector of two sites may come within a few ulps of a corner of the box. True on overflow. */
function passesBoxCorner({ points, weights }: Sites, { min, max }: Bounds, p: number, q: number): boolean {
  const dx = points[2 * q] - points[2 * p];
  const dy = points[2 * q + 1] - points[2 * p + 1];
  const length = Math.abs(dx) + Math.abs(dy);
  const offset = weights ? (weights[p] - weights[q]) / length / 2 : 0;
  const size = length + Math.abs(points[2 * p]) + Math.abs(points[2 * p + 1]) + Math.abs(offset);
  for (let corner = 0; corner < 4; corner++) {
    const x = corner & 1 ? max[0] : min[0];
    const y = corner & 2 ? max[1] : min[1];
    const height =
      (dx / length) * (x - points[2 * p] - dx / 2) + (dy / length) * (y - points[2 * p + 1] - dy / 2) - offset;
    if (!(Math.abs(height) > MARGIN * (size + Math.abs(x) + Math.abs(y)) + UNDERFLOW)) return true;
  }
  return false;
}
