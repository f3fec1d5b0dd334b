import { withRoom } from '../../core/arrays.js';
import { checkSimplexLimit, firstMesh, type Complex, type Insertions } from './complex.js';

/** In `corners`, the first entry of a slot that holds no simplex. */
const VACANT = -1;

/** A closed mesh of triangles or tetrahedra, in which a face knows its place in the simplex on its far side. */
export class LinkedMesh {
  /** Three or four sites for each slot. */
  corners: Int32Array;
  /** For each entry of `corners`, the link across the face opposite it: 4 · the neighbour + the far corner's place. */
  links: Int32Array;
  /** For each slot, the last mark that a search gave it. */
  marks: Int32Array;
  private slotCount = 0;
  private count = 0;
  /** The first vacant slot, or −1; each holds the next in its first link. */
  private vacant = -1;
  private readonly size: number;
  private readonly maxFacets: number;

  /** Starts with the simplex of the first sites, and room for the `expected` number. */
  constructor(insertions: Insertions, expected: number) {
    const size = (this.size = insertions.lift.rank + 1);
    this.maxFacets = insertions.maxFacets;
    this.marks = new Int32Array(Math.min(expected, this.maxFacets));
    this.corners = new Int32Array(size * this.marks.length);
    this.links = new Int32Array(size * this.marks.length);
    this.reserve(size + 1);
    this.slotCount = this.count = size + 1;
    const { corners, neighbors } = firstMesh(insertions);
    for (let at = 0; at < size * (size + 1); at++) {
      const far = neighbors[at] * size;
      this.corners[at] = corners[at];
      this.links[at] = 4 * neighbors[at] + neighbors.indexOf(Math.floor(at / size), far) - far;
    }
  }

  /** Makes room for this many more simplices. It may replace the arrays. */
  reserve(more: number): void {
    const count = this.count + more;
    if (count > this.maxFacets) checkSimplexLimit(count, this.maxFacets);
    if (count <= this.marks.length) return;
    this.marks = withRoom(this.marks, count);
    this.corners = withRoom(this.corners, this.size * this.marks.length);
    this.links = withRoom(this.links, this.size * this.marks.length);
  }

  take(): number {
    this.count++;
    const slot = this.vacant;
    if (slot < 0) return this.slotCount++;
    this.vacant = this.links[slot * this.size];
    return slot;
  }

  release(slot: number): void {
    this.corners[slot * this.size] = VACANT;
    this.links[slot * this.size] = this.vacant;
    this.vacant = slot;
    this.count--;
  }

  /** The finite simplices, with their sites renamed. They are packed in place, which uses up the mesh. */
  finish(names: Int32Array): Complex {
    const length = this.pack() * this.size;
    rename(this.corners, this.links, length, names);
    return { corners: trim(this.corners, length), neighbors: trim(this.links, length) };
  }

  /** Moves the last finite simplices into the slots of the others, and gives their number. Boundary links become −1. */
  private pack(): number {
    let end = this.slotCount;
    for (let slot = 0; slot < end; slot++) {
      if (this.staysFinite(slot)) continue;
      do end--;
      while (end > slot && !this.staysFinite(end));
      if (end > slot) this.move(end, slot);
    }
    return end;
  }

  /** Whether a slot holds a finite simplex. An infinite one is cut from its neighbours. */
  private staysFinite(slot: number): boolean {
    const { corners, links, size } = this;
    const at = slot * size;
    if ((corners[at] | corners[at + 1] | corners[at + size - 1]) >= 0) return true;
    if (corners[at] !== VACANT) for (let k = 0; k < size; k++) this.setFarLink(links[at + k], -1);
    return false;
  }

  private move(slot: number, to: number): void {
    const { corners, links, size } = this;
    for (let k = 0; k < size; k++) {
      corners[to * size + k] = corners[slot * size + k];
      this.setFarLink((links[to * size + k] = links[slot * size + k]), 4 * to + k);
    }
  }

  private setFarLink(link: number, back: number): void {
    if (link >= 0) this.links[(link >> 2) * this.size + (link & 3)] = back;
  }
}

function rename(corners: Int32Array, links: Int32Array, length: number, names: Int32Array): void {
  for (let at = 0; at < length; at++) {
    corners[at] = names[corners[at]];
    links[at] >>= 2;
  }
}

/** A copy only where it frees much memory. */
function trim(array: Int32Array, length: number): Int32Array {
  return array.length - length > length / 8 ? array.slice(0, length) : array.subarray(0, length);
}
