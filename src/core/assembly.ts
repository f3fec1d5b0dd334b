// Runs the WebAssembly builds of portable code, and moves arrays into and out of their memory.
//
// A memory never grows. Growth detaches its buffer, and after the first such event V8 checks every use of a typed array
// in the whole process. So each user asks for all that it could need: pages cost nothing until they are touched.

/** The little of this global that is used; the compiler knows it only with the types of the DOM. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: unknown };
};

/** What every build exports, from assembly/heap.ts. An array is known by the address of its first entry. */
interface HeapExports {
  allocate(length: number, entryBytes: number): number;
  resetHeap(): void;
}

/** Makes the functions that each stand-in of a build imports. */
type ImportsOf<Host> = (
  assembly: Assembly<unknown, Host>,
) => Record<string, Record<string, (...parameters: number[]) => unknown>>;

const PAGE_BYTES = 2 ** 16;
/** Every heap has this much beyond what was asked for, which covers its small arrays. */
const SPARE_BYTES = 2 ** 20;
/** The least memory, which is kept when it is idle. Larger ones are kept weakly, up to the second size. */
const SMALL_BYTES = 2 ** 22;
const MOST_KEPT_BYTES = 2 ** 26;

/** What a build throws when it allocates more than was asked for. */
export const HEAP_FULL = /* @__PURE__ */ new RangeError('The WebAssembly heap is full.');

/** One instance of a build, with a heap of its own. */
export class Assembly<Exports, Host> {
  readonly exports: Exports & HeapExports;
  readonly byteLength: number;
  /** The object that the build's imports call. */
  host: Host | null = null;
  private readonly ints: Int32Array;
  private readonly doubles: Float64Array;

  constructor(module: object, importsOf: ImportsOf<Host>, bytes: number) {
    const pages = Math.ceil(bytes / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const imports = { env: { memory }, heap: { refuse }, ...importsOf(this) };
    this.exports = new WebAssembly.Instance(module, imports).exports as Exports & HeapExports;
    this.byteLength = pages * PAGE_BYTES;
    this.ints = new Int32Array(memory.buffer);
    this.doubles = new Float64Array(memory.buffer);
  }

  putInts(values: Int32Array): number {
    const address = this.exports.allocate(values.length, 4);
    this.ints.set(values, address >> 2);
    return address;
  }

  putDoubles(values: Float64Array): number {
    const address = this.exports.allocate(values.length, 8);
    this.doubles.set(values, address >> 3);
    return address;
  }

  /** A view of an array, which holds until the instance is handed back. */
  intsAt(address: number): Int32Array {
    return this.ints.subarray(address >> 2, (address >> 2) + this.lengthAt(address));
  }

  doublesAt(address: number): Float64Array {
    return this.doubles.subarray(address >> 3, (address >> 3) + this.lengthAt(address));
  }

  /** A copy of an array. For a short one that is quicker than copying a view. */
  takeInts(address: number): Int32Array {
    return this.ints.slice(address >> 2, (address >> 2) + this.lengthAt(address));
  }

  private lengthAt(address: number): number {
    return this.ints[(address >> 2) - 1];
  }
}

function refuse(): never {
  throw HEAP_FULL;
}

/**
 * Compiles a build on first use, and lends out its instances. Several can be in use at once, since one stage may call
 * another, and a getter among the caller's points may call the library.
 */
export class AssemblyPool<Exports, Host> {
  /** Null once it is known that there can be none. */
  private module: object | null | undefined;
  private readonly small: Assembly<Exports, Host>[] = [];
  private large: WeakRef<Assembly<Exports, Host>> | undefined;

  constructor(
    private readonly binary: () => Uint8Array,
    private readonly importsOf: ImportsOf<Host>,
  ) {}

  get isCompiled(): boolean {
    return Boolean(this.module);
  }

  /**
   * An instance with an empty heap of this size, or null where WebAssembly is absent, forbidden or refused its memory.
   */
  open(bytes: number): Assembly<Exports, Host> | null {
    const needed = bytes + SPARE_BYTES;
    const assembly = (needed <= SMALL_BYTES ? this.small.pop() : this.takeLarge(needed)) ?? this.newAssembly(needed);
    assembly?.exports.resetHeap();
    return assembly;
  }

  /** An instance that is not handed back is simply collected. */
  close(assembly: Assembly<Exports, Host>): void {
    assembly.host = null;
    if (assembly.byteLength <= SMALL_BYTES) this.small.push(assembly);
    else if (assembly.byteLength <= MOST_KEPT_BYTES) this.large = new WeakRef(assembly);
  }

  private takeLarge(bytes: number): Assembly<Exports, Host> | undefined {
    const assembly = this.large?.deref();
    if (!assembly || assembly.byteLength < bytes) return undefined;
    this.large = undefined;
    return assembly;
  }

  /**
   * A weakly kept instance lasts at least until the running script ends. Their sizes are powers of two, so that a
   * script whose inputs keep growing makes only a few.
   */
  private newAssembly(bytes: number): Assembly<Exports, Host> | null {
    if (this.module === null) return null;
    let size = SMALL_BYTES;
    while (size < bytes) size *= 2;
    try {
      this.module ??= new WebAssembly.Module(this.binary());
      return new Assembly(this.module, this.importsOf, size <= MOST_KEPT_BYTES ? size : bytes);
    } catch {
      // Failure is slow, so only a refusal of a large memory leaves it worth trying again.
      if (!this.module || size === SMALL_BYTES) this.module = null;
      return null;
    }
  }
}
