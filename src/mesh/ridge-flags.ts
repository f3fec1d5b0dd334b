// Keeps a number on each ridge of a mesh, such as the input segment along an edge.
import { withRoom } from '../core/arrays.js';
import type { MeshObserver, SimplexMesh } from './simplex-mesh.js';

/** A ridge keeps its flag, a 32-bit integer, through every edit that keeps the ridge. A new ridge has the flag 0. */
export class RidgeFlags implements MeshObserver {
  private readonly mesh: SimplexMesh;
  /** For each entry of the mesh's corners, the flag of the ridge opposite. It is 0 in a vacant slot. */
  private flags: Int32Array;

  constructor(mesh: SimplexMesh) {
    this.mesh = mesh;
    this.flags = new Int32Array(mesh.corners.length);
    mesh.observers.push(this);
  }

  get(ridge: number): number {
    return this.flags[ridge];
  }

  /** Flags a ridge on both of its sides. */
  set(ridge: number, flag: number): void {
    const { mesh, flags } = this;
    const beyond = mesh.neighbors[ridge];
    flags[ridge] = flag;
    if (beyond >= 0) flags[mesh.entryFacing(beyond, Math.floor(ridge / mesh.dimension))] = flag;
  }

  placed(): void {
    this.flags = withRoom(this.flags, this.mesh.corners.length);
  }

  inherited(from: number, to: number): void {
    this.flags[to] = this.flags[from];
  }

  released(simplex: number): void {
    const { dimension } = this.mesh;
    this.flags.fill(0, simplex * dimension, (simplex + 1) * dimension);
  }
}
