// Chooses the order in which sites are inserted: a biased randomised insertion order. This is portable code.
import { STRETCH, type Byte } from '../../core/portable.js';
import { hashOfPosition } from '../../core/random.js';

/** Each round has about 2^ROUND_BITS times the sites of the one before. */
const ROUND_BITS = 3;
const ROUND_COUNT = 11;
const SKIPPED = 255;

/**
 * The `first` positions of a curve, and then those not `skipped` in random rounds of growing size, each of which runs
 * along the curve or back. The rounds keep the expected work that of a random order, and the curve keeps each walk
 * short. Chance is a hash of the position, so every run is alike. `skipped` is overwritten.
 */
export function inRounds(first: Int32Array, skipped: Uint8Array): Int32Array {
  for (let i = 0; i < first.length; i++) skipped[first[i]] = 1;
  const sizes = new Int32Array(ROUND_COUNT);
  for (let start = 0; start < skipped.length; start += STRETCH) drawStretch(skipped, start, sizes);

  const next = new Int32Array(ROUND_COUNT);
  let count = first.length;
  for (let round = ROUND_COUNT - 1; round >= 0; round--) {
    next[round] = round % 2 === 0 ? count : count + sizes[round] - 1;
    count += sizes[round];
  }
  const order = new Int32Array(count);
  order.set(first);
  for (let start = 0; start < skipped.length; start += STRETCH) dealStretch(skipped, start, next, order);
  return order;
}

/** Replaces each flag by the round of its position, counted from the last, or by SKIPPED. */
function drawStretch(flags: Uint8Array, start: number, sizes: Int32Array): void {
  const end = Math.min(start + STRETCH, flags.length);
  for (let position = start; position < end; position++) {
    const round = flags[position] !== 0 ? SKIPPED : (Math.clz32(hashOfPosition(position)) / ROUND_BITS) | 0;
    flags[position] = round as Byte;
    if (round !== SKIPPED) sizes[round]++;
  }
}

function dealStretch(rounds: Uint8Array, start: number, next: Int32Array, order: Int32Array): void {
  const end = Math.min(start + STRETCH, rounds.length);
  for (let position = start; position < end; position++) {
    const round: number = rounds[position];
    if (round === SKIPPED) continue;
    order[next[round]] = position;
    next[round] += 1 - 2 * (round & 1);
  }
}
