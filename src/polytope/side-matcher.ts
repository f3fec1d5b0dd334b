// Pairs up the sides of a horizon's ridges, which tells which facets at the new vertex are neighbours.
//
// A side is a face of a ridge that has one dimension less. The horizon is a closed surface, so each side belongs to
// just two of its ridges. A side is known by two sums of random keys of its vertices. If those sums occur just twice,
// they belong to one side, so a pairing that succeeds is proven. If they occur once or more than twice, it fails.
import { withRoom } from '../core/arrays.js';
import { hashOfPosition } from '../core/random.js';

const ENTRY = 3;
const PAIRED = -1;

export class SideMatcher {
  /** After `match`: the owners of each side, two at a time. */
  pairs: Int32Array = new Int32Array(256);
  /** For each side: its two sums, and its owner or PAIRED. */
  private entries: Int32Array = new Int32Array(256 * ENTRY);
  private length = 0;
  /** For each vertex, its two keys. */
  private keys: Int32Array = new Int32Array(0);
  /** Open addressing. Each side is kept by the position of its first entry's owner. */
  private table: Int32Array = new Int32Array(0);

  reset(vertexCount: number): void {
    this.length = 0;
    const known = this.keys.length;
    this.keys = withRoom(this.keys, 2 * vertexCount + 64);
    for (let at = known; at < this.keys.length; at++) this.keys[at] = mixedAgain(hashOfPosition(at));
  }

  /** Adds the side with the first `count` of these vertices. */
  add(vertices: Int32Array, count: number, owner: number): void {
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

  /** The number of entries that it writes to `pairs`, or −1 if the sides do not pair up. */
  match(): number {
    const count = this.length / ENTRY;
    const mask = (2 << (32 - Math.clz32(count))) - 1;
    this.table = withRoom(this.table, mask + 1).fill(0, 0, mask + 1);
    this.pairs = withRoom(this.pairs, count);
    const { entries, table, pairs, length } = this;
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
      if (entries[other] === PAIRED) return -1;
      pairs[paired++] = entries[other];
      pairs[paired++] = entries[at + 2];
      entries[other] = PAIRED;
    }
    return paired === count ? paired : -1;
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

/** The low bits choose the slot, so they must depend on the high ones. */
const mixedAgain = (bits: number): number => bits ^ (bits >>> 15);
