// Adds points in Quickhull's order, which spends little on interior points: each facet has an outside set, and the
// highest point of all those sets is next.
import { withRoom } from '../core/arrays.js';
import type { DoubleDescription, FacetPlanes } from './double-description.js';
import type { Growth } from './growth.js';
import { Heap } from '../core/heap.js';

const NONE = -1;

export class FurthestFirst<Planes extends FacetPlanes> implements Growth<Planes> {
  /** For each facet, the furthest point of its outside set, or NONE. The rest of the set follows in `nextOutside`. */
  private furthest: Int32Array = new Int32Array(0);
  private greatest: Float64Array = new Float64Array(0);
  private readonly nextOutside: Int32Array;
  /** Facets by their `greatest`. An entry may be stale. */
  private readonly heap = new Heap();

  constructor(
    readonly hull: DoubleDescription<Planes>,
    pointCount: number,
  ) {
    const simplex = hull.graph.points.subarray(0, hull.graph.vertexCount);
    this.nextOutside = new Int32Array(pointCount);
    let list = NONE;
    for (let point = pointCount - 1; point >= 0; point--) {
      if (simplex.includes(point)) continue;
      this.nextOutside[point] = list;
      list = point;
    }
    this.reserve();
    if (!hull.failed) this.partition(list, hull.cone.facets, hull.cone.count);
    this.enqueue(hull.cone.facets, hull.cone.count);
  }

  step(): boolean {
    const { hull, heap } = this;
    while (heap.size > 0 && (this.furthest[heap.top] === NONE || this.greatest[heap.top] !== heap.topKey)) heap.pop();
    if (heap.size === 0) return false;
    const facet = heap.top;
    const apex = this.furthest[facet];
    heap.pop();
    if (!hull.add(apex, facet)) {
      // Only thick planes change their answers, and seldom.
      const all = hull.graph.liveSlots();
      this.partition(this.takeSet(facet), all, all.length);
      this.enqueue(all, all.length);
    } else if (!hull.failed) {
      this.furthest[facet] = this.nextOutside[apex];
      this.reserve();
      for (let i = 0; i < hull.horizon.visibleCount; i++) {
        this.partition(this.takeSet(hull.horizon.visible[i]), hull.cone.facets, hull.cone.count);
      }
      this.enqueue(hull.cone.facets, hull.cone.count);
    }
    return true;
  }

  private takeSet(facet: number): number {
    const list = this.furthest[facet];
    this.furthest[facet] = NONE;
    return list;
  }

  private reserve(): void {
    const known = this.furthest.length;
    this.furthest = withRoom(this.furthest, this.hull.graph.slotCount).fill(NONE, known);
    this.greatest = withRoom(this.greatest, this.hull.graph.slotCount);
  }

  private enqueue(facets: Int32Array, count: number): void {
    for (let i = 0; i < count; i++) {
      if (this.furthest[facets[i]] !== NONE) this.heap.push(facets[i], this.greatest[facets[i]]);
    }
  }

  /** Gives each point of a list to one of the facets that it is above. If it is above none, it is in the hull. */
  private partition(list: number, facets: Int32Array, count: number): void {
    const { hull, furthest, greatest, nextOutside } = this;
    // The facet that took one point will most likely take the next.
    let place = 0;
    for (let point = list, following; point !== NONE; point = following) {
      following = nextOutside[point];
      hull.planes.aim(point);
      let height = hull.height(facets[place]);
      for (let left = count - 1; left > 0 && !(height > 0); left--) {
        place = place + 1 === count ? 0 : place + 1;
        height = hull.height(facets[place]);
      }
      if (!(height > 0)) continue;
      const facet = facets[place];
      const leader = furthest[facet];
      if (leader === NONE || height > greatest[facet]) {
        nextOutside[point] = leader;
        furthest[facet] = point;
        greatest[facet] = height;
      } else {
        nextOutside[point] = nextOutside[leader];
        nextOutside[leader] = point;
      }
    }
  }
}
