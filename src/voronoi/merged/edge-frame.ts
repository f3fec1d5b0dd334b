// An orthonormal frame grown from the edges at one site, by Gram and Schmidt's method in floating point.
import { complementOf, dotAt } from '../../points/vectors.js';
import type { Sites } from '../sites.js';

export class EdgeFrame {
  /** `dimension` numbers for each axis. */
  private readonly axes: Float64Array;
  /** For each axis, how far its edge reaches off those before. */
  readonly heights: number[] = [];
  private site = 0;
  private readonly ends: number[] = [];

  /** Lengths are multiplied by `scale`, which is to bring the sites' extent near 1. */
  constructor(
    private readonly sites: Sites,
    readonly scale: number,
  ) {
    this.axes = new Float64Array(sites.dimension * sites.dimension);
  }

  /** Starts anew with the edges from a site to the other sites of a simplex, but for `leftOut`. */
  span(simplex: ArrayLike<number>, at: number, size: number, site = simplex[at], leftOut = -1): this {
    this.site = site;
    this.heights.length = this.ends.length = 0;
    for (let i = at; i < at + size; i++) if (simplex[i] !== site && simplex[i] !== leftOut) this.addEdge(simplex[i]);
    return this;
  }

  /** Starts anew with `rank` edges that span some sites' flat, each to the site furthest off those before. */
  spanFlat(members: ArrayLike<number>, rank: number): this {
    const distinct = new Set(Array.from(members));
    this.span(members, 0, 1);
    while (this.heights.length < rank) this.addFurthest(distinct);
    return this;
  }

  /** Adds the edge to whichever of some sites is furthest off the frame, and so gives the surest axis. */
  addFurthest(candidates: Iterable<number>): void {
    let furthest = this.site;
    let greatest = -1;
    for (const site of candidates) {
      this.addEdge(site);
      this.ends.pop();
      const height = this.heights.pop() ?? 0;
      if (!(height > greatest)) continue;
      furthest = site;
      greatest = height;
    }
    this.addEdge(furthest);
  }

  private addEdge(end: number): void {
    const { dimension } = this.sites;
    const at = this.heights.length * dimension;
    for (let k = 0; k < dimension; k++) this.axes[at + k] = this.edge(end, k);
    this.ends.push(end);
    this.heights.push(this.orthonormalize(at));
  }

  axis(index: number): Float64Array {
    return this.axes.slice(index * this.sites.dimension, (index + 1) * this.sites.dimension);
  }

  /** Orthonormal vectors that complete the frame, flat. */
  complement(): Float64Array {
    const axes = this.heights.map((_, index) => this.axis(index));
    return new Float64Array(complementOf(axes, this.sites.dimension).flatMap((axis) => [...axis]));
  }

  /** The point in the edges' flat that has equal power to all of their sites. */
  centre(): Float64Array {
    const { points, dimension, weights } = this.sites;
    const { axes, site, scale } = this;
    const offset = new Float64Array(dimension);
    this.ends.forEach((end, i) => {
      let missing = weights ? ((weights[site] - weights[end]) * scale * scale) / 2 : 0;
      for (let k = 0; k < dimension; k++) missing += this.edge(end, k) * (this.edge(end, k) / 2 - offset[k]);
      for (let k = 0; k < dimension; k++) offset[k] += (missing / this.heights[i]) * axes[i * dimension + k];
    });
    return offset.map((entry, k) => points[site * dimension + k] + entry / scale);
  }

  private edge(end: number, axis: number): number {
    const { points, dimension } = this.sites;
    return points[end * dimension + axis] * this.scale - points[this.site * dimension + axis] * this.scale;
  }

  /** Gives the length that was left. A second pass removes what rounding left of the earlier axes. */
  private orthonormalize(at: number): number {
    const { axes } = this;
    const { dimension } = this.sites;
    for (let pass = 0; pass < 2; pass++) {
      for (let earlier = 0; earlier < at; earlier += dimension) {
        const along = dotAt(axes, at, axes, earlier, dimension);
        for (let k = 0; k < dimension; k++) axes[at + k] -= along * axes[earlier + k];
      }
    }
    const length = Math.sqrt(dotAt(axes, at, axes, at, dimension));
    for (let k = 0; k < dimension; k++) axes[at + k] = axes[at + k] / (length || 1) + 0;
    return length;
  }
}
