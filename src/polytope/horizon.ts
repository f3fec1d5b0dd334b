// Finds the facets that a point sees, and on which side of their neighbours it lies.
import { withRoom } from '../core/arrays.js';
import type { FacetPlanes } from './double-description.js';
import type { FacetGraph } from './facet-graph.js';

export const BENEATH = 0;
export const COPLANAR = 1;
export const VISIBLE = 2;

export class Horizon {
  visible: Int32Array = new Int32Array(64);
  visibleCount = 0;
  /** The facets whose planes the point is on. As it is outside the hull, each has a visible neighbour. */
  coplanar: Int32Array = new Int32Array(64);
  coplanarCount = 0;
  distanceTests = 0;
  /** The least distance so far of a point from a plane that it was not on. */
  leastHeight = Infinity;
  /** For each facet that has been tested, its side plus the `stamp` of that search. */
  private marks: Int32Array = new Int32Array(64);
  private stamp = 0;

  constructor(
    private readonly graph: FacetGraph,
    private readonly planes: FacetPlanes,
  ) {}

  /** Searches from a facet that the point should see. */
  find(point: number, start: number): void {
    const { neighbors, slotCount } = this.graph;
    const { items, starts, sizes } = neighbors;
    if (slotCount > this.marks.length) {
      this.marks = withRoom(this.marks, slotCount);
      this.visible = withRoom(this.visible, slotCount);
      this.coplanar = withRoom(this.coplanar, slotCount);
    }
    const stamp = (this.stamp += 3);
    const { marks, visible } = this;
    this.visibleCount = this.coplanarCount = 0;
    this.planes.aim(point);
    this.test(start);
    for (let i = 0; i < this.visibleCount; i++) {
      this.graph.tidy(visible[i]);
      const end = starts[visible[i]] + sizes[visible[i]];
      for (let at = starts[visible[i]]; at < end; at++) if (marks[items[at]] < stamp) this.test(items[at]);
    }
  }

  /** It is known only for the visible facets and their neighbours. */
  sideOf(facet: number): number {
    return this.marks[facet] - this.stamp;
  }

  private test(facet: number): void {
    const height = this.planes.height(facet);
    const side = height > 0 ? VISIBLE : height < 0 ? BENEATH : COPLANAR;
    this.distanceTests++;
    if (side !== COPLANAR && Math.abs(height) < this.leastHeight) this.leastHeight = Math.abs(height);
    this.marks[facet] = this.stamp + side;
    if (side === VISIBLE) this.visible[this.visibleCount++] = facet;
    if (side === COPLANAR) this.coplanar[this.coplanarCount++] = facet;
  }
}
