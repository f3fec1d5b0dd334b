import type { Boundary } from '../../core/boundary.js';
import type { Cloud } from '../../points/cloud.js';
import type { PointSource } from '../../points/source.js';
import { drawPolygon, drawPolyhedron, refine, type Columns } from './columns.js';
import { gridOver, type Frame } from './grid.js';
import { ScalarSieve, tableOf, type Sieve, type Table } from './sieve.js';
import type { Survivors } from './survivors.js';
import { openVectorSieve } from './vector-sieve.js';

/** A hull of some input points, drawn so that others are quickly proven to be strictly inside it. Plain data. */
export interface Screen {
  readonly frame: Frame;
  /** Along each axis in 3-d, and along y in the plane. */
  readonly columns: Columns[];
  readonly table: Table;
}

/** As fine as pays for `count` points. Null if the hull is too thin or too extreme for the proof in grid.ts. */
export function drawScreen(sample: Cloud, hull: Boundary, count: number): Screen | null {
  const isPlane = sample.dimension === 2;
  const grid = gridOver(sample, hull, isPlane ? 1024 : count < 20_000 ? 16 : count < 200_000 ? 32 : 64);
  if (!grid) return null;
  const columns = isPlane
    ? [drawPolygon(grid, hull.corners)]
    : [0, 1, 2].map((axis) => drawPolyhedron(grid, hull.corners, axis));
  const table = tableOf(grid, columns[columns.length - 1]);
  return table && { frame: { size: grid.size, origin: grid.origin, scale: grid.scale }, columns, table };
}

/** Passes blocks of points through a screen. */
export class Sifter {
  private readonly screen: Screen;
  private readonly sieve: Sieve;

  constructor(screen: Screen) {
    this.screen = screen;
    this.sieve = openVectorSieve(screen.table) ?? new ScalarSieve(screen.table);
  }

  /** Takes up to BLOCK_POINTS points, adds those that are not proven interior, and returns how many those are. */
  sift(source: PointSource, first: number, count: number, survivors: Survivors): number {
    const { sieve, screen } = this;
    let found = sieve.sift(source, first, count);
    if (source.dimension === 3) found = refine(screen.frame, screen.columns, sieve.block, sieve.doubtful, found);
    survivors.add(sieve.block, sieve.doubtful, found, first);
    return found;
  }

  close(): void {
    this.sieve.close?.();
  }
}
