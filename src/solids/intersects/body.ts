// The hull of some points, asked for its lowest point along a direction. A tree of boxes finds the points that are
// lowest but for round-off, and exact signs choose among them. Where those are many, as on a face that is nearly flat,
// it goes downhill along the hull's edges if they can be had: where none leads down is lowest.
import { ROUNDOFF, UNDERFLOW } from '../../../predicates/float.js';
import { IntegerPlane } from '../../../predicates/integer-plane.js';
import { toDirection, toIntegers } from '../../../predicates/integers.js';
import { listAt, type Lists } from '../../core/lists.js';
import { ExactResult } from '../../hull/exact-result.js';
import { positionsIn } from '../../hull/shape.js';
import type { Hull } from '../../hull/types.js';
import { Cloud } from '../../points/cloud.js';
import { newPadded, scaleToUnit, sizeOf } from '../search/rows.js';
import { SupportTree } from '../search/support-tree.js';
import { unitFrame } from '../unit-frame.js';
import { vertexGraph } from '../vertex-graph.js';

/** About as many scans as it costs to fit the first boxes. */
const SCANS_BEFORE_BOXES = 48;
/** Up to this many points that round-off cannot tell apart are all compared exactly. */
const FEW = 32;

export class Body {
  readonly tree: SupportTree;
  /** The opposite of the latest direction. */
  private readonly down: Float64Array;
  private edges: Lists | undefined;

  /** A body with edges must have no `tree.omitted`. */
  constructor(
    readonly cloud: Cloud,
    private readonly listEdges?: () => Lists,
  ) {
    this.tree = new SupportTree(unitFrame(cloud).coordinates, cloud.dimension);
    this.tree.scansLeft = SCANS_BEFORE_BOXES;
    this.down = newPadded(cloud.dimension);
  }

  /** The lowest point but for round-off, along a direction of moderate size. */
  nearlyLowest(direction: Float64Array): number {
    for (let k = 0; k < direction.length; k++) this.down[k] = -direction[k];
    return this.tree.highest(this.down);
  }

  /** A point whose product with a vector is exactly the least. */
  lowest(vector: bigint[]): number {
    this.nearlyLowest(toDirection(vector).direction);
    return this.lowestOf(this.rivals(FEW), vector);
  }

  /** Of the points whose product with a direction is exactly the greatest, the least of their `ids`. */
  firstHighest(direction: Float64Array, ids: Uint32Array): number {
    scaleToUnit(direction, this.down, 0);
    this.tree.highest(this.down);
    let rivals = this.rivals(FEW);
    if (rivals.length === 1) return ids[rivals[0]];
    const vector = toIntegers(direction).integers.map((entry) => -entry);
    const lowest = this.lowestOf(rivals, vector);
    const floor = this.floorAt(lowest, vector);
    const isLevel = (point: number): boolean => floor.height(this.cloud.coordinates, point * direction.length) === 0;
    if (rivals.length > FEW) {
      if (this.edges && !listAt(this.edges, lowest).some(isLevel)) return ids[lowest];
      rivals = this.rivals(Infinity);
    }
    let first = ids[lowest];
    for (const point of rivals) if (ids[point] < first && isLevel(point)) first = ids[point];
    return first;
  }

  /**
   * The points that could be as low as the one that the tree last found, or more than `most` of them. A coordinate is at
   * most 1 and off by u, an entry of the direction is off by u, and their product passes through d roundings.
   */
  private rivals(most: number): number[] {
    const { tree, down } = this;
    const error = (this.cloud.dimension + 4) * ROUNDOFF * sizeOf(down) + UNDERFLOW;
    return tree.reaching(down, tree.level - 2 * error, most);
  }

  private lowestOf(rivals: number[], vector: bigint[]): number {
    let lowest = rivals[0];
    if (rivals.length <= FEW) return this.lowestAmong(rivals, lowest, vector);
    const edges = (this.edges ??= this.listEdges?.());
    if (!edges) return this.lowestAmong(this.rivals(Infinity), lowest, vector);
    for (let from = -1; from !== lowest;) {
      from = lowest;
      lowest = this.lowestAmong(listAt(edges, from), from, vector);
    }
    return lowest;
  }

  /** The lowest of some points, if that is below `start`; otherwise `start`. */
  private lowestAmong(points: ArrayLike<number>, start: number, vector: bigint[]): number {
    const { coordinates, dimension } = this.cloud;
    let lowest = start;
    let floor: IntegerPlane | null = null;
    for (let i = 0; i < points.length; i++) {
      if (points[i] === lowest) continue;
      floor ??= this.floorAt(lowest, vector);
      if (floor.height(coordinates, points[i] * dimension) >= 0) continue;
      lowest = points[i];
      floor = null;
    }
    return lowest;
  }

  private floorAt(point: number, vector: bigint[]): IntegerPlane {
    return new IntegerPlane(vector, this.cloud.gather([point], 0, 1));
  }
}

const bodies = /* @__PURE__ */ new WeakMap<Hull, Body>();

/** The body of a checked hull that is not empty. Its points are the hull's `coordinates`, and it is kept for later calls. */
export function bodyOf(hull: Hull): Body {
  let body = bodies.get(hull);
  if (!body) {
    const { vertices, rank } = hull;
    // Going downhill is right only on a boundary that is exactly convex, and pays only where edges are few.
    const isWalkable = hull instanceof ExactResult && rank <= 4;
    const listEdges = (): Lists => vertexGraph(positionsIn(vertices, hull.simplices), rank, vertices.length);
    body = new Body(new Cloud(hull.coordinates, hull.dimension), isWalkable ? listEdges : undefined);
    bodies.set(hull, body);
  }
  return body;
}
