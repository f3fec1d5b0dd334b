// Intersects halfspaces by building the convex hull of their rows, which is the dual of the intersection.
//
// A halfspace is a row of numbers, and a point with a 1 appended is inside it if their dot product is at most 0. The
// vectors that satisfy every row form a cone, whose edges, called rays, are the intersection's vertices and unbounded
// directions. A ray is where `width − 1` rows are tight, that is, give exactly 0. The rows' hull here means all their
// sums with no negative weight, so each of its facets passes through the origin. Those same rows are the corners of one
// such facet, and a row is above that facet just if it cuts the ray off. So adding a halfspace is a step of Quickhull:
// the facets that the row sees are the vertices that it cuts away, and the new facets that join the row to the horizon
// give the new vertices. Every side test gives the exact sign of a determinant of the rows. Rounded heights only choose
// which row to add next, and no point inside the intersection has to be known.
import { HullError } from '../../predicates/error.js';
import { Cavity } from '../mesh/cavity.js';
import { surfaceOfSimplex, type SimplexMesh } from '../mesh/simplex-mesh.js';
import { RayTable } from './ray-table.js';
import { isZeroRow, type Rows } from './rows.js';

export const NONE = -1;

/**
 * A row has `width` entries, at least 3. `independent` names that many linearly independent rows, which make the first
 * simplex.
 */
export class DualHull {
  readonly mesh: SimplexMesh;
  readonly rays: RayTable;
  /**
   * Whether a new facet has ever shared the ray of a coplanar neighbour. While this is false, each facet has a ray of
   * its own.
   */
  sawCoplanar = false;
  createdFacets = 0;
  /** For each facet, the first of some rows that are tight on its ray and cut off none. The rest follow in `next`. */
  readonly touching: number[] = [];
  readonly next: number[];

  /** For each facet, the deepest cut of its outside set. The rest follow in `next`. */
  private readonly outside: number[] = [];
  private readonly depths: number[] = [];
  /** For each row, 1 over the length of its normal. This makes the heights of rows above one facet comparable. */
  private readonly scales: number[] = [];
  private readonly cavity: Cavity;
  /** The facets whose outside sets wait for the next round. */
  private pending: number[] = [];

  constructor(
    private readonly rows: Rows,
    private readonly independent: readonly number[],
    private readonly limit: number,
  ) {
    // The first simplex is oriented so that `independent[0]` is below the facet opposite it.
    const first = { corners: Int32Array.from(independent.slice(1)) };
    const { width } = rows;
    const probe = new RayTable(rows, first, 1);
    probe.fit(0);
    const turned = probe.height(0, independent[0]) > 0;
    this.mesh = surfaceOfSimplex(turned ? [independent[1], independent[0], ...independent.slice(2)] : independent);
    this.cavity = new Cavity(this.mesh);
    this.rays = new RayTable(rows, this.mesh, Math.min(3 * rows.count, 256));
    this.next = new Array<number>(rows.count).fill(NONE);
    this.checkLimit(width);
    for (let facet = 0; facet < width; facet++) this.open(facet, NONE);
  }

  /** Takes in the `leading` rows, then the rest. False, leaving the hull unfinished, if they have no interior. */
  build(leading = 0): boolean {
    return this.takeIn(0, leading) && this.takeIn(leading, this.rows.count);
  }

  liveSlots(): number[] {
    const slots: number[] = [];
    for (let slot = 0; slot < this.mesh.slotCount; slot++) if (this.mesh.isLive(slot)) slots.push(slot);
    return slots;
  }

  private takeIn(first: number, end: number): boolean {
    const { rows } = this;
    const facets = this.liveSlots();
    for (let row = first; row < end; row++) {
      let squares = 2 ** -200;
      for (let at = row * rows.width; at < (row + 1) * rows.width - 1; at++) squares += rows.head[at] * rows.head[at];
      this.scales.push(1 / Math.sqrt(squares));
      if (!this.independent.includes(row) && !isZeroRow(rows, row)) this.assign(row, facets);
    }
    while (this.pending.length > 0) {
      const round = this.pending;
      this.pending = [];
      for (const facet of round) if (this.outside[facet] !== NONE && !this.cut(facet)) return false;
    }
    return true;
  }

  /** Adds the deepest cut of a facet's outside set. False if that leaves no interior. */
  private cut(start: number): boolean {
    const { cavity, rays } = this;
    const row = this.outside[start];
    this.outside[start] = this.next[row];
    let hasNeighborInside = false;
    cavity.search(start, (facet) => {
      const side = Math.sign(rays.height(facet, row));
      hasNeighborInside ||= side < 0;
      return side;
    });
    // If no ray is strictly inside the row, all that remains lies in the row's plane.
    if (!hasNeighborInside && !this.hasRayInside(row)) return false;
    this.checkLimit(cavity.countAfterFill);

    cavity.raise(row);
    const cone: number[] = [];
    for (let i = 0; i < cavity.horizonCount; i++) {
      const beyond = cavity.beyond(i);
      this.open(cavity.cone[i], cavity.isTied(beyond) ? beyond : NONE);
      cone.push(cavity.cone[i]);
    }
    for (let i = 0; i < cavity.count; i++) {
      const facet = cavity.simplices[i];
      this.reassign(this.outside[facet], cone);
      this.reassign(this.touching[facet], cone);
      this.outside[facet] = NONE;
    }
    cavity.release();
    return true;
  }

  /** Whether some ray is strictly inside a row. */
  private hasRayInside(row: number): boolean {
    for (let slot = this.mesh.slotCount - 1; slot >= 0; slot--) {
      if (this.mesh.isLive(slot) && this.rays.height(slot, row) < 0) return true;
    }
    return false;
  }

  /** Starts a new facet, which has the same ray as its `twin` if it has one. */
  private open(facet: number, twin: number): void {
    this.createdFacets++;
    this.depths[facet] = 0;
    this.outside[facet] = this.touching[facet] = NONE;
    this.sawCoplanar ||= twin !== NONE;
    if (twin === NONE) this.rays.fit(facet);
    else this.rays.share(facet, twin);
  }

  private reassign(first: number, cone: number[]): void {
    for (let row = first, after; row !== NONE; row = after) {
      after = this.next[row];
      this.assign(row, cone);
    }
  }

  /** A row that was above or on a facet that has gone is above or on one of the cone, or else strictly redundant. */
  private assign(row: number, cone: number[]): void {
    const { next, outside, depths } = this;
    let touched = NONE;
    for (const facet of cone) {
      const height = this.rays.height(facet, row);
      if (height === 0) touched = facet;
      if (height <= 0) continue;
      const depth = height * this.scales[row];
      const leader = outside[facet];
      if (leader === NONE) this.pending.push(facet);
      if (leader !== NONE && depth <= depths[facet]) {
        next[row] = next[leader];
        next[leader] = row;
      } else {
        next[row] = leader;
        outside[facet] = row;
        depths[facet] = depth;
      }
      return;
    }
    if (touched === NONE) return;
    next[row] = this.touching[touched];
    this.touching[touched] = row;
  }

  private checkLimit(count: number): void {
    if (count > this.limit) throw tooManyVertices(this.limit);
  }
}

export function tooManyVertices(limit: number): HullError {
  return new HullError(
    'LIMIT',
    `The intersection grew past maxVertices, ${limit} vertices and rays. ` +
      'Raise that option if memory allows, or use fewer rows or dimensions.',
  );
}
