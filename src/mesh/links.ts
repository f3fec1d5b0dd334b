// Lends a mesh to the tuned kernels of triangles and tetrahedra, and takes it back.
//
// While one of them runs, each entry of `neighbors` is a link: 4 · the neighbour + the place of the far corner in it.
// That saves a search at every step across a ridge. In this state the only edits are `allocate` and `release`.
import type { SimplexMesh } from './simplex-mesh.js';

/** Turns the neighbours of a mesh with no vacant slot into links, and makes room for the `expected` simplices. */
export function withLinks(mesh: SimplexMesh, expected: number): SimplexMesh {
  const size = mesh.dimension;
  const linkAt = (neighbor: number, at: number): number =>
    4 * neighbor + (mesh.entryFacing(neighbor, Math.floor(at / size)) % size);
  mesh.neighbors.set(mesh.neighbors.subarray(0, mesh.count * size).map(linkAt));
  mesh.reserve(expected);
  return mesh;
}

/** Turns the links into plain neighbours, in place, after which every edit applies. */
export function linksToNeighbors(mesh: SimplexMesh): void {
  const { neighbors, dimension: size, slotCount, count } = mesh;
  const vacant: number[] = [];
  for (let slot = 0; vacant.length < slotCount - count; slot++) if (!mesh.isLive(slot)) vacant.push(slot);
  dropPlaces(neighbors, slotCount * size);
  // That has spoilt the list of vacant slots, which is kept in the same array.
  mesh.truncate(slotCount);
  for (const slot of vacant) mesh.release(slot);
}

function dropPlaces(links: Int32Array, length: number): void {
  for (let at = 0; at < length; at++) links[at] >>= 2;
}
