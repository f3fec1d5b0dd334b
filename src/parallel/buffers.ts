// Reuses the memory that carries points to the workers: filling it again is many times faster than touching new pages.
// It is shared where the platform allows, since V8 checks every typed array access on a thread that has once
// transferred a buffer, which slows the kernels, and the caller's own code, by about a sixth.
/** Up to this size, buffers come in powers of two, so that one call's fit the next call. */
const LARGEST_KEPT = 2 ** 26;
const MOST_KEPT_BYTES = 2 ** 28;
/** Shared memory does not hasten a collection, so what failed and aborted calls drop would pile up without a limit. */
export const MOST_SHARED_BYTES = 2 ** 28;

export class Buffers {
  private readonly bySize = new Map<number, ArrayBufferLike[]>();
  private keptBytes = 0;
  /** The shared ones that were made here, as against the caller's own. */
  private readonly made = new WeakSet<SharedArrayBuffer>();
  /** The bytes of those that have not been collected, whether in use, kept or dropped. */
  private sharedBytes = 0;
  private readonly collected = new FinalizationRegistry<number>((size) => (this.sharedBytes -= size));

  /** The array may hold what an earlier use left in it. */
  doubles(length: number): Float64Array {
    return new Float64Array(this.take(8 * length), 0, length);
  }

  singles(length: number): Float32Array {
    return new Float32Array(this.take(4 * length), 0, length);
  }

  /** Keeps for reuse a buffer that no thread will read again. */
  giveBack(buffer: ArrayBufferLike): void {
    const size = buffer.byteLength;
    if (!(buffer instanceof ArrayBuffer || this.made.has(buffer))) return;
    if (size > LARGEST_KEPT || this.keptBytes + size > MOST_KEPT_BYTES) return;
    this.keptBytes += size;
    const kept = this.bySize.get(size) ?? [];
    kept.push(buffer);
    this.bySize.set(size, kept);
  }

  clear(): void {
    this.bySize.clear();
    this.keptBytes = 0;
  }

  private take(bytes: number): ArrayBufferLike {
    const size = bytes > LARGEST_KEPT ? bytes : 2 ** Math.ceil(Math.log2(Math.max(bytes, 64)));
    const kept = this.bySize.get(size)?.pop();
    if (kept) {
      this.keptBytes -= size;
      return kept;
    }
    const mayShare = typeof SharedArrayBuffer === 'function' && this.sharedBytes + size <= MOST_SHARED_BYTES;
    if (!mayShare) return new ArrayBuffer(size);
    const shared = new SharedArrayBuffer(size);
    this.made.add(shared);
    this.sharedBytes += size;
    this.collected.register(shared, size);
    return shared;
  }
}
