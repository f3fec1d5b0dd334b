// Builds Dobkin–Kirkpatrick hierarchies, in which a tangent to a polyhedron is found in logarithmic time.
import { withRoom } from '../../core/arrays.js';
import type { Signs } from '../signs.js';
import { NONE, type EdgeMesh } from './edge-mesh.js';
import { perturbedSide } from './perturbation.js';

/** Half of a polyhedron's vertices have at most this degree, so each level loses at least an eighteenth of them. */
const MAX_DEGREE = 8;
/** Of more vertices than this, an independent set leaves at least a tetrahedron. */
const TOP_SIZE = 6;

/** The way into one polyhedron's hierarchy. */
export interface Top {
  /** For each vertex of the coarsest level, a half-edge that leaves it. */
  readonly spokes: number[];
  /** The number of finer levels. */
  readonly depth: number;
}

/**
 * The polyhedra are perturbed. Each level is the hull of the one before without an
 * independent set of vertices of low degree. All levels of all the polyhedra are surfaces in one mesh.
 */
export class Hierarchies {
  readonly mesh: EdgeMesh;
  /** For each half-edge, the same one on the next finer level; NONE if it spans a removed vertex's hole. */
  finer: Int32Array = new Int32Array(0);
  /** For each half-edge, one on the next finer level that leaves the removed vertex above its face, or NONE. */
  cap: Int32Array = new Int32Array(0);
  /** For each half-edge that outlives its level, its copy on the next coarser one. */
  private coarser: Int32Array = new Int32Array(0);
  private readonly signs: Signs;
  /** For each point: `mark` if this level removes it, `mark + 1` if it removes a neighbour; else less. */
  private readonly marks: Int32Array;
  private mark = 0;

  constructor(signs: Signs, mesh: EdgeMesh) {
    this.signs = signs;
    this.mesh = mesh;
    this.marks = new Int32Array(signs.cloud.count);
  }

  /** Builds the hierarchy over the polyhedron with these edges, in linear time. */
  add(edges: number[]): Top {
    for (let depth = 0; ; depth++) {
      const spokes = this.mesh.spokeAtEachVertex(edges);
      if (spokes.length <= TOP_SIZE) return { spokes, depth };
      const stars = this.independentStars(spokes);
      const copies = this.copySurvivors(edges);
      for (const star of stars) this.fillHole(star);
      edges = this.mesh.reach(copies);
    }
  }

  /** Chooses the vertices to remove, and gives the spokes of each. */
  private independentStars(spokes: number[]): number[][] {
    this.mark += 2;
    const { mesh, marks, mark } = this;
    const stars: number[][] = [];
    for (const spoke of spokes) {
      if (marks[mesh.tail(spoke)] >= mark) continue;
      const star = mesh.spokes(spoke);
      if (star.length > MAX_DEGREE) continue;
      marks[mesh.tail(spoke)] = mark;
      for (const edge of star) marks[mesh.head[edge]] = mark + 1;
      stars.push(star);
    }
    return stars;
  }

  /** Copies the edges and faces that touch no removed vertex, and gives the new edges. */
  private copySurvivors(edges: number[]): number[] {
    const { mesh, marks, mark } = this;
    // A level has fewer edges than the one before.
    const room = mesh.size + 2 * edges.length;
    this.finer = withRoom(this.finer, room);
    this.cap = withRoom(this.cap, room);
    this.coarser = withRoom(this.coarser, room);
    const { finer, cap, coarser } = this;
    const survivors = edges.filter((edge) => marks[mesh.tail(edge)] !== mark && marks[mesh.head[edge]] !== mark);
    for (const edge of survivors) {
      coarser[edge] = mesh.add(mesh.tail(edge), mesh.head[edge]);
      coarser[edge ^ 1] = coarser[edge] ^ 1;
    }
    for (const edge of survivors) {
      for (const half of [edge, edge ^ 1]) {
        finer[coarser[half]] = half;
        cap[coarser[half]] = NONE;
        if (marks[mesh.apex(half)] !== mark) mesh.next[coarser[half]] = coarser[mesh.next[half]];
      }
    }
    return survivors.map((edge) => coarser[edge]);
  }

  /** Covers a removed vertex's hole with the faces of its neighbours' hull that it sees, an ear at a time. */
  private fillHole(star: number[]): void {
    const { mesh, finer, cap } = this;
    const rim = star.map((spoke) => this.coarser[mesh.next[spoke]]).reverse();
    for (const edge of rim) cap[edge] = star[0];
    while (rim.length > 3) {
      const [first, second] = rim;
      if (this.startsWithEar(rim, mesh.tail(star[0]))) {
        const chord = mesh.cutEar(first, second);
        finer[chord] = finer[chord ^ 1] = NONE;
        cap[chord] = cap[chord ^ 1] = star[0];
        rim.splice(0, 2, chord);
      } else {
        rim.push(first);
        rim.shift();
      }
    }
    mesh.linkTriangle(rim[0], rim[1], rim[2]);
  }

  private startsWithEar(rim: number[], removed: number): boolean {
    const { mesh, signs } = this;
    const isAbove = (point: number): boolean =>
      perturbedSide(signs, mesh.tail(rim[0]), mesh.tail(rim[1]), mesh.tail(rim[2]), point) > 0;
    return isAbove(removed) && !rim.some((edge, i) => i > 2 && isAbove(mesh.tail(edge)));
  }
}
