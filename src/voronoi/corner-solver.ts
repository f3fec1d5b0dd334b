// Finds the doubles nearest to the point where some bisectors of a site, and walls of the box, meet.
import type { Corners } from '../halfspace/corners.js';
import { Bisectors } from './bisectors.js';
import type { Bounds } from './bounds.js';
import { roundCorner } from './corner-filter.js';
import type { Sites } from './sites.js';

export class CornerSolver {
  /** What `solve` intersects: for each axis another site, or `~wall`. The low walls are numbered first. */
  readonly planes: Int32Array;
  private readonly rows: Bisectors;

  constructor(
    private readonly sites: Sites,
    private readonly bounds: Bounds | null,
  ) {
    this.planes = new Int32Array(sites.dimension);
    this.rows = new Bisectors(sites, bounds);
  }

  /** Sets a point of `corners`. The planes must be independent. */
  solve(site: number, corners: Corners, point: number): void {
    const { sites, bounds, planes } = this;
    const hasFilter = sites.dimension === 2 || sites.dimension === 3;
    if (!hasFilter || !roundCorner(sites, bounds, site, planes, corners, point)) this.solveRows(site, corners, point);
  }

  private solveRows(site: number, corners: Corners, point: number): void {
    const { rows } = this;
    const others: number[] = [];
    const basis: number[] = [];
    for (const plane of this.planes) {
      basis.push(plane < 0 ? ~plane : rows.wallCount + others.length);
      if (plane >= 0) others.push(plane);
    }
    corners.solve(point, rows.load(site, others), basis);
  }
}
