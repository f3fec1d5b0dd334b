// The depth of the origin in a difference, by van den Bergen's expanding polytope: a surface of triangles inside the
// set grows at its nearest triangle, until that lies in a face of the set.
//
// The answer does not rest on the surface staying convex. It is closed, and each triangle faces away from the origin
// and is at least the nearest level from it. So it winds around the ball of that radius, and the set holds that ball.
import { ROUNDOFF } from '../../../predicates/float.js';
import { orient3dAt } from '../../../predicates/orient3d.js';
import { withRoom } from '../../core/arrays.js';
import { Heap } from '../../core/heap.js';
import { USUAL_POINTS, type PosedDifference } from './difference.js';

/**
 * For edges u and v, a triangle's cross product is off by less than 16u·|u|·|v|, which the origin's distance of at most
 * 1 does not enlarge. Where its length times the level is over twice that, the triangle surely faces away from the
 * origin.
 */
const FACING_ERROR = 32 * ROUNDOFF;

/**
 * A point this far beyond a side and nearly in its triangle's plane makes a new triangle that is nearly in that
 * plane.
 */
const CLEARLY_BEYOND = 2 ** -30;

/** The corners of a positive tetrahedron's triangles, and the side that is across from each of their sides. */
const FIRST_CORNERS = [0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3];
const FIRST_TWINS = [12, 8, 4, 2, 10, 13, 1, 14, 5, 0, 6, 9];

/** Side i of a triangle runs from its corner i to the next, and has the number 4·triangle + i. */
const nextSide = (side: number): number => ((side & 3) === 2 ? side - 2 : side + 1);

export class ExpandingPolytope {
  private count = 0;
  /** For each side, the point at its start and the side that runs the other way. */
  private starts: Int32Array = new Int32Array(16 * USUAL_POINTS);
  private twins: Int32Array = new Int32Array(16 * USUAL_POINTS);
  /** For each triangle, its outward unit normal and a level that no corner is below, or NaN once it is removed. */
  private planes: Float64Array = new Float64Array(16 * USUAL_POINTS);
  private readonly nearest = new Heap();
  /** The depth is less than this, so a triangle with a greater level is never the nearest. */
  private ceiling = Infinity;
  private readonly pending: number[] = [];
  /** The first sides of the triangles that the current cone replaces, and of those whose room is free again. */
  private readonly removed: number[] = [];
  private readonly unused: number[] = [];
  private readonly origin = new Float64Array(3);

  constructor(private readonly difference: PosedDifference) {}

  /**
   * Grows a tetrahedron that holds the origin, or nearly. It ends with the difference's `normal` and `level` at the
   * depth, or at a plane that shows there to be none to speak of, and with the last triangle in `corners`. False if
   * round-off spoils the surface, or the difference comes to `mostPoints`.
   */
  expand(corners: Int32Array, mostPoints: number): boolean {
    const { difference, nearest } = this;
    const { normal, tolerance } = difference;
    if (!this.begin(corners)) return false;
    while (difference.count < mostPoints && nearest.size > 0) {
      const { planes, starts } = this;
      const at = nearest.top;
      const level = -nearest.topKey;
      nearest.pop();
      // The heap keeps the entries of removed triangles.
      if (planes[at + 3] !== level) continue;
      for (let k = 0; k < 3; k++) normal[k] = planes[at + k];
      const point = difference.extend();
      if (difference.level <= Math.max(level, tolerance) + tolerance) {
        for (let i = 0; i < 3; i++) corners[i] = starts[at + i];
        return true;
      }
      this.ceiling = Math.min(this.ceiling, difference.level + tolerance);
      if (!this.raiseCone(at, point)) break;
    }
    return false;
  }

  private begin(corners: Int32Array): boolean {
    const { points } = this.difference;
    this.count = 0;
    this.ceiling = Infinity;
    this.nearest.size = 0;
    this.pending.length = this.removed.length = this.unused.length = 0;
    const sign = orient3dAt(points, 3 * corners[0], 3 * corners[1], 3 * corners[2], points, 3 * corners[3]);
    if (sign === 0) return false;
    // Exchanging the first two corners makes a negative tetrahedron positive.
    const cornerAt = (at: number): number => corners[FIRST_CORNERS[at] ^ (sign < 0 && FIRST_CORNERS[at] < 2 ? 1 : 0)];
    for (let triangle = 0, at = 0; triangle < 4; triangle++, at += 3) {
      if (this.addTriangle(cornerAt(at), cornerAt(at + 1), cornerAt(at + 2)) < 0) return false;
      for (let i = 0; i < 3; i++) this.twins[4 * triangle + i] = FIRST_TWINS[at + i];
    }
    return true;
  }

  /**
   * Replaces the triangles that a point sees, from the one whose first side is `seen`, by a cone. False if the
   * horizon is not one ring.
   */
  private raiseCone(seen: number, apex: number): boolean {
    const { pending, removed, unused } = this;
    let first = -1;
    let last = -1;
    this.remove(seen);
    for (let i = 2; i >= 0; i--) pending.push(this.twins[seen + i]);
    // A search in depth meets the sides of the horizon in their order.
    for (let side = pending.pop(); side !== undefined; side = pending.pop()) {
      const { starts, twins } = this;
      if (Number.isNaN(this.planes[side | 3])) continue;
      const next = nextSide(side);
      if (this.isSeen(side, apex)) {
        this.remove(side & ~3);
        pending.push(twins[nextSide(next)], twins[next]);
        continue;
      }
      if (last >= 0 && starts[last + 1] !== starts[next]) return false;
      const added = this.addTriangle(starts[next], starts[side], apex);
      if (added < 0) return false;
      this.link(added, side);
      if (last >= 0) this.link(last + 1, added + 2);
      else first = added;
      last = added;
    }
    if (last < 0 || this.starts[last + 1] !== this.starts[first]) return false;
    this.link(last + 1, first + 2);
    for (let at = removed.pop(); at !== undefined; at = removed.pop()) unused.push(at);
    return true;
  }

  /**
   * Whether a point is above the triangle of a side. If it is in that plane but for round-off, the triangle stays as
   * long as the point is clearly beyond the side, so that a new triangle there is neither flat nor folded over it.
   */
  // prettier-ignore
  private isSeen(side: number, apex: number): boolean {
    const { planes, starts } = this;
    const { points, tolerance } = this.difference;
    const at = side & ~3;
    const nx = planes[at], ny = planes[at + 1], nz = planes[at + 2];
    const x = points[3 * apex], y = points[3 * apex + 1], z = points[3 * apex + 2];
    const height = nx * x + ny * y + nz * z - planes[at + 3];
    if (Math.abs(height) > tolerance / 8) return height > 0;

    const p = 3 * starts[side], q = 3 * starts[nextSide(side)];
    const ux = points[q] - points[p], uy = points[q + 1] - points[p + 1], uz = points[q + 2] - points[p + 2];
    const vx = x - points[p], vy = y - points[p + 1], vz = z - points[p + 2];
    const inward = nx * (uy * vz - uz * vy) + ny * (uz * vx - ux * vz) + nz * (ux * vy - uy * vx);
    return inward > -CLEARLY_BEYOND * Math.sqrt(ux * ux + uy * uy + uz * uz);
  }

  private remove(at: number): void {
    this.planes[at + 3] = NaN;
    this.removed.push(at);
  }

  private link(side: number, twin: number): void {
    this.twins[side] = twin;
    this.twins[twin] = side;
  }

  /** Gives its first side, or −1 if it has no normal, or if round-off gave it one that hides its facing the origin. */
  // prettier-ignore
  private addTriangle(a: number, b: number, c: number): number {
    const at = this.unused.pop() ?? 4 * this.count++;
    if (at === this.planes.length) this.grow();
    const { starts, planes } = this;
    const { points } = this.difference;
    starts[at] = a; starts[at + 1] = b; starts[at + 2] = c;

    const px = points[3 * a], py = points[3 * a + 1], pz = points[3 * a + 2];
    const ux = points[3 * b] - px, uy = points[3 * b + 1] - py, uz = points[3 * b + 2] - pz;
    const vx = points[3 * c] - px, vy = points[3 * c + 1] - py, vz = points[3 * c + 2] - pz;
    const squareU = ux * ux + uy * uy + uz * uz;
    // With the edges made square to each other first, even a sliver's corners have the same level.
    const along = vx * ux + vy * uy + vz * uz;
    const wx = squareU * vx - along * ux, wy = squareU * vy - along * uy, wz = squareU * vz - along * uz;
    let x = uy * wz - uz * wy, y = uz * wx - ux * wz, z = ux * wy - uy * wx;
    const length = Math.sqrt(x * x + y * y + z * z);
    if (!(length > 2 ** -400)) return -1;
    x /= length; y /= length; z /= length;
    const level = x * px + y * py + z * pz - Math.abs(x * ux + y * uy + z * uz) - Math.abs(x * vx + y * vy + z * vz);
    planes[at] = x; planes[at + 1] = y; planes[at + 2] = z; planes[at + 3] = level;
    if (level <= this.ceiling) this.nearest.push(at, -level);

    if (level <= this.difference.tolerance / 2) return at;
    if (length * level > FACING_ERROR * squareU * (squareU + vx * vx + vy * vy + vz * vz)) return at;
    return orient3dAt(points, 3 * a, 3 * b, 3 * c, this.origin, 0) < 0 ? at : -1;
  }

  private grow(): void {
    this.starts = withRoom(this.starts, 4 * this.count);
    this.twins = withRoom(this.twins, 4 * this.count);
    this.planes = withRoom(this.planes, 4 * this.count);
  }
}
