// Facets as connected sets of a surface's simplices. Merging only relabels simplices, so no merge can tear the surface.
import { withRoom } from '../../core/arrays.js';
import type { Lists } from '../../core/lists.js';
import type { Simplices } from '../../mesh/simplex-mesh.js';

export const NONE = -1;

/** A facet is known by the simplex that founded it, which stays its first member. No coordinate is seen here. */
export class ThickMesh {
  /** It is closed, with each ridge in exactly two simplices. Its arrays may be replaced as they grow. */
  readonly surface: Simplices;
  /** The number of corners of a simplex. */
  readonly rank: number;
  facetOf: Int32Array = new Int32Array(0);
  /** For each simplex, the next member of its facet, or NONE. After the founder, the newest come first. */
  nextMember: Int32Array = new Int32Array(0);
  /** For each simplex, the members of the facet that it founded; 0 if there is no such facet now. */
  sizes: Int32Array = new Int32Array(0);

  private facetMarks: Int32Array = new Int32Array(0);
  private readonly pointMarks: Int32Array;
  private mark = 0;

  constructor(surface: Simplices, rank: number, pointCount: number) {
    this.surface = surface;
    this.rank = rank;
    this.pointMarks = new Int32Array(pointCount);
  }

  reserve(simplexCount: number): void {
    if (simplexCount <= this.sizes.length) return;
    this.facetOf = withRoom(this.facetOf, simplexCount);
    this.nextMember = withRoom(this.nextMember, simplexCount);
    this.sizes = withRoom(this.sizes, simplexCount);
    this.facetMarks = withRoom(this.facetMarks, simplexCount);
  }

  startFacet(simplex: number): void {
    this.facetOf[simplex] = simplex;
    this.nextMember[simplex] = NONE;
    this.sizes[simplex] = 1;
  }

  /** Ends a facet, and gives its members, which must then join others or leave the surface. */
  removeFacet(facet: number): number[] {
    const members: number[] = [];
    for (let simplex = facet; simplex !== NONE; simplex = this.nextMember[simplex]) members.push(simplex);
    this.sizes[facet] = 0;
    return members;
  }

  join(simplex: number, facet: number): void {
    this.facetOf[simplex] = facet;
    this.nextMember[simplex] = this.nextMember[facet];
    this.nextMember[facet] = simplex;
    this.sizes[facet]++;
  }

  facets(): number[] {
    const { sizes } = this;
    const facets = new Array<number>(sizes.length);
    let count = 0;
    for (let facet = 0; facet < sizes.length; facet++) if (sizes[facet] > 0) facets[count++] = facet;
    facets.length = count;
    return facets;
  }

  /** The distinct facets of some simplices. */
  facetsOf(simplices: readonly number[]): number[] {
    const { facetOf, facetMarks } = this;
    const mark = ++this.mark;
    const facets: number[] = [];
    for (const simplex of simplices) {
      if (facetMarks[facetOf[simplex]] !== mark) facets.push(facetOf[simplex]);
      facetMarks[facetOf[simplex]] = mark;
    }
    return facets;
  }

  /** For each point, 1 if it is a corner of some simplex. */
  markPoints(): Uint8Array {
    const { rank, surface, nextMember } = this;
    const marks = new Uint8Array(this.pointMarks.length);
    for (let facet = 0; facet < this.sizes.length; facet++) {
      if (this.sizes[facet] === 0) continue;
      for (let simplex = facet; simplex !== NONE; simplex = nextMember[simplex]) {
        for (let at = simplex * rank; at < (simplex + 1) * rank; at++) marks[surface.corners[at]] = 1;
      }
    }
    return marks;
  }

  /** The facet across the ridge opposite an entry of the surface's corners. */
  across(ridge: number): number {
    return this.facetOf[this.surface.neighbors[ridge]];
  }

  /** A facet's ridges with other facets. */
  ridgesOf(facet: number): number[] {
    const { rank, nextMember } = this;
    const ridges: number[] = [];
    for (let simplex = facet; simplex !== NONE; simplex = nextMember[simplex]) {
      for (let ridge = simplex * rank; ridge < (simplex + 1) * rank; ridge++) {
        if (this.across(ridge) !== facet) ridges.push(ridge);
      }
    }
    return ridges;
  }

  /** The search ends once it has `enough`. */
  neighborsOf(facet: number, enough = Infinity): number[] {
    const { rank, nextMember, facetMarks } = this;
    const mark = ++this.mark;
    facetMarks[facet] = mark;
    const neighbors: number[] = [];
    for (let simplex = facet; simplex !== NONE && neighbors.length < enough; simplex = nextMember[simplex]) {
      for (let ridge = simplex * rank; ridge < (simplex + 1) * rank; ridge++) {
        const neighbor = this.across(ridge);
        if (facetMarks[neighbor] !== mark) neighbors.push(neighbor);
        facetMarks[neighbor] = mark;
      }
    }
    return neighbors;
  }

  /** The neighbours whose ridges with a facet have all the points that its ridges have. */
  containersOf(facet: number): number[] {
    const containers: number[] = [];
    if (this.sizes[facet] === 1) {
      // Any two ridges of a simplex have all its points.
      for (let ridge = facet * this.rank; ridge < (facet + 1) * this.rank; ridge++) {
        const neighbor = this.across(ridge);
        for (let other = ridge + 1; other < (facet + 1) * this.rank; other++) {
          if (this.across(other) === neighbor) containers.push(neighbor);
        }
      }
      return containers;
    }
    const ridges = this.ridgesOf(facet);
    if (ridges.length === 0) return containers;
    // A neighbour stays a candidate while it has a ridge with each point so far. Few outlast the first points.
    const { rank, facetMarks } = this;
    const { corners } = this.surface;
    let candidates = ridges.map((ridge) => this.across(ridge));
    for (const point of this.pointsOn(ridges)) {
      const mark = ++this.mark;
      for (const ridge of ridges) {
        const start = ridge - (ridge % rank);
        let at = start;
        while (at < start + rank && corners[at] !== point) at++;
        if (at < start + rank && at !== ridge) facetMarks[this.across(ridge)] = mark;
      }
      candidates = candidates.filter((neighbor) => facetMarks[neighbor] === mark);
      if (candidates.length === 0) break;
    }
    return candidates;
  }

  /** The distinct corners of a facet's simplices. */
  pointsOf(facet: number): number[] {
    const { rank, nextMember } = this;
    const points: number[] = [];
    this.mark++;
    for (let simplex = facet; simplex !== NONE; simplex = nextMember[simplex]) {
      this.collect(this.surface.corners, simplex * rank, (simplex + 1) * rank, NONE, points);
    }
    return points;
  }

  /** The lists of `pointsOf`, without an array for each. */
  pointsOfEach(facets: readonly number[]): Lists {
    const { rank, sizes, surface } = this;
    const starts = new Int32Array(facets.length + 1);
    const items = new Int32Array(rank * facets.reduce((sum, facet) => sum + sizes[facet], 0));
    let length = 0;
    facets.forEach((facet, face) => {
      if (sizes[facet] === 1) for (let k = 0; k < rank; k++) items[length++] = surface.corners[facet * rank + k];
      else for (const point of this.pointsOf(facet)) items[length++] = point;
      starts[face + 1] = length;
    });
    return { starts, items: items.subarray(0, length) };
  }

  /** The distinct corners of some ridges. */
  pointsOn(ridges: readonly number[]): number[] {
    const points: number[] = [];
    this.mark++;
    for (const ridge of ridges) {
      const start = ridge - (ridge % this.rank);
      this.collect(this.surface.corners, start, start + this.rank, ridge, points);
    }
    return points;
  }

  /** The distinct points from `corners[start]` up to `corners[end]`. */
  distinctPoints(corners: Int32Array, start: number, end: number): number[] {
    const points: number[] = [];
    this.mark++;
    this.collect(corners, start, end, NONE, points);
    return points;
  }

  private collect(corners: Int32Array, start: number, end: number, skipped: number, points: number[]): void {
    const { pointMarks, mark } = this;
    for (let at = start; at < end; at++) {
      if (at === skipped || pointMarks[corners[at]] === mark) continue;
      pointMarks[corners[at]] = mark;
      points.push(corners[at]);
    }
  }
}
