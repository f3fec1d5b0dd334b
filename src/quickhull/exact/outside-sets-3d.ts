// The outside sets of a mesh's triangles, each a linked list with its furthest point first. Points come in spatial
// order, so a list stays in the cache, and the triangle that took one point will most likely take the next.
// This is portable code.
import { withRoom } from '../../core/arrays.js';
import type { Double } from '../../core/portable.js';
import { OUTSIDE_AT, type TriangleMesh } from './triangle-mesh.js';
import { ERROR_AT, type TrianglePlanes } from './triangle-planes.js';

// The engine folds a module's own constants into its code, but loads imported ones at every use.
const OUTSIDE = OUTSIDE_AT;
const ERROR = ERROR_AT;
const NONE = -1;

export class OutsideSets3d {
  tests: Double = 0;
  /** For each point, the next of its list. */
  next: Int32Array = new Int32Array(0);

  private readonly mesh: TriangleMesh;
  private readonly planes: TrianglePlanes;
  /** For each cone triangle, the height of its furthest point so far. */
  private greatest: Float64Array = new Float64Array(64);

  constructor(mesh: TriangleMesh, planes: TrianglePlanes) {
    this.mesh = mesh;
    this.planes = planes;
  }

  reset(pointCount: number): void {
    this.next = withRoom(this.next, pointCount);
    this.tests = 0;
  }

  /**
   * Gives each point of some lists to a cone triangle that it is above. What is under them all is in the hull.
   * Returns the lowest index among the apex and its equals: they were above visible triangles, so all come by here.
   */
  partition(lists: Int32Array, listCount: number, cone: Int32Array, coneCount: number): number {
    if (coneCount > this.greatest.length) this.greatest = new Float64Array(2 * coneCount);
    const { next, greatest, planes } = this;
    const { rows, coordinates: p } = planes;
    const { links } = this.mesh;
    let apex = links[cone[0]];
    const ax = p[3 * apex];
    const ay = p[3 * apex + 1];
    const az = p[3 * apex + 2];
    let tests = 0;
    let i = 0;
    // This tells the engine once that the count is an integer.
    coneCount |= 0;
    for (let list = 0; list < listCount; list++) {
      for (let following = lists[list]; following !== NONE;) {
        const point = following;
        following = next[point];
        const x = p[3 * point] - ax;
        const y = p[3 * point + 1] - ay;
        const z = p[3 * point + 2] - az;
        for (let left = coneCount; left > 0; left--) {
          const triangle = cone[i];
          const row = triangle >> 1;
          let height = rows[row] * x + rows[row + 1] * y + rows[row + 2] * z;
          tests = (tests + 1) | 0;
          if (!(Math.abs(height) > rows[row + ERROR])) {
            if (x === 0 && y === 0 && z === 0) {
              if (point < apex) apex = point;
              break;
            }
            height = +planes.settle(triangle, point);
          }
          if (height > 0) {
            const leader = links[triangle + OUTSIDE];
            if (leader === NONE || height > greatest[i]) {
              next[point] = leader;
              links[triangle + OUTSIDE] = point;
              greatest[i] = height;
            } else {
              next[point] = next[leader];
              next[leader] = point;
            }
            break;
          }
          // The mask wraps round to the first triangle without a branch.
          i = (i + 1) & ((i + 1 - coneCount) >> 31);
        }
      }
    }
    this.tests += tests < 0 ? tests + 2 ** 32 : tests;
    return apex;
  }
}
