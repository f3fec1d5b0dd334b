// Quickhull in space. It keeps its own mesh and horizon search: on 50,000 points of a sphere it is twice as fast as
// the general kernel. This is portable code.
import type { Double } from '../../core/portable.js';
import { FacetQueue } from './facet-queue.js';
import type { KernelHost3d } from './kernel-host-3d.js';
import { OutsideSets3d } from './outside-sets-3d.js';
import { MARK_AT, nextEdge, OUTSIDE_AT, ROW_LENGTH, TriangleMesh, triangleOf, TWIN_AT } from './triangle-mesh.js';
import { ERROR_AT, TrianglePlanes } from './triangle-planes.js';

// The engine folds a module's own constants into its code, but loads imported ones at every use.
const ROW = ROW_LENGTH;
const MARK = MARK_AT;
const TWIN = TWIN_AT;
const OUTSIDE = OUTSIDE_AT;
const ERROR = ERROR_AT;
const NONE = -1;

export class Kernel3d {
  readonly mesh = new TriangleMesh();
  readonly planes: TrianglePlanes;
  /** The points that have been added, and the triangles that have been made. */
  processed = 0;
  created: Double = 0;
  sawCoplanar = false;

  private readonly host: KernelHost3d;
  private readonly outside: OutsideSets3d;
  private readonly queue = new FacetQueue();
  /** The first triangle that is not of the first cone. */
  private readonly base = new Int32Array(1);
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
  private horizonTests: Double = 0;

  constructor(host: KernelHost3d) {
    this.host = host;
    this.planes = new TrianglePlanes(this.mesh, host);
    this.outside = new OutsideSets3d(this.mesh, this.planes);
  }

  get tests(): Double {
    return this.outside.tests + this.horizonTests;
  }

  /** The planes must be open. The initial simplex is a cone over one side of a two-sided triangle. */
  start(simplex: Int32Array, isPositive: boolean, pointCount: number): void {
    const { mesh, planes, outside, horizon, cone, base, lists } = this;
    if (isPositive) mesh.reset(simplex[0], simplex[1], simplex[2], pointCount);
    else mesh.reset(simplex[1], simplex[0], simplex[2], pointCount);
    for (let edge = 0; edge < 3; edge++) horizon[edge] = mesh.links[edge + TWIN];
    mesh.release(0);
    mesh.raiseCone(simplex[3], horizon, 3, cone);
    this.queue.reset(pointCount, 3);
    this.mark = this.processed = 0;
    this.horizonTests = this.created = 0;
    this.sawCoplanar = false;
    cone[3] = base[0] = ROW;
    planes.fit(cone, 3);
    planes.fit(base, 1);

    outside.reset(pointCount);
    lists[0] = lists[1] = NONE;
    this.horizonTests += pointCount - 4;
    this.splitAtBase(simplex, pointCount);
    outside.partition(lists, 1, cone, 3);
    lists[0] = lists[1];
    outside.partition(lists, 1, base, 1);
    this.coneCount = 4;
    this.enqueueCone();
  }

  /** Puts the points that are above the base in list 1, and the rest in list 0. */
  private splitAtBase(simplex: Int32Array, pointCount: number): void {
    const { planes, lists } = this;
    const { coordinates: p } = planes;
    const { next } = this.outside;
    const ax = p[3 * simplex[0]];
    const bx = p[3 * simplex[1]];
    const cx = p[3 * simplex[2]];
    const dx = p[3 * simplex[3]];
    for (let point = pointCount - 1; point >= 0; point--) {
      // The simplex's points, and their equals, are in no list.
      const x = p[3 * point];
      if ((x === ax || x === bx || x === cx || x === dx) && isAmong(p, point, simplex)) continue;
      const list = +(planes.height(ROW, point) > 0);
      next[point] = lists[list];
      lists[list] = point;
    }
  }

  /** False if it stopped at more than `maxFacets` triangles. */
  grow(maxFacets: Double): boolean {
    while (this.step()) if (this.mesh.count > maxFacets) return false;
    this.processed += 4;
    this.created += 4;
    return this.mesh.count <= maxFacets;
  }

  /** Takes one triangle from the queue. False at the end. */
  private step(): boolean {
    const { queue } = this;
    const triangle = queue.take();
    if (triangle < 0) return false;
    const furthest = this.mesh.links[triangle + OUTSIDE];
    if (furthest !== NONE && queue.admits(triangle, furthest)) this.addFurthestPoint(triangle);
    return true;
  }

  private addFurthestPoint(triangle: number): void {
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
    this.planes.fit(cone, coneCount);
    const lowest = listCount > 0 ? outside.partition(lists, listCount, cone, coneCount) : apex;
    if (lowest !== apex) for (let i = 0; i < coneCount; i++) mesh.links[cone[i]] = lowest;
    this.host.recordReplaced(lowest, visible, visibleCount);
    this.enqueueCone();
    this.processed++;
    this.created += coneCount;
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

  private enqueueCone(): void {
    const { mesh, cone, coneCount } = this;
    for (let i = 0; i < coneCount; i++) if (mesh.links[cone[i] + OUTSIDE] !== NONE) this.queue.add(cone[i]);
    this.host.recordCone(cone, coneCount, mesh.links);
  }
}

/** Whether a point equals one of some others. */
function isAmong(p: Float64Array, point: number, others: Int32Array): boolean {
  for (let i = 0; i < others.length; i++) {
    const at = 3 * others[i];
    if (p[at] === p[3 * point] && p[at + 1] === p[3 * point + 1] && p[at + 2] === p[3 * point + 2]) return true;
  }
  return false;
}
