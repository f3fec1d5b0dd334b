// The ridges of one facet, as bit sets over that facet's vertices, and the faces that bound each ridge.
import { withRoom } from '../core/arrays.js';
import type { FacetGraph } from './facet-graph.js';

/** A neighbour with this many times the facet's vertices is searched, and not read from end to end. */
const MUCH_LARGER = 12;

/** Ridge i is what the facet shares with its ith neighbour. */
export class RidgeSets {
  /** The vertices that `readRidge` or `readSide` last found, ascending. */
  found: Int32Array = new Int32Array(64);
  /** The other ridges that `findSides` last found. */
  sides: Int32Array = new Int32Array(64);
  /** The number of words and vertices that have been looked at. */
  work = 0;

  private facet = 0;
  private words = 1;
  private hasAll = false;
  private bits: Int32Array = new Int32Array(256);
  /** For each vertex, its position in the facet counted from 1, or 0. */
  private positions: Int32Array = new Int32Array(64);
  /** The ridges that share each number of vertices with the one in hand, as linked lists. They are counted from 1. */
  private firstOfSize: Int32Array = new Int32Array(64);
  private nextOfSize: Int32Array = new Int32Array(64);

  constructor(private readonly graph: FacetGraph) {}

  load(facet: number): void {
    const { vertices, neighbors, vertexCount } = this.graph;
    const size = vertices.sizes[facet];
    const ridgeCount = neighbors.sizes[facet];
    this.facet = facet;
    this.words = (size + 31) >> 5;
    this.hasAll = false;
    if (vertexCount > this.positions.length) this.positions = withRoom(this.positions, vertexCount);
    if (size >= this.found.length) this.found = withRoom(this.found, size + 1);
    if (ridgeCount * this.words > this.bits.length) this.bits = withRoom(this.bits, ridgeCount * this.words);
    const { items } = vertices;
    for (let i = 0, at = vertices.starts[facet]; i < size; i++) this.positions[items[at + i]] = i + 1;
  }

  /** To be called before the facet's vertices change, or another is loaded. */
  unload(): void {
    const { items, starts, sizes } = this.graph.vertices;
    const end = starts[this.facet] + sizes[this.facet];
    for (let at = starts[this.facet]; at < end; at++) this.positions[items[at]] = 0;
  }

  /** Puts the vertices that the facet shares with a neighbour into `found`, and returns their number. */
  readRidge(neighbor: number): number {
    const { vertices } = this.graph;
    const { items, starts, sizes } = vertices;
    const { facet, found, positions } = this;
    let count = 0;
    if (sizes[neighbor] > MUCH_LARGER * sizes[facet]) {
      const end = starts[facet] + sizes[facet];
      for (let at = starts[facet]; at < end; at++) if (vertices.holds(neighbor, items[at])) found[count++] = items[at];
      this.work += MUCH_LARGER * sizes[facet];
      return count;
    }
    const end = starts[neighbor] + sizes[neighbor];
    for (let at = starts[neighbor]; at < end; at++) {
      // The store comes before the test, so that the loop has no branch to mispredict.
      found[count] = items[at];
      count += -positions[items[at]] >>> 31;
    }
    this.work += sizes[neighbor];
    return count;
  }

  /**
   * Puts into `sides` the other ridges that meet this one in a face of one dimension less, and returns their number.
   * Each such face has at least `least` vertices, and they are the largest of the sets that it shares with others.
   * The ridges' neighbours must still be those that the facet had when it was loaded. It overwrites `found`.
   */
  findSides(ridge: number, least: number): number {
    const ridgeCount = this.graph.neighbors.sizes[this.facet];
    if (!this.hasAll) this.fillBits(ridgeCount);
    const { bits, words, sides, firstOfSize, nextOfSize } = this;
    let largest = 0;
    for (let other = 0; other < ridgeCount; other++) {
      let shared = 0;
      for (let k = 0; k < words; k++) shared += bitCount(bits[ridge * words + k] & bits[other * words + k]);
      if (shared < least || other === ridge) continue;
      nextOfSize[other] = firstOfSize[shared];
      firstOfSize[shared] = other + 1;
      largest = Math.max(largest, shared);
    }
    // Going from the largest down, a set is a side unless it lies within a larger side.
    let count = 0;
    for (let size = largest; size >= least; size--) {
      const larger = count;
      for (let other = firstOfSize[size] - 1; other >= 0; other = nextOfSize[other] - 1) {
        let i = 0;
        while (i < larger && !this.covers(ridge, sides[i], other)) i++;
        if (i === larger) sides[count++] = other;
        this.work += i;
      }
      firstOfSize[size] = 0;
    }
    this.work += 2 * ridgeCount * words;
    return count;
  }

  /** After `findSides`: puts the vertices that two ridges share into `found`, and returns their number. */
  readSide(ridge: number, other: number): number {
    const { items, starts } = this.graph.vertices;
    const { bits, words, found } = this;
    let count = 0;
    for (let k = 0, last = starts[this.facet] + 31; k < words; k++, last += 32) {
      for (let word = bits[ridge * words + k] & bits[other * words + k]; word !== 0; word &= word - 1) {
        found[count++] = items[last - Math.clz32(word & -word)];
      }
    }
    this.work += count;
    return count;
  }

  /** Whether what a ridge shares with the `large` one includes what it shares with the `small` one. */
  private covers(ridge: number, large: number, small: number): boolean {
    const { bits, words } = this;
    for (let k = 0; k < words; k++) {
      if ((bits[ridge * words + k] & bits[small * words + k] & ~bits[large * words + k]) !== 0) return false;
    }
    return true;
  }

  private fillBits(ridgeCount: number): void {
    const { items, starts } = this.graph.neighbors;
    const { bits, words, found, positions } = this;
    for (let at = 0; at < ridgeCount * words; at++) bits[at] = 0;
    for (let ridge = 0; ridge < ridgeCount; ridge++) {
      const size = this.readRidge(items[starts[this.facet] + ridge]);
      for (let i = 0; i < size; i++) {
        const position = positions[found[i]] - 1;
        bits[ridge * words + (position >> 5)] |= 1 << position;
      }
    }
    if (ridgeCount > this.sides.length || found.length > this.firstOfSize.length) {
      this.sides = withRoom(this.sides, ridgeCount);
      this.nextOfSize = withRoom(this.nextOfSize, ridgeCount);
      this.firstOfSize = withRoom(this.firstOfSize, found.length);
    }
    this.hasAll = true;
  }
}

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
