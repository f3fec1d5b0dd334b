// A hull's triangles with corners and normals of their own, for flat shading.
import { toMesh } from '../hull/mesh.js';
import type { Hull } from '../hull/types.js';

/** Nine numbers for each triangle, facet after facet. */
export interface FlatTriangles {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
}

/** Each polygon of a 3-d hull as a fan of triangles that share its normal. `place` maps coordinates before they are rounded. */
export function flatTriangles(
  hull: Hull,
  place: (value: number, axis: number) => number = (value) => value,
): FlatTriangles {
  const mesh = toMesh(hull);
  const length = 9 * mesh.polygons.reduce((count, polygon) => count + polygon.length - 2, 0);
  const positions = new Float32Array(length);
  const normals = new Float32Array(length);
  let at = 0;
  mesh.polygons.forEach((polygon, face) => {
    // A flat hull's polygons are its front and its back, and its vertices have the normal of the front.
    const normal = hull.rank === 3 ? hull.facets[face].normal : mesh.normals;
    const side = hull.rank === 3 || face === 0 ? 1 : -1;
    for (let i = 2; i < polygon.length; i++) {
      for (const vertex of [polygon[0], polygon[i - 1], polygon[i]]) {
        for (let k = 0; k < 3; k++, at++) {
          positions[at] = place(mesh.positions[3 * vertex + k], k);
          normals[at] = side * normal[k];
        }
      }
    }
  });
  return { positions, normals };
}
