// The diagram that the caller gets, whose cells are made on first use.
import type { Mode } from '../core/options.js';
import { checkSite } from '../sites/check-site.js';
import type { Bounds } from './bounds.js';
import { CellStore } from './cell-store.js';
import type { SiteNumbering } from './numbering.js';
import type { Cells } from './shape.js';
import { siteCount, type Sites } from './sites.js';
import type { CellTable, VoronoiCell, VoronoiDiagram } from './types.js';

export class Diagram implements VoronoiDiagram {
  readonly mode: Mode;
  readonly dimension: number;
  readonly rank: number;
  readonly count: number;
  readonly points: Float64Array;
  readonly bounds: Bounds | null;
  readonly vertices: Float64Array;

  readonly #store: CellStore;
  #table: CellTable | undefined;

  /** The sites are in the caller's order, and the cells go by the sites' numbers. */
  constructor(mode: Mode, sites: Sites, bounds: Bounds | null, cells: Cells, numbering: SiteNumbering) {
    this.mode = mode;
    this.dimension = sites.dimension;
    this.rank = cells.rank;
    this.count = siteCount(sites);
    this.points = sites.points;
    this.bounds = bounds;
    this.vertices = cells.vertices;
    this.#store = new CellStore(cells, numbering, mode, sites.dimension);
  }

  get cellTable(): CellTable {
    return (this.#table ??= this.#store.makeTable());
  }

  cell(site: number): VoronoiCell {
    checkSite(site, this.count);
    return this.#store.cell(site);
  }
}
