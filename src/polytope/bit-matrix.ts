// Which of some faces hold which of some vertices, as one bit set for each face.
//
// Let the faces be all the sides of one polytope, or all its sides at one vertex. Then a face's neighbours are those
// with which it shares a set that no other shares more than. This is the combinatorial test of the double description
// method.
import { withRoom } from '../core/arrays.js';

export class BitMatrix {
  /** What `findNeighbors` last found. */
  neighbors: Int32Array = new Int32Array(64);
  /** The number of words that have been looked at. */
  work = 0;
  /** For each face, `words` words. */
  bits: Int32Array = new Int32Array(64);

  private words = 0;
  private faceCount = 0;
  /** The faces that share each number of vertices with the one in hand, as linked lists. They are counted from 1. */
  private firstOfSize: Int32Array = new Int32Array(64);
  private nextOfSize: Int32Array = new Int32Array(64);

  reset(faceCount: number, vertexCount: number): void {
    this.faceCount = faceCount;
    this.words = (vertexCount + 31) >> 5;
    const length = faceCount * this.words;
    if (length > this.bits.length) this.bits = withRoom(this.bits, length);
    if (vertexCount >= this.firstOfSize.length) this.firstOfSize = withRoom(this.firstOfSize, vertexCount + 1);
    if (faceCount > this.neighbors.length) {
      this.neighbors = withRoom(this.neighbors, faceCount);
      this.nextOfSize = withRoom(this.nextOfSize, faceCount);
    }
    const { bits } = this;
    for (let at = 0; at < length; at++) bits[at] = 0;
  }

  set(face: number, vertex: number): void {
    this.bits[face * this.words + (vertex >> 5)] |= 1 << vertex;
  }

  /** Lists a face's neighbours, and returns their number. Each is sure to share at least `least` vertices with it. */
  findNeighbors(face: number, least: number): number {
    const { neighbors, firstOfSize, nextOfSize } = this;
    let count = 0;
    let steps = 0;
    // Going from the largest shared set down, each is a neighbour's unless it lies within a larger one that is.
    for (let size = this.sortBySize(face, least); size >= least; size--) {
      const larger = count;
      for (let other = firstOfSize[size] - 1; other >= 0; other = nextOfSize[other] - 1) {
        const cover = this.findCover(face, other, larger);
        if (cover === larger) neighbors[count++] = other;
        steps += cover;
      }
      firstOfSize[size] = 0;
    }
    this.work += this.faceCount * this.words + (steps >> 1);
    return count;
  }

  /** Writes the ascending vertices that two faces share, each looked up in `table`. Returns their number. */
  readShared(face: number, other: number, table: Int32Array, out: Int32Array): number {
    const { bits, words } = this;
    let count = 0;
    for (let k = 0; k < words; k++) {
      for (let word = bits[face * words + k] & bits[other * words + k]; word !== 0; word &= word - 1) {
        out[count++] = table[32 * k + lowestBit(word)];
      }
    }
    this.work += 2 * count;
    return count;
  }

  /** Fills the lists by size, and returns the largest size. */
  private sortBySize(face: number, least: number): number {
    const { bits, words, faceCount, firstOfSize, nextOfSize } = this;
    const own = bits[face * words];
    let largest = 0;
    for (let other = 0, at = 0; other < faceCount; other++, at += words) {
      let size = bitCount(own & bits[at]);
      for (let k = 1; k < words; k++) size += bitCount(bits[face * words + k] & bits[at + k]);
      if (size < least || other === face) continue;
      nextOfSize[other] = firstOfSize[size];
      firstOfSize[size] = other + 1;
      if (size > largest) largest = size;
    }
    return largest;
  }

  /** The first of `count` neighbours that holds all that two faces share, or else `count`. */
  private findCover(face: number, other: number, count: number): number {
    const { bits, words, neighbors } = this;
    const shared = bits[face * words] & bits[other * words];
    for (let i = 0; i < count; i++) {
      const at = neighbors[i] * words;
      if ((shared & ~bits[at]) !== 0) continue;
      let k = 1;
      while (k < words && (bits[face * words + k] & bits[other * words + k] & ~bits[at + k]) === 0) k++;
      if (k === words) return i;
    }
    return count;
  }
}

export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
