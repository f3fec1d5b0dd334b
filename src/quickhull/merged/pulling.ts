// Triangulates merged facets above 3-d on their kept vertices alone, by the method known as a pulling triangulation.
//
// A merged facet is a set of simplices, but some of their corners lie within the facet or its sides, and are no longer
// vertices. So it must be cut up anew, and two facets must cut the side that they share in the same way. To do that,
// take the facet's lowest-numbered vertex as its apex, triangulate each side that does not hold the apex by this same
// rule, and join the pieces to the apex. For a polygon that gives the fan from its lowest vertex. How a side is cut
// depends only on that side, so neighbours agree.
//
// The sides are not stored, and those of thick facets need not fit as a polytope's would. So the code works on chains:
// sums of oriented simplices, in which a simplex and its reverse cancel. Adding up the boundaries ∂s of some simplices
// s cancels all but their common rim. A simplex's apex is the lowest kept vertex that is on every facet that holds the
// simplex, so the simplices of one side have one apex. If one of those facets must stay as built, the apex is instead
// the simplex's lowest corner, after each corner that is not kept has been replaced by its own apex. Write P(s) for the
// chain that replaces s. For a point it is that point's apex, and otherwise it is apex(s) joined to P(∂s). By induction
// P(∂s) has no boundary, so joining any apex to it gives a chain whose boundary is P(∂s). Thus P takes a closed surface
// to a closed surface.
//
// A side of a simplex is on at least the same facets, so its apex is no lower. It is the same if the side holds that
// apex, and a side with the same apex is left out, since it would be flat once it is joined to it. So the apexes ascend
// as the recursion goes down, and those along one path to the bottom are the corners of one simplex of the result.
import { withRoom } from '../../core/arrays.js';
import { checkFacetLimit } from '../../core/job.js';
import { Apexes } from './apexes.js';
import { Chain } from './chain.js';
import type { Incidence } from './incidence.js';
import type { ThickHull } from './merger.js';
import type { KeptVertices } from './redundant-vertices.js';
import { NONE } from './thick-mesh.js';
import type { Triangulator } from './triangulator.js';

export class Pulling {
  private readonly hull: ThickHull;
  private readonly facets: readonly number[];
  private readonly apexes: Apexes;
  private readonly triangulator: Triangulator;
  /** For each depth of the recursion: its chain, and for each simplex of that the next one with the same apex. */
  private readonly chains: Chain[];
  private readonly links: Int32Array[];
  /** For each point, the last simplex that has it as apex, counted from 1. All are 0 between two groupings. */
  private readonly lastWithApex: Int32Array;
  /** A stack of the groups that wait, each as its apex and its first simplex. */
  private readonly groups: number[] = [];
  /** The apexes of the calls above. */
  private readonly path: Int32Array;

  constructor(hull: ThickHull, incidence: Incidence, vertices: KeptVertices, triangulator: Triangulator) {
    const { rank } = hull.mesh;
    this.hull = hull;
    this.facets = incidence.facets;
    this.apexes = new Apexes(incidence, vertices);
    this.triangulator = triangulator;
    this.chains = Array.from({ length: rank }, (_, depth) => new Chain(rank - 1 - depth));
    this.links = this.chains.map(() => new Int32Array(0));
    this.lastWithApex = new Int32Array(vertices.kept.length);
    this.path = new Int32Array(rank);
  }

  /** Adds the simplices of a face as a cone over its rim. */
  addFace(face: number): void {
    const { mesh } = this.hull;
    const ridges = mesh.ridgesOf(this.facets[face]);
    const [rim] = this.chains;
    rim.clear(ridges.length);
    for (const ridge of ridges) {
      const k = ridge % mesh.rank;
      rim.addSide(mesh.surface.corners, ridge - k, k, 1);
    }
    this.triangulator.startFacet(this.facets[face]);
    this.path[0] = this.apexes.ofFace(face);
    this.pull(face, 0);
  }

  /** Adds P of the chain at a depth, joined to the apexes on the path. */
  private pull(face: number, depth: number): void {
    const { groups, chains, path } = this;
    if (chains[depth].size === 0) return this.addPath(chains[depth].weights[0]);
    // A chain has room for as many simplices as the largest hull that is allowed has ridges.
    checkFacetLimit(this.hull, chains[depth].count / path.length);
    const waiting = groups.length;
    this.groupByApex(face, depth);
    while (groups.length > waiting) {
      const first = groups.pop() ?? NONE;
      path[depth + 1] = groups.pop() ?? NONE;
      this.addBoundaries(depth, first);
      this.pull(face, depth + 1);
    }
  }

  private groupByApex(face: number, depth: number): void {
    const { groups, lastWithApex } = this;
    const { size, count, points, weights } = this.chains[depth];
    if (count > this.links[depth].length) this.links[depth] = withRoom(this.links[depth], count);
    const links = this.links[depth];
    const waiting = groups.length;
    for (let simplex = 0; simplex < count; simplex++) {
      if (weights[simplex] === 0) continue;
      const apex = this.apexes.ofSimplex(face, points, simplex * size, (simplex + 1) * size);
      if (apex === this.path[depth]) continue;
      if (lastWithApex[apex] === 0) groups.push(apex, NONE);
      links[simplex] = lastWithApex[apex] - 1;
      lastWithApex[apex] = simplex + 1;
    }
    for (let at = waiting; at < groups.length; at += 2) {
      groups[at + 1] = lastWithApex[groups[at]] - 1;
      lastWithApex[groups[at]] = 0;
    }
  }

  /** Makes the next chain the boundary of one group, without the sides that hold its apex. */
  private addBoundaries(depth: number, first: number): void {
    const { size, points, weights } = this.chains[depth];
    const links = this.links[depth];
    const rim = this.chains[depth + 1];
    const apex = this.path[depth + 1];
    let sideCount = 0;
    for (let simplex = first; simplex !== NONE; simplex = links[simplex]) sideCount += size;
    rim.clear(sideCount);
    for (let simplex = first; simplex !== NONE; simplex = links[simplex]) {
      const start = simplex * size;
      let place = 0;
      while (place < size && points[start + place] !== apex) place++;
      if (place < size) rim.addSide(points, start, place, weights[simplex]);
      else for (let k = 0; k < size; k++) rim.addSide(points, start, k, weights[simplex]);
    }
  }

  private addPath(weight: number): void {
    for (let copy = Math.abs(weight); copy > 0; copy--) this.triangulator.add(this.path, 0, weight < 0);
  }
}
