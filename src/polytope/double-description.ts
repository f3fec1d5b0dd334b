// Grows a convex hull one point at a time, and keeps its facets whole: the double description method, with the graph of
// facets kept from step to step. Its cost follows the true facets, however many simplices they would be cut into.
//
// A new point, the apex, sees some facets, is on the planes of some, and is beneath the rest. The visible facets go.
// The coplanar ones gain the apex. Each ridge between a visible facet and one that the apex is beneath is joined to the
// apex as a new facet (Grünbaum, Convex Polytopes, section 5.2). Only `FacetPlanes` reads coordinates, so a point may as
// well be the row of a halfspace, and a facet a vertex of their intersection.
import { withRoom } from '../core/arrays.js';
import { FacetGraph } from './facet-graph.js';
import { RidgeSets } from './ridge-sets.js';
import { SideMatcher } from './side-matcher.js';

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

// What is added to `stamp` in a facet's mark.
const BENEATH = 0;
const COPLANAR = 1;
const VISIBLE = 2;
const NEW = 3;

export class DoubleDescription<Planes extends FacetPlanes = FacetPlanes> {
  readonly graph: FacetGraph;
  readonly planes: Planes;
  /** The facets that the latest apex saw. Their slots are vacant once it is added. */
  visible: Int32Array = new Int32Array(64);
  visibleCount = 0;
  /** The facets at the latest vertex: the new ones, and then the coplanar ones. At first, those of the simplex. */
  cone: Int32Array = new Int32Array(64);
  coneCount = 0;
  createdFacets: number;
  distanceTests = 0;
  /** The number of ties between the apex and a facet so far. */
  ties = 0;

  private readonly rank: number;
  private readonly ridges: RidgeSets;
  private readonly matcher = new SideMatcher();
  private coplanar: Int32Array = new Int32Array(64);
  private coplanarCount = 0;
  private marks: Int32Array = new Int32Array(64);
  /** For each vertex, `stamp` once it is known to be no longer extreme, and `stamp + 1` once it is known to be so still. */
  private vertexMarks: Int32Array = new Int32Array(64);
  private stamp = 0;
  private isBroken = false;

  /** `simplex` has one point more than the rank, which is at least 3. */
  constructor(simplex: ArrayLike<number>, makePlanes: PlanesMaker<Planes>) {
    this.rank = simplex.length - 1;
    this.graph = new FacetGraph(simplex);
    this.planes = makePlanes(this.graph);
    this.ridges = new RidgeSets(this.graph);
    this.createdFacets = this.coneCount = simplex.length;
    for (let facet = 0; facet < simplex.length; facet++) this.cone[facet] = facet;
  }

  /** Whether the graph is of no use any more: the planes failed, or gave sides that no convex polytope could have. */
  get failed(): boolean {
    return this.isBroken || this.planes.failed;
  }

  /** A measure of the time that has been spent, in units of about one list entry. */
  get work(): number {
    return this.ridges.work + this.rank * (2 * this.distanceTests + 16 * this.createdFacets);
  }

  /** Of the point that the planes are aimed at. */
  height(facet: number): number {
    this.distanceTests++;
    return this.planes.height(facet);
  }

  /** A facet that the aimed point is above, or −1. Those at the latest vertex are tried first. */
  findVisible(): number {
    const { graph, cone } = this;
    for (let i = 0; i < this.coneCount; i++) if (this.height(cone[i]) > 0) return cone[i];
    for (let facet = 0; facet < graph.slotCount; facet++)
      if (graph.isLive(facet) && this.height(facet) > 0) return facet;
    return -1;
  }

  /** Makes a vertex of a point that has a positive height above a facet. False if it proves to see no facet. */
  add(apex: number, start: number): boolean {
    this.classify(apex, start);
    if (this.visibleCount === 0) return false;
    const { graph, matcher, coplanar, coplanarCount, visible, visibleCount } = this;
    const vertex = graph.addVertex(apex);
    matcher.reset(graph.vertexCount);
    this.coneCount = 0;
    for (let i = 0; i < visibleCount; i++) this.raiseOver(visible[i], vertex);
    this.createdFacets += this.coneCount;
    graph.degrees[vertex] = this.coneCount + coplanarCount;
    this.isBroken ||= this.coneCount + coplanarCount < this.rank;
    this.unlinkCoplanar();
    this.linkCone();
    for (let i = 0; i < visibleCount; i++) graph.uncount(visible[i]);
    if (coplanarCount > 0) this.dropCoveredVertices();
    for (let i = 0; i < visibleCount; i++) graph.removeFacet(visible[i]);
    this.cone = withRoom(this.cone, this.coneCount + coplanarCount);
    for (let i = 0; i < coplanarCount; i++) {
      graph.vertices.push(coplanar[i], vertex);
      this.cone[this.coneCount++] = coplanar[i];
    }
    return true;
  }

  /** Marks the visible facets and their neighbours. Every coplanar facet is among those. */
  private classify(apex: number, start: number): void {
    const { neighbors, slotCount } = this.graph;
    const { items, starts, sizes } = neighbors;
    this.stamp += 4;
    this.marks = withRoom(this.marks, slotCount);
    this.visible = withRoom(this.visible, slotCount);
    this.coplanar = withRoom(this.coplanar, slotCount);
    this.visibleCount = this.coplanarCount = 0;
    this.planes.aim(apex);
    this.test(start);
    const { marks, stamp, visible } = this;
    for (let i = 0; i < this.visibleCount; i++) {
      const end = starts[visible[i]] + sizes[visible[i]];
      for (let at = starts[visible[i]]; at < end; at++) if (marks[items[at]] < stamp) this.test(items[at]);
    }
    this.ties += this.coplanarCount;
  }

  private test(facet: number): void {
    const side = this.height(facet);
    this.marks[facet] = this.stamp + (side > 0 ? VISIBLE : side < 0 ? BENEATH : COPLANAR);
    if (side > 0) this.visible[this.visibleCount++] = facet;
    else if (!(side < 0)) this.coplanar[this.coplanarCount++] = facet;
  }

  /** Makes the new facets on a visible facet's horizon ridges, and gives the matcher the sides of those ridges. */
  private raiseOver(visible: number, vertex: number): void {
    const { graph, ridges, matcher, rank } = this;
    const { neighbors } = graph;
    let isLoaded = false;
    for (let ridge = 0; ridge < neighbors.sizes[visible]; ridge++) {
      const beyond = neighbors.items[neighbors.starts[visible] + ridge];
      const side = this.marks[beyond] - this.stamp;
      if (side === VISIBLE) continue;
      if (!isLoaded) ridges.load(visible);
      isLoaded = true;
      const size = ridges.readRidge(beyond);
      const owner = side === COPLANAR ? beyond : this.raise(visible, beyond, size, vertex);
      if (size < rank) {
        this.isBroken ||= size < rank - 1;
        matcher.addSimplex(ridges.found, size, owner);
        continue;
      }
      const sideCount = ridges.findSides(ridge, rank - 2);
      for (let i = 0; i < sideCount; i++) matcher.add(ridges.found, ridges.readSide(ridge, ridges.sides[i]), owner);
    }
    if (isLoaded) ridges.unload();
  }

  /** Joins the ridge that was just read to the new vertex. */
  private raise(visible: number, beyond: number, size: number, vertex: number): number {
    const { graph } = this;
    const { found } = this.ridges;
    const facet = graph.addFacet(size + 1);
    const { vertices, degrees } = graph;
    const { items } = vertices;
    const start = vertices.starts[facet];
    for (let i = 0; i < size; i++) {
      items[start + i] = found[i];
      degrees[found[i]]++;
    }
    items[start + size] = vertex;
    vertices.sizes[facet] = size + 1;
    graph.neighbors.push(facet, beyond);
    if (facet >= this.marks.length) this.marks = withRoom(this.marks, facet + 1);
    if (this.coneCount === this.cone.length) this.cone = withRoom(this.cone, this.coneCount + 1);
    this.marks[facet] = this.stamp + NEW;
    this.cone[this.coneCount++] = facet;
    graph.neighbors.items[graph.neighbors.find(beyond, visible)] = facet;
    this.planes.blend(facet, visible, beyond);
    return facet;
  }

  private unlinkCoplanar(): void {
    const { neighbors } = this.graph;
    for (let i = 0; i < this.coplanarCount; i++) {
      this.ridges.work += neighbors.sizes[this.coplanar[i]];
      neighbors.dropMarked(this.coplanar[i], this.marks, this.stamp + VISIBLE);
    }
  }

  /** Two facets at the apex are neighbours if their horizon ridges share a side. */
  private linkCone(): void {
    const { neighbors } = this.graph;
    const { marks, stamp } = this;
    const length = this.matcher.match();
    const { pairs } = this.matcher;
    this.isBroken ||= length < 0;
    for (let at = 0; at < length; at += 2) {
      const facet = pairs[at];
      const other = pairs[at + 1];
      if (facet === other) continue;
      // Two coplanar facets may be neighbours already, and may share several sides.
      const areOld = marks[facet] !== stamp + NEW && marks[other] !== stamp + NEW;
      if (areOld && neighbors.find(facet, other) >= 0) continue;
      neighbors.push(facet, other);
      neighbors.push(other, facet);
    }
  }

  /** A vertex stays one only if the apex is beneath one of its facets. The others now lie within coplanar facets. */
  private dropCoveredVertices(): void {
    const { vertices, degrees, vertexCount } = this.graph;
    const { items, starts, sizes } = vertices;
    const { visible, coplanar, coplanarCount, stamp } = this;
    const vertexMarks = (this.vertexMarks = withRoom(this.vertexMarks, vertexCount));
    let anyCovered = false;
    for (let i = 0; i < this.visibleCount; i++) {
      const end = starts[visible[i]] + sizes[visible[i]];
      for (let at = starts[visible[i]]; at < end; at++) {
        const vertex = items[at];
        if (vertexMarks[vertex] >= stamp || degrees[vertex] > coplanarCount) continue;
        let holders = 0;
        for (let j = 0; j < coplanarCount; j++) if (vertices.holds(coplanar[j], vertex)) holders++;
        this.ridges.work += 8 * coplanarCount;
        vertexMarks[vertex] = holders === degrees[vertex] ? stamp : stamp + 1;
        if (holders !== degrees[vertex]) continue;
        anyCovered ||= holders > 0;
        degrees[vertex] = 0;
      }
    }
    for (let j = 0; anyCovered && j < coplanarCount; j++) vertices.dropMarked(coplanar[j], vertexMarks, stamp);
  }
}
