// The order in which facets with outside sets are taken. Oldest first refines the hull evenly, which wastes the fewest
// points and keeps cones small. Once most sets are small, that goes on within one block of nearby points at a time.
import { withRoom } from '../../core/arrays.js';
import type { Cloud } from '../../points/cloud.js';

/** A block of 2 to this power of points, with the facets that they make, fits in the processor's cache. */
const blockBitsFor = (dimension: number): number => (dimension > 4 ? 9 : 11);
/** Blocks begin once one point in this many has been added, and at least a block's worth. */
const POINTS_TO_AN_APEX = 32;

export class FacetQueue {
  /** A ring, whose length is a power of two. An entry may be stale. */
  private queue: Int32Array = new Int32Array(256);
  private head = 0;
  private size = 0;
  private blockBits = 0;
  /** The latest block whose points may be added. */
  private block = 0;
  private lastBlock = 0;
  /** For each later block, the facets that wait for it. */
  private waiting: number[][] = [];
  /** The points still to add before blocks begin. */
  private countdown = 0;

  reset({ count: pointCount, dimension }: Cloud): void {
    this.blockBits = blockBitsFor(dimension);
    this.head = 0;
    this.size = 0;
    this.waiting.length = 0;
    this.lastBlock = pointCount >> this.blockBits;
    this.block = this.lastBlock;
    this.countdown = Math.max(1 << this.blockBits, Math.floor(pointCount / POINTS_TO_AN_APEX));
  }

  add(facet: number): void {
    if (this.size === this.queue.length) {
      this.queue = withRoom(this.queue, 2 * this.size);
      this.queue.copyWithin(this.size, 0, this.head);
    }
    this.queue[(this.head + this.size) & (this.queue.length - 1)] = facet;
    this.size++;
  }

  /** The next facet, or −1 at the end. */
  take(): number {
    while (this.size === 0) {
      if (this.block === this.lastBlock) return -1;
      this.block++;
      for (const facet of this.waiting[this.block].splice(0)) this.add(facet);
    }
    const facet = this.queue[this.head];
    this.head = (this.head + 1) & (this.queue.length - 1);
    this.size--;
    return facet;
  }

  /** Whether it is time to add a facet's furthest point. If not, the facet will come again. */
  admits(facet: number, point: number): boolean {
    if (point >> this.blockBits > this.block) {
      this.waiting[point >> this.blockBits].push(facet);
      return false;
    }
    if (--this.countdown === 0) {
      this.waiting = Array.from({ length: this.lastBlock + 1 }, () => []);
      this.block = 0;
    }
    return true;
  }
}
