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
  const isSafe = sites.weights ? loneSimplices(dual) : new Uint8Array(cellOf.length).fill(1);
  clearUnsafe(sites, dual, vertices, bounds, isSafe);
  for (let triangle = isSafe.indexOf(0); triangle >= 0; triangle = isSafe.indexOf(0, triangle + 1)) {
    const first = 3 * triangle;
    const isBeyond = bounds !== null && isBeyondBox(bounds, vertices, cellOf[triangle]);
    for (let k = 0; k < 3; k++) {
      if (!isBeyond) suspects[simplices[first + k]] = 1;
      else if (neighbors[first + k] < triangle)
        checkEdge(simplices[first + ((k + 1) % 3)], simplices[first + ((k + 2) % 3)]);
    }
  }
  return suspects;
}

/**
 * For each site in merged mode, 1 unless its cell is closed, in the box, untouched by merging, and has no fault.
 * `isPlain` has 1 for each triangle that merging left alone, and is overwritten.
 */
export function mergedSuspects(
  sites: Sites,
  dual: Dual,
  vertices: Float64Array,
  bounds: Bounds | null,
  isPlain: Uint8Array,
): Uint8Array {
  const { simplices, neighbors, rank, stars } = dual;
  const suspects = new Uint8Array(siteCount(sites));
  if (rank < 2) return suspects.fill(1);
  for (let at = neighbors.indexOf(-1); at >= 0; at = neighbors.indexOf(-1, at + 1)) isPlain[Math.floor(at / 3)] = 0;
  clearUnsafe(sites, dual, vertices, bounds, isPlain);
  for (let triangle = isPlain.indexOf(0); triangle >= 0; triangle = isPlain.indexOf(0, triangle + 1)) {
    for (let k = 0; k < 3; k++) suspects[simplices[3 * triangle + k]] = 1;
  }
  for (let site = 0; site < suspects.length; site++)
    if (stars.starts[site] === stars.starts[site + 1]) suspects[site] = 1;
  return suspects;
}

function isBeyondBox({ min, max }: Bounds, vertices: Float64Array, vertex: number): boolean {
  const x = vertices[2 * vertex];
  const y = vertices[2 * vertex + 1];
  return x < min[0] || x > max[0] || y < min[1] || y > max[1];
}

/**
 * A triangle keeps its 1 in `isSafe` only if its vertex is in the box, and the edges there turn by much less than the
 * least sine of its angles. Overflow clears it. Each length is held against one bound, since a search for the shortest
 * would be unpredictable.
 */
function clearUnsafe(
  { points }: Sites,
  dual: Dual,
  vertices: Float64Array,
  bounds: Bounds | null,
  isSafe: Uint8Array,
): void {
  const { simplices, neighbors, cellOf, isGeneric } = dual;
  const [left, bottom] = bounds?.min ?? [-Infinity, -Infinity];
  const [right, top] = bounds?.max ?? [Infinity, Infinity];
  for (let triangle = 0, first = 0; triangle < isSafe.length; triangle++, first = (first + 3) | 0) {
    if (isSafe[triangle] === 0) continue;
    const p = simplices[first] << 1;
    const q = simplices[(first + 1) | 0] << 1;
    const r = simplices[(first + 2) | 0] << 1;
    const ux = points[q] - points[p];
    const uy = points[q | 1] - points[p | 1];
    const vx = points[r] - points[p];
    const vy = points[r | 1] - points[p | 1];
    // No side is longer than this sum, so twice the area over its square is below every sine.
    const scale = 1 / (Math.abs(ux) + Math.abs(uy) + Math.abs(vx) + Math.abs(vy));
    const sine = ux * scale * (vy * scale) - uy * scale * (vx * scale);
    const vertex = cellOf[triangle];
    const x = vertices[vertex << 1];
    const y = vertices[(vertex << 1) | 1];
    // If the sine is over twice the margin, an edge that is longer than this has MARGIN · (|v| / L + 1) < sine.
    const least = (2 * MARGIN * (Math.abs(x) + Math.abs(y) + FLOOR)) / sine;
    // A wall can cut an edge short.
    const isDeep = x - left > least && right - x > least && y - bottom > least && top - y > least;
    if (!(isDeep && sine < 1 && sine > 2 * MARGIN)) isSafe[triangle] = 0;
    for (let k = 0; k < 3; k++) {
      const neighbor = neighbors[(first + k) | 0];
      const other = neighbor < 0 || isGeneric ? neighbor : cellOf[neighbor];
      if (other < 0 || other === vertex) continue;
      const length = Math.abs(vertices[other << 1] - x) + Math.abs(vertices[(other << 1) | 1] - y);
      if (!(length > 2 * least)) isSafe[triangle] = 0;
    }
  }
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
