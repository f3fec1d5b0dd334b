// The order in which facets with outside sets are taken. Oldest first refines the hull evenly, which wastes the fewest
// points and keeps cones small. Once most sets are small, that goes on within one block of nearby points at a time.
// This is portable code.
import { withRoom } from '../../core/arrays.js';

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
  /** For each later block, the first and the last entry of the list of facets that wait for it. */
  private ends: Int32Array = new Int32Array(0);
  /** An entry is a facet and then the next entry. Entry 0 is not used, and ends a list. */
  private entries: Int32Array = new Int32Array(0);
  private entriesEnd = 0;
  /** The first of the list of entries that can be used again. */
  private vacant = 0;
  /** The points still to add before blocks begin. */
  private countdown = 0;

  reset(pointCount: number, dimension: number): void {
    this.blockBits = blockBitsFor(dimension);
    this.head = 0;
    this.size = 0;
    this.lastBlock = pointCount >> this.blockBits;
    this.block = this.lastBlock;
    this.countdown = Math.max(1 << this.blockBits, (pointCount / POINTS_TO_AN_APEX) | 0);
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
      this.addWaiting();
    }
    const facet = this.queue[this.head];
    this.head = (this.head + 1) & (this.queue.length - 1);
    this.size--;
    return facet;
  }

  /** Whether it is time to add a facet's furthest point. If not, the facet will come again. */
  admits(facet: number, point: number): boolean {
    if (point >> this.blockBits > this.block) {
      this.wait(facet, point >> this.blockBits);
      return false;
    }
    if (--this.countdown === 0) {
      this.ends = new Int32Array(2 * (this.lastBlock + 1));
      this.entriesEnd = 2;
      this.vacant = 0;
      this.block = 0;
    }
    return true;
  }

  private wait(facet: number, block: number): void {
    let entry = this.vacant;
    if (entry > 0) {
      this.vacant = this.entries[entry + 1];
    } else {
      entry = this.entriesEnd;
      this.entriesEnd += 2;
      this.entries = withRoom(this.entries, this.entriesEnd);
    }
    const { ends, entries } = this;
    entries[entry] = facet;
    entries[entry + 1] = 0;
    if (ends[2 * block] === 0) ends[2 * block] = entry;
    else entries[ends[2 * block + 1] + 1] = entry;
    ends[2 * block + 1] = entry;
  }

  /** Queues the facets that waited for the latest block. */
  private addWaiting(): void {
    const { ends, entries, block } = this;
    if (ends[2 * block] === 0) return;
    for (let entry = ends[2 * block]; entry > 0; entry = entries[entry + 1]) this.add(entries[entry]);
    entries[ends[2 * block + 1] + 1] = this.vacant;
    this.vacant = ends[2 * block];
  }
}
