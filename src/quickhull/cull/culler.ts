// Builds the cull's tables from a sample's hull, and runs its two tests on blocks of points.
import type { Boundary } from '../../core/boundary.js';
import type { Cloud } from '../../points/cloud.js';
import type { PointSource } from '../../points/source.js';
import { cellTableOf, ScalarLookup, type CellTable, type Lookup } from './cell-table.js';
import { dropBetweenColumns, polygonColumns, polyhedronColumns, type Columns } from './columns.js';
import { gridOver, type Frame } from './grid.js';
import { openSimdLookup } from './simd-lookup.js';
import type { Survivors } from './survivors.js';

/** All that the two tests need. It is plain data, so that it can be sent to a worker. */
export interface CullTables {
  readonly frame: Frame;
  /** Along each axis in 3-d, and along y in the plane. */
  readonly columns: Columns[];
  readonly cells: CellTable;
}

/** Sizes the grid for `count` points. Returns null if the hull is too thin or too extreme for the proof in grid.ts. */
export function tablesOfHull(sample: Cloud, hull: Boundary, count: number): CullTables | null {
  const isPlane = sample.dimension === 2;
  const sizeInSpace = count < 20_000 ? 16 : count < 200_000 ? 32 : 64;
  const grid = gridOver(sample, hull, isPlane ? 1024 : sizeInSpace);
  if (!grid) return null;
  const columns = isPlane
    ? [polygonColumns(grid, hull.corners)]
    : [0, 1, 2].map((axis) => polyhedronColumns(grid, hull.corners, axis));
  const cells = cellTableOf(grid, columns[columns.length - 1]);
  return cells && { frame: { size: grid.size, origin: grid.origin, scale: grid.scale }, columns, cells };
}

export class Culler {
  private readonly tables: CullTables;
  private readonly lookup: Lookup;

  constructor(tables: CullTables) {
    this.tables = tables;
    this.lookup = openSimdLookup(tables.cells) ?? new ScalarLookup(tables.cells);
  }

  /** Takes up to BLOCK_POINTS points, adds those that are not proven interior, and returns how many those are. */
  addSurvivors(source: PointSource, first: number, count: number, survivors: Survivors): number {
    const { frame, columns } = this.tables;
    let found = this.lookup.listUnproven(source, first, count);
    const { block, unproven } = this.lookup;
    if (source.dimension === 3) found = dropBetweenColumns(frame, columns, block, unproven, found);
    survivors.add(block, unproven, found, first);
    return found;
  }

  close(): void {
    this.lookup.close?.();
  }
}
