// Links the facets at a new vertex. Two of them are neighbours if their ridges on the horizon share a side, which is a
// face of a ridge that has one dimension less.
//
// The horizon is a closed surface, so each side belongs to just two of its ridges. Where they are not ridges of the
// same visible facet, the side is known by two sums of random keys of its vertices. If those sums occur just twice they
// belong to one side, so a pairing that succeeds is proven. If they occur once, or more than twice, it fails.
import { withRoom } from '../core/arrays.js';
import { hashOfPosition } from '../core/random.js';
import type { FacetGraph } from './facet-graph.js';

const ENTRY = 3;
const PAIRED = -1;

/**
 * The owner of a horizon ridge is the facet that joins it to the apex. A new facet is given by its number, and a
 * coplanar one by this function of it, which is below −1 and is its own inverse.
 */
export const coplanarOwner = (facet: number): number => -2 - facet;

export class SideLinker {
  /** For each side: its two sums, and its owner or PAIRED. */
  private entries: Int32Array = new Int32Array(256 * ENTRY);
  private length = 0;
  /** For each vertex, its two keys. */
  private keys: Int32Array = new Int32Array(0);
  /** Open addressing. Each side is kept by the position of its first entry's owner. */
  private table: Int32Array = new Int32Array(0);
  /**
   * Two coplanar facets may be neighbours already, and may share many sides, so their links wait in a list for the one
   * with fewer neighbours. For each facet this has its list's first position. There `waiting` has the other facet and
   * the next position.
   */
  private firstWaiting: Int32Array = new Int32Array(64);
  private waiting: Int32Array = new Int32Array(64);
  private waitingLength = 0;
  /** For each facet, `stamp` if it is a neighbour of the facet in hand. */
  private marks: Int32Array = new Int32Array(64);
  private stamp = 0;

  constructor(private readonly graph: FacetGraph) {}

  /** To be called for each apex, once it is a vertex. */
  reset(): void {
    const { vertexCount, slotCount } = this.graph;
    this.length = 0;
    // Position 0 ends a list.
    this.waitingLength = 2;
    if (slotCount > this.firstWaiting.length) this.firstWaiting = withRoom(this.firstWaiting, slotCount);
    const known = this.keys.length;
    if (2 * vertexCount <= known) return;
    this.keys = withRoom(this.keys, 2 * vertexCount + 64);
    // The low bits choose the slot, so the high ones are mixed into them.
    for (let at = known; at < this.keys.length; at++) this.keys[at] = hashOfPosition(at) ^ (hashOfPosition(at) >>> 15);
  }

  /** Adds the side with the first `count` of these vertices. */
  addSide(vertices: Int32Array, count: number, owner: number): void {
    this.sum(vertices, count, 1);
    this.entries[this.length + 2] = owner;
    this.length += ENTRY;
  }

  /** Adds every side of a ridge that is a simplex. Each leaves out one vertex. */
  addSimplex(vertices: Int32Array, count: number, owner: number): void {
    this.sum(vertices, count, count);
    const { entries, keys } = this;
    const first = entries[this.length];
    const second = entries[this.length + 1];
    for (let i = 0, at = this.length; i < count; i++, at += ENTRY) {
      entries[at] = first - keys[2 * vertices[i]];
      entries[at + 1] = second - keys[2 * vertices[i] + 1];
      entries[at + 2] = owner;
    }
    this.length += count * ENTRY;
  }

  /** Links the owners of two ridges that share a side. */
  link(owner: number, otherOwner: number): void {
    const facet = owner < 0 ? coplanarOwner(owner) : owner;
    const other = otherOwner < 0 ? coplanarOwner(otherOwner) : otherOwner;
    if (owner >= 0 || otherOwner >= 0) return this.graph.join(facet, other);
    if (facet === other) return;
    const at = this.waitingLength;
    if (at + 2 > this.waiting.length) this.waiting = withRoom(this.waiting, at + 2);
    const { sizes } = this.graph.neighbors;
    const smaller = sizes[facet] < sizes[other] ? facet : other;
    this.waiting[at] = smaller === facet ? other : facet;
    this.waiting[at + 1] = this.firstWaiting[smaller];
    this.firstWaiting[smaller] = at;
    this.waitingLength = at + 2;
  }

  /** Links the owners of the sides that were added. False if they do not pair up. */
  linkSides(): boolean {
    const count = this.length / ENTRY;
    const mask = (2 << (32 - Math.clz32(count))) - 1;
    if (mask >= this.table.length) this.table = new Int32Array(2 * (mask + 1));
    const { entries, table, length } = this;
    table.fill(0, 0, mask + 1);
    let paired = 0;
    for (let at = 0; at < length; at += ENTRY) {
      let slot = entries[at] & mask;
      let other = table[slot];
      while (other !== 0 && (entries[other - 2] !== entries[at] || entries[other - 1] !== entries[at + 1])) {
        slot = (slot + 1) & mask;
        other = table[slot];
      }
      if (other === 0) {
        table[slot] = at + 2;
        continue;
      }
      if (entries[other] === PAIRED) return false;
      this.link(entries[other], entries[at + 2]);
      entries[other] = PAIRED;
      paired += 2;
    }
    return paired === count;
  }

  /** Makes the links that wait for a coplanar facet. */
  linkCoplanar(facet: number): void {
    const { graph, firstWaiting, waiting } = this;
    if (firstWaiting[facet] === 0) return;
    if (graph.slotCount > this.marks.length) this.marks = withRoom(this.marks, graph.slotCount);
    const { marks } = this;
    const stamp = ++this.stamp;
    const { items, starts, sizes } = graph.neighbors;
    for (let at = starts[facet]; at < starts[facet] + sizes[facet]; at++) marks[items[at]] = stamp;
    for (let at = firstWaiting[facet]; at !== 0; at = waiting[at + 1]) {
      if (marks[waiting[at]] !== stamp) graph.join(facet, waiting[at]);
      marks[waiting[at]] = stamp;
    }
    firstWaiting[facet] = 0;
  }

  /** Makes room for this many entries, and leaves the sums of some vertices' keys in the first. */
  private sum(vertices: Int32Array, count: number, room: number): void {
    const { keys, length } = this;
    if (length + room * ENTRY > this.entries.length) this.entries = withRoom(this.entries, length + room * ENTRY);
    let first = 0;
    let second = 0;
    for (let i = 0; i < count; i++) {
      first = (first + keys[2 * vertices[i]]) | 0;
      second = (second + keys[2 * vertices[i] + 1]) | 0;
    }
    this.entries[length] = first;
    this.entries[length + 1] = second;
  }
}
