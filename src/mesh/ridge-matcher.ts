// Finds the equal ridges of a list of simplices. A ridge is known by the entry of the corner opposite it.
import { withRoom } from '../core/arrays.js';

export class RidgeMatcher {
  /** For each entry, the first entry with the same ridge: itself, or an earlier one. */
  first: Int32Array = new Int32Array(0);
  /** For each entry, 1 if its simplex orients the ridge as that first one does, else −1. */
  turns: Int32Array = new Int32Array(0);
  /** Open addressing. Each ridge is kept by its first entry, counted from 1. */
  private table: Int32Array = new Int32Array(0);
  private mask = 0;
  /** The entries that have been matched. */
  private length = 0;

  /** Matches the ridges of the simplices of `size` points each in the first `length` entries of `corners`. */
  match(corners: Int32Array, size: number, length = corners.length): this {
    this.mask = maskFor(length);
    this.table = withRoom(this.table, this.mask + 1).fill(0, 0, this.mask + 1);
    this.length = 0;
    return this.extend(corners, size, length);
  }

  /** Like `match`, for a list that has only grown since the last call. It takes time for the new simplices alone. */
  extend(corners: Int32Array, size: number, length: number): this {
    if (maskFor(length) > this.mask) return this.match(corners, size, length);
    this.first = withRoom(this.first, length);
    this.turns = withRoom(this.turns, length);
    const { table, first, turns, mask, length: matched } = this;
    this.length = length;
    for (let start = matched; start < length; start += size) {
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

/**
 * For each of the first `length` entries that were matched, an entry whose simplex runs the opposite way along the same
 * ridge, or −1. Thick facets can have several such pairs on the same points.
 */
export function pairOpposites({ first, turns }: RidgeMatcher, length: number): Int32Array {
  const partners = new Int32Array(length).fill(-1);
  // Each ridge has a stack of the entries that wait for a partner, which all run the same way.
  const top = partners.slice();
  const below = new Int32Array(length);
  for (let at = 0; at < length; at++) {
    const waiting = top[first[at]];
    if (waiting < 0 || turns[waiting] === turns[at]) {
      below[at] = waiting;
      top[first[at]] = at;
    } else {
      top[first[at]] = below[waiting];
      partners[at] = waiting;
      partners[waiting] = at;
    }
  }
  return partners;
}

/** The table's length is a power of two above the number of entries, so a probe always ends. */
const maskFor = (length: number): number => (2 << (32 - Math.clz32(length >> 1))) - 1;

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
