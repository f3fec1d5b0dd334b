// Hands out short typed arrays as views of longer ones: a buffer for each would cost more than its cell.

/** A clone of a view copies its whole buffer, so buffers stay small. */
const MOST = 2 ** 14;

interface ArrayKind<Kind> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Kind;
  readonly BYTES_PER_ELEMENT: number;
}

export class Slab<Kind extends Float64Array | Uint32Array> {
  private buffer = new ArrayBuffer(0);
  private length = 0;
  private used = 0;

  constructor(private readonly Values: ArrayKind<Kind>) {}

  take(length: number): Kind {
    const { Values } = this;
    if (this.used + length > this.length) {
      this.length = Math.max(length, Math.min(2 * this.length, MOST));
      this.buffer = new ArrayBuffer(this.length * Values.BYTES_PER_ELEMENT);
      this.used = 0;
    }
    this.used += length;
    return new Values(this.buffer, (this.used - length) * Values.BYTES_PER_ELEMENT, length);
  }
}
