import { flatOrientation } from '../../../predicates/orientation.js';
import { withRoom } from '../../core/arrays.js';
import { checkFacetLimit, type Job } from '../../core/job.js';
import { SimplexMesh } from '../../mesh/simplex-mesh.js';
import { foundHeight } from '../../planes/focused-planes.js';
import { PlaneTable } from '../../planes/plane-table.js';
import type { Cloud } from '../../points/cloud.js';
import type { History } from '../history.js';
import { FacetQueue } from './facet-queue.js';
import { countExactSign, type Triangulation } from './triangulation.js';

const NONE = -1;

/** Quickhull in any dimension from 2 up, on a cloud of full rank that `simplex` spans. */
export function quickhullGeneral(cloud: Cloud, simplex: number[], job: Job, history: History | null): Triangulation {
  const { dimension } = cloud;
  // Point 0 must be below the facet opposite it.
  const turn = flatOrientation(cloud.gather(simplex, 0, dimension + 1), dimension);
  const oriented = turn > 0 ? simplex : [simplex[1], simplex[0], ...simplex.slice(2)];
  return new GeneralKernel(cloud, oriented, job, history).run();
}

class GeneralKernel {
  private readonly cloud: Cloud;
  private readonly job: Job;
  private readonly history: History | null;
  private readonly mesh: SimplexMesh;
  private readonly planes: PlaneTable;

  /** For each facet, the furthest point of its outside set, or NONE. The rest of the set follows in `nextOutside`. */
  private furthest: Int32Array = new Int32Array(0);
  private readonly nextOutside: Int32Array;
  private readonly queue = new FacetQueue();

  /** For each facet: `mark` if the current apex is above it, `mark + 1` if on it, `mark + 2` if below; else less. */
  private marks: Int32Array = new Int32Array(0);
  private mark = 0;
  private visible: Int32Array = new Int32Array(16);
  private visibleCount = 0;
  /** Each horizon ridge as the position in `mesh.corners` opposite it, in its visible facet. */
  private horizon: Int32Array = new Int32Array(64);
  private cone: Int32Array = new Int32Array(64);
  private coneCount = 0;
  /** For each cone facet, the height of its furthest point so far. */
  private greatest: Float64Array = new Float64Array(64);
  /** The cone facet that took the latest point, and will most likely take the next. */
  private taker = 0;
  private sawCoplanar = false;

  constructor(cloud: Cloud, simplex: number[], job: Job, history: History | null) {
    this.cloud = cloud;
    this.job = job;
    this.history = history;
    this.mesh = new SimplexMesh(simplex);
    this.planes = new PlaneTable(cloud, this.mesh);
    this.planes.onExactSign = () => countExactSign(job);
    this.queue.reset(cloud);
    this.nextOutside = new Int32Array(cloud.count);

    checkFacetLimit(job, simplex.length);
    this.coneCount = simplex.length;
    simplex.forEach((_, facet) => (this.cone[facet] = facet));
    this.openCone();
    let list = NONE;
    for (let point = cloud.count - 1; point >= 0; point--) {
      if (cloud.isAmong(point, simplex)) continue;
      this.nextOutside[point] = list;
      list = point;
    }
    this.planes.focus(this.cone, this.coneCount);
    this.partition(list, simplex[0]);
    this.closeCone();
    job.stats.processedPoints += simplex.length;
  }

  run(): Triangulation {
    const { queue } = this;
    for (let facet; (facet = queue.take()) >= 0;) {
      if (this.furthest[facet] !== NONE && queue.admits(facet, this.furthest[facet])) this.addFurthestPoint(facet);
    }
    return { boundary: this.mesh.toBoundary(this.cloud.count), sawCoplanar: this.sawCoplanar };
  }

  private addFurthestPoint(facet: number): void {
    const apex = this.furthest[facet];
    this.furthest[facet] = this.nextOutside[apex];
    this.job.stats.processedPoints++;
    this.findHorizon(facet, apex);
    checkFacetLimit(this.job, this.mesh.facetCount - this.visibleCount + this.coneCount);
    this.raiseCone(apex);
    const { mesh, visible, visibleCount, furthest, cone, coneCount } = this;
    this.planes.focus(cone, coneCount);
    let lowest = apex;
    for (let i = 0; i < visibleCount; i++) {
      if (furthest[visible[i]] !== NONE) lowest = this.partition(furthest[visible[i]], lowest);
      furthest[visible[i]] = NONE;
      mesh.release(visible[i]);
    }
    if (lowest !== apex)
      for (let i = 0; i < coneCount; i++) mesh.corners[mesh.corners.indexOf(apex, cone[i] * mesh.dimension)] = lowest;
    this.history?.openCone(lowest, visible, visibleCount);
    this.closeCone();
  }

  /** Only a facet strictly below the apex is visible, so the apex is off every horizon ridge: no cone facet is flat. */
  private findHorizon(start: number, apex: number): void {
    const { coordinates, dimension } = this.cloud;
    const { marks, planes } = this;
    const { neighbors } = this.mesh;
    // The start is known to be visible, but a blend needs its height.
    planes.height(start, coordinates, apex * dimension);
    const mark = (this.mark += 3);
    let visibleCount = 1;
    let ridgeCount = 0;
    let tests = 0;
    marks[start] = mark;
    this.visible[0] = start;
    for (let i = 0; i < visibleCount; i++) {
      if (visibleCount + dimension > this.visible.length)
        this.visible = withRoom(this.visible, visibleCount + dimension);
      if (ridgeCount + dimension > this.horizon.length) this.horizon = withRoom(this.horizon, ridgeCount + dimension);
      const { visible, horizon } = this;
      for (let ridge = visible[i] * dimension, end = ridge + dimension; ridge < end; ridge++) {
        const neighbor = neighbors[ridge];
        if (marks[neighbor] < mark) {
          const height = planes.aimedHeight(neighbor, coordinates, apex * dimension);
          tests++;
          marks[neighbor] = height > 0 ? mark : height === 0 ? mark + 1 : mark + 2;
          if (height > 0) visible[visibleCount++] = neighbor;
        }
        if (marks[neighbor] !== mark) horizon[ridgeCount++] = ridge;
      }
    }
    this.visibleCount = visibleCount;
    this.coneCount = ridgeCount;
    this.job.stats.distanceTests += tests;
  }

  private raiseCone(apex: number): void {
    const { mesh, horizon, coneCount, mark } = this;
    const cone = (this.cone = withRoom(this.cone, coneCount));
    for (let i = 0; i < coneCount; i++) {
      // The ridge is about to point at the new facet, so keep what is beyond it if the apex is on that.
      const beyond = mesh.neighbors[horizon[i]];
      const coplanar = this.marks[beyond] === mark + 1;
      cone[i] = mesh.raise(horizon[i], apex);
      this.planes.reserve(mesh.slotCount);
      this.planes.forget(cone[i]);
      if (coplanar) this.planes.share(cone[i], beyond);
      else this.planes.blend(cone[i], (horizon[i] / mesh.dimension) | 0, beyond);
      this.sawCoplanar ||= coplanar;
    }
    this.openCone();
    for (let i = 0; i < coneCount; i++) mesh.link(horizon[i], this.marks, mark);
  }

  /** Gives each facet of the new cone an empty outside set. */
  private openCone(): void {
    const { mesh, cone, coneCount } = this;
    this.planes.reserve(mesh.slotCount);
    this.marks = withRoom(this.marks, mesh.slotCount);
    this.furthest = withRoom(this.furthest, mesh.slotCount);
    this.greatest = withRoom(this.greatest, coneCount);
    for (let i = 0; i < coneCount; i++) this.furthest[cone[i]] = NONE;
    this.taker = 0;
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
    let { taker } = this;
    let tests = 0;
    for (let point = list, following; point !== NONE; point = following) {
      following = nextOutside[point];
      const at = point * dimension;
      if (coordinates[at] === apexX && cloud.equal(point, apex)) {
        apex = Math.min(apex, point);
        continue;
      }
      const i = planes.findBelow(cone, coneCount, taker, coordinates, at);
      tests += i < 0 ? coneCount : i - taker + 1 + (coneCount & ((i - taker) >> 31));
      if (i < 0) continue;
      taker = i;
      const height = foundHeight[0];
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
    this.taker = taker;
    this.job.stats.distanceTests += tests;
    return apex;
  }
}
