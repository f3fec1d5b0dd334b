// Lends zeroed arrays that last for one call. New memory for each would cost a small shape as much as its triangles, and a
// large one a tenth of its time in page faults.

/** What a point or a segment needs, with some to spare. Arrays that do not fit get memory of their own. */
const BYTES_PER_ITEM = 88;
/** A buffer of the first size is kept when it is idle. Larger ones are kept weakly, up to the second size. */
const SMALL_BYTES = 2 ** 16;
const MOST_KEPT_BYTES = 2 ** 25;

let small: ArrayBuffer | undefined;
let large: WeakRef<ArrayBuffer> | undefined;

export class Workspace {
  private readonly buffer: ArrayBuffer;
  private readonly size: number;
  private used = 0;

  /**
   * For this many points and segments. A call from within another, as from a `maxArea` function, gets a buffer of its
   * own.
   */
  constructor(itemCount: number) {
    // Sizes are powers of two, so that a script whose shapes keep growing makes only a few.
    let size = SMALL_BYTES;
    while (size < BYTES_PER_ITEM * itemCount && size < MOST_KEPT_BYTES) size *= 2;
    const idle = size === SMALL_BYTES ? small : large?.deref();
    this.buffer = idle && idle.byteLength >= size ? idle : new ArrayBuffer(size);
    this.size = size;
    if (size === SMALL_BYTES) small = undefined;
    else large = undefined;
  }

  ints(length: number): Int32Array {
    const at = this.take(4 * length);
    return at < 0 ? new Int32Array(length) : new Int32Array(this.buffer, at, length);
  }

  doubles(length: number): Float64Array {
    const at = this.take(8 * length);
    return at < 0 ? new Float64Array(length) : new Float64Array(this.buffer, at, length);
  }

  /** None of the arrays may be used after this. A call that fails need not close, and loses only the buffer. */
  close(): void {
    new Uint8Array(this.buffer, 0, this.used).fill(0);
    if (this.size === SMALL_BYTES) small = this.buffer;
    else large = new WeakRef(this.buffer);
  }

  /** Where some bytes start, or −1 if they do not fit. */
  private take(bytes: number): number {
    const at = this.used;
    if (at + bytes > this.size) return -1;
    this.used = (at + bytes + 7) & -8;
    return at;
  }
}
