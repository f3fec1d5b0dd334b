// Hands out short typed arrays as views of longer ones: a buffer for each would cost more than its cell.

/** A clone of a view copies its whole buffer, so buffers stay small. */
const MOST = 2 ** 14;

type Values = Float64Array | Uint32Array;

interface ArrayKind<Kind> {
  new (buffer: ArrayBuffer, byteOffset?: number, length?: number): Kind;
  readonly BYTES_PER_ELEMENT: number;
}

export class Slab<Kind extends Values> {
  /** All of the buffer that is being handed out. */
  page: Kind;
  protected buffer = new ArrayBuffer(0);
  private used = 0;

  constructor(protected readonly Kind: ArrayKind<Kind>) {
    this.page = new Kind(this.buffer);
  }

  take(length: number): Kind {
    const start = this.reserve(length);
    return new this.Kind(this.buffer, start * this.Kind.BYTES_PER_ELEMENT, length);
  }

  /** Gives where the room starts in `page`, which may be a new one. */
  protected reserve(length: number): number {
    if (this.used + length > this.page.length) {
      const size = Math.max(length, Math.min(2 * this.page.length, MOST));
      this.buffer = new ArrayBuffer(size * this.Kind.BYTES_PER_ELEMENT);
      this.page = new this.Kind(this.buffer);
      this.used = 0;
    }
    this.used += length;
    return this.used - length;
  }
}

/** A slab whose lists are written first, in any order, and get their views only when those are asked for. */
export class KeyedSlab<Kind extends Values> extends Slab<Kind> {
  private readonly buffers: ArrayBuffer[] = [this.buffer];
  /** For each key, its list's buffer, start and length. */
  private readonly places: Int32Array;

  constructor(Kind: ArrayKind<Kind>, keyCount: number) {
    super(Kind);
    this.places = new Int32Array(3 * keyCount);
  }

  /** Gives where in `page` the list is to be written. */
  add(key: number, length: number): number {
    const { buffers, places } = this;
    const start = this.reserve(length);
    if (buffers[buffers.length - 1] !== this.buffer) buffers.push(this.buffer);
    places[3 * key] = buffers.length - 1;
    places[3 * key + 1] = start;
    places[3 * key + 2] = length;
    return start;
  }

  /** Null if the key has no list, or an empty one. */
  get(key: number): Kind | null {
    const { Kind, buffers, places } = this;
    const length = places[3 * key + 2];
    return length === 0
      ? null
      : new Kind(buffers[places[3 * key]], places[3 * key + 1] * Kind.BYTES_PER_ELEMENT, length);
  }
}
