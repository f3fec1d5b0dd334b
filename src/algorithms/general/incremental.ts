import { withRoom } from '../../core/arrays.js';
import type { Boundary } from '../../core/boundary.js';
import { checkFacetLimit, type Job } from '../../core/job.js';
import { SimplexMesh } from '../../mesh/simplex-mesh.js';
import { ringFrom, type Problem, type Ring } from '../run.js';
import type { Signs } from '../signs.js';
import { ConflictGraph } from './conflict-graph.js';
import { PulledFacet } from './pulled-facet.js';
import { shuffle } from './random.js';

/** Clarkson and Shor's randomised incremental algorithm. */
export function incrementalBoundary(problem: Problem): Boundary {
  return new Inserter(problem).run();
}

export function incrementalRing(signs: Signs, points: number[], problem: Problem): Ring {
  const { vertices, corners } = incrementalBoundary(problem);
  const successors = new Int32Array(points.length);
  for (let at = 0; at < corners.length; at += 2) successors[corners[at]] = corners[at + 1];
  return ringFrom(signs.least(vertices), (vertex) => successors[vertex]);
}

class Inserter {
  private readonly job: Job;
  private readonly facet: PulledFacet;
  private readonly mesh: SimplexMesh;
  private readonly graph: ConflictGraph;
  /** The point that each turn inserts. */
  private readonly order: number[];
  /** For each facet, one more than the last turn that saw its slot. */
  private marks: Int32Array = new Int32Array(0);

  constructor(problem: Problem) {
    const { signs, points, simplex, job } = problem;
    const [first, second, ...others] = simplex;
    this.job = job;
    this.facet = new PulledFacet(problem, signs.cloud);
    // The mesh wants its first point below the facet opposite.
    this.facet.load(simplex, 1);
    this.mesh = new SimplexMesh(this.facet.height(first) < 0 ? simplex : [second, first, ...others]);
    this.order = shuffle(points.filter((point) => !simplex.includes(point)));
    this.graph = new ConflictGraph(this.order.length);
    const turns = [...this.order.keys()];
    for (let facet = 0; facet < simplex.length; facet++) {
      this.facet.load(this.mesh.corners, facet * this.mesh.dimension);
      const conflicts = turns.filter((turn) => this.facet.isSeenFrom(this.order[turn]));
      this.graph.add(facet, conflicts);
    }
    job.stats.processedPoints += simplex.length;
    job.stats.createdFacets += simplex.length;
  }

  run(): Boundary {
    for (let turn = 0; turn < this.order.length; turn++) {
      const visible = this.graph.facetsSeenAt(turn);
      if (visible.length > 0) this.insert(turn, visible);
    }
    this.job.stats.exactSigns += this.facet.exactSigns;
    return this.mesh.toBoundary(this.facet.cloud.count);
  }

  private insert(turn: number, visible: number[]): void {
    const { mesh, graph, job } = this;
    const horizon = this.horizonOf(visible, turn + 1);
    checkFacetLimit(job, mesh.facetCount - visible.length + horizon.length);
    for (const ridge of horizon) this.raise(ridge, turn);
    this.marks = withRoom(this.marks, mesh.slotCount);
    for (const ridge of horizon) mesh.link(ridge, this.marks, turn + 1);
    for (const facet of visible) {
      graph.remove(facet);
      mesh.release(facet);
    }
    job.stats.processedPoints++;
    job.stats.createdFacets += horizon.length;
  }

  /** Marks the visible facets, and gives each of their ridges that has another kind beyond it. */
  private horizonOf(visible: number[], mark: number): number[] {
    const { neighbors, dimension, slotCount } = this.mesh;
    const marks = (this.marks = withRoom(this.marks, slotCount));
    for (const facet of visible) marks[facet] = mark;
    const horizon: number[] = [];
    for (const facet of visible) {
      for (let ridge = facet * dimension; ridge < (facet + 1) * dimension; ridge++) {
        if (marks[neighbors[ridge]] !== mark) horizon.push(ridge);
      }
    }
    return horizon;
  }

  /** Whatever sees a cone facet saw one of the two old facets at its horizon ridge. */
  private raise(ridge: number, turn: number): void {
    const { mesh, graph, facet, order } = this;
    const beyond = mesh.neighbors[ridge];
    const raised = mesh.raise(ridge, order[turn]);
    facet.load(mesh.corners, raised * mesh.dimension);
    const seesRaised = (later: number): boolean => later > turn && facet.isSeenFrom(order[later]);
    graph.add(raised, graph.select(Math.floor(ridge / mesh.dimension), beyond, seesRaised));
  }
}
