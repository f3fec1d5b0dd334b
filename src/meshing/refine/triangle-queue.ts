// The bad triangles that wait. It gives those of the lowest bucket first, and those of one bucket in the order that
// they came.
import { withRoom } from '../../core/arrays.js';

/** Two numbers for each entry, from `head` up to `end`. */
interface Bucket {
  entries: Int32Array;
  head: number;
  end: number;
}

const NO_ENTRIES = /* @__PURE__ */ new Int32Array(0);

export class TriangleQueue {
  /** The entry that was taken last: a slot, and the first corner that it had. */
  triangle = 0;
  corner = 0;
  private readonly buckets: Bucket[] = [];
  /** No bucket under this one has an entry. */
  private lowest = 0;

  add(number: number, triangle: number, corner: number): void {
    const { buckets } = this;
    while (buckets.length <= number) buckets.push({ entries: NO_ENTRIES, head: 0, end: 0 });
    const bucket = buckets[number];
    if (bucket.end === bucket.entries.length) bucket.entries = withRoom(bucket.entries, bucket.end + 16);
    bucket.entries[bucket.end++] = triangle;
    bucket.entries[bucket.end++] = corner;
    if (number < this.lowest) this.lowest = number;
  }

  /** False if there is none. */
  take(): boolean {
    for (const { buckets } = this; this.lowest < buckets.length; this.lowest++) {
      const bucket = buckets[this.lowest];
      if (bucket.head < bucket.end) {
        this.triangle = bucket.entries[bucket.head++];
        this.corner = bucket.entries[bucket.head++];
        return true;
      }
      bucket.head = bucket.end = 0;
    }
    return false;
  }
}
