// Inserts a vertex: finds the simplices that it conflicts with, and replaces them by a cone from it to their horizon.
// For a hull those are the facets that the point sees, and for Delaunay the simplices whose spheres hold it.
import { withRoom } from '../core/arrays.js';
import type { SimplexMesh } from './simplex-mesh.js';

/**
 * Positive if a simplex belongs to the cavity, zero for a tie, which does not, and else negative. `ridge` is the entry
 * of the cavity across which the search first came to it, so a test can stop the search at a given ridge.
 */
export type ConflictTest = (simplex: number, ridge: number) => number;

const MOST_MARKS = 2 ** 30;

/** A workspace for one cavity after another. Its lists are longer than their counts, and are replaced as they grow. */
export class Cavity {
  readonly mesh: SimplexMesh;
  simplices: Int32Array = new Int32Array(16);
  count = 0;
  /** The ridges round the cavity, each as its entry in a simplex within. */
  horizon: Int32Array = new Int32Array(16);
  horizonCount = 0;
  /** After `raise`, the new simplex over each ridge of the horizon. */
  cone: Int32Array = new Int32Array(16);

  /** For each slot: `mark` if it is in the cavity, `mark + 1` if it tied, `mark + 2` if it failed; less if untested. */
  private marks: Int32Array = new Int32Array(16);
  private mark = 0;

  constructor(mesh: SimplexMesh) {
    this.mesh = mesh;
  }

  /** The number of simplices that the mesh will have once the cavity is filled. */
  get countAfterFill(): number {
    return this.mesh.count - this.count + this.horizonCount;
  }

  /** Spreads breadth first from a simplex that is known to conflict, and gives the number of simplices tested. */
  search(start: number, test: ConflictTest): number {
    this.clear();
    this.include(start);
    return this.spread(test);
  }

  /** Takes these simplices as the cavity, and finds their horizon. */
  enclose(simplices: readonly number[]): void {
    this.clear();
    for (const simplex of simplices) this.include(simplex);
    this.spread(() => -1);
  }

  /** Whether the test gave zero for a simplex beyond the horizon. */
  isTied(simplex: number): boolean {
    return this.marks[simplex] === this.mark + 1;
  }

  /** Replaces the cavity by the cone from a new vertex. The cavity must be a ball. Vertices within it are lost. */
  fill(apex: number): void {
    this.raise(apex);
    this.release();
  }

  /** The first half of `fill`, after which the old simplices can still be read. */
  raise(apex: number): void {
    const { mesh, horizon, horizonCount } = this;
    if (horizonCount > this.cone.length) this.cone = new Int32Array(horizon.length);
    const { cone } = this;
    for (let i = 0; i < horizonCount; i++) cone[i] = mesh.raise(horizon[i], apex);
    if (mesh.slotCount > this.marks.length) this.marks = withRoom(this.marks, mesh.slotCount);
    for (let i = 0; i < horizonCount; i++) this.link(horizon[i]);
  }

  /** After `raise`: the old simplex within ridge i of the horizon. */
  within(i: number): number {
    return (this.horizon[i] / this.mesh.dimension) | 0;
  }

  /** After `raise`: the simplex beyond ridge i of the horizon, or −1. */
  beyond(i: number): number {
    const { neighbors, dimension } = this.mesh;
    return neighbors[this.cone[i] * dimension + (this.horizon[i] % dimension)];
  }

  /** The second half of `fill`. */
  release(): void {
    for (let i = 0; i < this.count; i++) this.mesh.release(this.simplices[i]);
  }

  private clear(): void {
    if (this.mesh.slotCount > this.marks.length) this.marks = withRoom(this.marks, this.mesh.slotCount);
    if (this.mark > MOST_MARKS) {
      this.marks.fill(0);
      this.mark = 0;
    }
    this.mark += 3;
    this.count = 0;
  }

  private include(simplex: number): void {
    if (this.count === this.simplices.length) this.simplices = withRoom(this.simplices, this.count + 1);
    this.simplices[this.count++] = simplex;
    this.marks[simplex] = this.mark;
  }

  private spread(test: ConflictTest): number {
    const { neighbors, dimension } = this.mesh;
    const { marks, mark } = this;
    let horizonCount = 0;
    let tests = 0;
    for (let i = 0; i < this.count; i++) {
      const room = horizonCount + dimension;
      if (room > this.horizon.length) this.horizon = withRoom(this.horizon, room);
      const { horizon } = this;
      const first = this.simplices[i] * dimension;
      for (let ridge = first; ridge < first + dimension; ridge++) {
        const beyond = neighbors[ridge];
        if (beyond >= 0 && marks[beyond] < mark) {
          const side = test(beyond, ridge);
          tests++;
          if (side > 0) this.include(beyond);
          else marks[beyond] = side === 0 ? mark + 1 : mark + 2;
        }
        if (beyond < 0 || marks[beyond] !== mark) horizon[horizonCount++] = ridge;
      }
    }
    this.horizonCount = horizonCount;
    return tests;
  }

  /**
   * Links the simplex raised over a horizon ridge to the rest of the cone. Each neighbour is found by turning about the
   * face that the two share, through the cavity, whose horizon ridges now point to the cone.
   */
  private link(ridge: number): void {
    const { corners, neighbors, dimension } = this.mesh;
    const { marks, mark } = this;
    const first = (ridge / dimension) | 0;
    const apexPlace = ridge - first * dimension;
    const raised = neighbors[ridge];
    for (let k = 0; k < dimension; k++) {
      if (k === apexPlace || neighbors[raised * dimension + k] >= 0) continue;
      // Two corners of `current` are off the face: the turn leaves opposite one of them, and `kept` is the other.
      let current = first;
      let kept = apexPlace;
      let next = neighbors[first * dimension + k];
      while (marks[next] === mark) {
        const keptVertex = corners[current * dimension + kept];
        const base = next * dimension;
        let exit = 0;
        kept = 0;
        // Each comparison holds once, at a place that no branch could predict.
        for (let j = 1; j < dimension; j++) {
          exit |= j * +(corners[base + j] === keptVertex);
          kept |= j * +(neighbors[base + j] === current);
        }
        current = next;
        next = neighbors[base + exit];
      }
      neighbors[raised * dimension + k] = next;
      neighbors[next * dimension + kept] = raised;
    }
  }
}

/**
 * Like `release`, but moves the cone into the old slots, each simplex over its own ridge where it can. A slot then
 * stays near the same place, for callers who remember slots as hints. The slot of the search's start is always filled.
 */
export function releaseInPlace(cavity: Cavity): void {
  const { mesh, simplices, cone } = cavity;
  const unfilled = new Set<number>();
  for (let i = 0; i < cavity.count; i++) unfilled.add(simplices[i]);
  const unplaced: number[] = [];
  for (let i = 0; i < cavity.horizonCount; i++) {
    const slot = i === 0 ? simplices[0] : cavity.within(i);
    if (unfilled.delete(slot)) mesh.move(cone[i], slot);
    else unplaced.push(cone[i]);
  }
  for (const slot of unfilled) {
    const simplex = unplaced.pop();
    if (simplex === undefined) mesh.release(slot);
    else mesh.move(simplex, slot);
  }
}
