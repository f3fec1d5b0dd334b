// The Delaunay kernel for any rank from 2 up: the hull of the lifted sites and INFINITE, built a site at a time.
import { Cavity } from '../../mesh/cavity.js';
import type { SimplexMesh } from '../../mesh/simplex-mesh.js';
import { STOP, walkMesh, type Guide } from '../../mesh/walk.js';
import { turnFor, type Turn } from '../lift/filters.js';
import { INFINITE, LiftedPlanes } from '../lift/general.js';
import type { Lift } from '../lift/lift.js';
import { side4d, turnWith4d } from '../lift/rank-four.js';
import { tieIsBelow } from '../lift/ties.js';
import { checkSimplexLimit, finiteSnapshot, firstMesh, type Complex, type Insertions } from './complex.js';

export function triangulateLifted(insertions: Insertions): Complex {
  return finiteSnapshot(liftedMesh(insertions), insertions.names);
}

/** The closed mesh of the sites and INFINITE, which is only ever a last corner. */
export function liftedMesh(insertions: Insertions): SimplexMesh {
  const { lift, order } = insertions;
  const kernel = new LiftedKernel(insertions);
  for (let i = lift.rank + 1; i < order.length; i++) kernel.insert(order[i]);
  return kernel.mesh;
}

/** It guides its own walks, which end at the first facet that the site sees. */
class LiftedKernel implements Guide {
  readonly mesh: SimplexMesh;
  readonly descending = true;
  private readonly lift: Lift;
  private readonly maxFacets: number;
  private readonly cavity: Cavity;
  /** Null at rank 4, which has a quicker filter. */
  private readonly planes: LiftedPlanes | null;
  private readonly turn: Turn;
  /** The site that is being inserted. */
  private site = 0;
  /** A facet near the last site. */
  private recent = 0;
  /** Whether the site sees the facet at which the walk is. */
  private isInSight = false;

  constructor(insertions: Insertions) {
    this.lift = insertions.lift;
    this.maxFacets = insertions.maxFacets;
    this.mesh = firstMesh(insertions);
    this.cavity = new Cavity(this.mesh);
    this.planes = this.lift.rank === 4 ? null : new LiftedPlanes(this.lift);
    for (let facet = 0; facet < this.mesh.count; facet++) this.planes?.open(facet);
    this.turn = turnFor(this.lift.rank);
  }

  insert(site: number): void {
    const { mesh, cavity, planes } = this;
    this.site = site;
    this.recent = walkMesh(mesh.neighbors, mesh.dimension, this.recent, this);
    // A site that does not see the simplex that holds it is over the lower hull, and so is hidden.
    if (!this.isInSight) return;
    cavity.search(this.recent, this.conflicts);
    checkSimplexLimit(cavity.countAfterFill, this.maxFacets);
    cavity.fill(site);
    for (let i = 0; planes && i < cavity.horizonCount; i++) planes.open(cavity.cone[i]);
    this.recent = cavity.cone[cavity.horizonCount - 1];
  }

  firstCorner(facet: number): number {
    this.isInSight = this.sees(facet);
    return this.isInSight ? STOP : this.lift.rank;
  }

  /** The walk leaves an infinite facet at once, by the ridge opposite INFINITE, which it tries first. */
  isBeyond(facet: number, corner: number): boolean {
    const { corners, dimension: size } = this.mesh;
    const at = facet * size;
    return corners[at + corner] === INFINITE || this.turn(this.lift, corners, at, corner, this.site) < 0;
  }

  private readonly conflicts = (facet: number): number => (this.sees(facet) ? 1 : -1);

  /** A site in the plane of a vertical facet sees it just if it sees the simplex at that facet's foot. */
  private sees(facet: number): boolean {
    const { corners, neighbors, dimension: size } = this.mesh;
    const { lift, planes, site } = this;
    const at = facet * size;
    const last = at + size - 1;
    const isVertical = corners[last] === INFINITE;
    let side;
    if (planes) side = planes.side(facet, corners, at, site);
    else side = isVertical ? turnWith4d(lift, corners, at, 4, site) : side4d(lift, corners, at, site);
    if (side !== 0) return side > 0;
    return isVertical ? this.sees(neighbors[last]) : tieIsBelow(lift, corners, at, site, this.turn);
  }
}
