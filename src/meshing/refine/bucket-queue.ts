// A queue that gives the items of the lowest bucket first, and those of one bucket in the order that they came.

export class BucketQueue {
  private readonly buckets: number[][] = [];
  /** For each bucket, where its items that have not been taken start. */
  private readonly heads: number[] = [];
  /** No bucket under this one has an item. */
  private lowest = 0;

  add(bucket: number, item: number): void {
    const { buckets, heads } = this;
    while (buckets.length <= bucket) {
      buckets.push([]);
      heads.push(0);
    }
    buckets[bucket].push(item);
    if (bucket < this.lowest) this.lowest = bucket;
  }

  /** −1 if there is none. */
  take(): number {
    const { buckets, heads } = this;
    for (; this.lowest < buckets.length; this.lowest++) {
      const items = buckets[this.lowest];
      if (heads[this.lowest] < items.length) return items[heads[this.lowest]++];
      if (items.length > 0) items.length = heads[this.lowest] = 0;
    }
    return -1;
  }
}
