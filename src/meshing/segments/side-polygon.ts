// Triangulates the polygon on one side of a new edge, which is its base. All of it can be seen from the base, but a vertex
// can come more than once. It is given as the part of a counter-clockwise ring between two positions.
import type { Constrained } from '../constrained.js';
import type { Vertices } from '../vertices.js';

/** The position of the third corner of the triangle on the edge between two positions. */
export type ApexOf = (low: number, high: number) => number;

/** The Delaunay apex over a base: the vertex whose circle holds none of the others. */
export function wrappingApex(vertices: Vertices, ring: readonly number[], low: number, high: number): number {
  const first = ring[low];
  const last = ring[high];
  let best = low + 1;
  for (let i = low + 2; i < high; i++) {
    if (vertices.inCircle(first, ring[best], last, ring[i]) > 0) best = i;
  }
  return best;
}

/**
 * Shewchuk and Brown's insertion of the vertices in random order, which takes linear time on average. Without their step
 * for fans, its triangles need not all be Delaunay. Null if one of them is not counter-clockwise either.
 */
export function randomTriangles(
  { vertices, random }: Constrained,
  ring: readonly number[],
  first: number,
  last: number,
): ApexOf | null {
  const size = last - first + 1;
  const at = ring.slice(first, last + 1);
  const { order, before, after } = removalOrder(vertices, at, (limit) => random.below(limit));
  // For each edge, as size · from + to, the third corner of the triangle on its left.
  const apexes = new Map<number, number>();
  const edges: number[] = [];
  for (const corner of order) {
    for (edges.push(after[corner], before[corner]); edges.length > 0;) {
      const to = edges.pop() as number;
      const from = edges.pop() as number;
      const far = apexes.get(size * to + from);
      const isSound =
        far === undefined ||
        (vertices.turn(at[corner], at[from], at[to]) > 0 &&
          vertices.inCircle(at[corner], at[from], at[to], at[far]) <= 0);
      if (isSound) {
        apexes
          .set(size * from + to, corner)
          .set(size * to + corner, from)
          .set(size * corner + from, to);
      } else {
        for (const key of [size * to + from, size * from + far, size * far + to]) apexes.delete(key);
        edges.push(from, far, far, to);
      }
    }
  }
  for (const [key, apex] of apexes) {
    if (key % size < apex && vertices.turn(at[Math.floor(key / size)], at[key % size], at[apex]) <= 0) return null;
  }
  return (low, high) => first + (apexes.get(size * (high - first) + low - first) as number);
}

/**
 * Removes the corners one by one, but never one that is nearer the base than both its neighbours. Gives them in reverse,
 * each with the neighbours that it had when it went.
 */
function removalOrder(
  { xy }: Vertices,
  at: readonly number[],
  below: (limit: number) => number,
): { order: number[]; before: number[]; after: number[] } {
  const start = 2 * at[0];
  const end = 2 * at[at.length - 1];
  const distances = at.map(
    (vertex) =>
      (xy[2 * vertex] - xy[start]) * (xy[end + 1] - xy[start + 1]) -
      (xy[2 * vertex + 1] - xy[start + 1]) * (xy[end] - xy[start]),
  );
  const before = at.map((_, i) => i - 1);
  const after = at.map((_, i) => i + 1);
  const order = after.slice(0, -2);
  const isNearest = (i: number): boolean => distances[i] < distances[before[i]] && distances[i] < distances[after[i]];
  for (let left = order.length; left > 1; left--) {
    let chosen = below(left);
    while (isNearest(order[chosen])) chosen = below(left);
    const corner = order[chosen];
    after[before[corner]] = after[corner];
    before[after[corner]] = before[corner];
    order[chosen] = order[left - 1];
    order[left - 1] = corner;
  }
  return { order, before, after };
}
