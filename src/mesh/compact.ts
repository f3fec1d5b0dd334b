// Drops simplices from a mesh and closes the gaps, without the copy that a snapshot makes.
import type { SimplexMesh } from './simplex-mesh.js';

/**
 * Drops the simplices of some slots, and moves the last of the others into the gaps. Where a simplex is dropped, its
 * neighbours get a boundary. The slots ascend, and every vacant one is among them.
 */
export function dropSlots(mesh: SimplexMesh, slots: readonly number[] | Int32Array): void {
  for (const slot of slots) if (mesh.isLive(slot)) drop(mesh, slot);
  let end = mesh.slotCount;
  for (let i = 0; i < slots.length && slots[i] < end; i++) {
    do end--;
    while (end > slots[i] && !mesh.isLive(end));
    if (end > slots[i]) mesh.move(end, slots[i]);
  }
  mesh.truncate(end);
}

function drop(mesh: SimplexMesh, simplex: number): void {
  const { neighbors, dimension } = mesh;
  for (let at = simplex * dimension; at < (simplex + 1) * dimension; at++) {
    if (neighbors[at] >= 0) neighbors[mesh.entryFacing(neighbors[at], simplex)] = -1;
  }
  mesh.release(simplex);
}
