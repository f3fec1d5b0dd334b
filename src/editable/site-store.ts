// Keeps the live sites: which vertex each of the caller's indices is at, and where each vertex is.
import { pickPoints, withRoom } from '../core/arrays.js';
import { Heap } from '../core/heap.js';
import { CurveOrder } from '../points/curve-order.js';
import { IndexTable } from './index-table.js';
import { FIRST_VERTEX } from './lifted-sites.js';

/** The indices at a vertex that has several. */
interface Duplicates {
  count: number;
  /** The lowest is on top. Below it there may also be indices that have left, and some twice. */
  heap: Heap;
  /** How many have left since the heap was made. */
  leftCount: number;
}

/** The numbers of vertices are used again, so they stay few however many indices have been given. */
export class SiteStore {
  readonly dimension: number;
  readonly table = new IndexTable();
  /** `dimension` numbers for each vertex. */
  coordinates: Float64Array = new Float64Array(0);
  /** For each vertex, the lowest index at it, or −1. */
  lowest: Int32Array = new Int32Array(0);
  /** Every vertex is below this. */
  vertexEnd = FIRST_VERTEX;
  private unused: number[] = [];
  private readonly duplicates = new Map<number, Duplicates>();

  constructor(dimension: number) {
    this.dimension = dimension;
  }

  /** Puts an index at a new vertex, whose coordinates start at `points[at]`, even if another vertex is there. */
  attach(index: number, points: Float64Array, at: number): number {
    const { dimension } = this;
    const vertex = this.unused.pop() ?? this.vertexEnd++;
    if (vertex >= this.lowest.length) {
      this.lowest = withRoom(this.lowest, vertex + 1);
      this.coordinates = withRoom(this.coordinates, this.lowest.length * dimension);
    }
    // Adding 0 turns −0 into 0.
    for (let k = 0; k < dimension; k++) this.coordinates[vertex * dimension + k] = points[at + k] + 0;
    this.lowest[vertex] = index;
    this.table.set(index, vertex);
    return vertex;
  }

  /** Takes an index from its vertex, and tells whether it was the last one there. */
  detach(index: number, vertex: number): boolean {
    const { table, lowest } = this;
    table.delete(index);
    const group = this.duplicates.get(vertex);
    if (!group) {
      lowest[vertex] = -1;
      return true;
    }
    group.count--;
    group.leftCount++;
    if (group.leftCount > group.count) this.dropStale(group, vertex);
    while (table.get(group.heap.top) !== vertex) group.heap.pop();
    lowest[vertex] = group.heap.top;
    if (group.count === 1) this.duplicates.delete(vertex);
    return false;
  }

  /** Moves the one index of a new vertex to an equal vertex, and frees the new one. */
  merge(vertex: number, into: number): void {
    this.table.set(this.lowest[vertex], into);
    this.join(this.lowest[vertex], into);
    this.free(vertex);
  }

  free(vertex: number): void {
    this.lowest[vertex] = -1;
    this.unused.push(vertex);
  }

  /** Unites equal vertices, forgets those with no index, and numbers the rest from FIRST_VERTEX along a curve. */
  renumber(): void {
    const { dimension, table } = this;
    const kept: number[] = [];
    for (let vertex = FIRST_VERTEX; vertex < this.vertexEnd; vertex++) if (this.lowest[vertex] >= 0) kept.push(vertex);
    const curve = new CurveOrder(pickPoints(this.coordinates, dimension, Int32Array.from(kept)), dimension);
    const names = new Int32Array(this.vertexEnd);
    const coordinates = new Float64Array((FIRST_VERTEX + kept.length) * dimension);
    let end = FIRST_VERTEX;
    curve.sites.forEach((site, position) => {
      const isRepeat = curve.repeated[position] === 1;
      names[kept[site]] = isRepeat ? names[kept[curve.firstEqual[site]]] : end;
      if (isRepeat) return;
      for (let k = 0; k < dimension; k++)
        coordinates[end * dimension + k] = curve.coordinates[position * dimension + k];
      end++;
    });
    this.coordinates = coordinates.slice(0, end * dimension);
    this.lowest = new Int32Array(end).fill(-1);
    this.vertexEnd = end;
    this.unused = [];
    this.duplicates.clear();
    table.rename(names);
    table.forEach((index, vertex) => this.join(index, vertex));
  }

  private join(index: number, vertex: number): void {
    const { lowest } = this;
    if (lowest[vertex] < 0) {
      lowest[vertex] = index;
      return;
    }
    let group = this.duplicates.get(vertex);
    if (!group) {
      group = { count: 1, heap: new Heap(), leftCount: 0 };
      group.heap.push(lowest[vertex], -lowest[vertex]);
      this.duplicates.set(vertex, group);
    }
    group.count++;
    group.heap.push(index, -index);
    lowest[vertex] = group.heap.top;
  }

  /** A new heap also gives back the room of the old one. */
  private dropStale(group: Duplicates, vertex: number): void {
    const { heap } = group;
    const kept = new Heap();
    for (let previous = -1; heap.size > 0; heap.pop()) {
      const index = heap.top;
      if (index !== previous && this.table.get(index) === vertex) kept.push(index, -index);
      previous = index;
    }
    group.heap = kept;
    group.leftCount = 0;
  }
}
