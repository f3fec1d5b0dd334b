// The whole facets of a growing polytope, each with its vertices and its neighbours. It never reads a coordinate.
import { positionTable, withRoom } from '../core/arrays.js';
import { ListPool } from '../core/list-pool.js';
import type { Polytope } from '../core/boundary.js';
import { transposeLists, type Lists } from '../core/lists.js';

const LONG_LIST = 64;
const ENTRIES_TO_A_SLOT = 16;

/** Vertices are numbered in the order in which they were added, so appending the latest keeps a list ascending. */
export class FacetGraph {
  /** For each facet, its ascending vertices. A vacant slot has none. */
  readonly vertices = new ListPool();
  /**
   * For each facet, those that share a ridge with it. To search a long list at every step would take quadratic time, so
   * a list may be stale: it may also name removed facets, until `tidy` or `tidyAll` is called.
   */
  readonly neighbors = new ListPool();
  /** For each vertex, its point. */
  points: Int32Array = new Int32Array(64);
  /** For each vertex, the number of facets that hold it: 0 once it is no longer extreme. */
  degrees: Int32Array = new Int32Array(64);
  vertexCount = 0;
  /** Every facet's number is below this. */
  slotCount = 0;
  private readonly vacant: number[] = [];
  /** Vacant slots that a stale list may still name, and so cannot be used yet. */
  private readonly retired: number[] = [];
  /** The facets whose lists have been stale since the last `tidyAll`, and the sum of those lists' sizes. */
  private readonly stale: number[] = [];
  private staleEntries = 0;
  private isStale: Uint8Array = new Uint8Array(64);

  /** The boundary of a simplex, in which facet i is opposite point i. */
  constructor(simplex: ArrayLike<number>) {
    const size = simplex.length;
    for (let i = 0; i < size; i++) this.degrees[this.addVertex(simplex[i])] = size - 1;
    for (let i = 0; i < size; i++) {
      const facet = this.addFacet(size);
      for (let other = 0; other < size; other++) {
        if (other === facet) continue;
        this.vertices.push(facet, other);
        this.neighbors.push(facet, other);
      }
    }
  }

  get facetCount(): number {
    return this.slotCount - this.vacant.length - this.retired.length;
  }

  /** The list entries that have been set aside. */
  get entryCount(): number {
    return this.vertices.length + this.neighbors.length;
  }

  isLive(facet: number): boolean {
    return this.vertices.sizes[facet] > 0;
  }

  /** A vertex that is on no facet yet. */
  addVertex(point: number): number {
    const vertex = this.vertexCount++;
    this.points = withRoom(this.points, vertex + 1);
    this.degrees = withRoom(this.degrees, vertex + 1);
    this.points[vertex] = point;
    return vertex;
  }

  /** A facet whose lists are empty, with room for this many items. */
  addFacet(room: number): number {
    const facet = this.vacant.pop() ?? this.slotCount++;
    this.vertices.open(facet, room);
    this.neighbors.open(facet, room);
    return facet;
  }

  join(facet: number, other: number): void {
    this.neighbors.push(facet, other);
    this.neighbors.push(other, facet);
  }

  /** Takes a facet that is about to be removed out of its vertices' degrees. */
  uncount(facet: number): void {
    const { vertices, degrees } = this;
    const { items } = vertices;
    const end = vertices.starts[facet] + vertices.sizes[facet];
    for (let at = vertices.starts[facet]; at < end; at++) degrees[items[at]]--;
  }

  removeFacet(facet: number): void {
    this.vertices.close(facet);
    this.neighbors.close(facet);
    this.retired.push(facet);
  }

  /** Makes a new facet the neighbour of one beyond the horizon, in place of a visible one. */
  takePlace(facet: number, visible: number, beyond: number): void {
    const { neighbors } = this;
    if (neighbors.sizes[beyond] > LONG_LIST) {
      this.markStale(beyond);
      this.join(facet, beyond);
      return;
    }
    neighbors.push(facet, beyond);
    neighbors.items[neighbors.find(beyond, visible)] = facet;
  }

  /** To be called for a facet that has a neighbour which is about to be removed. */
  markStale(facet: number): void {
    if (facet >= this.isStale.length) this.isStale = withRoom(this.isStale, facet + 1);
    if (this.isStale[facet] === 1) return;
    this.isStale[facet] = 1;
    this.stale.push(facet);
    this.staleEntries += this.neighbors.sizes[facet];
  }

  tidy(facet: number): void {
    if (facet >= this.isStale.length || this.isStale[facet] === 0) return;
    this.isStale[facet] = 0;
    this.neighbors.dropMarked(facet, this.vertices.sizes, 0);
  }

  /** Frees the retired slots. With `ifDue`, only once they are enough to pay for reading the stale lists. */
  tidyAll(ifDue = false): void {
    const { stale, retired } = this;
    if (ifDue && ENTRIES_TO_A_SLOT * retired.length < this.staleEntries) return;
    for (const facet of stale) this.tidy(facet);
    for (const slot of retired) this.vacant.push(slot);
    stale.length = retired.length = this.staleEntries = 0;
  }

  /** Writes the points of a facet's vertices, and returns their number. */
  readPoints(facet: number, out: Int32Array): number {
    const { items, starts, sizes } = this.vertices;
    for (let i = 0; i < sizes[facet]; i++) out[i] = this.points[items[starts[facet] + i]];
    return sizes[facet];
  }

  /** The ascending slots that hold a facet. Facet i of `toPolytope` is the one in the ith of these. */
  liveSlots(): Int32Array {
    const slots = new Int32Array(this.facetCount);
    for (let slot = 0, count = 0; slot < this.slotCount; slot++) if (this.isLive(slot)) slots[count++] = slot;
    return slots;
  }

  /** A copy without gaps, with the vertices in the order of their points. */
  toPolytope(rank: number): Polytope {
    this.tidyAll();
    const { points, degrees } = this;
    const live: number[] = [];
    for (let vertex = 0; vertex < this.vertexCount; vertex++) if (degrees[vertex] > 0) live.push(vertex);
    const byPoint = Int32Array.from(live.sort((a, b) => points[a] - points[b]));
    const slots = this.liveSlots();
    const unsorted = gather(this.vertices, slots, positionTable(byPoint, this.vertexCount));
    return {
      rank,
      vertices: byPoint.map((vertex) => points[vertex]),
      // Transposing twice sorts every list.
      facetVertices: transposeLists(transposeLists(unsorted, live.length), slots.length),
      facetNeighbors: gather(this.neighbors, slots, positionTable(slots, this.slotCount)),
    };
  }
}

/** Some lists of a pool, end to end, with their items renumbered through a table. */
function gather(pool: ListPool, lists: Int32Array, table: Int32Array): Lists {
  const starts = new Int32Array(lists.length + 1);
  for (let i = 0; i < lists.length; i++) starts[i + 1] = starts[i] + pool.sizes[lists[i]];
  const items = new Int32Array(starts[lists.length]);
  for (let i = 0; i < lists.length; i++) {
    const shift = pool.starts[lists[i]] - starts[i];
    for (let at = starts[i]; at < starts[i + 1]; at++) items[at] = table[pool.items[at + shift]];
  }
  return { starts, items };
}
