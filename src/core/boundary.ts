// The small records in which the builders of a hull end.
import { lookUp } from './arrays.js';
import type { Lists } from './lists.js';

/** The true facets of a convex boundary, as unions of its simplices. */
export interface Faces {
  readonly count: number;
  /** For each simplex, its facet. Facets are numbered in the order of their first simplices. */
  readonly faceOf: Int32Array;
}

/** `'simplices'` says that no two simplices are coplanar, so that each is a facet. */
export type KnownFaces = Faces | 'simplices';

/** A triangulated boundary. Indices are positions in the cloud that the builder was given. */
export interface Boundary {
  readonly rank: number;
  /** Ascending, but at rank 2 counter-clockwise from the least point in x, then y. */
  readonly vertices: Int32Array;
  /** `rank` points for each simplex, oriented outward. */
  readonly corners: Int32Array;
  /** For each entry of `corners`, the simplex opposite. */
  readonly neighbors: Int32Array;
  /** Given where an exact build found them on its way. */
  readonly faces?: KnownFaces;
}

/** A boundary of whole facets, which has not been cut into simplices. Its rank is at least 4. */
export interface Polytope {
  readonly rank: number;
  /** Ascending positions in the cloud. */
  readonly vertices: Int32Array;
  /** For each facet, its vertices, as ascending positions in `vertices`. */
  readonly facetVertices: Lists;
  /** For each facet, those that share a ridge with it. */
  readonly facetNeighbors: Lists;
}

export const isPolytope = (boundary: Boundary | Polytope): boundary is Polytope => 'facetVertices' in boundary;

/** The hull of nothing, of one point, or of a segment from its low end to its high end. */
export function trivialBoundary(points: number[]): Boundary {
  const rank = points.length - 1;
  return {
    rank,
    vertices: Int32Array.from(points).sort(),
    corners: Int32Array.from(rank === 1 ? points : []),
    neighbors: Int32Array.from(rank === 1 ? [1, 0] : []),
  };
}

/** The boundary of a polygon, whose edge i runs from vertex i to the next. */
export function polygonBoundary(vertices: Int32Array): Boundary {
  const count = vertices.length;
  const corners = new Int32Array(2 * count);
  const neighbors = new Int32Array(2 * count);
  for (let edge = count - 1, next = 0; next < count; edge = next++) {
    corners[2 * edge] = vertices[edge];
    corners[2 * edge + 1] = vertices[next];
    neighbors[2 * edge] = next;
    neighbors[2 * next + 1] = edge;
  }
  return { rank: 2, vertices, corners, neighbors };
}

/** The ascending points that occur in `corners`. `marks` has a zero for each point, and is left so. */
export function usedPoints(corners: Int32Array, marks: Uint8Array): Int32Array {
  let count = 0;
  for (let at = 0; at < corners.length; at++) {
    count += 1 - marks[corners[at]];
    marks[corners[at]] = 1;
  }
  const points = new Int32Array(count);
  for (let point = 0, found = 0; found < count; point++) {
    points[found] = point;
    found += marks[point];
    marks[point] = 0;
  }
  return points;
}

/** Rewrites a boundary's indices in place through a table. */
export function renumber<Kind extends Boundary | Polytope>(boundary: Kind, table: Int32Array | null): Kind {
  if (!table) return boundary;
  lookUp(boundary.vertices, table);
  if (!isPolytope(boundary)) lookUp(boundary.corners, table);
  return boundary;
}
