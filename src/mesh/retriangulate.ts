// Replaces a region by another triangulation of it, as when a vertex is removed.
import { withRoom } from '../core/arrays.js';
import type { Cavity } from './cavity.js';
import { RidgeMatcher } from './ridge-matcher.js';

/** A workspace for one region after another. */
export class Retriangulator {
  /** The slots of the last call's new simplices. It is longer than their count. */
  made: Int32Array = new Int32Array(0);
  private readonly matcher = new RidgeMatcher();
  /** The corners of the new simplices, and then for each ridge of the horizon those of the old simplex within. */
  private corners: Int32Array = new Int32Array(0);

  /**
   * Replaces the simplices of `hole` by copies of those of `filling`, a cavity of another mesh with the same horizon.
   */
  replace(hole: Cavity, filling: Cavity): void {
    const { mesh, horizon, horizonCount } = hole;
    const size = mesh.dimension;
    const newEntries = filling.count * size;
    const corners = (this.corners = withRoom(this.corners, newEntries + horizonCount * size));
    const made = (this.made = withRoom(this.made, filling.count));
    let length = 0;
    for (let i = 0; i < filling.count; i++) {
      const from = filling.simplices[i] * size;
      for (let k = 0; k < size; k++) corners[length++] = filling.mesh.corners[from + k];
      made[i] = mesh.add(filling.mesh.corners, from);
    }
    for (let i = 0; i < horizonCount; i++) {
      const from = hole.within(i) * size;
      for (let k = 0; k < size; k++) corners[length++] = mesh.corners[from + k];
    }

    // The new simplices come first, so a ridge that they have is known by one of their entries.
    const { first } = this.matcher.match(corners, size, length);
    for (let at = 0; at < newEntries; at++) {
      if (first[at] !== at) mesh.join(this.entryAt(at, size), this.entryAt(first[at], size));
    }
    for (let i = 0; i < horizonCount; i++) {
      const at = newEntries + i * size + (horizon[i] % size);
      mesh.handOver(horizon[i], this.entryAt(first[at], size));
    }
    hole.release();
  }

  /** The entry in the mesh for a position among the new corners. */
  private entryAt(at: number, size: number): number {
    const i = (at / size) | 0;
    return (this.made[i] - i) * size + at;
  }
}
