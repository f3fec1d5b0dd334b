// Drops simplices from a mesh and closes the gaps, without the copy that a snapshot makes.
import type { SimplexMesh } from './simplex-mesh.js';

/**
 * Keeps the simplices that pass a test, and moves the last of them into the free slots. Where a simplex is dropped, its
 * neighbours get a boundary. The mesh stays editable.
 */
export function compact(mesh: SimplexMesh, keeps: (simplex: number) => boolean): void {
  mesh.truncate(fillGaps(mesh, keeps));
  // An observer may have known a remaining vertex only by a simplex that was dropped.
  for (const observer of mesh.observers) for (let slot = 0; slot < mesh.count; slot++) observer.placed(slot);
}

/** Asks once about each slot, and gives the number of simplices that stay. */
function fillGaps(mesh: SimplexMesh, keeps: (simplex: number) => boolean): number {
  let end = mesh.slotCount;
  for (let slot = 0; slot < end; slot++) {
    if (stays(mesh, slot, keeps)) continue;
    do end--;
    while (end > slot && !stays(mesh, end, keeps));
    if (end > slot) mesh.move(end, slot);
  }
  return end;
}

/** Whether a slot holds a simplex that passes the test. One that fails is dropped. */
function stays(mesh: SimplexMesh, slot: number, keeps: (simplex: number) => boolean): boolean {
  if (!mesh.isLive(slot)) return false;
  if (keeps(slot)) return true;
  drop(mesh, slot);
  return false;
}

function drop(mesh: SimplexMesh, simplex: number): void {
  const { neighbors, dimension } = mesh;
  for (let at = simplex * dimension; at < (simplex + 1) * dimension; at++) {
    if (neighbors[at] >= 0) neighbors[mesh.entryFacing(neighbors[at], simplex)] = -1;
  }
  mesh.release(simplex);
}
