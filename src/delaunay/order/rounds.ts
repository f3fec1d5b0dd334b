// Chooses the order in which sites are inserted: a biased randomised insertion order.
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
export function inRounds(first: readonly number[], skipped: Uint8Array): Int32Array {
  for (const position of first) skipped[position] = 1;
  const sizes = new Int32Array(ROUND_COUNT);
  drawRounds(skipped, sizes);

  const next = new Int32Array(ROUND_COUNT);
  let count = first.length;
  for (let round = ROUND_COUNT - 1; round >= 0; round--) {
    next[round] = round % 2 === 0 ? count : count + sizes[round] - 1;
    count += sizes[round];
  }
  const order = new Int32Array(count);
  order.set(first);
  deal(skipped, next, order);
  return order;
}

/** Replaces each flag by the round of its position, counted from the last, or by SKIPPED. */
function drawRounds(flags: Uint8Array, sizes: Int32Array): void {
  for (let position = 0; position < flags.length; position++) {
    const round = flags[position] ? SKIPPED : (Math.clz32(hashOfPosition(position)) / ROUND_BITS) | 0;
    flags[position] = round;
    if (round !== SKIPPED) sizes[round]++;
  }
}

function deal(rounds: Uint8Array, next: Int32Array, order: Int32Array): void {
  for (let position = 0; position < rounds.length; position++) {
    const round = rounds[position];
    if (round === SKIPPED) continue;
    order[next[round]] = position;
    next[round] += 1 - 2 * (round & 1);
  }
}
