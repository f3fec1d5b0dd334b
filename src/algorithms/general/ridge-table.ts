import { withRoom } from '../../core/arrays.js';
import { randomWords } from './random.js';

export const OPEN = -1;

/** A surface of simplices that grows a simplex at a time, with a dictionary of the ridges that have only one side. */
export class RidgeTable {
  /** `dimension` points for each simplex. A ridge is named by the position here of the corner opposite it. */
  corners: Int32Array = new Int32Array(0);
  /** For each ridge, the simplex beyond it, or OPEN. */
  neighbors: Int32Array = new Int32Array(0);
  ridgeCount = 0;
  private readonly dimension: number;
  private readonly keys: Uint32Array;
  /** For each ridge, the sum of its points' keys, which does not depend on their order. */
  private hashes: Int32Array = new Int32Array(0);
  /** Open ridges, and some that have closed since, by linear probing. At least half of the slots are OPEN. */
  private slots = new Int32Array(1).fill(OPEN);

  constructor(dimension: number, pointCount: number) {
    this.dimension = dimension;
    this.keys = randomWords(pointCount);
  }

  /** Adds a simplex, and links it to each earlier one with which it shares a ridge. */
  add(simplex: number[]): void {
    const first = this.ridgeCount;
    const end = first + this.dimension;
    this.corners = withRoom(this.corners, end);
    this.neighbors = withRoom(this.neighbors, end).fill(OPEN, first, end);
    this.hashes = withRoom(this.hashes, end);
    if (2 * end > this.slots.length) this.rehash(4 * end);
    this.corners.set(simplex, first);
    const total = simplex.reduce((sum, point) => sum + this.keys[point], 0);
    simplex.forEach((point, k) => {
      this.hashes[first + k] = total - this.keys[point];
      this.enter(first + k);
    });
    this.ridgeCount = end;
  }

  private enter(ridge: number): void {
    const { slots, hashes, neighbors, dimension } = this;
    let slot = (hashes[ridge] >>> 0) % slots.length;
    for (; slots[slot] !== OPEN; slot = (slot + 1) % slots.length) {
      const other = slots[slot];
      if (hashes[other] !== hashes[ridge] || !this.haveSamePoints(ridge, other)) continue;
      neighbors[ridge] = Math.floor(other / dimension);
      neighbors[other] = Math.floor(ridge / dimension);
      return;
    }
    slots[slot] = ridge;
  }

  private haveSamePoints(ridge: number, other: number): boolean {
    const theirs = this.pointsOf(other);
    return this.pointsOf(ridge).every((point) => theirs.includes(point));
  }

  private pointsOf(ridge: number): number[] {
    const first = ridge - (ridge % this.dimension);
    const points: number[] = [];
    for (let at = first; at < first + this.dimension; at++) if (at !== ridge) points.push(this.corners[at]);
    return points;
  }

  private rehash(size: number): void {
    this.slots = new Int32Array(size).fill(OPEN);
    for (let ridge = 0; ridge < this.ridgeCount; ridge++) if (this.neighbors[ridge] === OPEN) this.enter(ridge);
  }
}
