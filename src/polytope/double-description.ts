// Grows a convex hull one point at a time, and keeps its facets whole: the double description method, with the graph of
// facets kept from step to step. Its cost follows the true facets, however many simplices they would be cut into.
//
// A new point, the apex, sees some facets, is on the planes of some, and is beneath the rest. The visible facets go.
// The coplanar ones gain the apex. Each ridge between a visible facet and one that the apex is beneath is joined to the
// apex as a new facet (Grünbaum, Convex Polytopes, section 5.2). Only `FacetPlanes` reads coordinates, so a point may
// as well be the row of a halfspace, and a facet a vertex of their intersection.
import { withRoom } from '../core/arrays.js';
import { Cone } from './cone.js';
import { FacetGraph } from './facet-graph.js';
import { Horizon } from './horizon.js';

/** The planes of a graph's facets. It starts with those of the first simplex. */
export interface FacetPlanes {
  /** Chooses the point that `height` tests. */
  aim(point: number): void;
  /** Positive, zero or negative as that point is above, on or beneath a facet. The size serves only to choose by. */
  height(facet: number): number;
  /** Gives a plane to the facet that joins that point to the ridge of two others, which it was just tested against. */
  blend(facet: number, visible: number, beyond: number): void;
  /** Whether these planes have proved unfit for the input. */
  readonly failed: boolean;
}

export type PlanesMaker<Planes extends FacetPlanes = FacetPlanes> = (graph: FacetGraph) => Planes;

export class DoubleDescription<Planes extends FacetPlanes = FacetPlanes> {
  readonly graph: FacetGraph;
  readonly planes: Planes;
  readonly rank: number;
  /** The horizon of the latest apex. The slots of its visible facets are vacant once it is added. */
  readonly horizon: Horizon;
  readonly cone: Cone;
  createdFacets: number;
  /** The number of times that an apex was on the plane of a facet. */
  ties = 0;

  private ownTests = 0;
  private searches = 0;
  /** For each vertex, the graph's `vertexCount` when it was last looked at: negated if it was no longer extreme. */
  private checkedAt: Int32Array = new Int32Array(64);

  /** `simplex` has one point more than the rank, which is at least 3. */
  constructor(simplex: ArrayLike<number>, makePlanes: PlanesMaker<Planes>) {
    this.rank = simplex.length - 1;
    this.graph = new FacetGraph(simplex);
    this.planes = makePlanes(this.graph);
    this.horizon = new Horizon(this.graph, this.planes);
    this.cone = new Cone(this.graph, this.horizon, this.planes, this.rank);
    this.createdFacets = simplex.length;
  }

  /** Whether the graph is of no use any more: the planes failed, or gave signs that no convex polytope could. */
  get failed(): boolean {
    return this.cone.isBroken || this.planes.failed;
  }

  get distanceTests(): number {
    return this.ownTests + this.horizon.distanceTests;
  }

  /** A measure of the time that has been spent, in units of about one list entry. */
  get work(): number {
    return this.cone.work + 8 * this.searches + this.rank * (this.distanceTests + 16 * this.createdFacets);
  }

  /** The height above a facet of the point that the planes are aimed at. */
  height(facet: number): number {
    this.ownTests++;
    return this.planes.height(facet);
  }

  /** A facet that the aimed point is above, or −1. Those at the latest vertex are tried first. */
  findVisible(): number {
    const { graph, cone } = this;
    for (let i = 0; i < cone.count; i++) if (this.height(cone.facets[i]) > 0) return cone.facets[i];
    for (let facet = 0; facet < graph.slotCount; facet++) {
      if (graph.isLive(facet) && this.height(facet) > 0) return facet;
    }
    return -1;
  }

  /** Makes a vertex of a point that has a positive height above a facet. False if it proves to see no facet. */
  add(apex: number, start: number): boolean {
    const { graph, horizon, cone } = this;
    horizon.find(apex, start);
    const { visible, visibleCount, coplanar, coplanarCount } = horizon;
    if (visibleCount === 0) return false;
    const vertex = graph.addVertex(apex);
    cone.raise(vertex);
    graph.degrees[vertex] = cone.count;
    this.createdFacets += cone.count - coplanarCount;
    this.ties += coplanarCount;
    for (let i = 0; i < visibleCount; i++) graph.uncount(visible[i]);
    if (coplanarCount > 0) this.dropCoveredVertices();
    for (let i = 0; i < visibleCount; i++) graph.removeFacet(visible[i]);
    for (let i = 0; i < coplanarCount; i++) graph.vertices.push(coplanar[i], vertex);
    graph.tidyAll(true);
    return true;
  }

  /** A vertex stays one only if the apex is beneath one of its facets. The others now lie within coplanar facets. */
  private dropCoveredVertices(): void {
    const { vertices, degrees, vertexCount: stamp } = this.graph;
    const { items, starts, sizes } = vertices;
    const { visible, visibleCount, coplanar, coplanarCount } = this.horizon;
    const checkedAt = (this.checkedAt = withRoom(this.checkedAt, stamp));
    let anyCovered = false;
    for (let i = 0; i < visibleCount; i++) {
      const end = starts[visible[i]] + sizes[visible[i]];
      for (let at = starts[visible[i]]; at < end; at++) {
        const vertex = items[at];
        if (Math.abs(checkedAt[vertex]) === stamp || degrees[vertex] === 0) continue;
        const isCovered = this.isOnlyOnCoplanar(vertex);
        checkedAt[vertex] = isCovered ? -stamp : stamp;
        if (isCovered) degrees[vertex] = 0;
        anyCovered ||= isCovered;
      }
    }
    for (let j = 0; anyCovered && j < coplanarCount; j++) vertices.dropMarked(coplanar[j], checkedAt, -stamp);
  }

  private isOnlyOnCoplanar(vertex: number): boolean {
    const { vertices, degrees } = this.graph;
    const { coplanar, coplanarCount } = this.horizon;
    let missing = degrees[vertex];
    for (let j = 0; missing > 0 && missing <= coplanarCount - j; j++) {
      this.searches++;
      if (vertices.holds(coplanar[j], vertex)) missing--;
    }
    return missing === 0;
  }
}
