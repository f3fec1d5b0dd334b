// Drops simplices from a mesh and closes the gaps, without the copy that a snapshot makes.
import type { SimplexMesh } from './simplex-mesh.js';

/**
 * Keeps the simplices that pass a test, and moves the last of them into the free slots. Where a simplex is dropped, its
 * neighbours get a boundary. The mesh stays editable.
 */
export function compact(mesh: SimplexMesh, keeps: (simplex: number) => boolean): void {
  const unwanted: number[] = [];
  for (let slot = 0; slot < mesh.slotCount; slot++) if (!mesh.isLive(slot) || !keeps(slot)) unwanted.push(slot);
  dropSlots(mesh, unwanted);
}

/** The same for a caller who knows the slots to drop. They ascend, and every vacant one is among them. */
export function dropSlots(mesh: SimplexMesh, slots: readonly number[] | Int32Array): void {
  for (const slot of slots) if (mesh.isLive(slot)) drop(mesh, slot);
  let end = mesh.slotCount;
  for (let i = 0; i < slots.length && slots[i] < end; i++) {
    do end--;
    while (end > slots[i] && !mesh.isLive(end));
    if (end > slots[i]) mesh.move(end, slots[i]);
  }
  mesh.truncate(end);
  // An observer may have known a remaining vertex only by a simplex that was dropped.
  for (const observer of mesh.observers) for (let slot = 0; slot < mesh.count; slot++) observer.placed(slot);
}

function drop(mesh: SimplexMesh, simplex: number): void {
  const { neighbors, dimension } = mesh;
  for (let at = simplex * dimension; at < (simplex + 1) * dimension; at++) {
    if (neighbors[at] >= 0) neighbors[mesh.entryFacing(neighbors[at], simplex)] = -1;
  }
  mesh.release(simplex);
}
