import { withRoom } from '../../core/arrays.js';
import type { SimplexMesh } from '../../mesh/simplex-mesh.js';
import { turnWith } from '../lift/exact.js';
import { INFINITE, LiftedPlanes } from '../lift/general.js';
import type { Lift } from '../lift/lift.js';
import { tieIsBelow } from '../lift/ties.js';
import { checkSimplexLimit, firstMesh, type Complex, type Insertions } from './complex.js';

/** The hull of the lifted sites and INFINITE, a site at a time, in any rank from 2 up. */
export function triangulateLifted(insertions: Insertions): Complex {
  const { lift, order, names } = insertions;
  const kernel = new LiftedKernel(insertions);
  for (let i = lift.rank + 1; i < order.length; i++) kernel.insert(order[i]);
  return kernel.finish(names);
}

class LiftedKernel {
  private readonly lift: Lift;
  private readonly maxFacets: number;
  private readonly mesh: SimplexMesh;
  private readonly planes: LiftedPlanes;
  /** A facet near the last site. */
  private recent = 0;
  /** For each facet: `site + 1` if the last site to ask sees it, and `~site` if not. */
  private marks: Int32Array = new Int32Array(64);
  /** The facets that the current site sees. */
  private visible: Int32Array = new Int32Array(64);
  private visibleCount = 0;
  /** Each horizon ridge as the position in `mesh.corners` opposite it, in its visible facet. */
  private horizon: Int32Array = new Int32Array(64);
  private horizonCount = 0;

  constructor(insertions: Insertions) {
    const { lift, maxFacets } = insertions;
    this.lift = lift;
    this.maxFacets = maxFacets;
    this.mesh = firstMesh(insertions);
    this.planes = new LiftedPlanes(lift);
    checkSimplexLimit(this.mesh.facetCount, maxFacets);
    for (let facet = 0; facet < this.mesh.facetCount; facet++) this.planes.open(facet);
  }

  insert(site: number): void {
    if (!this.walkTo(site)) return;
    this.findHorizon(site);
    const { mesh, horizon, horizonCount } = this;
    checkSimplexLimit(mesh.facetCount - this.visibleCount + horizonCount, this.maxFacets);
    for (let i = 0; i < horizonCount; i++) this.planes.open((this.recent = mesh.raise(horizon[i], site)));
    this.marks = withRoom(this.marks, mesh.slotCount);
    for (let i = 0; i < horizonCount; i++) mesh.link(horizon[i], this.marks, site + 1);
    for (let i = 0; i < this.visibleCount; i++) mesh.release(this.visible[i]);
  }

  /** The lower hull: the facets without INFINITE. */
  finish(names: Int32Array): Complex {
    const { mesh } = this;
    const size = mesh.dimension;
    const numbers = new Int32Array(mesh.slotCount);
    let count = 0;
    for (let slot = 0; slot < mesh.slotCount; slot++) {
      numbers[slot] = mesh.corners[slot * size] < 0 || mesh.corners[(slot + 1) * size - 1] === INFINITE ? -1 : count++;
    }
    const corners = new Int32Array(count * size);
    const neighbors = new Int32Array(count * size);
    numbers.forEach((number, slot) => {
      for (let k = 0; number >= 0 && k < size; k++) {
        corners[number * size + k] = names[mesh.corners[slot * size + k]];
        neighbors[number * size + k] = numbers[mesh.neighbors[slot * size + k]];
      }
    });
    return { corners, neighbors };
  }

  /** Moves `recent` toward a site until the site sees it. False if the site is over the hull, and so hidden. */
  private walkTo(site: number): boolean {
    const { lift } = this;
    const { corners, neighbors, dimension: size } = this.mesh;
    for (let previous = -1; !this.sees(site, this.recent);) {
      const at = this.recent * size;
      let exit = lift.rank;
      if (corners[at + exit] !== INFINITE) {
        while (exit >= 0 && (neighbors[at + exit] === previous || turnWith(lift, corners, at, exit, site) >= 0)) exit--;
        if (exit < 0) return false;
      }
      previous = this.recent;
      this.recent = neighbors[at + exit];
    }
    return true;
  }

  /** A site in the plane of a vertical facet sees it just if it sees the simplex at that facet's foot. */
  private sees(site: number, facet: number): boolean {
    const { corners, neighbors, dimension: size } = this.mesh;
    const side = this.planes.side(facet, corners, facet * size, site);
    if (side !== 0) return side > 0;
    const last = (facet + 1) * size - 1;
    return corners[last] === INFINITE
      ? this.sees(site, neighbors[last])
      : tieIsBelow(this.lift, corners, facet * size, site);
  }

  private findHorizon(site: number): void {
    const { marks } = this;
    const { neighbors, dimension: size } = this.mesh;
    const seen = site + 1;
    marks[this.recent] = seen;
    this.visible[0] = this.recent;
    this.visibleCount = 1;
    this.horizonCount = 0;
    for (let i = 0; i < this.visibleCount; i++) {
      const visible = (this.visible = withRoom(this.visible, this.visibleCount + size));
      const horizon = (this.horizon = withRoom(this.horizon, this.horizonCount + size));
      for (let ridge = visible[i] * size; ridge < (visible[i] + 1) * size; ridge++) {
        const beyond = neighbors[ridge];
        if (marks[beyond] !== seen && marks[beyond] !== ~site) {
          marks[beyond] = this.sees(site, beyond) ? seen : ~site;
          if (marks[beyond] === seen) visible[this.visibleCount++] = beyond;
        }
        if (marks[beyond] !== seen) horizon[this.horizonCount++] = ridge;
      }
    }
  }
}
