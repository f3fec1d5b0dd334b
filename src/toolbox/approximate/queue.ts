// A binary heap of the positions in `keys`, greatest key first. Only the top's key may change, and only downwards.
import { range } from '../../core/arrays.js';

export class Queue {
  size: number;
  private readonly items: Int32Array;

  constructor(private readonly keys: Float64Array) {
    this.size = keys.length;
    this.items = range(keys.length);
    for (let at = (this.size >> 1) - 1; at >= 0; at--) this.sink(at);
  }

  get top(): number {
    return this.items[0];
  }

  lowerTop(key: number): void {
    this.keys[this.top] = key;
    this.sink(0);
  }

  pop(): void {
    this.items[0] = this.items[--this.size];
    this.sink(0);
  }

  private sink(at: number): void {
    const { keys, items, size } = this;
    const item = items[at];
    for (let child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[items[child + 1]] > keys[items[child]]) child++;
      if (keys[items[child]] <= keys[item]) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = item;
  }
}
