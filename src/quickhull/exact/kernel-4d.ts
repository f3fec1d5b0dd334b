// Quickhull in 4-d, whose facets are tetrahedra. It takes the steps of the general kernel, but fits each plane by a
// closed formula and links a cone through a table of its edges, which makes a facet about half as costly.
import { withRoom } from '../../core/arrays.js';
import { checkFacetLimit, type Job } from '../../core/job.js';
import { ConeLinker } from '../../mesh/cone-linker.js';
import { linksToNeighbors, withLinks } from '../../mesh/links.js';
import { surfaceOfSimplex, type SimplexMesh } from '../../mesh/simplex-mesh.js';
import type { Cloud } from '../../points/cloud.js';
import { FacetQueue } from './facet-queue.js';
import { OutsideSets4d } from './outside-sets-4d.js';
import { ERROR_AT, roundedHeight, TetrahedronPlanes } from './tetrahedron-planes.js';
import { countExactSign, positivelyOriented, type KernelResult } from './triangulation.js';

// The engine folds a module's own constants into its code, but loads imported ones at every use.
const ERROR = ERROR_AT;
const heightAbove = roundedHeight;
const NONE = -1;

// The states of a facet: the apex is above it, below it, or on its plane.
const VISIBLE = 0;
const HIDDEN = 1;
const COPLANAR = 2;

/** The most facets that room is made for at the start. */
const MOST_RESERVED = 2 ** 16;

/** The cloud has full rank, and `simplex` spans it. */
export function quickhull4d(cloud: Cloud, simplex: number[], job: Job): KernelResult {
  return new Kernel4d(cloud, positivelyOriented(cloud, simplex), job).run();
}

/** The mesh has links for neighbours, so a facet is known by the position of its first corner. */
class Kernel4d {
  private readonly cloud: Cloud;
  private readonly job: Job;
  private readonly mesh: SimplexMesh;
  private readonly planes: TetrahedronPlanes;
  private readonly sets: OutsideSets4d;
  private readonly linker: ConeLinker;
  private readonly queue = new FacetQueue();

  /** For each slot that the apex was tested against, `mark` plus its state. For any other, less than `mark`. */
  private marks: Int32Array = new Int32Array(5);
  private mark = 0;
  /** A link into each facet that the apex sees, and later the facets of the cone. */
  private cone: Int32Array = new Int32Array(256);
  /** The links out of the visible facets: at most two for each of those, and two more. As long as `cone`. */
  private horizon: Int32Array = new Int32Array(256);
  private visibleCount = 0;
  private coneCount = 5;
  private sawCoplanar = false;

  constructor(cloud: Cloud, simplex: number[], job: Job) {
    checkFacetLimit(job, simplex.length);
    this.cloud = cloud;
    // A job that was made by spreading another can have a new shape on each call, which discards the compiled loops.
    this.job = { stats: job.stats, maxFacets: job.maxFacets };
    this.mesh = withLinks(surfaceOfSimplex(simplex), Math.min(2 * cloud.count, MOST_RESERVED));
    this.planes = new TetrahedronPlanes(cloud, this.mesh, () => countExactSign(job));
    this.sets = new OutsideSets4d(cloud, simplex, this.planes);
    this.linker = new ConeLinker(cloud.count);
    this.queue.reset(cloud.count, cloud.dimension);
    this.cone.set([0, 4, 8, 12, 16]);
    this.planes.fit(this.cone, this.coneCount);
    this.partition(simplex[0]);
    job.stats.processedPoints += simplex.length;
  }

  run(): KernelResult {
    const { queue, mesh, sets } = this;
    for (let slot = queue.take(); slot >= 0; slot = queue.take()) {
      if (sets.furthest[slot] !== NONE && queue.admits(slot, sets.furthest[slot])) this.addFurthestPoint(slot);
    }
    this.job.stats.distanceTests += sets.tests;
    linksToNeighbors(mesh);
    return { boundary: mesh.toBoundary(this.cloud.count), sawCoplanar: this.sawCoplanar };
  }

  private addFurthestPoint(slot: number): void {
    const apex = this.sets.takeFurthest(slot);
    this.job.stats.processedPoints++;
    while (!this.findHorizon(slot << 2, apex)) this.enlarge();
    this.sets.collect(this.cone, this.visibleCount);
    this.raiseCone(apex);
    this.partition(apex);
  }

  /**
   * Lists the facets that are strictly below the apex, and the ridges round them. No branch waits for a test's answer,
   * which cannot be predicted. False if it ran out of room.
   */
  private findHorizon(start: number, apex: number): boolean {
    const { cone: visible, horizon, marks, planes } = this;
    const { neighbors: links } = this.mesh;
    const { rows } = planes;
    const x = planes.centred(apex, 0);
    const y = planes.centred(apex, 1);
    const z = planes.centred(apex, 2);
    const w = planes.centred(apex, 3);
    const mark = (this.mark += 3);
    visible[0] = start;
    marks[start >> 2] = mark;
    let visibleCount = 1;
    let horizonCount = 0;
    let tests = 0;
    for (let i = 0; i < visibleCount; i++) {
      if (2 * visibleCount + 10 > horizon.length) return false;
      // The ridge by which the search came in is skipped.
      for (let k = +(i > 0); k < 4; k++) {
        const link = links[visible[i] ^ k];
        const known = marks[link >> 2];
        if (known === mark) continue;
        const row = (link & ~3) << 1;
        const height = heightAbove(rows, row, x, y, z, w);
        let state = +(height < 0);
        if (!(Math.abs(height) > rows[row | ERROR])) state = known > mark ? known - mark : this.settle(link & ~3, apex);
        const isVisible = +(state === VISIBLE);
        tests = (tests + +(known < mark)) | 0;
        marks[link >> 2] = mark + state;
        // The link is stored in both lists, and only the right one's count advances.
        visible[visibleCount] = link;
        horizon[horizonCount] = link;
        visibleCount = (visibleCount + isVisible) | 0;
        horizonCount = (horizonCount + 1 - isVisible) | 0;
      }
    }
    this.visibleCount = visibleCount;
    this.coneCount = horizonCount;
    this.job.stats.distanceTests += tests;
    return true;
  }

  /** The state of a facet whose error bound leaves the apex's side open. */
  private settle(facet: number, apex: number): number {
    const height = this.planes.settle(facet, apex);
    this.sawCoplanar ||= height === 0;
    return height > 0 ? VISIBLE : height < 0 ? HIDDEN : COPLANAR;
  }

  private enlarge(): void {
    const length = 2 * this.cone.length;
    this.cone = new Int32Array(length);
    this.horizon = new Int32Array(length);
  }

  /** Joins the apex to each ridge of the horizon, in the visible facets' slots as far as they go. */
  private raiseCone(apex: number): void {
    const { mesh, cone, visibleCount, horizon, coneCount, planes } = this;
    checkFacetLimit(this.job, mesh.count + coneCount - visibleCount);
    for (let i = coneCount; i < visibleCount; i++) mesh.release(cone[i] >> 2);
    for (let i = visibleCount; i < coneCount; i++) cone[i] = mesh.allocate() << 2;
    const { corners, neighbors: links } = mesh;
    if (mesh.slotCount > this.marks.length) this.marks = withRoom(this.marks, mesh.slotCount);
    const { marks, mark } = this;
    for (let i = 0; i < coneCount; i++) {
      const facet = cone[i] & ~3;
      const link = horizon[i];
      cone[i] = facet;
      // The places k, k ^ 1, k ^ 2, k ^ 3 are an even permutation. A neighbour has the ridge the other way round.
      corners[facet] = apex;
      corners[facet | 1] = corners[link ^ 2];
      corners[facet | 2] = corners[link ^ 1];
      corners[facet | 3] = corners[link ^ 3];
      links[facet] = link;
      links[link] = facet;
    }
    this.linker.link(mesh, cone, coneCount);
    planes.fit(cone, coneCount);
    if (!this.sawCoplanar) return;
    for (let i = 0; i < coneCount; i++) {
      if (marks[horizon[i] >> 2] === mark + COPLANAR) planes.share(cone[i], horizon[i] & ~3);
    }
  }

  /** Shares out the points of the visible facets. The lowest of the apex's equals takes its place. */
  private partition(apex: number): void {
    const { cone, coneCount, sets, queue } = this;
    const lowest = sets.partition(cone, coneCount, apex);
    const { furthest } = sets;
    for (let i = 0; i < coneCount; i++) if (furthest[cone[i] >> 2] !== NONE) queue.add(cone[i] >> 2);
    if (lowest !== apex) for (let i = 0; i < coneCount; i++) this.mesh.corners[cone[i]] = lowest;
    this.job.stats.createdFacets += coneCount;
  }
}
