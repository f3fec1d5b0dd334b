// The edges and the tight rows of each corner of a solid that is being cut. It never reads a coordinate.
import { arrayAt, listCount, listSize } from '../../core/lists.js';
import { commonRows } from './edges.js';
import type { HullGraph } from './hull-graph.js';

/** The lists of a corner that was cut off. */
const GONE: number[] = [];

/** A vertex of the hull gets lists of its own only when they are asked for, so a small cut of a large hull is cheap. */
export class CornerGraph {
  /** The corners that have not been cut off. */
  liveCount: number;

  private readonly neighborLists: (number[] | undefined)[];
  private readonly rowLists: (number[] | undefined)[];

  constructor(private readonly hull: HullGraph) {
    this.liveCount = listCount(hull.neighbors);
    this.neighborLists = new Array<undefined>(this.liveCount).fill(undefined);
    this.rowLists = this.neighborLists.slice();
  }

  neighbors(corner: number): number[] {
    return (this.neighborLists[corner] ??= arrayAt(this.hull.neighbors, corner));
  }

  /** This and `neighbor` make no list, which counts for the many vertices that are only cut off. */
  degree(corner: number): number {
    return this.neighborLists[corner]?.length ?? listSize(this.hull.neighbors, corner);
  }

  neighbor(corner: number, position: number): number {
    const { starts, items } = this.hull.neighbors;
    return this.neighborLists[corner]?.[position] ?? items[starts[corner] + position];
  }

  /** The ascending rows that are tight at a corner. The first rows are the hull's facets. */
  rows(corner: number): number[] {
    return (this.rowLists[corner] ??= arrayAt(this.hull.facetsAt, corner));
  }

  setRows(corner: number, rows: number[]): void {
    this.rowLists[corner] = rows;
  }

  /** Makes the next corner the new end of an edge, in place of one that is about to be removed. */
  shortenEdge(kept: number, lost: number): void {
    const neighbors = this.neighbors(kept);
    neighbors[neighbors.indexOf(lost)] = this.neighborLists.length;
    this.neighborLists.push([kept]);
    this.rowLists.push(commonRows(this.rows(kept), this.rows(lost)));
    this.liveCount++;
  }

  /** Takes an edge from a corner, whose other end is about to be removed. */
  dropEdge(kept: number, lost: number): void {
    const neighbors = this.neighbors(kept);
    neighbors[neighbors.lastIndexOf(lost)] = neighbors[neighbors.length - 1];
    neighbors.pop();
  }

  /** Joins two corners, unless they are joined. */
  join(first: number, second: number): void {
    const ofFirst = this.neighbors(first);
    const ofSecond = this.neighbors(second);
    if (ofFirst.length < ofSecond.length ? ofFirst.includes(second) : ofSecond.includes(first)) return;
    ofFirst.push(second);
    ofSecond.push(first);
  }

  remove(corner: number): void {
    this.neighborLists[corner] = GONE;
    this.rowLists[corner] = GONE;
    this.liveCount--;
  }

  /** Whether a corner is on this row or a later one, which is none of the hull's facets. */
  hasRowFrom(corner: number, row: number): boolean {
    return (this.rowLists[corner]?.at(-1) ?? -1) >= row;
  }

  /** For each corner, its number among the live ones, or −1. */
  livePositions(): Int32Array {
    const positions = new Int32Array(this.rowLists.length);
    for (let corner = 0, count = 0; corner < positions.length; corner++) {
      positions[corner] = this.isLive(corner) ? count++ : -1;
    }
    return positions;
  }

  isLive(corner: number): boolean {
    return this.rowLists[corner] !== GONE;
  }
}
