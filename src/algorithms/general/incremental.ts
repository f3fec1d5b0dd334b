// Clarkson and Shor's randomised incremental algorithm.
import type { Boundary } from '../../core/boundary.js';
import { checkFacetLimit, type Job } from '../../core/job.js';
import { Random } from '../../core/random.js';
import { Cavity } from '../../mesh/cavity.js';
import { surfaceOfSimplex, type SimplexMesh } from '../../mesh/simplex-mesh.js';
import { ringFrom, type HullProblem, type Ring } from '../run.js';
import type { Signs } from '../signs.js';
import { ConflictGraph } from './conflict-graph.js';
import { PulledFacet } from './pulled-facet.js';

const SEED = 1989;

export function incrementalBoundary(problem: HullProblem): Boundary {
  return new Inserter(problem).run();
}

export function incrementalRing(signs: Signs, points: number[], problem: HullProblem): Ring {
  const { vertices, corners } = incrementalBoundary(problem);
  const successors = new Int32Array(points.length);
  for (let at = 0; at < corners.length; at += 2) successors[corners[at]] = corners[at + 1];
  return ringFrom(signs.least(vertices), (vertex) => successors[vertex]);
}

class Inserter {
  private readonly job: Job;
  private readonly facet: PulledFacet;
  private readonly mesh: SimplexMesh;
  private readonly cavity: Cavity;
  private readonly graph: ConflictGraph;
  /** The point that each turn inserts. */
  private readonly order: number[];

  constructor(problem: HullProblem) {
    const { signs, points, simplex, job } = problem;
    const [first, second, ...others] = simplex;
    this.job = job;
    this.facet = new PulledFacet(problem, signs.cloud);
    // The mesh wants its first point below the facet opposite.
    this.facet.load(simplex, 1);
    this.mesh = surfaceOfSimplex(this.facet.height(first) < 0 ? simplex : [second, first, ...others]);
    this.cavity = new Cavity(this.mesh);
    this.order = new Random(SEED).shuffle(points.filter((point) => !simplex.includes(point)));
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
    return this.mesh.toBoundary(this.facet.cloud.count);
  }

  private insert(turn: number, visible: number[]): void {
    const { cavity, graph, job } = this;
    cavity.enclose(visible);
    checkFacetLimit(job, cavity.countAfterFill);
    cavity.raise(this.order[turn]);
    for (let i = 0; i < cavity.horizonCount; i++) this.findConflicts(i, turn);
    for (const facet of visible) graph.remove(facet);
    cavity.release();
    job.stats.processedPoints++;
    job.stats.createdFacets += cavity.horizonCount;
  }

  /** Whatever sees facet i of the cone saw one of the two old facets at its horizon ridge. */
  private findConflicts(i: number, turn: number): void {
    const { mesh, cavity, graph, facet, order } = this;
    const raised = cavity.cone[i];
    facet.load(mesh.corners, raised * mesh.dimension);
    const seesRaised = (later: number): boolean => later > turn && facet.isSeenFrom(order[later]);
    graph.add(raised, graph.select(cavity.within(i), cavity.beyond(i), seesRaised));
  }
}
