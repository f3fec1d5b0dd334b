// The surfaces of polyhedra, as half-edges: `edge ^ 1` is the same edge the other way. It holds what a `SimplexMesh`
// cannot: the lone edges that divide and conquer starts from, and the polygons that Chan's wrapping finds edge by edge.
import { withRoom } from '../../core/arrays.js';
import { usedPoints, type Boundary } from '../../core/boundary.js';

export const NONE = -1;

export class EdgeMesh {
  /** For each half-edge, the point that it leads to. */
  head: Int32Array = new Int32Array(0);
  /** For each half-edge, the one that follows it counter-clockwise around the face on its left. */
  next: Int32Array = new Int32Array(0);
  /** Half-edges in use or vacant. */
  size = 0;
  private readonly vacant: number[] = [];
  /** For each edge, the last flood that reached it. */
  private floods: Int32Array = new Int32Array(0);
  private flood = 0;

  /** A new edge, as its half from one point to the other. Until it is linked, it is a closed surface by itself. */
  add(from: number, to: number): number {
    const edge = this.vacant.pop() ?? this.size;
    if (edge === this.size) this.size += 2;
    if (this.size > this.head.length) {
      this.head = withRoom(this.head, this.size + 62);
      this.next = withRoom(this.next, this.head.length);
      this.floods = withRoom(this.floods, this.head.length / 2);
    }
    this.head[edge] = to;
    this.head[edge ^ 1] = from;
    this.next[edge] = edge ^ 1;
    this.next[edge ^ 1] = edge;
    return edge;
  }

  tail(edge: number): number {
    return this.head[edge ^ 1];
  }

  /** The third corner of the triangle on the left of a half-edge. */
  apex(edge: number): number {
    return this.head[this.next[edge]];
  }

  /** The half-edges that leave the tail of this one, clockwise from it. */
  spokes(edge: number): number[] {
    const spokes = [edge];
    for (let spoke = this.next[edge ^ 1]; spoke !== edge; spoke = this.next[spoke ^ 1]) spokes.push(spoke);
    return spokes;
  }

  /** For each end of these edges, one half-edge that leaves it. */
  spokeAtEachVertex(edges: number[]): number[] {
    const spokeAt = new Map<number, number>();
    for (const edge of edges) spokeAt.set(this.tail(edge), edge).set(this.head[edge], edge ^ 1);
    return [...spokeAt.values()];
  }

  linkTriangle(first: number, second: number, third: number): void {
    this.next[first] = second;
    this.next[second] = third;
    this.next[third] = first;
  }

  /** Closes two consecutive half-edges into a triangle. Gives the other half of its new edge, which spans the two. */
  cutEar(first: number, second: number): number {
    const chord = this.add(this.tail(first), this.head[second]);
    this.linkTriangle(first, second, chord ^ 1);
    return chord;
  }

  /** One half of each edge that can be reached from the seeds without touching an edge of the fence. */
  reach(seeds: number[], fence: number[] = []): number[] {
    const { floods, next } = this;
    const flood = ++this.flood;
    const reached: number[] = [];
    const visit = (edge: number): void => {
      if (floods[edge >> 1] !== flood) reached.push(edge);
      floods[edge >> 1] = flood;
    };
    for (const edge of fence) floods[edge >> 1] = flood;
    seeds.forEach(visit);
    for (const edge of reached) {
      visit(next[edge]);
      visit(next[edge ^ 1]);
    }
    return reached;
  }

  release(edges: number[]): void {
    for (const edge of edges) this.vacant.push(edge);
  }

  /** The surface that holds an edge. Its faces must be triangles. */
  toBoundary(start: number, pointCount: number): Boundary {
    const { next } = this;
    const triangleOf = new Int32Array(this.size).fill(NONE);
    const sides: number[] = [];
    for (const edge of this.reach([start])) {
      for (const half of [edge, edge ^ 1]) {
        if (triangleOf[half] !== NONE) continue;
        const triangle = [half, next[half], next[next[half]]];
        for (const side of triangle) triangleOf[side] = sides.length / 3;
        sides.push(...triangle);
      }
    }
    const corners = Int32Array.from(sides, (side) => this.apex(side));
    const neighbors = Int32Array.from(sides, (side) => triangleOf[side ^ 1]);
    return { rank: 3, vertices: usedPoints(corners, new Uint8Array(pointCount)), corners, neighbors };
  }
}
