// Collects the simplices of a thick hull's final boundary, a facet at a time, and links them across their ridges.
import { withRoom } from '../../core/arrays.js';
import { usedPoints, type Boundary } from '../../core/boundary.js';
import { checkFacetLimit } from '../../core/job.js';
import type { Lists } from '../../core/lists.js';
import { pairOpposites, RidgeMatcher } from '../../mesh/ridge-matcher.js';
import type { ThickHull } from './merger.js';
import { NONE } from './thick-mesh.js';

export class Triangulator {
  corners: Int32Array;
  count = 0;

  private readonly hull: ThickHull;
  /** For each simplex, its facet. */
  private owners: Int32Array;
  private facet = NONE;
  /** For each facet that is one simplex and was copied, that copy. */
  private readonly copies: Int32Array;
  /** For each point, 1 if it is on another kind of facet. Only a ridge of such points can have new simplices. */
  private readonly redrawn: Uint8Array;

  /** It starts with room for `count` simplices. */
  constructor(hull: ThickHull, count: number) {
    this.hull = hull;
    this.owners = new Int32Array(count);
    this.corners = new Int32Array(count * hull.mesh.rank);
    this.copies = new Int32Array(hull.mesh.sizes.length).fill(NONE);
    this.redrawn = new Uint8Array(hull.planes.cloud.count);
  }

  /** Adds a facet's simplices as they were built. All their corners must be kept vertices. */
  copyFacet(facet: number): void {
    const { rank, surface, nextMember, sizes } = this.hull.mesh;
    if (sizes[facet] === 1) this.copies[facet] = this.count;
    else this.startFacet(facet);
    this.facet = facet;
    for (let simplex = facet; simplex !== NONE; simplex = nextMember[simplex]) {
      this.add(surface.corners, simplex * rank);
    }
  }

  /** Adds the simplices whose corners are in one of some lists. */
  addFacet(facet: number, { starts, items }: Lists, list: number): void {
    this.startFacet(facet);
    for (let start = starts[list]; start < starts[list + 1]; start += this.hull.mesh.rank) this.add(items, start);
  }

  /** The simplices that are added next are this facet's. */
  startFacet(facet: number): void {
    const { rank, surface, nextMember } = this.hull.mesh;
    this.facet = facet;
    for (let simplex = facet; simplex !== NONE; simplex = nextMember[simplex]) {
      for (let at = simplex * rank; at < (simplex + 1) * rank; at++) this.redrawn[surface.corners[at]] = 1;
    }
  }

  /** Adds the simplex that starts at `points[start]`, or its reverse. */
  add(points: Int32Array, start: number, isReversed = false): void {
    const { rank } = this.hull.mesh;
    checkFacetLimit(this.hull, this.count + 1);
    if (this.count === this.owners.length) {
      this.owners = withRoom(this.owners, this.count + 1);
      this.corners = withRoom(this.corners, this.owners.length * rank);
    }
    const { corners } = this;
    const first = this.count * rank;
    for (let k = 0; k < rank; k++) corners[first + k] = points[start + k];
    if (isReversed) {
      corners[first + 1] = points[start + 2];
      corners[first + 2] = points[start + 1];
    }
    this.owners[this.count++] = this.facet;
  }

  /** `crowded` has the facets at ridges that have more than two simplices. */
  finish(): { boundary: Boundary; crowded: number[] } {
    const { mesh, planes } = this.hull;
    const length = this.count * mesh.rank;
    const corners = length < this.corners.length ? this.corners.slice(0, length) : this.corners;
    const neighbors = new Int32Array(corners.length);
    const crowded = this.linkRedrawn(this.linkCopies(neighbors), neighbors);
    const vertices = usedPoints(corners, new Uint8Array(planes.cloud.count));
    return { boundary: { rank: mesh.rank, vertices, corners, neighbors }, crowded };
  }

  /** Links the copies as they were built, and returns the simplices that have a ridge of redrawn points. */
  private linkCopies(neighbors: Int32Array): number[] {
    const { corners, owners, copies, redrawn } = this;
    const { mesh } = this.hull;
    const { rank } = mesh;
    const simplices: number[] = [];
    for (let simplex = 0; simplex < this.count; simplex++) {
      const facet = owners[simplex];
      let redrawnCount = 0;
      for (let k = 0; k < rank; k++) {
        redrawnCount += redrawn[corners[simplex * rank + k]];
        if (copies[facet] !== NONE) neighbors[simplex * rank + k] = copies[mesh.across(facet * rank + k)];
      }
      if (redrawnCount >= rank - 1) simplices.push(simplex);
    }
    return simplices;
  }

  /** Pairs each ridge of redrawn points with one that runs the other way, and returns the facets at crowded ones. */
  private linkRedrawn(simplices: readonly number[], neighbors: Int32Array): number[] {
    const { rank } = this.hull.mesh;
    const corners = new Int32Array(simplices.length * rank);
    for (let i = 0; i < simplices.length; i++) {
      for (let k = 0; k < rank; k++) corners[i * rank + k] = this.corners[simplices[i] * rank + k];
    }
    const matcher = new RidgeMatcher().match(corners, rank);
    const { first } = matcher;
    const partners = pairOpposites(matcher, corners.length);
    const uses = new Int32Array(corners.length);
    for (let at = 0; at < corners.length; at++) {
      uses[first[at]]++;
      if (partners[at] < 0) continue;
      const simplex = simplices[(at / rank) | 0];
      neighbors[simplex * rank + (at % rank)] = simplices[(partners[at] / rank) | 0];
    }
    const crowded = new Set<number>();
    for (let at = 0; at < corners.length; at++) {
      if (uses[first[at]] > 2) crowded.add(this.owners[simplices[(at / rank) | 0]]);
    }
    return [...crowded];
  }
}
