// A binary heap of integers, with the greatest key on top.

export class Heap {
  private readonly items: number[] = [];
  private readonly keys: number[] = [];
  size = 0;

  /** It starts with the items 0, 1, 2 and so on that have these keys, in linear time. */
  constructor(firstKeys: ArrayLike<number> = []) {
    const { items, keys } = this;
    for (; this.size < firstKeys.length; this.size++) {
      items.push(this.size);
      keys.push(firstKeys[this.size]);
    }
    for (let at = (this.size >> 1) - 1; at >= 0; at--) this.sink(at, items[at], keys[at]);
  }

  get top(): number {
    return this.items[0];
  }

  get topKey(): number {
    return this.keys[0];
  }

  push(item: number, key: number): void {
    const { items, keys } = this;
    let at = this.size++;
    items[at] = item;
    keys[at] = key;
    for (let parent = (at - 1) >> 1; at > 0 && keys[parent] < key; parent = (at - 1) >> 1) {
      items[at] = items[parent];
      keys[at] = keys[parent];
      at = parent;
    }
    items[at] = item;
    keys[at] = key;
  }

  pop(): void {
    const last = --this.size;
    this.sink(0, this.items[last], this.keys[last]);
  }

  lowerTop(key: number): void {
    this.sink(0, this.top, key);
  }

  private sink(at: number, item: number, key: number): void {
    const { items, keys, size } = this;
    for (let child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] > keys[child]) child++;
      if (keys[child] <= key) break;
      items[at] = items[child];
      keys[at] = keys[child];
      at = child;
    }
    items[at] = item;
    keys[at] = key;
  }
}
