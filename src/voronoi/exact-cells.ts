// The cells of exact mode.
import { HullError, isLimitError } from '../../predicates/error.js';
import { listSize } from '../core/lists.js';
import { polyhedronOf, type Polyhedron } from '../halfspace/polyhedron.js';
import { acrossLines, type Reduced } from '../halfspace/reduce.js';
import { Bisectors } from './bisectors.js';
import type { Bounds } from './bounds.js';
import type { ExactDual } from './corners/centres.js';
import { DualHullCells, lowCorner } from './dual-hull-cells.js';
import { directCellOf, type DirectCell } from './direct/index.js';
import { simpleCells } from './plane/simple-cells.js';
import { exactSuspects } from './plane/suspects.js';
import { EMPTY, NO_POINTS, shapeOfPolyhedron, type Cells, type CellShape } from './shape.js';
import { linkOf, siteCount, type Dual, type Sites } from './sites.js';

/** The intersection of a cell's halfspaces; null if it has no interior. */
export function intersect(rows: Bisectors, limit: number): Polyhedron | null {
  const reduced: Reduced =
    rows.wallCount === 0
      ? acrossLines(rows)
      : { rows, basis: null, independent: lowCorner(rows), lines: [], flattening: [] };
  try {
    return polyhedronOf(rows, reduced, limit);
  } catch (error) {
    if (!isLimitError(error)) throw error;
    throw new HullError(
      'LIMIT',
      `A cell grew past ${limit} corners and rays. Set maxFacets higher if memory allows, or use fewer points or dimensions.`,
    );
  }
}

/**
 * In the plane and in space most cells are read from the triangulation. The others, such as those with a corner on a
 * wall, are intersected exactly.
 */
export class ExactCells implements Cells {
  readonly rank: number;
  readonly vertices: Float64Array;
  readonly rows: Bisectors;
  private readonly dual: Dual;
  private readonly reader: DirectCell | null;
  private clipped: DualHullCells | undefined;

  constructor(
    private readonly sites: Sites,
    { dual, centres }: ExactDual,
    private readonly bounds: Bounds | null,
    private readonly limit: number,
  ) {
    this.rank = dual.rank;
    this.vertices = centres?.coordinates ?? NO_POINTS;
    this.rows = new Bisectors(sites, bounds);
    this.dual = dual;
    this.reader = centres && directCellOf(sites, dual, centres, bounds);
  }

  direct(site: number): DirectCell | null {
    return this.reader?.visit(site) ? this.reader : null;
  }

  directVolume(site: number): number {
    return this.direct(site)?.volume() ?? NaN;
  }

  /** Of any cell. */
  volume(site: number): number {
    return this.direct(site) ? this.orExact(this.directVolume(site), site) : this.shape(site).volume();
  }

  hasTrueFaces(): boolean {
    return true;
  }

  shape(site: number): CellShape {
    const { sites, rows, dual } = this;
    const direct = this.direct(site);
    if (direct) return direct.shape(() => this.volume(site));
    if (listSize(dual.stars, site) === 0) return EMPTY;
    if (!this.bounds || sites.dimension < 2 || sites.dimension > 3) return this.intersected(site);
    this.clipped ??= new DualHullCells(sites.dimension, siteCount(sites));
    const shape = this.clipped.shape(rows.load(site, linkOf(dual, site)));
    return { ...shape, volume: () => this.orExact(shape.volume(), site) };
  }

  /** The same cells, but in the plane as simple polygons. */
  repaired(): Cells {
    const { sites, dual, bounds } = this;
    if (sites.dimension !== 2) return this;
    return simpleCells(sites, dual, bounds, this, exactSuspects(sites, dual, this.vertices, bounds));
  }

  /** Null if the cell is empty. Its rows are left in `rows`. */
  polyhedron(site: number): Polyhedron | null {
    if (listSize(this.dual.stars, site) === 0) return null;
    return intersect(this.rows.load(site, linkOf(this.dual, site)), this.limit);
  }

  /** A volume from floating point is NaN if the cell is too thin for that. */
  private orExact(volume: number, site: number): number {
    return Number.isNaN(volume) ? this.intersected(site).volume() : volume;
  }

  private intersected(site: number): CellShape {
    const polyhedron = this.polyhedron(site);
    return polyhedron ? shapeOfPolyhedron(polyhedron, this.rows) : EMPTY;
  }
}
