// The cells of exact mode.
import { HullError } from '../../predicates/error.js';
import { listSize } from '../core/lists.js';
import { polyhedronOf, type Polyhedron } from '../halfspace/polyhedron.js';
import { acrossLines, type Reduced } from '../halfspace/reduce.js';
import { Bisectors } from './bisectors.js';
import type { Bounds } from './bounds.js';
import { centresOf, firstSimplices } from './centres.js';
import { ClippedCells, lowCorner } from './clipped-cells.js';
import { ClosedCells } from './closed-cells.js';
import { simpleCells } from './plane/simple-cells.js';
import { exactSuspects } from './plane/suspects.js';
import { EMPTY, NO_POINTS, shapeOfPolyhedron, type Cells, type Shape } from './shape.js';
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
    if (!(error instanceof HullError && error.code === 'LIMIT')) throw error;
    throw new HullError(
      'LIMIT',
      `A cell grew past ${limit} corners and rays. Set maxFacets higher if memory allows, or use fewer points or dimensions.`,
    );
  }
}

/** Most cells are read from the triangulation. Those that are open, clipped or very thin are intersected exactly. */
export class ExactCells implements Cells {
  readonly rank: number;
  readonly vertices: Float64Array = NO_POINTS;
  readonly rows: Bisectors;
  private readonly closed: ClosedCells | undefined;
  private readonly clipped: ClippedCells | undefined;

  constructor(
    private readonly sites: Sites,
    private readonly dual: Dual,
    private readonly bounds: Bounds | null,
    private readonly limit: number,
  ) {
    this.rank = dual.rank;
    this.rows = new Bisectors(sites, bounds);
    if (bounds && [2, 3].includes(sites.dimension)) this.clipped = new ClippedCells(sites.dimension, siteCount(sites));
    if (dual.rank < sites.dimension) return;
    const centres = centresOf(sites, dual, firstSimplices(dual));
    this.vertices = centres.coordinates;
    if (ClosedCells.suit(sites, dual)) this.closed = new ClosedCells(sites, dual, centres);
  }

  shape(site: number): Shape {
    const { closed, clipped, rows, dual } = this;
    if (listSize(dual.stars, site) === 0) return EMPTY;
    const place = closed?.visit(site) && closed.placeIn(this.bounds);
    if (place === 'outside') return EMPTY;
    const shape = closed && place === 'inside' ? closed.shape() : clipped?.shape(rows.load(site, linkOf(dual, site)));
    if (!shape) return this.intersected(site);
    const volume = (): number => {
      const quick = shape.volume();
      return Number.isNaN(quick) ? this.intersected(site).volume() : quick;
    };
    return { ...shape, volume };
  }

  /** The same cells, but in the plane as simple polygons. */
  repaired(): Cells {
    const { sites, dual, bounds } = this;
    if (sites.dimension !== 2) return this;
    return simpleCells(sites, dual, bounds, this, exactSuspects(sites, dual, this.vertices, bounds));
  }

  /** A quick test that finds most of the closed cells that miss the box. */
  isOutside(site: number): boolean {
    const { closed, dual, bounds } = this;
    return listSize(dual.stars, site) > 0 && closed?.visit(site) === true && closed.placeIn(bounds) === 'outside';
  }

  /** Null if the cell is empty. Its rows are left in `rows`. */
  polyhedron(site: number): Polyhedron | null {
    if (listSize(this.dual.stars, site) === 0) return null;
    return intersect(this.rows.load(site, linkOf(this.dual, site)), this.limit);
  }

  private intersected(site: number): Shape {
    const polyhedron = this.polyhedron(site);
    return polyhedron ? shapeOfPolyhedron(polyhedron, this.rows) : EMPTY;
  }
}
