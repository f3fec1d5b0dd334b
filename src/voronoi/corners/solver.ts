// Finds the doubles nearest to the point where some bisectors of a site, and walls of the box, meet.
import type { Corners } from '../../halfspace/corners.js';
import { Bisectors } from '../bisectors.js';
import type { Bounds } from '../bounds.js';
import type { Sites } from '../sites.js';
import { Meeting, roundInPlane, roundInSpace, type CornerPlane } from './filters.js';
import { takeEstimate } from './exact-estimate.js';

/** Tries a filter, then whether its estimate is exact, and then elimination on the rows, which ends in BigInt. */
export class CornerSolver {
  /** What `solve` intersects: for each axis another site, or `~wall`. The low walls are numbered first. */
  readonly planes: Int32Array;
  private readonly meeting = new Meeting();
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
    const { planes, meeting } = this;
    const hasFilter = planes.length === 2 || planes.length === 3;
    if (!hasFilter || !this.round(site, planes[0], planes[1], planes[planes.length - 1], corners, point)) {
      this.solveRows(site, corners, point);
    } else if (meeting.pinned !== 0) this.pin(corners, point);
  }

  /** Sets a point to the centre of a simplex. */
  solveCentre(simplices: Uint32Array, simplex: number, corners: Corners, point: number): void {
    const { dimension } = corners;
    const at = simplex * (dimension + 1);
    const site = simplices[at];
    const hasFilter = dimension === 2 || dimension === 3;
    if (hasFilter && this.round(site, simplices[at + 1], simplices[at + 2], simplices[at + dimension], corners, point))
      return;
    for (let k = 0; k < dimension; k++) this.planes[k] = simplices[at + 1 + k];
    this.solveRows(site, corners, point);
  }

  /** In the plane the third is not used. */
  private round(site: number, first: number, second: number, third: number, corners: Corners, point: number): boolean {
    const { meeting } = this;
    const { points, dimension } = this.sites;
    meeting.x = points[site * dimension];
    meeting.y = points[site * dimension + 1];
    meeting.pinned = 0;
    this.load(meeting.a, site, first);
    this.load(meeting.b, site, second);
    if (dimension === 2) return roundInPlane(meeting, corners, point) || takeEstimate(meeting, corners, point);
    meeting.z = points[3 * site + 2];
    this.load(meeting.c, site, third);
    return roundInSpace(meeting, corners, point) || takeEstimate(meeting, corners, point);
  }

  private load(plane: CornerPlane, site: number, other: number): void {
    if (other < 0) return this.loadWall(plane, site, ~other);
    const { points, dimension, weights } = this.sites;
    plane.x = points[other * dimension];
    plane.y = points[other * dimension + 1];
    plane.z = dimension === 2 ? 0 : points[3 * other + 2];
    plane.share = 1;
    plane.ownWeight = weights ? weights[site] : 0;
    plane.otherWeight = weights ? weights[other] : 0;
  }

  private loadWall(plane: CornerPlane, site: number, wall: number): void {
    const { points, dimension } = this.sites;
    const axis = wall < dimension ? wall : wall - dimension;
    plane.x = +(axis === 0);
    plane.y = +(axis === 1);
    plane.z = +(axis === 2);
    plane.share = 0;
    plane.ownWeight = 2 * this.levelOf(wall);
    plane.otherWeight = 2 * points[site * dimension + axis];
    this.meeting.pinned |= 1 << axis;
  }

  private levelOf(wall: number): number {
    const { min, max } = this.bounds as Bounds;
    return wall < min.length ? min[wall] : max[wall - min.length];
  }

  /** Puts the point exactly on its walls. */
  private pin({ coordinates, tails, dimension }: Corners, point: number): void {
    for (let k = 0; k < dimension; k++) {
      const wall = ~this.planes[k];
      if (wall < 0) continue;
      const at = point * dimension + (wall < dimension ? wall : wall - dimension);
      coordinates[at] = this.levelOf(wall);
      tails[at] = 0;
    }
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
