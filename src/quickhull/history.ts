// Records every facet that a run of Quickhull made, and the cone that replaced it.
import { withRoom } from '../core/arrays.js';

export const STILL_ON_HULL = -1;

/**
 * Cone 0 is the initial simplex. Facets are numbered as they are made, so each cone's are consecutive. The kernel
 * names them by its own reusable slots.
 */
export class History {
  readonly dimension: number;
  /** `dimension` points for each facet. */
  corners: Int32Array = new Int32Array(64);
  /** For each facet, the cone that replaced it, or STILL_ON_HULL. */
  replacedBy: Int32Array = new Int32Array(16);
  /** Cone c has the facets from `coneStarts[c]` up to `coneStarts[c + 1]`. */
  readonly coneStarts: number[] = [0, 0];
  /** The point at the tip of each cone; −1 for the initial simplex. */
  readonly apexes: number[] = [-1];
  facetCount = 0;
  private facetInSlot: Int32Array = new Int32Array(16);

  constructor(dimension: number) {
    this.dimension = dimension;
  }

  /** Begins the cone that replaces the facets in the first `count` of these slots. */
  openCone(apex: number, visible: Int32Array, count: number): void {
    for (let i = 0; i < count; i++) this.replacedBy[this.facetInSlot[visible[i]]] = this.apexes.length;
    this.apexes.push(apex);
    this.coneStarts.push(this.facetCount);
  }

  /** Adds to the latest cone a facet whose corners start at `corners[at]`. */
  addFacet(slot: number, corners: Int32Array, at: number): void {
    const { dimension } = this;
    const facet = this.facetCount++;
    this.corners = withRoom(this.corners, this.facetCount * dimension);
    this.replacedBy = withRoom(this.replacedBy, this.facetCount);
    this.facetInSlot = withRoom(this.facetInSlot, slot + 1);
    for (let k = 0; k < dimension; k++) this.corners[facet * dimension + k] = corners[at + k];
    this.replacedBy[facet] = STILL_ON_HULL;
    this.facetInSlot[slot] = facet;
    this.coneStarts[this.apexes.length] = this.facetCount;
  }
}
