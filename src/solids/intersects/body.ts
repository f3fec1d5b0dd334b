// The hull of some points, asked for its lowest point along a direction. It scans them at first. If it is asked often, a
// walk along its edges or a tree of boxes finds those that are lowest but for round-off, and exact signs choose.
import { ROUNDOFF, UNDERFLOW } from '../../../predicates/float.js';
import { IntegerPlane } from '../../../predicates/integer-plane.js';
import { toDirection, toIntegers } from '../../../predicates/integers.js';
import { cached } from '../../core/cache.js';
import { listAt, type Lists } from '../../core/lists.js';
import { ExactResult } from '../../hull/exact-result.js';
import type { Hull } from '../../hull/types.js';
import { Cloud } from '../../points/cloud.js';
import { EdgeWalk, LONGEST_WALK } from '../search/edge-walk.js';
import { newPadded, scaleToUnit, sizeOf } from '../search/rows.js';
import { SupportTree } from '../search/support-tree.js';
import { unitFrame } from '../unit-frame.js';
import { vertexGraphOf } from '../vertex-graph.js';

/** About as many scans as it costs to list a hull's edges, or to fit the first boxes. */
const SCANS_BEFORE_SEARCH = 64;
/** Up to this many vertices a scan is as quick as a walk. */
const MOST_UNWALKED = 24;

export class Body {
  readonly tree: SupportTree;
  private readonly scaled: Float64Array;
  /** The opposite of the latest direction. */
  private readonly down: Float64Array;
  private walk: EdgeWalk | undefined;

  /** A body with edges has up to four dimensions, and no `tree.omitted`. */
  constructor(
    readonly cloud: Cloud,
    private readonly listEdges?: () => Lists,
  ) {
    this.scaled = unitFrame(cloud).coordinates;
    this.tree = new SupportTree(this.scaled, cloud.dimension);
    this.tree.scansLeft = SCANS_BEFORE_SEARCH;
    this.down = newPadded(cloud.dimension);
  }

  /** The lowest point but for round-off, along a direction of moderate size. */
  nearlyLowest(direction: Float64Array): number {
    this.aim(direction);
    return this.walked(0)?.[0] ?? this.tree.highest(this.down);
  }

  /**
   * The points that could be lowest along a direction whose error is up to half of `doubt` of its size, both as sums of
   * magnitudes. If they are many, it gives more than `LONGEST_WALK` of them.
   */
  nearLowest(direction: Float64Array, doubt: number): number[] {
    this.aim(direction);
    return this.rivals(doubt, LONGEST_WALK);
  }

  /** A point whose product with a vector is exactly the least. */
  lowest(vector: bigint[]): number {
    return this.lowestOf(this.nearLowest(toDirection(vector).direction, 0), vector);
  }

  /** Of the points whose product with a direction is exactly the greatest, the least of their `ids`. */
  firstHighest(direction: Float64Array, ids: Uint32Array): number {
    scaleToUnit(direction, this.down, 0);
    let rivals = this.rivals(0, LONGEST_WALK);
    if (rivals.length === 1) return ids[rivals[0]];
    const vector = toIntegers(direction).integers.map((entry) => -entry);
    const lowest = this.lowestOf(rivals, vector);
    const floor = this.floorAt(lowest, vector);
    const isLevel = (point: number): boolean => floor.height(this.cloud.coordinates, point * direction.length) === 0;
    if (rivals.length > LONGEST_WALK) {
      if (this.walk && !listAt(this.walk.edges, lowest).some(isLevel)) return ids[lowest];
      rivals = this.rivals(0, Infinity);
    }
    let first = ids[lowest];
    for (const point of rivals) if (ids[point] < first && isLevel(point)) first = ids[point];
    return first;
  }

  private aim(direction: Float64Array): void {
    for (let k = 0; k < direction.length; k++) this.down[k] = -direction[k];
  }

  private getWalk(): EdgeWalk | undefined {
    if (!this.walk && this.listEdges) this.walk = new EdgeWalk(this.scaled, this.cloud.dimension, this.listEdges());
    return this.walk;
  }

  /** A coordinate is at most 1 and off by u, an entry of the direction is off by u, and a term has d more roundings. */
  private slackFor(doubt: number): number {
    return (2 * (this.cloud.dimension + 4) * ROUNDOFF + doubt) * sizeOf(this.down) + UNDERFLOW;
  }

  private walked(doubt: number): number[] | null | undefined {
    return this.tree.scansLeft > 0 ? null : this.getWalk()?.highestVertices(this.down, this.slackFor(doubt));
  }

  /** The points that could be lowest, or more than `most` of them. */
  private rivals(doubt: number, most: number): number[] {
    const { tree, down } = this;
    const walked = this.walked(doubt);
    if (walked) return walked;
    tree.highest(down);
    return tree.reaching(down, tree.level - this.slackFor(doubt), most);
  }

  /** Where the rivals are many, as on a face that is nearly flat, it goes exactly downhill until no edge leads down. */
  private lowestOf(rivals: number[], vector: bigint[]): number {
    let lowest = rivals[0];
    if (rivals.length <= LONGEST_WALK) return this.lowestAmong(rivals, lowest, vector);
    const edges = this.getWalk()?.edges;
    if (!edges) return this.lowestAmong(this.rivals(0, Infinity), lowest, vector);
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

/** The body of a checked hull that is not empty. Its points are the hull's `coordinates`, and it is kept for later calls. */
export const bodyOf = /* @__PURE__ */ cached((hull: Hull): Body => {
  // Going downhill is right only on a boundary that is exactly convex, and pays only where edges are few.
  const isWalkable = hull instanceof ExactResult && hull.dimension <= 4 && hull.vertices.length > MOST_UNWALKED;
  return new Body(new Cloud(hull.coordinates, hull.dimension), isWalkable ? () => vertexGraphOf(hull) : undefined);
});
