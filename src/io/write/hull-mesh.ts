// A hull as the surface that the mesh formats hold.
import { convexHull } from '../../hull/convex-hull.js';
import { toMesh, type Mesh } from '../../hull/mesh.js';
import type { Hull } from '../../hull/types.js';
import { inSpace } from '../../points/vectors.js';
import type { Context } from './format-table.js';
import { repairTriangles } from './repair-triangles.js';
import { fansOf, type Surface } from './surface.js';

/** The surface of a 3-d hull, or a 2-d hull as one face in the plane z = 0. */
export function hullSurface(hull: Hull, { notes }: Context): Surface {
  const { positions, polygons, indices } = hull.dimension === 3 ? toMesh(hull) : planeMesh(hull);
  const triangles = (): Uint32Array => {
    // An exact facet is strictly convex, so that no triangle of it is flat or folded.
    if (hull.mode === 'exact') return indices;
    const normals = hull.rank === 3 ? hull.facets.map(({ normal }) => normal) : undefined;
    if (repairTriangles(positions, polygons, indices, normals) || hull.rank < 3) return indices;
    notes.push(
      'The triangles of a merged facet would fold over, so those of the exact hull of the vertices are written.',
    );
    return convexHull(positions, { dimension: 3 }).simplices;
  };
  return { title: 'Convex hull', positions, polygons, triangles };
}

function planeMesh({ rank, vertices, coordinates }: Hull): Omit<Mesh, 'normals'> {
  const polygons = rank === 2 ? [Uint32Array.from(vertices.keys())] : [];
  return { positions: inSpace(coordinates, 2), polygons, indices: fansOf(polygons) };
}
