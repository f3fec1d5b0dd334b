// Sorts plane points by x with a stable distribution sort, in about linear time. The extent in x must be finite.
import { withRoom } from '../../core/arrays.js';
import { endsOn } from '../../points/cloud.js';

/** Runs up to this long are left to insertion. */
const SHORT_RUN = 24;

/** Plane points that are moved about together with their indices. */
export interface Records {
  readonly xy: Float64Array;
  readonly ids: Int32Array;
}

export class SorterByX {
  private heldXy: Float64Array = new Float64Array(0);
  private heldIds: Int32Array = new Int32Array(0);
  private buckets: Int32Array = new Int32Array(0);
  private starts: Int32Array = new Int32Array(0);

  /** Sorts the records from `from` up to `to`: ascending for `direction` 1, descending for −1. */
  sort(records: Records, from: number, to: number, direction: number): void {
    if (to - from > SHORT_RUN) this.distribute(records, from, to, direction);
    insertionSort(records, from, to, direction);
  }

  /** Leaves only short runs out of order. The two ends part at each level, and the range shrinks at least 49-fold. */
  private distribute(records: Records, from: number, to: number, direction: number): void {
    const count = to - from;
    this.heldXy = withRoom(this.heldXy, 2 * count);
    this.heldIds = withRoom(this.heldIds, count);
    this.buckets = withRoom(this.buckets, count);
    this.starts = withRoom(this.starts, 2 * count);
    const held = { xy: this.heldXy.subarray(0, 2 * count), ids: this.heldIds.subarray(0, count) };
    held.xy.set(records.xy.subarray(2 * from, 2 * to));
    held.ids.set(records.ids.subarray(from, to));
    const [min, max] = endsOn(held.xy, 0, 2);
    if (min === max) return;
    const buckets = this.buckets.subarray(0, count);
    const starts = this.starts.subarray(0, 2 * count).fill(0);
    chooseBuckets(held.xy, direction > 0 ? min : max, direction * (max - min), buckets, starts);
    const longRuns = placeBuckets(starts, from);
    moveToBuckets(held, buckets, starts, records);
    for (let i = 0; i < longRuns.length; i += 2) this.distribute(records, longRuns[i], longRuns[i + 1], direction);
  }
}

function chooseBuckets(xy: Float64Array, first: number, span: number, buckets: Int32Array, sizes: Int32Array): void {
  for (let i = 0; i < buckets.length; i++) {
    const bucket = (((xy[2 * i] - first) / span) * (sizes.length - 1)) | 0;
    buckets[i] = bucket;
    sizes[bucket]++;
  }
}

/** Turns sizes into starts, and gives the start and the end of each bucket that is too long for insertion. */
function placeBuckets(starts: Int32Array, from: number): number[] {
  const longRuns: number[] = [];
  for (let bucket = 0, start = from; bucket < starts.length; bucket++) {
    const size = starts[bucket];
    if (size > SHORT_RUN) longRuns.push(start, start + size);
    starts[bucket] = start;
    start += size;
  }
  return longRuns;
}

function moveToBuckets(held: Records, buckets: Int32Array, starts: Int32Array, { xy, ids }: Records): void {
  for (let i = 0; i < buckets.length; i++) {
    const at = starts[buckets[i]]++;
    xy[2 * at] = held.xy[2 * i];
    xy[2 * at + 1] = held.xy[2 * i + 1];
    ids[at] = held.ids[i];
  }
}

function insertionSort({ xy, ids }: Records, from: number, to: number, direction: number): void {
  for (let i = from + 1; i < to; i++) {
    const x = xy[2 * i];
    if (direction * (x - xy[2 * i - 2]) >= 0) continue;
    const y = xy[2 * i + 1];
    const id = ids[i];
    let at = i;
    do {
      xy[2 * at] = xy[2 * at - 2];
      xy[2 * at + 1] = xy[2 * at - 1];
      ids[at] = ids[at - 1];
      at--;
    } while (at > from && direction * (x - xy[2 * at - 2]) < 0);
    xy[2 * at] = x;
    xy[2 * at + 1] = y;
    ids[at] = id;
  }
}
