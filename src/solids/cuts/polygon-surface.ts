// Orients the convex polygons that bound a solid in space, and cuts them into triangles.
import { range } from '../../core/arrays.js';
import type { Boundary } from '../../core/boundary.js';
import { listCount, listSize, type Lists } from '../../core/lists.js';
import { dotAt } from '../../points/vectors.js';
import { Triangle } from '../../quickhull/triangle.js';

/** The two lists share their `starts`. The k-th neighbour lies beyond the edge from the k-th vertex to the next. */
export interface Polygons {
  readonly vertices: Lists;
  readonly neighbors: Lists;
}

/** Makes each polygon run counter-clockwise around its normal, from the same start. Its corners must turn clearly. */
export function orientPolygons(
  { vertices, neighbors }: Polygons,
  normals: Float64Array,
  coordinates: Float64Array,
): void {
  const { starts, items } = vertices;
  const triangle = new Triangle(coordinates);
  for (let facet = 0; facet + 1 < starts.length; facet++) {
    const start = starts[facet];
    triangle.load(items, start);
    if (dotAt(triangle.normal, 0, normals, 3 * facet, 3) > 0) continue;
    items.subarray(start + 1, starts[facet + 1]).reverse();
    neighbors.items.subarray(start, starts[facet + 1]).reverse();
  }
}

/** Cuts each polygon into a fan from its first vertex. */
export function fanBoundary({ vertices, neighbors: beyond }: Polygons, vertexCount: number): Boundary {
  const { starts, items } = vertices;
  const corners = new Int32Array(3 * (items.length - 2 * listCount(vertices)));
  const neighbors = new Int32Array(corners.length);
  for (let facet = 0, triangle = 0; facet + 1 < starts.length; facet++) {
    const start = starts[facet];
    const end = starts[facet + 1];
    for (let at = start + 1; at + 1 < end; at++, triangle++) {
      corners[3 * triangle] = items[start];
      corners[3 * triangle + 1] = items[at];
      corners[3 * triangle + 2] = items[at + 1];
      if (at + 2 < end) neighbors[3 * triangle + 1] = triangle + 1;
      if (at > start + 1) neighbors[3 * triangle + 2] = triangle - 1;
    }
    for (let at = start; at < end; at++) {
      const other = beyond.items[at];
      // Each edge is sought in the smaller of its polygons, which takes linear time in all.
      const excess = listSize(vertices, other) - (end - start);
      if (excess > 0 || (excess === 0 && other > facet)) continue;
      let twin = starts[other];
      while (beyond.items[twin] !== facet) twin++;
      const own = entryOpposite(starts, facet, at);
      const theirs = entryOpposite(starts, other, twin);
      neighbors[own] = (theirs / 3) | 0;
      neighbors[theirs] = (own / 3) | 0;
    }
  }
  return { rank: 3, vertices: range(vertexCount), corners, neighbors };
}

/** The entry of `corners` that is opposite the edge of a polygon that starts at `at`. */
function entryOpposite(starts: Int32Array, facet: number, at: number): number {
  // Each polygon has two triangles fewer than edges.
  const triangle = at - 2 * facet - 1;
  if (at === starts[facet]) return 3 * (triangle + 1) + 2;
  return at === starts[facet + 1] - 1 ? 3 * (triangle - 1) + 1 : 3 * triangle;
}
