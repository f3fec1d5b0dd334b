// Lists the vertices that share an edge with a vertex, on first need, so that a few queries cost no pass over the mesh.
import { withRoom } from '../../core/arrays.js';
import type { Triangulation } from '../../delaunay/types.js';

export class Adjacency {
  /** The lists, end to end. Each is its length and then its vertices. Entry 0 is not used. */
  lists: Int32Array = new Int32Array(1024);
  private length = 1;
  /** For each vertex: where its list starts; or until it has one, ~simplex for a simplex that it is a corner of. */
  private readonly places: Int32Array;
  private readonly corners: Int32Array;
  private readonly neighbors: Int32Array;
  private readonly size: number;
  /** For each simplex and each vertex, one more than the last vertex in whose star it was met. Triangles need neither. */
  private readonly simplexMarks: Int32Array;
  private readonly vertexMarks: Int32Array;

  constructor({ simplices, neighbors, rank, representative }: Triangulation) {
    this.corners = new Int32Array(simplices.buffer, simplices.byteOffset, simplices.length);
    this.neighbors = neighbors;
    this.size = rank + 1;
    this.places = new Int32Array(representative.length);
    this.simplexMarks = new Int32Array(rank === 2 ? 0 : simplices.length / this.size);
    this.vertexMarks = new Int32Array(rank === 2 ? 0 : representative.length);
  }

  /** The vertex at an entry of the simplices. From now on `listOf` takes it. */
  enter(entry: number): number {
    const vertex = this.corners[entry];
    if (this.places[vertex] === 0) this.places[vertex] = ~(entry / this.size);
    return vertex;
  }

  /** Enters and returns one corner each of this many evenly spread simplices, which are in about spatial order. */
  enterSpread(count: number): Int32Array {
    const { size } = this;
    const stride = this.corners.length / size / count;
    const vertices = new Int32Array(count);
    for (let i = 0; i < count; i++) vertices[i] = this.enter(((i * stride) | 0) * size + (i % size));
    return vertices;
  }

  enterAll(): void {
    for (let entry = 0; entry < this.corners.length; entry++) this.enter(entry);
  }

  /** Where the list of a vertex starts. The vertex was entered, or is on another list. It may replace `lists`. */
  listOf(vertex: number): number {
    const place = this.places[vertex];
    return place > 0 ? place : this.addList(vertex, ~place);
  }

  private addList(vertex: number, simplex: number): number {
    const start = this.length++;
    if (this.size === 3) this.addRing(vertex, simplex);
    else this.addStar(vertex, simplex);
    this.lists = withRoom(this.lists, this.length);
    this.lists[start] = this.length - start - 1;
    this.places[vertex] = start;
    return start;
  }

  private add(vertex: number, simplex: number): void {
    if (this.length >= this.lists.length) this.lists = withRoom(this.lists, this.length + 1);
    this.lists[this.length++] = vertex;
    if (this.places[vertex] === 0) this.places[vertex] = ~simplex;
  }

  /** Turns about the vertex from one triangle to the next. If that meets the boundary, it also turns the other way. */
  private addRing(vertex: number, first: number): void {
    const { corners, neighbors } = this;
    for (let way = 1; way <= 2; way++) {
      let triangle = first;
      do {
        const at = 3 * triangle;
        const own = +(corners[at + 1] === vertex) + 2 * +(corners[at + 2] === vertex);
        this.add(corners[at + ((own + 3 - way) % 3)], triangle);
        triangle = neighbors[at + ((own + way) % 3)];
        if (triangle === first) return;
      } while (triangle >= 0);
    }
  }

  private addStar(vertex: number, first: number): void {
    const { corners, neighbors, size, simplexMarks, vertexMarks } = this;
    const mark = vertex + 1;
    const star = [first];
    simplexMarks[first] = mark;
    for (const simplex of star) {
      for (let at = simplex * size; at < (simplex + 1) * size; at++) {
        const corner = corners[at];
        if (corner === vertex) continue;
        if (vertexMarks[corner] !== mark) this.add(corner, simplex);
        vertexMarks[corner] = mark;
        const across = neighbors[at];
        if (across < 0 || simplexMarks[across] === mark) continue;
        simplexMarks[across] = mark;
        star.push(across);
      }
    }
  }
}
