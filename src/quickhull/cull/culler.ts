// Builds the cull's tables from a sample's hull, and runs its two tests on blocks of points.
import type { Boundary } from '../../core/boundary.js';
import type { Cloud } from '../../points/cloud.js';
import type { PointSource } from '../../points/source.js';
import { hullAssemblies } from '../hull-assembly.js';
import { HELD_BEFORE_FULL } from './block-culler.js';
import { cellEndsOf, cellTableOf, type CullTables } from './cell-table.js';
import { columnsOf } from './columns.js';
import { gridOver, type Grid } from './grid.js';
import type { Lookup } from './scalar-lookup.js';
import { openLookup } from './simd-lookup.js';
import type { Survivors } from './survivors.js';

export type { CullTables };

/** Sizes the grid for `count` points. Returns null if the hull is too thin or too extreme for the proof in grid.ts. */
export function tablesOfHull(sample: Cloud, hull: Boundary, count: number): CullTables | null {
  const isPlane = sample.dimension === 2;
  const sizeInSpace = count < 20_000 ? 16 : count < 200_000 ? 32 : 64;
  const grid = gridOver(sample, hull, isPlane ? 1024 : sizeInSpace);
  if (!grid) return null;
  const { columns, ends } = rasterise(grid, hull);
  const cells = cellTableOf(grid, ends);
  return cells && { size: grid.size, frame: Float64Array.of(...grid.origin, ...grid.scale), columns, cells };
}

function rasterise({ size, shrunk }: Grid, { rank, corners }: Boundary): { columns: Float64Array; ends: Int32Array } {
  const assembly = hullAssemblies.open(shrunk.byteLength + corners.byteLength);
  if (!assembly) {
    const columns = columnsOf(shrunk, corners, rank, size);
    return { columns, ends: cellEndsOf(columns, rank, size) };
  }
  const { exports } = assembly;
  const address = exports.columnsOf(assembly.putDoubles(shrunk), assembly.putInts(corners), rank, size);
  const ends = assembly.takeInts(exports.cellEndsOf(address, rank, size));
  const columns = assembly.doublesAt(address).slice();
  hullAssemblies.close(assembly);
  return { columns, ends };
}

/** Adds to some survivors the points that are not proven interior. The last of them arrive when it is closed. */
export class Culler {
  /** The number of points that have survived so far. */
  survived = 0;
  private readonly lookup: Lookup;
  private readonly survivors: Survivors;
  private readonly dimension: number;
  private held = 0;

  constructor(tables: CullTables, survivors: Survivors) {
    this.lookup = openLookup(tables);
    this.survivors = survivors;
    this.dimension = tables.cells.dimension;
  }

  /** Takes up to BLOCK_POINTS points. */
  cull(source: PointSource, first: number, count: number): void {
    const { lookup, held } = this;
    this.held = lookup.hold(lookup.listUnproven(source, first, count), first, held);
    this.survived += this.held - held;
    if (this.held > HELD_BEFORE_FULL) this.handOver();
  }

  close(): void {
    this.handOver();
    this.lookup.close?.();
  }

  private handOver(): void {
    const { coordinates, ids } = this.lookup.held;
    this.survivors.add(coordinates.subarray(0, this.held * this.dimension), ids.subarray(0, this.held));
    this.held = 0;
  }
}
