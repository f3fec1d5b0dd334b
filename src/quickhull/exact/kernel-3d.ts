// Quickhull in space. It keeps its own mesh and horizon search: on 50,000 points of a sphere it is twice as fast as
// the general kernel.
import { checkFacetLimit, type Job } from '../../core/job.js';
import type { Cloud } from '../../points/cloud.js';
import type { History } from '../history.js';
import { FacetQueue } from './facet-queue.js';
import { OutsideSets3d } from './outside-sets-3d.js';
import { tetrahedronSign } from './tetrahedron.js';
import { MARK_AT, nextEdge, OUTSIDE_AT, ROW_LENGTH, TriangleMesh, triangleOf, TWIN_AT } from './triangle-mesh.js';
import { ERROR_AT, TrianglePlanes } from './triangle-planes.js';
import type { Triangulation } from './triangulation.js';

const ROW = ROW_LENGTH;
const MARK = MARK_AT;
const TWIN = TWIN_AT;
const OUTSIDE = OUTSIDE_AT;
const ERROR = ERROR_AT;
const NONE = -1;

/** A workspace is kept between calls while it is within these sizes, which take under 5 MB. */
const KEPT_POINTS = 1 << 17;
const KEPT_TRIANGLES = 1 << 16;

let kept: Kernel3d | undefined;

/** The cloud has full rank, and `simplex` spans it. */
export function quickhull3d(cloud: Cloud, simplex: number[], job: Job, history: History | null): Triangulation {
  const kernel = kept ?? new Kernel3d();
  kept = undefined;
  try {
    return kernel.run(cloud, simplex, job, history);
  } finally {
    if (cloud.count <= KEPT_POINTS && kernel.room <= KEPT_TRIANGLES) kept = kernel;
  }
}

class Kernel3d {
  private readonly mesh = new TriangleMesh();
  private readonly planes = new TrianglePlanes(this.mesh);
  private readonly outside = new OutsideSets3d(this.mesh, this.planes);
  private readonly queue = new FacetQueue();

  /** The mark of the triangles that the current apex is above. */
  private mark = 0;
  /** These five have one length, and grow as a search does. */
  private visible: Int32Array = new Int32Array(256);
  private unexplored: Int32Array = new Int32Array(256);
  private horizon: Int32Array = new Int32Array(256);
  private cone: Int32Array = new Int32Array(256);
  private lists: Int32Array = new Int32Array(256);
  private visibleCount = 0;
  private coneCount = 0;
  private horizonTests = 0;
  private sawCoplanar = false;

  /** The number of triangles that fit without new memory. */
  get room(): number {
    return this.mesh.links.length / ROW;
  }

  run(cloud: Cloud, simplex: number[], job: Job, history: History | null): Triangulation {
    const { mesh, planes, outside } = this;
    planes.open(cloud, job);
    try {
      checkFacetLimit(job, 4);
      this.start(cloud, simplex, history);
      this.grow(job, history);
    } finally {
      planes.close();
    }
    job.stats.distanceTests += outside.tests + this.horizonTests;
    return { boundary: mesh.toBoundary(), sawCoplanar: this.sawCoplanar };
  }

  /** The initial simplex is a cone over one side of a two-sided triangle. */
  private start(cloud: Cloud, simplex: number[], history: History | null): void {
    const { mesh, planes, outside, horizon, cone, lists } = this;
    const [a, b, c, apex] = simplex;
    if (tetrahedronSign(cloud.coordinates, simplex) > 0) mesh.reset(a, b, c, cloud.count);
    else mesh.reset(b, a, c, cloud.count);
    for (let edge = 0; edge < 3; edge++) horizon[edge] = mesh.links[edge + TWIN];
    mesh.release(0);
    mesh.raiseCone(apex, horizon, 3, cone);
    this.queue.reset(cloud);
    this.mark = this.horizonTests = 0;
    this.sawCoplanar = false;
    cone[3] = ROW;
    const base = cone.subarray(3, 4);
    planes.fit(cone, 3);
    planes.fit(base, 1);

    outside.reset(cloud.count);
    lists[0] = lists[1] = NONE;
    this.splitAtBase(cloud, simplex);
    outside.partition(lists, 1, cone, 3);
    lists[0] = lists[1];
    outside.partition(lists, 1, base, 1);
    this.coneCount = 4;
    this.enqueueCone(history);
  }

  /** Puts the points that are above the base in list 1, and the rest in list 0. */
  private splitAtBase(cloud: Cloud, simplex: number[]): void {
    const { coordinates: p, count } = cloud;
    const ax = p[3 * simplex[0]];
    const bx = p[3 * simplex[1]];
    const cx = p[3 * simplex[2]];
    const dx = p[3 * simplex[3]];
    const { planes, lists } = this;
    const { next } = this.outside;
    for (let point = count - 1; point >= 0; point--) {
      // The simplex's points, and their equals, are in no list.
      const x = p[3 * point];
      if ((x === ax || x === bx || x === cx || x === dx) && cloud.isAmong(point, simplex)) continue;
      const list = +(planes.height(ROW, point) > 0);
      next[point] = lists[list];
      lists[list] = point;
    }
    this.horizonTests += count - 4;
  }

  private grow(job: Job, history: History | null): void {
    const { mesh, queue } = this;
    for (let triangle = queue.take(); triangle >= 0; triangle = queue.take()) {
      const furthest = mesh.links[triangle + OUTSIDE];
      if (furthest !== NONE && queue.admits(triangle, furthest)) this.addFurthestPoint(triangle, job, history);
    }
    job.stats.processedPoints += 4;
    job.stats.createdFacets += 4;
  }

  private addFurthestPoint(triangle: number, job: Job, history: History | null): void {
    const { mesh, outside } = this;
    const { links } = mesh;
    const apex = links[triangle + OUTSIDE];
    links[triangle + OUTSIDE] = outside.next[apex];
    while (!this.findHorizon(triangle, apex)) this.enlarge();
    const { visible, visibleCount, lists, cone, coneCount } = this;
    let listCount = 0;
    for (let i = 0; i < visibleCount; i++) {
      // Every list is stored, but only one that is not empty is counted, which needs no branch.
      const first = links[visible[i] + OUTSIDE];
      lists[listCount] = first;
      listCount += +(first !== NONE);
      mesh.release(visible[i]);
    }
    mesh.raiseCone(apex, this.horizon, coneCount, cone);
    checkFacetLimit(job, mesh.count);
    this.planes.fit(cone, coneCount);
    const lowest = listCount > 0 ? outside.partition(lists, listCount, cone, coneCount) : apex;
    if (lowest !== apex) for (let i = 0; i < coneCount; i++) mesh.links[cone[i]] = lowest;
    history?.openCone(lowest, visible, visibleCount);
    this.enqueueCone(history);
    job.stats.processedPoints++;
    job.stats.createdFacets += coneCount;
  }

  private enlarge(): void {
    const length = 2 * this.visible.length;
    this.visible = new Int32Array(length);
    this.unexplored = new Int32Array(length);
    this.horizon = new Int32Array(length);
    this.cone = new Int32Array(length);
    this.lists = new Int32Array(length);
  }

  /**
   * A depth-first search that tries each triangle's edges counter-clockwise, and so meets the horizon in that order.
   * Only a triangle strictly below the apex is visible, so the apex is off every horizon edge: no triangle is flat.
   * False if it ran out of room.
   */
  private findHorizon(start: number, apex: number): boolean {
    const { visible, unexplored, horizon, planes } = this;
    const { links } = this.mesh;
    const { rows, coordinates: p } = planes;
    const x = p[3 * apex];
    const y = p[3 * apex + 1];
    const z = p[3 * apex + 2];
    const mark = ++this.mark;
    links[start + MARK] = mark;
    visible[0] = start;
    unexplored[0] = start + 2;
    unexplored[1] = start + 1;
    unexplored[2] = start;
    let visibleCount = 1;
    let edgeCount = 0;
    for (let depth = 3; depth > 0;) {
      depth--;
      const edge = links[unexplored[depth] + TWIN];
      const triangle = triangleOf(edge);
      if (links[triangle + MARK] === mark) continue;
      const row = triangle >> 1;
      const origin = 3 * links[triangle];
      let height =
        rows[row] * (x - p[origin]) + rows[row + 1] * (y - p[origin + 1]) + rows[row + 2] * (z - p[origin + 2]);
      if (!(Math.abs(height) > rows[row + ERROR])) {
        height = +planes.settle(triangle, apex);
        if (height === 0) this.sawCoplanar = true;
      }
      if (height > 0) {
        links[triangle + MARK] = mark;
        visible[visibleCount++] = triangle;
        if (visibleCount + 4 > visible.length) return false;
        const next = nextEdge(edge);
        unexplored[depth++] = nextEdge(next);
        unexplored[depth++] = next;
      } else {
        horizon[edgeCount++] = edge;
      }
    }
    this.visibleCount = visibleCount;
    this.coneCount = edgeCount;
    this.horizonTests += visibleCount - 1 + edgeCount;
    return true;
  }

  private enqueueCone(history: History | null): void {
    const { mesh, cone, coneCount } = this;
    for (let i = 0; i < coneCount; i++) if (mesh.links[cone[i] + OUTSIDE] !== NONE) this.queue.add(cone[i]);
    if (history) for (let i = 0; i < coneCount; i++) history.addFacet(cone[i], mesh.links, cone[i]);
  }
}
