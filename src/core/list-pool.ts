// Many lists of integers that grow and shrink, in one flat array.
import { withRoom } from './arrays.js';
import { holdsBetween } from './lists.js';

const NONE = -1;
const LEAST_SIZE_CLASS = 3;

/** Each list has a block of `items` whose length is a power of two. Freed blocks are used again. */
export class ListPool {
  /** List i is `items[starts[i]]` up to `items[starts[i] + sizes[i]]`. Each array is replaced as it grows. */
  items: Int32Array = new Int32Array(1024);
  starts: Int32Array = new Int32Array(64);
  sizes: Int32Array = new Int32Array(64);
  /** The entries of `items` that have ever been in a block. */
  length = 0;
  /** For each list, the base-2 logarithm of its block's length. */
  private sizeClasses: Uint8Array = new Uint8Array(64);
  /** For each size class, the first free block. Each free block starts with the position of the next. */
  private readonly freeBlocks = new Int32Array(32).fill(NONE);

  /** Makes an empty list with room for this many items. Returns its start. */
  open(list: number, room: number): number {
    if (list >= this.starts.length) {
      this.starts = withRoom(this.starts, list + 1);
      this.sizes = withRoom(this.sizes, list + 1);
      this.sizeClasses = withRoom(this.sizeClasses, list + 1);
    }
    const sizeClass = Math.max(LEAST_SIZE_CLASS, 32 - Math.clz32(room - 1));
    let start = this.freeBlocks[sizeClass];
    if (start === NONE) {
      start = this.length;
      this.length += 1 << sizeClass;
      if (this.length > this.items.length) this.items = withRoom(this.items, this.length);
    } else {
      this.freeBlocks[sizeClass] = this.items[start];
    }
    this.starts[list] = start;
    this.sizes[list] = 0;
    this.sizeClasses[list] = sizeClass;
    return start;
  }

  close(list: number): void {
    this.free(this.starts[list], this.sizeClasses[list]);
    this.sizes[list] = 0;
  }

  push(list: number, item: number): void {
    const size = this.sizes[list];
    if (size >> this.sizeClasses[list] !== 0) this.enlarge(list);
    this.items[this.starts[list] + size] = item;
    this.sizes[list] = size + 1;
  }

  /** The position in `items` at which a list holds an item, or −1. */
  find(list: number, item: number): number {
    const { items } = this;
    const end = this.starts[list] + this.sizes[list];
    for (let at = this.starts[list]; at < end; at++) if (items[at] === item) return at;
    return NONE;
  }

  /** Whether an ascending list holds an item. */
  holds(list: number, item: number): boolean {
    return holdsBetween(this.items, this.starts[list], this.starts[list] + this.sizes[list], item);
  }

  /** Drops the items whose entry in `marks` is `mark`. The others keep their order. */
  dropMarked(list: number, marks: Int32Array, mark: number): void {
    const { items } = this;
    const start = this.starts[list];
    const end = start + this.sizes[list];
    let kept = start;
    for (let at = start; at < end; at++) if (marks[items[at]] !== mark) items[kept++] = items[at];
    this.sizes[list] = kept - start;
  }

  private enlarge(list: number): void {
    const from = this.starts[list];
    const size = this.sizes[list];
    const sizeClass = this.sizeClasses[list];
    const to = this.open(list, 2 * size);
    const { items } = this;
    for (let i = 0; i < size; i++) items[to + i] = items[from + i];
    this.free(from, sizeClass);
  }

  private free(start: number, sizeClass: number): void {
    this.items[start] = this.freeBlocks[sizeClass];
    this.freeBlocks[sizeClass] = start;
  }
}
