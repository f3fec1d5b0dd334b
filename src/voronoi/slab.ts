// Hands out short typed arrays as views of longer ones: a buffer for each would cost more than its cell.

const MOST = 2 ** 14;

export class Slab<Kind extends Float64Array | Uint32Array> {
  private values: Kind;
  private used = 0;

  constructor(private readonly Values: new (length: number) => Kind) {
    this.values = new Values(0);
  }

  take(length: number): Kind {
    if (this.used + length > this.values.length) {
      this.values = new this.Values(Math.max(length, Math.min(2 * this.values.length, MOST)));
      this.used = 0;
    }
    this.used += length;
    return this.values.subarray(this.used - length, this.used) as Kind;
  }
}
