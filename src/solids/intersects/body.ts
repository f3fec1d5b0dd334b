// The hull of some points, asked for its lowest point along a direction. It scans them at first. If it is asked often
// and its edges can be had, it goes downhill along those from the best of a sample: where none leads down is lowest.
import { IntegerPlane } from '../../../predicates/integer-plane.js';
import type { Lists } from '../../core/lists.js';
import type { Cloud } from '../../points/cloud.js';
import { dotAt } from '../../points/vectors.js';
import { lowestAlong, unitFrame } from '../unit-frame.js';

/** About as many scans as it costs to list a hull's edges. */
const SCANS_BEFORE_EDGES = 64;

export class Body {
  /** A point that is no part of the body, or −1. Only for a body without edges. */
  omitted = -1;
  private readonly scaled: Float64Array;
  private edges: Lists | undefined;
  private scans = 0;

  constructor(
    readonly cloud: Cloud,
    private readonly listEdges?: () => Lists,
  ) {
    this.scaled = unitFrame(cloud).coordinates;
  }

  /** The lowest point but for round-off. */
  nearlyLowest(direction: Float64Array): number {
    const { count, dimension } = this.cloud;
    if (!this.edges && ++this.scans > SCANS_BEFORE_EDGES) this.edges = this.listEdges?.();
    const { scaled, edges } = this;
    let lowest = lowestAlong(direction, scaled, count, edges ? Math.ceil(Math.sqrt(count)) : 1, this.omitted);
    let least = dotAt(direction, 0, scaled, lowest * dimension, dimension);
    for (let from = -1; edges && from !== lowest;) {
      from = lowest;
      for (let at = edges.starts[from]; at < edges.starts[from + 1]; at++) {
        const level = dotAt(direction, 0, scaled, edges.items[at] * dimension, dimension);
        if (level >= least) continue;
        least = level;
        lowest = edges.items[at];
      }
    }
    return lowest;
  }

  /** A point whose product with a vector is exactly the least. */
  lowest(vector: bigint[]): number {
    const { cloud } = this;
    const { coordinates, dimension, count } = cloud;
    const floorAt = (point: number): IntegerPlane => new IntegerPlane(vector, cloud.point(point));
    let lowest = this.nearlyLowest(floorAt(0).direction);
    let floor = floorAt(lowest);
    const visit = (point: number): void => {
      if (point === this.omitted || floor.height(coordinates, point * dimension) >= 0) return;
      lowest = point;
      floor = floorAt(point);
    };
    const { edges } = this;
    if (!edges) for (let point = 0; point < count; point++) visit(point);
    for (let from = -1; edges && from !== lowest;) {
      from = lowest;
      for (let at = edges.starts[from]; at < edges.starts[from + 1]; at++) visit(edges.items[at]);
    }
    return lowest;
  }
}
