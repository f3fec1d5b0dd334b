// The outside sets of a 4-d hull's facets, each a linked list with its furthest point first, as in outside-sets-3d.ts.
import { withRoom } from '../../core/arrays.js';
import type { Cloud } from '../../points/cloud.js';
import { ERROR_AT, roundedHeight, type TetrahedronPlanes } from './tetrahedron-planes.js';

// The engine folds a module's own constants into its code, but loads imported ones at every use.
const ERROR = ERROR_AT;
const heightAbove = roundedHeight;
const NONE = -1;

/** A facet is known by the position of its first corner, which is four times its slot. */
export class OutsideSets4d {
  tests = 0;
  /** For each slot, the furthest point of its set, or NONE. The rest of the set follows in `next`. */
  furthest: Int32Array = new Int32Array(0);

  private readonly cloud: Cloud;
  private readonly planes: TetrahedronPlanes;
  private readonly next: Int32Array;
  /** The first points of the lists that `partition` will share out. */
  private lists: Int32Array = new Int32Array(1);
  private listCount = 1;
  /** For each cone facet, the height of its furthest point so far. */
  private greatest: Float64Array = new Float64Array(0);

  /** The first partition is of all the points that differ from those of the simplex. */
  constructor(cloud: Cloud, simplex: readonly number[], planes: TetrahedronPlanes) {
    this.cloud = cloud;
    this.planes = planes;
    this.next = new Int32Array(cloud.count);
    this.lists[0] = NONE;
    for (let point = cloud.count - 1; point >= 0; point--) {
      if (cloud.isAmong(point, simplex)) continue;
      this.next[point] = this.lists[0];
      this.lists[0] = point;
    }
  }

  takeFurthest(slot: number): number {
    const point = this.furthest[slot];
    this.furthest[slot] = this.next[point];
    return point;
  }

  /** Empties the sets of the visible facets, given by any of their corners, and keeps the points for `partition`. */
  collect(visible: Int32Array, count: number): void {
    if (count > this.lists.length) this.lists = new Int32Array(2 * count);
    const { furthest, lists } = this;
    let listCount = 0;
    for (let i = 0; i < count; i++) {
      // Storing every list and counting only those with a point spares a branch that cannot be predicted.
      lists[listCount] = furthest[visible[i] >> 2];
      listCount += +(lists[listCount] !== NONE);
      furthest[visible[i] >> 2] = NONE;
    }
    this.listCount = listCount;
  }

  /**
   * Gives each collected point to a cone facet that it is above. What is under them all is in the hull. Returns the
   * lowest index among the apex and its equals: they were above visible facets, so all come by here.
   */
  partition(cone: Int32Array, coneCount: number, apex: number): number {
    const { cloud, planes, next, lists, listCount } = this;
    const { rows } = planes;
    if (rows.length >> 3 > this.furthest.length) this.furthest = withRoom(this.furthest, rows.length >> 3);
    if (coneCount > this.greatest.length) this.greatest = new Float64Array(2 * coneCount);
    const { furthest, greatest } = this;
    for (let i = 0; i < coneCount; i++) furthest[cone[i] >> 2] = NONE;
    let tests = 0;
    let i = 0;
    // This tells the engine once that the count is an integer.
    coneCount |= 0;
    for (let list = 0; list < listCount; list++) {
      for (let point = lists[list], following; point !== NONE; point = following) {
        following = next[point];
        const x = planes.centred(point, 0);
        const y = planes.centred(point, 1);
        const z = planes.centred(point, 2);
        const w = planes.centred(point, 3);
        // The search starts at the facet that took the last point. The mask wraps i round to 0 without a branch.
        for (let left = coneCount; left > 0; left--, i = (i + 1) & ((i + 1 - coneCount) >> 31)) {
          const row = cone[i] << 1;
          let height = heightAbove(rows, row, x, y, z, w);
          tests = (tests + 1) | 0;
          if (height < -rows[row | ERROR]) continue;
          if (!(height > rows[row | ERROR])) {
            if (cloud.equal(point, apex)) {
              apex = Math.min(apex, point);
              break;
            }
            const settled = +planes.settle(cone[i], point);
            if (settled <= 0) continue;
            // This keeps the order of settled heights, and puts them below those that the filter gave.
            height = -1 / settled;
          }
          const slot = cone[i] >> 2;
          const leader = furthest[slot];
          if (leader === NONE || height > greatest[i]) {
            next[point] = leader;
            furthest[slot] = point;
            greatest[i] = height;
          } else {
            next[point] = next[leader];
            next[leader] = point;
          }
          break;
        }
      }
    }
    this.tests += tests >>> 0;
    return apex;
  }
}
