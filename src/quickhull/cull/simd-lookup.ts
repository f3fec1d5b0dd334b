// Runs the cull's two tests in WebAssembly, where assembly/lookup.ts looks up four points at a time.
import type { PointSource } from '../../points/source.js';
import { hullAssemblies, type HullAssembly } from '../hull-assembly.js';
import { BLOCK_POINTS, type CullTables } from './cell-table.js';
import { ScalarLookup, type Lookup } from './scalar-lookup.js';

/** The look-up is the scalar one where WebAssembly or its vector instructions are absent or forbidden. */
export function openLookup(tables: CullTables): Lookup {
  // The tables and the blocks are among the small arrays that every heap has room for.
  const assembly = hullAssemblies.open(0);
  return assembly ? new SimdLookup(assembly, tables) : new ScalarLookup(tables);
}

class SimdLookup implements Lookup {
  readonly unproven: Int32Array;
  readonly held: Lookup['held'];
  private readonly block: Float64Array;
  private readonly assembly: HullAssembly;
  /** The addresses of `block` and `unproven`, and of the objects that run the tests. */
  private readonly blockAt: number;
  private readonly unprovenAt: number;
  private readonly cellTest: number;
  private readonly culler: number;

  constructor(assembly: HullAssembly, { size, frame, columns, cells }: CullTables) {
    const { exports } = assembly;
    const cellFrame = assembly.putDoubles(Float64Array.of(...cells.origin, ...cells.scale));
    this.assembly = assembly;
    this.cellTest = exports.newCellTest(cells.bits, cellFrame, assembly.putInts(cells.ends));
    this.culler = exports.newBlockCuller(size, assembly.putDoubles(frame), assembly.putDoubles(columns));
    this.blockAt = exports.allocate(BLOCK_POINTS * cells.dimension, 8);
    this.unprovenAt = exports.allocate(BLOCK_POINTS + 1, 4);
    this.block = assembly.doublesAt(this.blockAt);
    this.unproven = assembly.intsAt(this.unprovenAt);
    const coordinates = assembly.doublesAt(exports.heldCoordinates(this.culler));
    this.held = { coordinates, ids: assembly.intsAt(exports.heldIds(this.culler)) };
  }

  listUnproven(source: PointSource, first: number, count: number): number {
    source.read(first, count, this.block, 0);
    return this.assembly.exports.listUnproven(this.cellTest, this.blockAt, this.unprovenAt, count);
  }

  hold(count: number, first: number, held: number): number {
    return this.assembly.exports.hold(this.culler, this.blockAt, this.unprovenAt, count, first, held);
  }

  close(): void {
    hullAssemblies.close(this.assembly);
  }
}
