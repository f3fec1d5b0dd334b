// Quickhull in any dimension from 2 up.
import { range, withRoom } from '../../core/arrays.js';
import { checkFacetLimit, type Job } from '../../core/job.js';
import { Cavity } from '../../mesh/cavity.js';
import { surfaceOfSimplex, type SimplexMesh } from '../../mesh/simplex-mesh.js';
import { PlaneTable } from '../../planes/plane-table.js';
import type { Cloud } from '../../points/cloud.js';
import type { History } from '../history.js';
import { FacetQueue } from './facet-queue.js';
import { countExactSign, positivelyOriented, type KernelResult } from './triangulation.js';

const NONE = -1;

/** The cloud has full rank, and `simplex` spans it. */
export function quickhullGeneral(cloud: Cloud, simplex: number[], job: Job, history: History | null): KernelResult {
  return new GeneralKernel(cloud, positivelyOriented(cloud, simplex), job, history).run();
}

class GeneralKernel {
  private readonly cloud: Cloud;
  private readonly job: Job;
  private readonly history: History | null;
  private readonly mesh: SimplexMesh;
  /** The facets that the apex sees. */
  private readonly cavity: Cavity;
  private readonly planes: PlaneTable;

  /** For each facet, the furthest point of its outside set, or NONE. The rest of the set follows in `nextOutside`. */
  private furthest: Int32Array = new Int32Array(0);
  private readonly nextOutside: Int32Array;
  private readonly queue = new FacetQueue();

  /** The point that is being added. */
  private apex = 0;
  /** The latest new facets: the initial simplex, and after that the cavity's cone. */
  private cone: Int32Array;
  private coneCount = 0;
  /** For each cone facet, the height of its furthest point so far. */
  private greatest: Float64Array = new Float64Array(64);
  /** The cone facet that took the latest point, and will most likely take the next. */
  private lastTaken = 0;
  private sawCoplanar = false;

  constructor(cloud: Cloud, simplex: number[], job: Job, history: History | null) {
    this.cloud = cloud;
    this.job = job;
    this.history = history;
    this.mesh = surfaceOfSimplex(simplex);
    this.cavity = new Cavity(this.mesh);
    this.planes = new PlaneTable(cloud, this.mesh);
    this.planes.onExactSign = () => countExactSign(job);
    this.queue.reset(cloud.count, cloud.dimension);
    this.nextOutside = new Int32Array(cloud.count);

    checkFacetLimit(job, simplex.length);
    this.coneCount = simplex.length;
    this.cone = range(simplex.length);
    this.openCone();
    let list = NONE;
    for (let point = cloud.count - 1; point >= 0; point--) {
      if (cloud.isAmong(point, simplex)) continue;
      this.nextOutside[point] = list;
      list = point;
    }
    this.partition(list, simplex[0]);
    this.closeCone();
    job.stats.processedPoints += simplex.length;
  }

  run(): KernelResult {
    const { queue } = this;
    for (let facet = queue.take(); facet >= 0; facet = queue.take()) {
      if (this.furthest[facet] !== NONE && queue.admits(facet, this.furthest[facet])) this.addFurthestPoint(facet);
    }
    return { boundary: this.mesh.toBoundary(this.cloud.count), sawCoplanar: this.sawCoplanar };
  }

  private addFurthestPoint(facet: number): void {
    const apex = this.furthest[facet];
    this.furthest[facet] = this.nextOutside[apex];
    this.job.stats.processedPoints++;
    this.findHorizon(facet, apex);
    checkFacetLimit(this.job, this.cavity.countAfterFill);
    this.raiseCone(apex);
    const { mesh, cavity, furthest, cone, coneCount } = this;
    const { simplices: visible, count: visibleCount } = cavity;
    let lowest = apex;
    for (let i = 0; i < visibleCount; i++) {
      if (furthest[visible[i]] !== NONE) lowest = this.partition(furthest[visible[i]], lowest);
      furthest[visible[i]] = NONE;
    }
    cavity.release();
    if (lowest !== apex) for (let i = 0; i < coneCount; i++) mesh.corners[mesh.entryOf(cone[i], apex)] = lowest;
    this.history?.openCone(lowest, visible, visibleCount);
    this.closeCone();
  }

  /** Only a facet strictly below the apex is visible, so the apex is off every horizon ridge: no cone facet is flat. */
  private findHorizon(start: number, apex: number): void {
    const { coordinates, dimension } = this.cloud;
    // The start is known to be visible, but a blend needs its height.
    this.planes.height(start, coordinates, apex * dimension);
    this.apex = apex;
    const tests = this.cavity.search(start, this.sideOfApex);
    this.job.stats.distanceTests += tests;
  }

  private readonly sideOfApex = (facet: number): number => {
    const { coordinates, dimension } = this.cloud;
    const height = this.planes.aimedHeight(facet, coordinates, this.apex * dimension);
    return height > 0 ? 1 : height === 0 ? 0 : -1;
  };

  /** A cone facet shares the plane beyond its horizon ridge if the apex is on it, or else blends the two old ones. */
  private raiseCone(apex: number): void {
    const { cavity, planes } = this;
    cavity.raise(apex);
    const { cone, horizonCount } = cavity;
    this.cone = cone;
    this.coneCount = horizonCount;
    this.openCone();
    for (let i = 0; i < horizonCount; i++) {
      const beyond = cavity.beyond(i);
      const coplanar = cavity.isTied(beyond);
      planes.forget(cone[i]);
      if (coplanar) planes.share(cone[i], beyond);
      else planes.blend(cone[i], cavity.within(i), beyond);
      this.sawCoplanar ||= coplanar;
    }
  }

  /** Gives each facet of the new cone an empty outside set. */
  private openCone(): void {
    const { mesh, cone, coneCount } = this;
    this.planes.reserve(mesh.slotCount);
    this.furthest = withRoom(this.furthest, mesh.slotCount);
    this.greatest = withRoom(this.greatest, coneCount);
    for (let i = 0; i < coneCount; i++) this.furthest[cone[i]] = NONE;
    this.lastTaken = 0;
    this.job.stats.createdFacets += coneCount;
  }

  private closeCone(): void {
    const { mesh, cone, coneCount, furthest, history } = this;
    for (let i = 0; i < coneCount; i++) {
      if (furthest[cone[i]] !== NONE) this.queue.add(cone[i]);
      history?.addFacet(cone[i], mesh.corners, cone[i] * mesh.dimension);
    }
  }

  /**
   * Gives each point of a list to a cone facet that it is above; under them all, it is in the hull. Returns the lowest
   * index among the apex and its equals: they were above visible facets, so all come by here.
   */
  private partition(list: number, apex: number): number {
    const { cloud, cone, coneCount, planes, furthest, nextOutside, greatest } = this;
    const { coordinates, dimension } = cloud;
    const apexX = coordinates[apex * dimension];
    let { lastTaken } = this;
    let tests = 0;
    for (let point = list, following; point !== NONE; point = following) {
      following = nextOutside[point];
      const at = point * dimension;
      if (coordinates[at] === apexX && cloud.equal(point, apex)) {
        apex = Math.min(apex, point);
        continue;
      }
      planes.aim(coordinates, at);
      let i = lastTaken;
      let height = 0;
      for (let left = coneCount; left > 0; left--, i = i + 1 === coneCount ? 0 : i + 1) {
        height = planes.aimedHeight(cone[i], coordinates, at);
        tests++;
        if (height > 0) break;
      }
      if (height <= 0) continue;
      lastTaken = i;
      const leader = furthest[cone[i]];
      if (leader === NONE || height > greatest[i]) {
        nextOutside[point] = leader;
        furthest[cone[i]] = point;
        greatest[i] = height;
      } else {
        nextOutside[point] = nextOutside[leader];
        nextOutside[leader] = point;
      }
    }
    this.lastTaken = lastTaken;
    this.job.stats.distanceTests += tests;
    return apex;
  }
}
