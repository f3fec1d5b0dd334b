// Quickhull in floating point, which repairs its facets after each point (Barber, Dobkin and Huhdanpaa, section 4).
import { checkFacetLimit, type Job } from '../../core/job.js';
import { surfaceOfSimplex, type SimplexMesh } from '../../mesh/simplex-mesh.js';
import type { Cloud } from '../../points/cloud.js';
import type { Precision } from '../../points/precision.js';
import type { Span } from '../../points/span.js';
import { complementOf, dot, meanOf } from '../../points/vectors.js';
import { ThickHorizon } from './horizon.js';
import { Merger, type ThickHull } from './merger.js';
import { NormalFitter } from './normal-fitter.js';
import { PointSets } from './point-sets.js';
import { Repairs } from './repairs.js';
import { NONE, ThickMesh } from './thick-mesh.js';
import { ThickPlanes } from './thick-planes.js';

/** The interior point is below every facet that is replaced, so the surface always winds around it exactly once. */
export class MergingKernel {
  readonly hull: ThickHull;
  readonly merger: Merger;
  readonly repairs: Repairs;
  readonly sets: PointSets;
  /** The points taken in. A point can be taken in again after it was lost, so a limit on this makes a run end. */
  steps = 0;

  private readonly job: Job;
  private readonly simplices: SimplexMesh;
  private readonly fitter: NormalFitter;
  private readonly horizon: ThickHorizon;
  private readonly interior: Float64Array;
  private readonly normal: Float64Array;

  /** The hull has the span's rank, which is at least 2. Its sets start with the first `count` points. */
  constructor(cloud: Cloud, { simplex, basis }: Span, precision: Precision, job: Job, count = cloud.count) {
    this.job = job;
    this.fitter = new NormalFitter(cloud, complementOf(basis, cloud.dimension));
    this.interior = meanOf(cloud, simplex);
    this.normal = new Float64Array(cloud.dimension);
    this.fitter.fit(simplex, 1, this.normal);
    const inward = dot(this.normal, cloud.point(simplex[0])) > dot(this.normal, cloud.point(simplex[1]));
    this.simplices = surfaceOfSimplex(inward ? [simplex[1], simplex[0], ...simplex.slice(2)] : simplex);

    const mesh = new ThickMesh(this.simplices, basis.length, cloud.count);
    this.hull = { mesh, planes: new ThickPlanes(cloud), precision, stats: job.stats, maxFacets: job.maxFacets };
    this.merger = new Merger(this.hull, this.fitter);
    this.repairs = new Repairs(this.hull, this.merger, this.interior, precision.limit);
    this.sets = new PointSets(this.hull);
    this.horizon = new ThickHorizon(this.hull);

    checkFacetLimit(job, simplex.length);
    this.reserve();
    const facets = simplex.map((_, facet) => facet);
    for (const facet of facets) this.startFacet(facet);
    this.sets.unassignFirst(count, simplex);
    job.stats.processedPoints += simplex.length;
    job.stats.createdFacets += simplex.length;
    this.repairAndPartition(facets, NONE);
  }

  /** Takes in points until no outside set is left, a repair fails, or `steps` reaches `mostSteps`. */
  grow(mostSteps = Infinity): void {
    const { count } = this.hull.planes.cloud;
    while (!this.repairs.failed && this.steps < mostSteps) {
      const facet = this.sets.nextFacet();
      if (facet === NONE) return;
      const isOutOfSteps = this.steps === 2 * count;
      this.steps++;
      if (isOutOfSteps || !this.addFurthestPoint(facet)) this.repairs.failed = true;
    }
  }

  /** Empties every set, and so has none to repair after the merges so far. */
  forgetPoints(): void {
    this.sets.clear();
    this.merger.grown.length = this.merger.toRepartition.length = 0;
  }

  /** A cone simplex whose apex is on the plane of the facet beyond the horizon only extends that facet. */
  mergeCoplanarHorizon(simplex: number, beyond: number): void {
    this.merger.adopt(simplex, beyond);
    this.job.stats.merges++;
  }

  private addFurthestPoint(facet: number): boolean {
    const { horizon, sets, simplices } = this;
    const { mesh, planes, precision } = this.hull;
    const apex = sets.furthestPoint(facet);
    horizon.find(facet, apex);
    const encloses = (visible: number): boolean =>
      planes.heightAt(visible, this.interior, 0) <
      Math.min(planes.lows[visible], horizon.heights[visible]) - precision.clear;
    if (horizon.ridges.length === 0 || !horizon.visible.every(encloses)) return false;

    const replaced = horizon.visible.reduce((count, visible) => count + mesh.sizes[visible], 0);
    checkFacetLimit(this.job, simplices.count - replaced + horizon.ridges.length);
    const cone = this.raiseCone(apex);
    for (const visible of horizon.visible) {
      sets.unassign(visible);
      for (const simplex of mesh.removeFacet(visible)) simplices.release(simplex);
    }
    this.job.stats.processedPoints++;
    this.job.stats.createdFacets += cone.length;
    this.repairAndPartition(cone, apex);
    return true;
  }

  private raiseCone(apex: number): number[] {
    const { horizon, simplices, merger } = this;
    const { mesh, precision } = this.hull;
    const beyond = horizon.ridges.map((ridge) => mesh.across(ridge));
    const cone = horizon.ridges.map((ridge) => simplices.raise(ridge, apex));
    this.reserve();
    this.linkCone(cone);
    const extended: number[] = [];
    for (let i = 0; i < cone.length; i++) {
      if (horizon.heights[beyond[i]] < -precision.radius) {
        this.startFacet(cone[i]);
      } else {
        this.mergeCoplanarHorizon(cone[i], beyond[i]);
        extended.push(cone[i]);
      }
    }
    for (const simplex of extended) {
      merger.afterGrowth(mesh.facetOf[simplex]);
      for (let k = 0; k < mesh.rank; k++) merger.recheck(mesh.across(simplex * mesh.rank + k));
    }
    return cone;
  }

  /** Two cone simplices are neighbours where their horizon ridges share a face. */
  private linkCone(cone: readonly number[]): void {
    const { ridges, matcher } = this.horizon;
    const { rank } = this.hull.mesh;
    const size = rank - 1;
    const entryOf = (face: number): number => {
      const i = (face / size) | 0;
      const k = face - i * size;
      return cone[i] * rank + (k < ridges[i] % rank ? k : k + 1);
    };
    for (let face = 0; face < cone.length * size; face++) {
      // In the plane, the horizon is two points, and the one face of each is empty.
      const other = rank === 2 ? 0 : matcher.first[face];
      if (other !== face) this.simplices.join(entryOf(face), entryOf(other));
    }
  }

  /** A flat simplex gets the zero normal, which makes it flipped. */
  private startFacet(simplex: number): void {
    const { normal, merger } = this;
    if (!this.fitter.fit(this.simplices.corners, simplex * this.hull.mesh.rank, normal)) normal.fill(0);
    merger.startFacet(simplex, normal);
    merger.untested.push(simplex);
    if (this.repairs.isFlipped(simplex)) merger.recheck(simplex);
  }

  private repairAndPartition(cone: readonly number[], apex: number): void {
    const { grown, toRepartition } = this.merger;
    this.repairs.run();
    if (grown.length === 0) return this.sets.partition(cone, apex);
    for (const facet of toRepartition) this.sets.unassign(facet);
    this.sets.partition(this.hull.mesh.facetsOf(cone.concat(grown)), apex);
    grown.length = toRepartition.length = 0;
  }

  private reserve(): void {
    this.merger.reserve(this.simplices.slotCount);
    this.sets.reserve(this.simplices.slotCount);
  }
}
