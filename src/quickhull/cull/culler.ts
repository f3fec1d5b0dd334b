// Builds the cull's tables from a sample's hull, and runs its two tests on blocks of points.
import type { Boundary } from '../../core/boundary.js';
import type { Cloud } from '../../points/cloud.js';
import type { PointSource } from '../../points/source.js';
import { hullAssemblies } from '../hull-assembly.js';
import { cellEndsOf, cellTableOf, type CullTables, type Lookup } from './cell-table.js';
import { columnsOf } from './columns.js';
import { gridOver, type Grid } from './grid.js';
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
  const assembly = hullAssemblies.open();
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

export class Culler {
  private readonly lookup: Lookup;

  constructor(tables: CullTables) {
    this.lookup = openLookup(tables);
  }

  /** Takes up to BLOCK_POINTS points, adds those that are not proven interior, and returns how many those are. */
  addSurvivors(source: PointSource, first: number, count: number, survivors: Survivors): number {
    const { lookup } = this;
    let found = lookup.listUnproven(source, first, count);
    if (source.dimension === 3) found = lookup.testColumns(found);
    survivors.add(lookup.block, lookup.unproven, found, first);
    return found;
  }

  close(): void {
    this.lookup.close?.();
  }
}
