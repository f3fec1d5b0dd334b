// The one source of random numbers: Blackman and Vigna's xoroshiro128+, in halves of 32 bits.
//
// It is seeded, so the same input is always worked through in the same way. `generatePoints` promises the same points
// for a seed in every release, so neither the seeding nor the way that words make a double may change.

/** The generator's jump polynomial, from its lowest 32 bits up. */
const JUMP = [0xd8f554a5, 0xdf900294, 0x4b3201fc, 0x170865df];

export class Random {
  /** Two words of 64 bits, a and b, each as its low half and then its high half. */
  private state = Int32Array.of(0x2545f491, 0x9e3779b1, 0x85ebca6b, 0x735a2d97);

  /** Without a seed it gives one fixed sequence, and is quicker to make. */
  constructor(seed?: number) {
    if (seed === undefined) return;
    this.state.set([~seed, -1, 0, seed]);
    // The first words after a small seed are poorly mixed.
    this.jump();
  }

  /** 32 random bits, as a signed integer. */
  word(): number {
    const { state } = this;
    const low = state[0];
    const high = state[1];
    const word = (low + state[2]) | 0;
    const mixedLow = low ^ state[2];
    const mixedHigh = high ^ state[3];
    // With m = a ^ b, a becomes rotl(a, 24) ^ m ^ (m << 16), and b becomes rotl(m, 37).
    state[0] = ((low << 24) | (high >>> 8)) ^ mixedLow ^ (mixedLow << 16);
    state[1] = ((high << 24) | (low >>> 8)) ^ mixedHigh ^ ((mixedHigh << 16) | (mixedLow >>> 16));
    state[2] = (mixedHigh << 5) | (mixedLow >>> 27);
    state[3] = (mixedLow << 5) | (mixedHigh >>> 27);
    return word;
  }

  /** Uniform in [0, 1), with 53 random bits. */
  uniform(): number {
    const high = this.word() & (2 ** 26 - 1);
    const low = this.word() & (2 ** 27 - 1);
    return (high * 2 ** 27 + low) / 2 ** 53;
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return Math.floor(((this.word() >>> 0) / 2 ** 32) * limit);
  }

  /** In place. */
  shuffle<Items extends number[] | Int32Array>(items: Items): Items {
    for (let i = 0; i < items.length; i++) {
      const j = this.below(i + 1);
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
    return items;
  }

  /** Moves on by 2⁶⁴ words. */
  private jump(): void {
    const sum = new Int32Array(4);
    for (let bit = 0; bit < 128; bit++) {
      const isTerm = (JUMP[bit >> 5] >>> (bit & 31)) & 1;
      for (let k = 0; isTerm && k < 4; k++) sum[k] ^= this.state[k];
      this.word();
    }
    this.state = sum;
  }
}

// The two mixers below hold no state. They fix the cull's sample and Delaunay's rounds, and so the order of simplices.

/** The next value of a linear congruential sequence. Its high bits are the well mixed ones. */
export const nextCongruential = (value: number): number => (Math.imul(value, 1664525) + 1013904223) | 0;

/** 32 bits that look unrelated for neighbouring positions. */
export function hashOfPosition(position: number): number {
  let bits = Math.imul(position + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  return Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
}

/**
 * A hash of some positions that does not depend on their order. It has 30 bits, so an engine keeps it as an integer.
 */
export const hashOfSet = (positions: readonly number[]): number =>
  positions.reduce((sum, position) => (sum + hashOfPosition(position)) | 0, 0) >> 2;
