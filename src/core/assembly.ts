// Runs the WebAssembly builds of portable code, and moves arrays into and out of their memory.

/** The little of this global that is used; the compiler knows it only with the types of the DOM. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

/** What every build exports, from assembly/heap.ts. An array is known by the address of its first entry. */
export interface HeapExports {
  readonly memory: { readonly buffer: ArrayBuffer };
  allocate(length: number, entryBytes: number): number;
  resetHeap(): void;
}

/** An idle instance is kept if its memory is within the first of these, and kept weakly if it is within the second. */
const KEPT_BYTES = 2 ** 22;
const WEAKLY_KEPT_BYTES = 2 ** 26;

/** One instance of a build, with a heap of its own. */
export class Assembly<Exports, Host> {
  readonly exports: Exports & HeapExports;
  /** The object that the build's imports call. */
  host: Host | null = null;
  private ints: Int32Array = new Int32Array(0);
  private doubles: Float64Array = new Float64Array(0);

  constructor(module: object, importsOf: ImportsOf<Host>) {
    const host = importsOf(() => this.host as Host);
    this.exports = new WebAssembly.Instance(module, { host }).exports as Exports & HeapExports;
  }

  get byteLength(): number {
    this.renewViews();
    return 4 * this.ints.length;
  }

  putInts(values: Int32Array): number {
    const address = this.exports.allocate(values.length, 4);
    this.renewViews();
    this.ints.set(values, address >> 2);
    return address;
  }

  putDoubles(values: Float64Array): number {
    const address = this.exports.allocate(values.length, 8);
    this.renewViews();
    this.doubles.set(values, address >> 3);
    return address;
  }

  /** A view of an array, which holds until the build next allocates. */
  intsAt(address: number): Int32Array {
    const length = this.lengthAt(address);
    return this.ints.subarray(address >> 2, (address >> 2) + length);
  }

  doublesAt(address: number): Float64Array {
    const length = this.lengthAt(address);
    return this.doubles.subarray(address >> 3, (address >> 3) + length);
  }

  /** A copy of an array. For a short one that is quicker than copying a view. */
  takeInts(address: number): Int32Array {
    const length = this.lengthAt(address);
    return this.ints.slice(address >> 2, (address >> 2) + length);
  }

  private lengthAt(address: number): number {
    this.renewViews();
    return this.ints[(address >> 2) - 1];
  }

  /** The growth of a memory empties its views. */
  private renewViews(): void {
    if (this.ints.length > 0) return;
    this.ints = new Int32Array(this.exports.memory.buffer);
    this.doubles = new Float64Array(this.ints.buffer);
  }
}

/** Makes the functions that a build imports, from a way to reach the host of the moment. */
type ImportsOf<Host> = (host: () => Host) => Record<string, (...parameters: number[]) => number>;

/**
 * Compiles a build on first use, and lends out its instances. Several can be in use at once, since one stage may call
 * another, and a getter among the caller's points may call the library.
 */
export class AssemblyPool<Exports, Host> {
  /** Null once it is known that there can be none. */
  private module: object | null | undefined;
  private readonly idle: Assembly<Exports, Host>[] = [];
  private large: WeakRef<Assembly<Exports, Host>> | undefined;

  constructor(
    private readonly binary: () => Uint8Array,
    private readonly importsOf: ImportsOf<Host>,
  ) {}

  get isCompiled(): boolean {
    return Boolean(this.module);
  }

  /** An instance with an empty heap, or null where WebAssembly is absent, forbidden or refused its memory. */
  open(): Assembly<Exports, Host> | null {
    const assembly = this.large?.deref() ?? this.idle.pop() ?? this.newAssembly();
    this.large = undefined;
    assembly?.exports.resetHeap();
    return assembly;
  }

  /** An instance that is not handed back is simply collected. */
  close(assembly: Assembly<Exports, Host>): void {
    assembly.host = null;
    if (assembly.byteLength <= KEPT_BYTES) this.idle.push(assembly);
    else if (assembly.byteLength <= WEAKLY_KEPT_BYTES) this.large = new WeakRef(assembly);
  }

  private newAssembly(): Assembly<Exports, Host> | null {
    if (this.module === null) return null;
    try {
      this.module ??= new WebAssembly.Module(this.binary());
      return new Assembly(this.module, this.importsOf);
    } catch {
      this.module = null;
      return null;
    }
  }
}
