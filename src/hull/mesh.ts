// `toMesh`, which turns a 3-d hull into arrays for drawing or export.
import { invalidInput } from '../../predicates/error.js';
import { integerNormal } from '../../predicates/integer-plane.js';
import { unitVector } from '../planes/unit-normals.js';
import { normalize } from '../points/vectors.js';
import { checkHull } from './check-hull.js';
import { positionsIn } from './shape.js';
import type { Hull } from './types.js';

/** A 3-d hull for drawing or export. `indices` and `polygons` index `positions`, counter-clockwise from outside. */
export interface Mesh {
  /** x, y, z of each of the hull's `vertices`, in that order. */
  readonly positions: Float64Array;
  /** Three for each triangle. */
  readonly indices: Uint32Array;
  /** A unit vector for each position: the mean of the normals of its facets. For flat shading use `polygons`. */
  readonly normals: Float64Array;
  /** One for each facet, in the order of the hull's `facets`. */
  readonly polygons: Uint32Array[];
}

/**
 * A 3-d hull as arrays to draw or export: positions, triangles, normals, and a polygon for each face. A flat hull gives
 * its polygon twice, once for each side. A segment or a point gives positions and no faces.
 *
 * @example
 * ```js
 * import { convexHull, toMesh } from 'hullwright';
 *
 * const pyramid = convexHull([[0, 0, 0], [2, 0, 0], [2, 2, 0], [0, 2, 0], [1, 1, 3]]);
 * const { positions, indices, polygons } = toMesh(pyramid);
 * console.log(positions.length / 3, indices.length / 3, polygons.length); // 5 6 5
 * ```
 */
export function toMesh(hull: Hull): Mesh {
  checkHull(hull);
  if (hull.dimension !== 3) {
    throw invalidInput(`A mesh needs a hull in 3 dimensions, and this one is in ${hull.dimension}.`);
  }
  const positions = hull.coordinates.slice();
  if (hull.rank === 3) return { positions, ...solidFaces(hull) };
  if (hull.rank === 2) return { positions, ...twoSidedFaces(hull) };
  return { positions, indices: new Uint32Array(0), normals: new Float64Array(positions.length), polygons: [] };
}

function solidFaces({ vertices, simplices, facets }: Hull): Omit<Mesh, 'positions'> {
  const outlines = new Uint32Array(facets.reduce((length, facet) => length + facet.vertices.length, 0));
  let end = 0;
  const polygons = facets.map((facet) => {
    outlines.set(facet.vertices, end);
    end += facet.vertices.length;
    return outlines.subarray(end - facet.vertices.length, end);
  });
  outlines.set(positionsIn(vertices, outlines));

  const normals = new Float64Array(3 * vertices.length);
  polygons.forEach((polygon, face) => {
    for (const vertex of polygon) for (let k = 0; k < 3; k++) normals[3 * vertex + k] += facets[face].normal[k];
  });
  polygons.forEach((polygon, face) => {
    for (const vertex of polygon) {
      // At the rim of a very thin hull the rounded normals can cancel.
      const size =
        Math.abs(normals[3 * vertex]) + Math.abs(normals[3 * vertex + 1]) + Math.abs(normals[3 * vertex + 2]);
      if (size < 1e-8) normals.set(facets[face].normal, 3 * vertex);
    }
  });
  for (let at = 0; at < normals.length; at += 3) normalize(normals.subarray(at, at + 3));
  return { indices: Uint32Array.from(positionsIn(vertices, simplices)), normals, polygons };
}

function twoSidedFaces(hull: Hull): Omit<Mesh, 'positions'> {
  const count = hull.vertices.length;
  const front = Uint32Array.from(hull.vertices, (_, i) => i);
  const indices = new Uint32Array(6 * (count - 2));
  for (let i = 1; i < count - 1; i++) {
    indices.set([0, i, i + 1], 3 * (i - 1));
    // The back is a fan from vertex 1, so that no inner edge belongs to four triangles.
    indices.set([1, (i + 2) % count, i + 1], 3 * (count - 2 + i - 1));
  }
  const normal = unitVector(integerNormal(hull.coordinates.subarray(0, 9), 3));
  const normals = Float64Array.from(hull.coordinates, (_, at) => normal[at % 3]);
  return { indices, normals, polygons: [front, front.slice().reverse()] };
}
