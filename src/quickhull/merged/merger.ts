// Carries out merges of facets, and lists what each leaves to be tested again.
import { withRoom } from '../../core/arrays.js';
import type { Job } from '../../core/job.js';
import type { Precision } from '../../points/precision.js';
import { spanOf } from '../../points/span.js';
import { dot, dotAt } from '../../points/vectors.js';
import type { NormalFitter } from './normal-fitter.js';
import { NONE, type ThickMesh } from './thick-mesh.js';
import type { ThickPlanes } from './thick-planes.js';

/** A facet of more simplices than this is large: its centrum and plane stay fixed until it has grown by half. */
export const SMALL_FACET = 12;

/** A hull of thick facets while it is built. */
export interface ThickHull extends Job {
  readonly mesh: ThickMesh;
  readonly planes: ThickPlanes;
  readonly precision: Precision;
}

export class Merger {
  /** Simplices whose ridges have not been tested for convexity since something changed. */
  untested: number[] = [];
  /** Facets that ended or got a new plane, so that their points must be assigned again. */
  readonly toRepartition: number[] = [];
  /** Facets that gained simplices. */
  readonly grown: number[] = [];

  private readonly hull: ThickHull;
  private readonly fitter: NormalFitter | null;
  /** For each facet, its size when its centrum was placed. */
  private centredSizes: Int32Array = new Int32Array(0);
  /** Facets that may have lost a neighbour, each once; and for each facet, 1 if it is among them. */
  private readonly toRecheck: number[] = [];
  private awaitsRecheck: Uint8Array = new Uint8Array(0);

  /** Without a fitter, a merged facet always keeps the plane of the facet that survives. */
  constructor(hull: ThickHull, fitter: NormalFitter | null) {
    this.hull = hull;
    this.fitter = fitter;
  }

  reserve(simplexCount: number): void {
    if (simplexCount <= this.centredSizes.length) return;
    const room = Math.max(simplexCount, 2 * this.centredSizes.length);
    this.hull.mesh.reserve(room);
    this.hull.planes.reserve(room);
    this.centredSizes = withRoom(this.centredSizes, room);
    this.awaitsRecheck = withRoom(this.awaitsRecheck, room);
  }

  recheck(facet: number): void {
    if (this.awaitsRecheck[facet] === 0) this.toRecheck.push(facet);
    this.awaitsRecheck[facet] = 1;
  }

  /** Takes a facet that is to be rechecked, or gives NONE. It may have ended since. */
  nextToRecheck(): number {
    const facet = this.toRecheck.pop() ?? NONE;
    if (facet !== NONE) this.awaitsRecheck[facet] = 0;
    return facet;
  }

  /** Makes one simplex a facet. The caller lists it as untested if it may not be clearly convex. */
  startFacet(simplex: number, normal: Float64Array): void {
    const { mesh, planes } = this.hull;
    const { rank, surface } = mesh;
    mesh.startFacet(simplex);
    planes.setPlane(simplex, normal, surface.corners[simplex * rank]);
    planes.widen(simplex, surface.corners, simplex * rank + 1, rank - 1);
    planes.centre(simplex, surface.corners, simplex * rank, rank);
    this.centredSizes[simplex] = 1;
  }

  merge(facet: number, into: number): void {
    this.divide(facet, () => into);
  }

  /** Ends a facet, and gives each of its simplices to the facet that `recipientOf` names. */
  divide(facet: number, recipientOf: (simplex: number) => number): void {
    const { mesh } = this.hull;
    for (const neighbor of mesh.neighborsOf(facet)) this.recheck(neighbor);
    this.toRepartition.push(facet);
    const members = mesh.removeFacet(facet);
    for (const simplex of members) this.adopt(simplex, recipientOf(simplex));
    let last = NONE;
    for (const simplex of members) {
      const recipient = mesh.facetOf[simplex];
      if (recipient !== last) this.afterGrowth(recipient);
      last = recipient;
    }
    this.hull.stats.merges++;
  }

  /** Adds a simplex that is in no facet to one. `afterGrowth` must follow, once every simplex is in a facet. */
  adopt(simplex: number, facet: number): void {
    const { mesh, planes } = this.hull;
    mesh.join(simplex, facet);
    planes.widen(facet, mesh.surface.corners, simplex * mesh.rank, mesh.rank);
    this.untested.push(simplex);
  }

  afterGrowth(facet: number): void {
    const size = this.hull.mesh.sizes[facet];
    this.grown.push(facet);
    if (size <= SMALL_FACET || size >= 1.5 * this.centredSizes[facet]) this.refresh(facet);
  }

  /** Gives a facet that has grown a new centrum, and a new plane if that is thinner. False if it has not grown. */
  refresh(facet: number): boolean {
    const { mesh, planes, precision } = this.hull;
    if (this.centredSizes[facet] === mesh.sizes[facet]) return false;
    this.centredSizes[facet] = mesh.sizes[facet];
    if (this.fitter && planes.thickness(facet) > precision.radius / 2) this.refit(facet, this.fitter);
    const rim = mesh.pointsOn(mesh.ridgesOf(facet));
    if (rim.length > 0) planes.centre(facet, rim, 0, rim.length);
    for (let simplex = facet; simplex !== NONE; simplex = mesh.nextMember[simplex]) this.untested.push(simplex);
    return true;
  }

  /** The plane of the facet's first simplex tilts by that simplex's noise; that of its widest tilts least. */
  private refit(facet: number, fitter: NormalFitter): void {
    const { mesh, planes, precision } = this.hull;
    const { coordinates, dimension } = planes.cloud;
    const points = mesh.pointsOf(facet);
    const { simplex } = spanOf(planes.cloud, points, mesh.rank - 1, 4 * precision.radius);
    const normal = new Float64Array(dimension);
    if (simplex.length < mesh.rank || !fitter.fit(simplex, 0, normal)) return;
    if (dot(normal, planes.normal(facet)) < 0) for (let k = 0; k < dimension; k++) normal[k] = 0 - normal[k];
    let low = Infinity;
    let high = -Infinity;
    for (const point of points) {
      const level = dotAt(normal, 0, coordinates, point * dimension, dimension);
      low = Math.min(low, level);
      high = Math.max(high, level);
    }
    if (high - low > 0.75 * planes.thickness(facet)) return;
    planes.setPlane(facet, normal, simplex[0]);
    planes.widen(facet, points, 0, points.length);
    this.toRepartition.push(facet);
  }
}
