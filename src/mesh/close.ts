// Closes a mesh that has a boundary, by a cone over that boundary.
import { RidgeMatcher } from './ridge-matcher.js';
import type { SimplexMesh } from './simplex-mesh.js';

/** Joins each ridge of the boundary to a new vertex, such as the point at infinity. The mesh has no vacant slot. */
export function closeBoundary(mesh: SimplexMesh, apex: number): void {
  const size = mesh.dimension;
  const start = mesh.count * size;
  const row = new Int32Array(size);
  for (let ridge = 0; ridge < start; ridge++) {
    if (mesh.neighbors[ridge] >= 0) continue;
    const place = ridge % size;
    const next = (place + 1) % size;
    for (let k = 0; k < size; k++) row[k] = mesh.corners[ridge - place + k];
    // The new simplex is on the other side of the ridge, so two corners are exchanged.
    row[place] = row[next];
    row[next] = apex;
    mesh.join(ridge, mesh.add(row) * size + next);
  }
  const cone = mesh.corners.subarray(start, mesh.count * size);
  const { first } = new RidgeMatcher().match(cone, size);
  for (let at = 0; at < cone.length; at++) if (first[at] !== at) mesh.join(start + at, start + first[at]);
}
