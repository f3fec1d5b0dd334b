// Turns the sites across a cell's faces into the list of neighbours that the caller gets.
import { withRoom } from '../core/arrays.js';

/** Longer lists are left to the engine's sort. */
const MOST_RANKED = 32;

/** A workspace for one list at a time. */
export class NeighborList {
  count = 0;
  private indices = new Int32Array(MOST_RANKED);

  /** `indexOf` gives the caller's index of each site. */
  constructor(private readonly indexOf: Int32Array) {}

  /** Takes the sites among the first `faceCount` entries, which must be distinct, and leaves out the walls. */
  load(across: ArrayLike<number>, faceCount: number): void {
    if (faceCount > this.indices.length) this.indices = withRoom(this.indices, faceCount);
    const { indices, indexOf } = this;
    let count = 0;
    for (let face = 0; face < faceCount; face++) if (across[face] >= 0) indices[count++] = indexOf[across[face]];
    this.count = count;
  }

  /** In ascending order. Counting the smaller indices has no branch, and so beats a sort of a short list. */
  write(target: Uint32Array, start: number): void {
    const { indices, count } = this;
    if (count > MOST_RANKED) return target.set(indices.subarray(0, count).sort(), start);
    for (let i = 0; i < count; i++) {
      const index = indices[i];
      let place = start;
      for (let j = 0; j < count; j++) place = (place - ((indices[j] - index) >> 31)) | 0;
      target[place] = index;
    }
  }
}
