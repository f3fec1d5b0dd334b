// Runs the WebAssembly kernel of assembly/lookup.ts, which looks up four points at a time in a cell table.
import type { PointSource } from '../../points/source.js';
import { BLOCK_POINTS, type CellTable, type Lookup } from './cell-table.js';
import { LOOKUP_BASE64 } from './lookup-binary.js';

// Addresses in the kernel's one page of memory, which starts with a table's ends. assembly/lookup.ts has the same.
const UNPROVEN = 16384;
const BLOCK = 32768;

interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer };
  listUnproven(...parameters: number[]): number;
}

/** The little of this global that is used; the compiler knows it only with the types of the DOM. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

/** A kernel that no call is using; null once it is known that there can be none. */
let idle: Kernel | null | undefined;

/** Null where WebAssembly or its vector instructions are absent or forbidden. */
export function openSimdLookup(table: CellTable): SimdLookup | null {
  if (idle === null) return null;
  try {
    const kernel = idle ?? newKernel();
    // A getter among the caller's points may itself ask for a hull, which then needs a kernel of its own.
    idle = undefined;
    return new SimdLookup(kernel, table);
  } catch {
    idle = null;
    return null;
  }
}

function newKernel(): Kernel {
  const bytes = Uint8Array.from(atob(LOOKUP_BASE64), (letter) => letter.charCodeAt(0));
  return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
}

class SimdLookup implements Lookup {
  readonly block: Float64Array;
  readonly unproven: Int32Array;
  private readonly kernel: Kernel;
  private readonly table: CellTable;

  constructor(kernel: Kernel, table: CellTable) {
    const { buffer } = kernel.memory;
    this.kernel = kernel;
    this.table = table;
    this.block = new Float64Array(buffer, BLOCK);
    this.unproven = new Int32Array(buffer, UNPROVEN, BLOCK_POINTS);
    new Uint16Array(buffer).set(table.ends);
  }

  listUnproven(source: PointSource, first: number, count: number): number {
    const { kernel, block, table } = this;
    const { dimension, bits, origin, scale } = table;
    source.read(first, count, block, 0);
    const w = dimension - 1;
    return kernel.listUnproven(count, dimension, bits, origin[0], origin[1], origin[w], scale[0], scale[1], scale[w]);
  }

  close(): void {
    idle = this.kernel;
  }
}
