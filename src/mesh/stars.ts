// Finds the simplices round a vertex, an edge or any other face.
import { withRoom } from '../core/arrays.js';
import type { MeshObserver, SimplexMesh } from './simplex-mesh.js';

/** Added to a vertex, so that the point at infinity too has a place in an array. */
const SHIFT = 2;

/** The simplices that hold all of a face's vertices, as far as ridges connect them to `start`, which is one of them. */
export function starOf(
  { corners, neighbors, dimension }: SimplexMesh,
  start: number,
  face: readonly number[],
): number[] {
  const star = new Set([start]);
  for (const simplex of star) {
    for (let at = simplex * dimension; at < (simplex + 1) * dimension; at++) {
      if (neighbors[at] >= 0 && !face.includes(corners[at])) star.add(neighbors[at]);
    }
  }
  return [...star];
}

/** The other vertices of a face's star, each once. */
export function linkOf(
  { corners, dimension }: SimplexMesh,
  star: readonly number[],
  face: readonly number[],
): number[] {
  const link = new Set<number>();
  for (const simplex of star) {
    for (let at = simplex * dimension; at < (simplex + 1) * dimension; at++) link.add(corners[at]);
  }
  for (const vertex of face) link.delete(vertex);
  return [...link];
}

/** A simplex at each vertex. From its construction on, it follows every edit of the mesh. */
export class VertexMap implements MeshObserver {
  private readonly mesh: SimplexMesh;
  /** At `vertex + SHIFT`: one more than a simplex at that vertex, or 0. */
  private simplices: Int32Array = new Int32Array(0);

  constructor(mesh: SimplexMesh) {
    this.mesh = mesh;
    for (let slot = 0; slot < mesh.slotCount; slot++) if (mesh.isLive(slot)) this.placed(slot);
    mesh.observers.push(this);
  }

  /** A simplex that holds a vertex, or −1 if the mesh does not have it. */
  simplexAt(vertex: number): number {
    return (this.simplices[vertex + SHIFT] ?? 0) - 1;
  }

  /** The star of a face that is given by its vertices. It is empty if the mesh has no such face. */
  star(face: readonly number[]): number[] {
    const { mesh } = this;
    const start = this.simplexAt(face[0]);
    if (start < 0) return [];
    const holdsFace = (simplex: number): boolean => face.every((vertex) => mesh.entryOf(simplex, vertex) >= 0);
    return starOf(mesh, start, [face[0]]).filter(holdsFace);
  }

  placed(simplex: number): void {
    const { corners, dimension } = this.mesh;
    for (let at = simplex * dimension; at < (simplex + 1) * dimension; at++) {
      const place = corners[at] + SHIFT;
      if (place >= this.simplices.length) this.simplices = withRoom(this.simplices, place + 1);
      this.simplices[place] = simplex + 1;
    }
  }

  /** New simplices are placed before the old are released, so a vertex that still points to an old one is lost. */
  released(simplex: number): void {
    const { corners, dimension } = this.mesh;
    for (let at = simplex * dimension; at < (simplex + 1) * dimension; at++) {
      if (this.simplexAt(corners[at]) === simplex) this.simplices[corners[at] + SHIFT] = 0;
    }
  }
}
