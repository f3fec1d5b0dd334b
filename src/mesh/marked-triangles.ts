// A closed mesh of triangles with a mark on each edge and a label on each triangle, and its edits, which keep both.
//
// It stays in the form with links that links.ts describes, so an edge is known by its link: 4 · its triangle + the
// place of the corner opposite. It runs counter-clockwise round that triangle. No slot is ever vacant.
import { withRoom } from '../core/arrays.js';
import { SimplexMesh, type Simplices } from './simplex-mesh.js';

/** The entry of `corners`, `neighbors` and `marks` that belongs to an edge. */
export const entryOfEdge = (edge: number): number => edge - (edge >> 2);
/** The edge of the same triangle that starts where this one ends. */
export const nextEdge = (edge: number): number => (edge & -4) | ((1 << (edge & 3)) & 3);
/** The edge of the same triangle that ends where this one starts. */
export const previousEdge = (edge: number): number => (edge & -4) | ((0b010010 >> (2 * (edge & 3))) & 3);

export class MarkedTriangles extends SimplexMesh {
  /** For each entry, the mark of the edge opposite, which is the same on both its sides. A new edge has 0. */
  marks: Int32Array;
  /** For each triangle. The parts of a split one inherit its label. */
  labels: Int32Array;
  /** For each vertex of the mesh but the one at infinity, an edge that starts there. */
  edgeFrom: Int32Array;

  /** Takes over arrays whose first `count` triangles are a mesh with links. `zeros` makes an array of a length. */
  constructor(triangles: Simplices, count: number, vertexCount: number, zeros: (length: number) => Int32Array) {
    super(3, triangles);
    this.truncate(count);
    this.marks = zeros(this.corners.length);
    this.labels = zeros(this.corners.length / 3);
    this.edgeFrom = zeros(vertexCount);
    for (let triangle = 0; triangle < count; triangle++) this.noteCorners(triangle);
  }

  apex(edge: number): number {
    return this.corners[entryOfEdge(edge)];
  }

  from(edge: number): number {
    return this.corners[entryOfEdge(nextEdge(edge))];
  }

  to(edge: number): number {
    return this.corners[entryOfEdge(previousEdge(edge))];
  }

  /** The same edge, reversed, in the triangle beyond. */
  twin(edge: number): number {
    return this.neighbors[entryOfEdge(edge)];
  }

  /** The next edge counter-clockwise from the same vertex. */
  around(edge: number): number {
    return this.neighbors[entryOfEdge(previousEdge(edge))];
  }

  markOf(edge: number): number {
    return this.marks[entryOfEdge(edge)];
  }

  setMark(edge: number, mark: number): void {
    this.marks[entryOfEdge(edge)] = this.marks[entryOfEdge(this.twin(edge))] = mark;
  }

  /** Whether no corner of a triangle is at infinity, which is the only negative vertex. */
  isFinite(triangle: number): boolean {
    const { corners } = this;
    return (corners[3 * triangle] | corners[3 * triangle + 1] | corners[3 * triangle + 2]) >= 0;
  }

  /** Makes room for a vertex. */
  admit(vertex: number): void {
    this.edgeFrom = withRoom(this.edgeFrom, vertex + 1);
  }

  /** A slot whose corners and edges the caller must set. */
  newTriangle(label: number): number {
    const triangle = this.slotCount;
    if (triangle === this.labels.length) {
      this.reserve(triangle + 1);
      this.marks = withRoom(this.marks, this.corners.length);
      this.labels = withRoom(this.labels, Math.floor(this.corners.length / 3));
    }
    this.slotCount++;
    this.count = this.slotCount;
    this.labels[triangle] = label;
    return triangle;
  }

  /** Edge 0 of the triangle then runs from b to c. */
  setCorners(triangle: number, a: number, b: number, c: number): void {
    const { corners } = this;
    corners[3 * triangle] = a;
    corners[3 * triangle + 1] = b;
    corners[3 * triangle + 2] = c;
    this.noteCorners(triangle);
  }

  /** Makes two edges each other's twins. */
  link(edge: number, twin: number, mark: number): void {
    const { neighbors, marks } = this;
    neighbors[entryOfEdge(edge)] = twin;
    neighbors[entryOfEdge(twin)] = edge;
    marks[entryOfEdge(edge)] = marks[entryOfEdge(twin)] = mark;
  }

  /** Gives an edge the twin that another one had, with its mark. */
  attach(edge: number, twin: number): void {
    this.link(edge, twin, this.markOf(twin));
  }

  /**
   * Exchanges an edge for the other diagonal of its two triangles, which keep their slots. Both then have the edge's
   * old apex as corner 0, and the new diagonal is edge 1 of the first and edge 2 of the second.
   */
  flip(edge: number): void {
    const twin = this.twin(edge);
    const a = this.from(edge);
    const b = this.to(edge);
    const c = this.apex(edge);
    const d = this.apex(twin);
    const beyondBc = this.twin(nextEdge(edge));
    const beyondCa = this.twin(previousEdge(edge));
    const beyondAd = this.twin(nextEdge(twin));
    const beyondDb = this.twin(previousEdge(twin));
    const first = edge & -4;
    const second = twin & -4;
    this.setCorners(first >> 2, c, a, d);
    this.setCorners(second >> 2, c, d, b);
    this.attach(first, beyondAd);
    this.attach(first + 2, beyondCa);
    this.attach(second, beyondDb);
    this.attach(second + 1, beyondBc);
    this.link(first + 1, second + 2, 0);
  }

  /**
   * Cuts an edge's triangle in three at a new vertex, which is corner 0 of each. Returns what has become of the edge.
   */
  splitTriangle(edge: number, vertex: number): number {
    const a = this.from(edge);
    const b = this.to(edge);
    const c = this.apex(edge);
    const beyondAb = this.twin(edge);
    const beyondBc = this.twin(nextEdge(edge));
    const beyondCa = this.twin(previousEdge(edge));
    const first = edge & -4;
    const second = 4 * this.newTriangle(this.labels[edge >> 2]);
    const third = 4 * this.newTriangle(this.labels[edge >> 2]);
    this.admit(vertex);
    this.setCorners(first >> 2, vertex, a, b);
    this.setCorners(second >> 2, vertex, b, c);
    this.setCorners(third >> 2, vertex, c, a);
    this.attach(first, beyondAb);
    this.attach(second, beyondBc);
    this.attach(third, beyondCa);
    this.link(first + 1, second + 2, 0);
    this.link(second + 1, third + 2, 0);
    this.link(third + 1, first + 2, 0);
    return first;
  }

  /**
   * Joins a new vertex to the `size` edges round a cavity, each given counter-clockwise as its twin outside. `slots`
   * has the cavity's triangles, which are two fewer, and then the new ones. No vertex of the cavity is at infinity.
   */
  raiseCone(vertex: number, border: readonly number[], slots: number[], size: number): void {
    slots[size - 2] = this.newTriangle(this.labels[slots[0]]);
    slots[size - 1] = this.newTriangle(this.labels[slots[0]]);
    this.admit(vertex);
    const { corners, neighbors, marks, edgeFrom } = this;
    let from = this.to(border[0]);
    for (let i = 0, before = slots[size - 1]; i < size; before = slots[i++]) {
      const triangle = slots[i];
      const at = 3 * triangle;
      const outside = entryOfEdge(border[i]);
      edgeFrom[from] = 4 * triangle;
      corners[at] = vertex;
      corners[at + 1] = from;
      from = corners[entryOfEdge(nextEdge(border[i]))];
      corners[at + 2] = from;
      neighbors[at] = border[i];
      neighbors[outside] = 4 * triangle;
      neighbors[at + 2] = 4 * before + 1;
      neighbors[3 * before + 1] = 4 * triangle + 2;
      marks[at] = marks[outside];
      marks[at + 1] = marks[at + 2] = 0;
    }
    edgeFrom[vertex] = 4 * slots[0] + 2;
  }

  private noteCorners(triangle: number): void {
    const { corners, edgeFrom } = this;
    const a = corners[3 * triangle];
    const b = corners[3 * triangle + 1];
    const c = corners[3 * triangle + 2];
    if (a >= 0) edgeFrom[a] = 4 * triangle + 2;
    if (b >= 0) edgeFrom[b] = 4 * triangle;
    if (c >= 0) edgeFrom[c] = 4 * triangle + 1;
  }
}
