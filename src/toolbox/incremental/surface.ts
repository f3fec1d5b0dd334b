// The boundary of a growing hull of rank 2 or more, within its flat. Corners are slots of the store.
import { checkFacetLimit, type Job } from '../../core/job.js';
import { Cavity, releaseInPlace } from '../../mesh/cavity.js';
import { surfaceOfSimplex, type SimplexMesh } from '../../mesh/simplex-mesh.js';
import type { Cloud } from '../../points/cloud.js';
import { findFlat, type Flat } from '../../points/flat.js';
import type { PointStore } from './point-store.js';
import { turnOn } from './turns.js';
import { FacetWalker } from './walker.js';

export class GrowingSurface {
  readonly mesh: SimplexMesh;
  readonly axes: readonly number[];
  /** Whether a corner may lie within an edge or a face: an apex was on the plane of a facet beyond its horizon. */
  sawCoplanar = false;

  private readonly store: PointStore;
  private readonly cavity: Cavity;
  private walker: FacetWalker;
  /** A facet of the latest cone. */
  private newest = 0;

  /** Starts as the flat's simplex. The cloud holds the points in `slots`. */
  constructor(store: PointStore, slots: Int32Array, cloud: Cloud, flat: Flat) {
    const simplex = flat.simplex.map((point) => slots[point]);
    const turn = turnOn(store, flat.axes);
    if (turn(store.coordinates, simplex[0] * store.dimension, Int32Array.from(simplex.slice(1))) < 0) {
      [simplex[0], simplex[1]] = [simplex[1], simplex[0]];
    }
    this.store = store;
    this.axes = flat.axes;
    this.mesh = surfaceOfSimplex(simplex);
    this.cavity = new Cavity(this.mesh);
    this.walker = new FacetWalker(store, this.mesh, cloud, flat);
  }

  /** Makes a stored point of the flat a corner, unless it is in the hull already. */
  insert(apex: number, job: Job): boolean {
    const { cavity, walker } = this;
    const start = walker.facetTowards(apex, this.newest, job.stats);
    job.stats.distanceTests++;
    if (walker.side(start, apex) <= 0) return false;
    job.stats.distanceTests += cavity.search(start, (facet) => {
      const side = walker.side(facet, apex);
      this.sawCoplanar ||= side === 0;
      return side;
    });
    checkFacetLimit(job, cavity.countAfterFill);
    cavity.raise(apex);
    // The walks start from remembered slots, which should keep their places on the hull.
    releaseInPlace(cavity);
    this.newest = start;
    job.stats.processedPoints++;
    job.stats.createdFacets += cavity.horizonCount;
    return true;
  }

  /** Follows the store to its new numbering, and moves the centre of the walks into the hull as it now is. */
  renumber(places: Int32Array, vertices: Cloud): void {
    const { corners, dimension: rank, slotCount } = this.mesh;
    for (let first = 0; first < slotCount * rank; first += rank) {
      if (!this.mesh.isLive(first / rank)) continue;
      for (let at = first; at < first + rank; at++) corners[at] = places[corners[at]];
    }
    const { simplex, rank: flatRank } = findFlat(vertices.project(this.axes));
    this.walker = new FacetWalker(this.store, this.mesh, vertices, { rank: flatRank, simplex, axes: [...this.axes] });
  }
}
