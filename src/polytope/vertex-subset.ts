// Some of a graph's vertices, numbered from 0, and which of them a facet holds.
import { withRoom } from '../core/arrays.js';
import type { BitMatrix } from './bit-matrix.js';
import type { FacetGraph } from './facet-graph.js';

/** A facet with this many times the subset's vertices is searched, and not read from end to end. */
const MUCH_LARGER = 12;

export class VertexSubset {
  /** In the order in which they were added. */
  vertices: Int32Array = new Int32Array(64);
  size = 0;
  /** What `readShared` last found. It ascends if `vertices` does. */
  shared: Int32Array = new Int32Array(64);
  /** The number of list entries that have been looked at. */
  work = 0;
  /** For each of the graph's vertices, its position here counted from 1, or 0. */
  private positions: Int32Array = new Int32Array(64);

  constructor(private readonly graph: FacetGraph) {}

  clear(): void {
    const { positions, vertices, size } = this;
    for (let i = 0; i < size; i++) positions[vertices[i]] = 0;
    this.size = 0;
    const { vertexCount } = this.graph;
    if (vertexCount < positions.length) return;
    this.positions = withRoom(positions, vertexCount + 1);
    this.vertices = withRoom(vertices, vertexCount + 1);
    this.shared = withRoom(this.shared, vertexCount + 1);
  }

  addFacet(facet: number): void {
    const { items, starts, sizes } = this.graph.vertices;
    const { positions, vertices } = this;
    let { size } = this;
    const end = starts[facet] + sizes[facet];
    for (let at = starts[facet]; at < end; at++) {
      if (positions[items[at]] !== 0) continue;
      vertices[size++] = items[at];
      positions[items[at]] = size;
    }
    this.size = size;
    this.work += sizes[facet];
  }

  /** Puts the vertices of a facet that are in the subset into `shared`, and returns their number. */
  readShared(facet: number): number {
    const pool = this.graph.vertices;
    const { items, starts, sizes } = pool;
    const { shared, positions, vertices, size } = this;
    let count = 0;
    if (sizes[facet] > MUCH_LARGER * size) {
      for (let i = 0; i < size; i++) if (pool.holds(facet, vertices[i])) shared[count++] = vertices[i];
      this.work += MUCH_LARGER * size;
      return count;
    }
    const end = starts[facet] + sizes[facet];
    for (let at = starts[facet]; at < end; at++) {
      // The store comes before the test, so that the loop has no branch to mispredict.
      shared[count] = items[at];
      count += -positions[items[at]] >>> 31;
    }
    this.work += sizes[facet];
    return count;
  }

  /** Gives a matrix one face for each of `count` facets from `facets[at]` on: the part of it that is in the subset. */
  fill(matrix: BitMatrix, facets: Int32Array, at: number, count: number): void {
    const { shared, positions } = this;
    matrix.reset(count, this.size);
    for (let face = 0; face < count; face++) {
      const size = this.readShared(facets[at + face]);
      for (let i = 0; i < size; i++) matrix.set(face, positions[shared[i]] - 1);
      this.work += size;
    }
  }
}
