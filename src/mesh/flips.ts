// Bistellar flips in any dimension.
//
// One vertex more than a simplex has can be triangulated in two ways. Split the vertices into a face and its link: one
// way has a simplex without each vertex of the link, and the other a simplex without each vertex of the face. A flip
// exchanges the two. Among triangles, an edge gives the usual flip and a vertex the 3-1 flip. Among tetrahedra, a
// triangle gives the 2-3 flip, an edge the 3-2 flip and a vertex the 4-1 flip. To split a simplex, fill it as a cavity.
import type { SimplexMesh } from './simplex-mesh.js';
import { linkOf, starOf } from './stars.js';

/**
 * Flips away a face of the simplex `start`, and gives the new simplices. It gives null and changes nothing if the
 * face's star has the wrong number of simplices. The link must not be a face of the mesh already; the caller's test
 * that the star is convex rules that out.
 */
export function flip(mesh: SimplexMesh, start: number, face: readonly number[]): number[] | null {
  const star = starOf(mesh, start, face);
  const link = linkOf(mesh, star, face);
  if (link.length !== star.length || face.length + link.length !== mesh.dimension + 1) return null;

  const missingFrom = (simplex: number): number => link[link.findIndex((vertex) => mesh.entryOf(simplex, vertex) < 0)];
  const missing = star.map(missingFrom);
  const made = face.map((vertex) => mesh.raise(mesh.entryOf(start, vertex), missing[0]));
  made.forEach((simplex, i) => {
    for (let j = 0; j < i; j++) mesh.join(mesh.entryOf(simplex, face[j]), mesh.entryOf(made[j], face[i]));
    for (let j = 1; j < star.length; j++) {
      mesh.handOver(mesh.entryOf(star[j], face[i]), mesh.entryOf(simplex, missing[j]));
    }
  });
  for (const simplex of star) mesh.release(simplex);
  return made;
}

/** Flips away the ridge opposite an entry: the edge flip among triangles, and the 2-3 flip among tetrahedra. */
export function flipRidge(mesh: SimplexMesh, ridge: number): number[] | null {
  const { corners, dimension } = mesh;
  const simplex = Math.floor(ridge / dimension);
  const face: number[] = [];
  for (let at = simplex * dimension; at < (simplex + 1) * dimension; at++) if (at !== ridge) face.push(corners[at]);
  return flip(mesh, simplex, face);
}
