// Lends zeroed arrays that last for one call. On a small shape, new memory for each would cost as much as the triangles.

/** In entries: enough for a shape of about 500 points. */
const KEPT_LENGTH = 1 << 14;

let kept: ArrayBuffer | null = null;

export class Workspace {
  private readonly buffer: ArrayBuffer;
  private used = 0;

  /** A call from within another, as from a `maxArea` function, gets a buffer of its own. */
  constructor() {
    this.buffer = kept ?? new ArrayBuffer(4 * KEPT_LENGTH);
    kept = null;
  }

  ints(length: number): Int32Array {
    if (this.used + length > KEPT_LENGTH) return new Int32Array(length);
    this.used += length;
    return new Int32Array(this.buffer, 4 * (this.used - length), length);
  }

  /** None of the arrays may be used after this. A call that fails need not close, and loses only the buffer. */
  close(): void {
    new Int32Array(this.buffer, 0, this.used).fill(0);
    kept = this.buffer;
  }
}
