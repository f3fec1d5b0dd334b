import { withRoom } from '../core/arrays.js';
import { usedPoints, type Boundary } from '../core/boundary.js';

/** In `corners`, the first entry of a slot that holds no facet. */
const VACANT = -1;

/** A closed, oriented surface of simplices in any dimension. It edits topology and never sees a coordinate. */
export class SimplexMesh {
  readonly dimension: number;
  /** `dimension` points for each slot. */
  corners: Int32Array = new Int32Array(0);
  /** For each entry of `corners`, the facet opposite that point. */
  neighbors: Int32Array = new Int32Array(0);
  /** Slots in use or vacant. */
  slotCount = 0;
  facetCount = 0;
  /** The first vacant slot, or −1; each holds the next in its first entry of `neighbors`. */
  private vacant = -1;

  /** Starts as the boundary of a simplex, with facet i opposite its point i. Facet 0 keeps the points' order. */
  constructor(simplex: readonly number[]) {
    const dimension = (this.dimension = simplex.length - 1);
    for (let facet = 0; facet <= dimension; facet++) {
      const others = simplex.map((_, i) => i).filter((i) => i !== facet);
      if (facet % 2 === 1) [others[0], others[1]] = [others[1], others[0]];
      const at = this.allocate() * dimension;
      this.neighbors.set(others, at);
      this.corners.set(
        others.map((i) => simplex[i]),
        at,
      );
    }
  }

  /**
   * Makes a cone facet over a horizon ridge: the one opposite `corners[ridge]` in a visible facet. It is that facet
   * with the apex in that corner's place, which keeps the orientation. Both sides of the ridge then point to it.
   */
  raise(ridge: number, apex: number): number {
    const facet = this.allocate();
    const { corners, neighbors, dimension } = this;
    const visible = (ridge / dimension) | 0;
    const from = visible * dimension;
    const to = facet * dimension;
    for (let k = 0; k < dimension; k++) {
      corners[to + k] = corners[from + k];
      neighbors[to + k] = -1;
    }
    const beyond = neighbors[ridge];
    corners[to + ridge - from] = apex;
    neighbors[to + ridge - from] = beyond;
    neighbors[ridge] = facet;
    let back = beyond * dimension;
    while (neighbors[back] !== visible) back++;
    neighbors[back] = facet;
    return facet;
  }

  /**
   * Links the facet raised over a horizon ridge to the rest of its cone, once all of that is raised. Each neighbour is
   * found by turning about the face that the two share, through the facets whose mark is `visibleMark`.
   */
  link(ridge: number, marks: Int32Array, visibleMark: number): void {
    const { corners, neighbors, dimension } = this;
    const first = (ridge / dimension) | 0;
    const facet = neighbors[ridge];
    for (let k = 0; k < dimension; k++) {
      if (neighbors[facet * dimension + k] >= 0) continue;
      // Two corners of `current` are off the face: the turn leaves opposite one of them, and `kept` is the other.
      let current = first;
      let kept = ridge - first * dimension;
      let next = neighbors[first * dimension + k];
      while (marks[next] === visibleMark) {
        const keptPoint = corners[current * dimension + kept];
        const base = next * dimension;
        let exit = 0;
        kept = 0;
        // Each comparison holds once, at a place that no branch could predict.
        for (let j = 1; j < dimension; j++) {
          exit |= j * +(corners[base + j] === keptPoint);
          kept |= j * +(neighbors[base + j] === current);
        }
        current = next;
        next = neighbors[base + exit];
      }
      neighbors[facet * dimension + k] = next;
      neighbors[next * dimension + kept] = facet;
    }
  }

  release(facet: number): void {
    this.corners[facet * this.dimension] = VACANT;
    this.neighbors[facet * this.dimension] = this.vacant;
    this.vacant = facet;
    this.facetCount--;
  }

  /** The facets without the vacant slots between them. */
  toBoundary(pointCount: number): Boundary {
    const { dimension, slotCount } = this;
    const numbers = new Int32Array(slotCount);
    for (let slot = 0, count = 0; slot < slotCount; slot++) {
      numbers[slot] = this.corners[slot * dimension] === VACANT ? -1 : count++;
    }
    const corners = new Int32Array(this.facetCount * dimension);
    const neighbors = new Int32Array(corners.length);
    for (let slot = 0, to = 0; slot < slotCount; slot++) {
      if (numbers[slot] < 0) continue;
      for (let from = slot * dimension; from < (slot + 1) * dimension; from++, to++) {
        corners[to] = this.corners[from];
        neighbors[to] = numbers[this.neighbors[from]];
      }
    }
    return { rank: dimension, vertices: usedPoints(corners, new Uint8Array(pointCount)), corners, neighbors };
  }

  private allocate(): number {
    this.facetCount++;
    const slot = this.vacant;
    if (slot >= 0) {
      this.vacant = this.neighbors[slot * this.dimension];
      return slot;
    }
    const length = ++this.slotCount * this.dimension;
    if (length > this.corners.length) {
      this.corners = withRoom(this.corners, length + 64);
      this.neighbors = withRoom(this.neighbors, length + 64);
    }
    return this.slotCount - 1;
  }
}
