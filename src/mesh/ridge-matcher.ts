import { withRoom } from '../core/arrays.js';

/** Finds the equal ridges of a list of simplices. A ridge is known by the entry of the corner opposite it. */
export class RidgeMatcher {
  /** For each entry, the first entry with the same ridge: itself, or an earlier one. */
  first: Int32Array = new Int32Array(0);
  /** For each entry, 1 if its simplex orients the ridge as that first one does, else −1. */
  turns: Int32Array = new Int32Array(0);
  /** Open addressing. Each ridge is kept by its first entry, counted from 1. */
  private table: Int32Array = new Int32Array(0);

  /** Matches the ridges of the simplices of `size` points each in the first `length` entries of `corners`. */
  match(corners: Int32Array, size: number, length = corners.length): this {
    const mask = (2 << (32 - Math.clz32(length >> 1))) - 1;
    const table = (this.table = withRoom(this.table, mask + 1)).fill(0, 0, mask + 1);
    const first = (this.first = withRoom(this.first, length));
    const turns = (this.turns = withRoom(this.turns, length));
    for (let start = 0; start < length; start += size) {
      let whole = 0;
      for (let at = start; at < start + size; at++) whole ^= scramble(corners[at]);
      for (let at = start; at < start + size; at++) {
        let slot = (whole ^ scramble(corners[at])) & mask;
        let turn = 0;
        while (table[slot] > 0 && (turn = relativeTurn(corners, size, at, table[slot] - 1)) === 0) {
          slot = (slot + 1) & mask;
        }
        if (turn === 0) table[slot] = at + 1;
        first[at] = table[slot] - 1;
        turns[at] = turn || 1;
      }
    }
    return this;
  }
}

function scramble(point: number): number {
  const mixed = Math.imul(point + 1, 0x9e3779b1);
  const again = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return again ^ (again >>> 13);
}

/** 0 if two entries are opposite different ridges; else 1 if their simplices orient the ridge alike, −1 if not. */
function relativeTurn(corners: Int32Array, size: number, at: number, other: number): number {
  const start = at - (at % size);
  const otherStart = other - (other % size);
  // The sign of the permutation that takes one simplex to the other, and its odd corner to the other's.
  let taken = 0;
  let turn = 1;
  for (let from = start; from < start + size; from++) {
    let place = from === at ? other - otherStart : 0;
    if (from !== at) {
      while (place < size && corners[otherStart + place] !== corners[from]) place++;
      if (place === size || otherStart + place === other) return 0;
    }
    for (let later = taken >>> place; later !== 0; later &= later - 1) turn = -turn;
    taken |= 1 << place;
  }
  return turn;
}
