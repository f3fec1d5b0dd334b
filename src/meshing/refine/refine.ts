// Delaunay refinement, after Ruppert and Shewchuk. A bad triangle gets a vertex at its off-centre; but where a segment hides
// that point, or the point encroaches on one, the segment is split instead. The shortest edges go first.
//
// It ends, since a new vertex is about as far from all that it sees as the triangle's shortest edge is long, and that
// edge has a floor. No vertex leads to edges much shorter than those with which the input, or the area limit, started
// its line of descent; and nothing is refined below about a thousand ulps. Triangles across an input angle under the
// least are left at once.
import { withRoom } from '../../core/arrays.js';
import { previousEdge, nextEdge } from '../../mesh/marked-triangles.js';
import { NO_SEGMENT } from '../chains.js';
import { DROPPED, type Constrained } from '../constrained.js';
import { TriangleQueue } from './triangle-queue.js';
import { EdgeSplitter } from './edge-splitter.js';
import { FreeVertexInserter, INSERTED } from './free-vertex.js';
import { Sides } from './sides.js';
import { SteinerPoints } from './steiner-points.js';
import { HeightSurface } from './surface.js';
import { Criteria, GOOD, SKINNY, TOO_LARGE } from './criteria.js';

/** Squared lengths under 2⁻²⁰⁰ of the largest coordinate's share the first bucket. */
const FINEST_BUCKET = 200;

/**
 * Most of the caller's vertices are in spatial order. They join in blocks of this many, which keeps the work in the
 * cache and halves the time.
 */
const BLOCK_VERTICES = 512;

/** The cosine of about 170°. With no lens at all, a vertex could land an ulp from a segment, which then cannot be split. */
const THINNEST_LENS = -0.985;

/** Edges may come out this many halvings of their squared length shorter than those that they descend from. */
const MOST_SHRINKING = 10;

export function refine(triangulation: Constrained, criteria: Criteria, maxAdded: number): void {
  holdHullEdges(triangulation);
  const { vertices } = triangulation;
  const refiner = new Refiner(triangulation, criteria, vertices.count + maxAdded);
  for (let start = 0; start < vertices.inputCount; start += BLOCK_VERTICES) {
    refiner.admit(start, Math.min(start + BLOCK_VERTICES, vertices.inputCount));
    refiner.run();
  }
}

/** The kept edges of the hull are treated as segments. */
function holdHullEdges({ mesh, chains }: Constrained): void {
  for (let edge = 0; edge < 4 * mesh.count; edge++) {
    if ((edge & 3) === 3 || mesh.apex(edge) >= 0 || mesh.markOf(edge) !== 0) continue;
    if (mesh.labels[mesh.twin(edge) >> 2] === DROPPED) continue;
    mesh.setMark(edge, chains.add(NO_SEGMENT, mesh.from(edge), mesh.to(edge)));
  }
}

class Refiner {
  private readonly queue = new TriangleQueue();
  private readonly sides: Sides;
  private readonly surface: HeightSurface | null;
  private readonly splitter: EdgeSplitter;
  private readonly inserter: FreeVertexInserter;
  private readonly chooser: SteinerPoints;
  /** A triangle waits while it has one of the caller's vertices from this one on. */
  private admitted = 0;
  /**
   * For each added vertex, the least exponent of a squared length for which its edges are refined. A fixed vertex has
   * 0, which is about the square of the largest coordinate, and so lowers no floor.
   */
  private floors: Int32Array;

  constructor(
    private readonly triangulation: Constrained,
    private readonly criteria: Criteria,
    private readonly mostVertices: number,
  ) {
    const { shape, sine } = criteria;
    this.floors = new Int32Array(triangulation.vertices.count);
    this.sides = new Sides(triangulation, shape, sine);
    this.splitter = new EdgeSplitter(triangulation, shape, this.sides);
    this.surface = triangulation.vertices.heights && new HeightSurface(triangulation);
    const lensCosine = Math.max(2 * sine * sine - 1, THINNEST_LENS);
    this.inserter = new FreeVertexInserter(triangulation, shape, this.surface, lensCosine);
    this.chooser = new SteinerPoints(triangulation.mesh, shape, sine);
  }

  /** Lets the triangles at some more of the caller's vertices be refined. With the first, so are those that have none. */
  admit(start: number, end: number): void {
    const { mesh } = this.triangulation;
    this.admitted = end;
    if (start === 0) for (let triangle = 0; triangle < mesh.count; triangle++) this.enqueue(triangle);
    else for (let vertex = start; vertex < end; vertex++) this.enqueueStar(vertex, vertex + 1);
  }

  run(): void {
    const { mesh, vertices } = this.triangulation;
    const { queue } = this;
    while (vertices.count < this.mostVertices && queue.take()) {
      // A slot whose first corner has changed holds another triangle, which has an entry of its own.
      if (queue.corner === mesh.corners[3 * queue.triangle]) this.improve(queue.triangle);
    }
  }

  private enqueueStar(vertex: number, admitted: number): void {
    const { mesh } = this.triangulation;
    const first = mesh.edgeFrom[vertex];
    let edge = first;
    do {
      this.enqueue(edge >> 2, admitted);
      edge = mesh.around(edge);
    } while (edge !== first);
  }

  private enqueue(triangle: number, admitted = this.admitted): void {
    const { criteria, queue } = this;
    const { mesh, vertices } = this.triangulation;
    for (let at = 3 * triangle; admitted < vertices.inputCount && at < 3 * triangle + 3; at++) {
      if (mesh.corners[at] >= admitted && mesh.corners[at] < vertices.inputCount) return;
    }
    if (criteria.faultOf(triangle) === GOOD) return;
    const bucket = Math.max(0, FINEST_BUCKET + criteria.shape.shortestExponent) | 0;
    queue.add(bucket, triangle, mesh.corners[3 * triangle]);
  }

  private improve(triangle: number): void {
    const { criteria, inserter, sides } = this;
    const { shape } = criteria;
    const { mesh, vertices } = this.triangulation;
    let fault = criteria.faultOf(triangle);
    if (fault & SKINNY && this.isForced(triangle)) fault &= TOO_LARGE;
    if (fault === GOOD || shape.isTooFine) return;
    const { first, second, third, shortestExponent } = shape;
    let floor = Math.min(this.floors[first], this.floors[second]);
    if (fault & TOO_LARGE || sides.areApart(first, second)) floor = Math.min(floor, shortestExponent - MOST_SHRINKING);
    if (shortestExponent < floor) return;
    // At the tip of a corner the circumcentre splits a side, and any other point would only cut the angle smaller.
    const mayMove = !sides.isTip(first) && !sides.isTip(second) && !sides.isTip(third);
    const vertex = fault & SKINNY ? this.chooser.forSkinny(triangle, mayMove) : this.chooser.circumcentre();
    const isFinite = Number.isFinite(vertices.xy[2 * vertex]) && Number.isFinite(vertices.xy[2 * vertex + 1]);
    this.floors = withRoom(this.floors, vertex + 1);
    this.floors[vertex] = floor;
    if (!isFinite || vertices.inCircle(first, second, third, vertex) <= 0) {
      if (fault & TOO_LARGE) this.insertCentroid(triangle);
      return;
    }

    const obstacle = inserter.insert(vertex, triangle);
    if (obstacle === INSERTED) {
      for (let i = 0; i < inserter.coneSize; i++) this.enqueue(inserter.slots[i]);
    } else if (this.splitter.split(obstacle) >= 0) {
      if (mesh.entryOf(triangle, vertex) < 0) this.enqueue(triangle);
      this.enqueueStar(vertex, this.admitted);
    } else if (fault & TOO_LARGE) {
      this.insertCentroid(triangle);
    }
  }

  /** The last resort for a large triangle, as beside a segment that a sliver keeps from being split. */
  private insertCentroid(triangle: number): void {
    const { vertices } = this.triangulation;
    const { shape } = this.criteria;
    const vertex = vertices.propose(shape.centroidOn(0), shape.centroidOn(1));
    vertices.accept(this.surface?.heightAt(vertex, triangle) ?? 0);
    this.triangulation.insertAt(4 * triangle, vertex);
    this.enqueueStar(vertex, this.admitted);
  }

  /**
   * Whether the smallest angle of the triangle that `shape` holds is between two segments, or its shortest edge spans
   * an angle under the least.
   */
  private isForced(triangle: number): boolean {
    const { mesh } = this.triangulation;
    const { shape, sine } = this.criteria;
    const { sharpest, first, second } = shape;
    const shortest = 4 * triangle + sharpest;
    if (mesh.markOf(nextEdge(shortest)) !== 0 && mesh.markOf(previousEdge(shortest)) !== 0) return true;
    const tip = this.sides.sharpTipBetween(first, second);
    return tip >= 0 && shape.isCosineAbove(tip, first, second, Math.sqrt(1 - sine * sine));
  }
}
