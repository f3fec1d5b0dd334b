// Delaunay refinement, after Ruppert and Shewchuk. A bad triangle gets a vertex at its off-centre; but where a segment hides
// that point, or the point encroaches on one, the segment is split instead. The shortest edges go first.
//
// It ends, since a new vertex is about as far from all that it sees as the triangle's shortest edge is long, and nothing is
// refined below a floor of about a thousand ulps. Triangles across a sharp input angle are left, or they would reach that floor.
import { exponentAbove } from '../../../predicates/float.js';
import { previousEdge, nextEdge } from '../../mesh/marked-triangles.js';
import { NO_SEGMENT } from '../chains.js';
import { DROPPED, type Constrained } from '../constrained.js';
import { BucketQueue } from './bucket-queue.js';
import { EdgeSplitter } from './edge-splitter.js';
import { FreeVertexInserter, INSERTED } from './free-vertex.js';
import { SteinerPoints } from './steiner-points.js';
import { Criteria, GOOD, SKINNY, TOO_LARGE } from './criteria.js';

export function refine(triangulation: Constrained, criteria: Criteria, maxAdded: number): void {
  holdHullEdges(triangulation);
  new Refiner(triangulation, criteria).run(triangulation.vertices.count + maxAdded);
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
  private readonly queue = new BucketQueue();
  private readonly splitter: EdgeSplitter;
  private readonly inserter: FreeVertexInserter;
  private readonly chooser: SteinerPoints;

  constructor(
    private readonly triangulation: Constrained,
    private readonly criteria: Criteria,
  ) {
    const { shape, sine } = criteria;
    this.splitter = new EdgeSplitter(triangulation, shape);
    this.inserter = new FreeVertexInserter(triangulation, shape, Math.min(2 * sine * sine - 1, -0.5));
    this.chooser = new SteinerPoints(triangulation.mesh, shape, sine);
  }

  run(mostVertices: number): void {
    const { mesh, vertices } = this.triangulation;
    const { queue } = this;
    for (let triangle = 0; triangle < mesh.count; triangle++) this.enqueue(triangle);
    while (vertices.count < mostVertices) {
      const triangle = queue.take();
      if (triangle < 0) return;
      // A slot whose first corner has changed holds another triangle, which has an entry of its own.
      if (queue.take() === mesh.corners[3 * triangle]) this.improve(triangle);
    }
  }

  private enqueue(triangle: number): void {
    const { criteria, queue } = this;
    if (criteria.faultOf(triangle) === GOOD) return;
    const { shortest, scale } = criteria.shape;
    const bucket = Math.max(0, 200 + exponentAbove(shortest) - 2 * (exponentAbove(scale) - criteria.usualExponent));
    queue.add(bucket, triangle);
    queue.add(bucket, this.triangulation.mesh.corners[3 * triangle]);
  }

  private improve(triangle: number): void {
    const { criteria, inserter } = this;
    const { shape } = criteria;
    const { mesh, vertices } = this.triangulation;
    let fault = criteria.faultOf(triangle);
    if (fault & SKINNY && this.isForced(triangle)) fault &= TOO_LARGE;
    if (fault === GOOD || shape.isTooFine) return;
    const vertex = fault & SKINNY ? this.chooser.forSkinny(triangle) : this.chooser.circumcentre();
    const isFinite = Number.isFinite(vertices.xy[2 * vertex]) && Number.isFinite(vertices.xy[2 * vertex + 1]);
    if (!isFinite || vertices.inCircle(shape.first, shape.second, shape.third, vertex) <= 0) return;

    const obstacle = inserter.insert(vertex, triangle);
    if (obstacle === INSERTED) {
      for (let i = 0; i < inserter.coneSize; i++) this.enqueue(inserter.slots[i]);
    } else if (this.splitter.split(obstacle) >= 0) {
      if (mesh.entryOf(triangle, vertex) < 0) this.enqueue(triangle);
      const first = mesh.edgeFrom[vertex];
      let edge = first;
      do {
        this.enqueue(edge >> 2);
        edge = mesh.around(edge);
      } while (edge !== first);
    }
  }

  /** Whether the smallest angle of the triangle that `shape` holds is between two segments, or its shortest edge spans a sharp angle. */
  private isForced(triangle: number): boolean {
    const { mesh } = this.triangulation;
    const { sharpest, first, second } = this.criteria.shape;
    const shortest = 4 * triangle + sharpest;
    if (mesh.markOf(nextEdge(shortest)) !== 0 && mesh.markOf(previousEdge(shortest)) !== 0) return true;
    return this.splitter.tipBetween(first, second) >= 0;
  }
}
