// Gives the tuned kernels of triangles and tetrahedra their first mesh, in the form that mesh/links.ts describes.
import { withLinks } from '../../mesh/links.js';
import type { SimplexMesh } from '../../mesh/simplex-mesh.js';
import { firstMesh, type Insertions } from './complex.js';

/** The first mesh with links for neighbours, and with room for the `expected` number of simplices. */
export function firstMeshWithLinks(insertions: Insertions, expected: number): SimplexMesh {
  return withLinks(firstMesh(insertions), Math.min(expected, insertions.maxFacets));
}
