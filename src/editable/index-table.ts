// A hash table from the caller's indices to vertices. Unlike a Map it has no limit of 2²⁴ entries, and is one flat array.

const EMPTY = -1;
const FEWEST_BITS = 4;

/** Open addressing with linear probing. It is kept between an eighth and a half full. */
export class IndexTable {
  size = 0;
  private bits = FEWEST_BITS;
  /** Pairs of an index, or EMPTY, and its vertex. */
  private pairs = new Int32Array(2 << FEWEST_BITS).fill(EMPTY);

  /** −1 if the index is not there. */
  get(index: number): number {
    const at = this.find(index);
    return this.pairs[at] === EMPTY ? -1 : this.pairs[at + 1];
  }

  set(index: number, vertex: number): void {
    this.reserve(this.size + 1);
    const at = this.find(index);
    if (this.pairs[at] === EMPTY) this.size++;
    this.pairs[at] = index;
    this.pairs[at + 1] = vertex;
  }

  /** The index must be there. Later pairs of its run move back into the gap, unless that is before their home. */
  delete(index: number): void {
    const { pairs } = this;
    const mask = pairs.length - 1;
    let gap = this.find(index);
    for (let at = (gap + 2) & mask; pairs[at] !== EMPTY; at = (at + 2) & mask) {
      if (((at - this.homeOf(pairs[at])) & mask) < ((at - gap) & mask)) continue;
      pairs[gap] = pairs[at];
      pairs[gap + 1] = pairs[at + 1];
      gap = at;
    }
    pairs[gap] = EMPTY;
    this.size--;
    if (this.bits > FEWEST_BITS && 16 * this.size < pairs.length) this.resize(this.bits - 1);
  }

  /** Makes room for this many indices in all. */
  reserve(size: number): void {
    if (4 * size > this.pairs.length) this.resize(33 - Math.clz32(size - 1));
  }

  /** Visits the pairs in no useful order. */
  forEach(visit: (index: number, vertex: number) => void): void {
    const { pairs } = this;
    for (let at = 0; at < pairs.length; at += 2) if (pairs[at] !== EMPTY) visit(pairs[at], pairs[at + 1]);
  }

  /** Replaces each vertex by its entry in a table. */
  rename(names: Int32Array): void {
    const { pairs } = this;
    for (let at = 0; at < pairs.length; at += 2) if (pairs[at] !== EMPTY) pairs[at + 1] = names[pairs[at + 1]];
  }

  /** Fibonacci hashing spreads consecutive indices evenly. */
  private homeOf(index: number): number {
    return (Math.imul(index, 0x9e3779b1) >>> (32 - this.bits)) << 1;
  }

  /** Where an index is, or would go. */
  private find(index: number): number {
    const { pairs } = this;
    let at = this.homeOf(index);
    while (pairs[at] !== index && pairs[at] !== EMPTY) at = (at + 2) & (pairs.length - 1);
    return at;
  }

  private resize(bits: number): void {
    const old = this.pairs;
    const pairs = new Int32Array(2 << bits).fill(EMPTY);
    this.pairs = pairs;
    this.bits = bits;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === EMPTY) continue;
      const to = this.find(old[from]);
      pairs[to] = old[from];
      pairs[to + 1] = old[from + 1];
    }
  }
}
