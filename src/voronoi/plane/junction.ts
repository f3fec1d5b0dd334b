// A junction is one place in all the cells that share it, and moves in all of them at once.
import type { Bounds } from '../bounds.js';
import type { Place } from './place.js';
import { acrossBefore, endOfEdge, isAt, nextCorner, previousCorner, startOfEdge, WALL } from './ring.js';
import type { Ring, Rings } from './ring.js';

/** The corners at one place that are one vertex, or are joined by edges of no length. Once joined they never part. */
export class Junction {
  readonly place: Place;
  /** For each ring, its corners here. */
  readonly members = new Map<Ring, Set<number>>();
  /** The far ends of the edges that leave the junction. */
  readonly adjacent: [Ring, number][] = [];
  /** The box of the places to which its corners were first rounded. */
  private readonly low = [Infinity, Infinity];
  private readonly high = [-Infinity, -Infinity];
  private isOnWall = false;

  constructor(
    rings: Rings,
    private readonly bounds: Bounds | null,
    first: Ring,
    firstCorner: number,
  ) {
    const x = first.coordinates[2 * firstCorner];
    const y = first.coordinates[2 * firstCorner + 1];
    this.place = [x, y];
    const found: [Ring, number][] = [];
    const visit = (ring: Ring, corner: number): boolean => {
      if (!isAt(ring, corner, x, y)) return false;
      if (this.add(ring, corner)) found.push([ring, corner]);
      return true;
    };
    const visitAcross = (ring: Ring, other: number, cornerOf: typeof endOfEdge): void => {
      if (other === WALL) this.isOnWall = true;
      else if (other >= 0) visit(rings.get(other), cornerOf(rings.get(other), ring.site));
    };
    visit(first, firstCorner);
    for (const [ring, corner] of found) {
      const next = nextCorner(ring, corner);
      const previous = previousCorner(ring, corner);
      if (!visit(ring, next) && next >= 0) this.adjacent.push([ring, next]);
      // An edge between two cells leaves the junction in one of them, but an edge on a wall may only come in.
      const before = acrossBefore(ring, corner);
      if (!visit(ring, previous) && before === WALL) this.adjacent.push([ring, previous]);
      visitAcross(ring, ring.across[corner], endOfEdge);
      visitAcross(ring, before, startOfEdge);
    }
  }

  /** Whether it ends an edge on a wall that is at a right angle to this axis. */
  isPinned(axis: number): boolean {
    const { bounds, place } = this;
    return this.isOnWall && (place[axis] === bounds?.min[axis] || place[axis] === bounds?.max[axis]);
  }

  /** Whether a place is finite, in the box, and on the walls that the junction is on. */
  allows(place: Place): boolean {
    const { bounds } = this;
    return place.every((value, axis) => {
      if (this.isPinned(axis)) return value === this.place[axis];
      return bounds ? value >= bounds.min[axis] && value <= bounds.max[axis] : Number.isFinite(value);
    });
  }

  /** How far along an axis a place is from the furthest of the corners as they were first rounded. */
  shift(place: Place, axis: number): number {
    return Math.max(place[axis] - this.low[axis], this.high[axis] - place[axis]);
  }

  /** `place` stays as it is, so that a trial move can be undone. */
  moveTo([x, y]: Place): void {
    for (const [ring, corners] of this.members) {
      if (ring.coordinates === ring.rounded) ring.coordinates = ring.rounded.slice();
      for (const corner of corners) {
        ring.coordinates[2 * corner] = x;
        ring.coordinates[2 * corner + 1] = y;
      }
    }
  }

  /** False if the corner is a member already. */
  private add(ring: Ring, corner: number): boolean {
    const corners = this.members.get(ring) ?? new Set<number>();
    if (corners.has(corner)) return false;
    this.members.set(ring, corners.add(corner));
    for (let axis = 0; axis < 2; axis++) {
      this.low[axis] = Math.min(this.low[axis], ring.rounded[2 * corner + axis]);
      this.high[axis] = Math.max(this.high[axis], ring.rounded[2 * corner + axis]);
    }
    return true;
  }
}
