// Sorts sites along a Hilbert curve, so that a walk from each to the next is short, and finds the equal ones.
import { range, withRoom } from '../core/arrays.js';
import { CurveCells } from './curve-cells.js';
import type { Box } from './roundoff.js';

/** So few sites are as good in any order, and are compared pair by pair. */
const FEW = 12;

/**
 * Sites along Hilbert curves. They are sorted by the cells of a grid, and each crowded cell again within its own box, so
 * that clusters of any scale come apart. Every sort is stable, so the first of equal sites has the lowest index.
 */
export class CurveOrder {
  /** The site at each position. */
  readonly sites: Int32Array;
  /** The coordinates at each position. They move with the sites, so that every pass reads memory in order. */
  readonly coordinates: Float64Array;
  /** For each site, the lowest index of those that are equal to it. */
  readonly firstEqual: Int32Array;
  /** For each position, 1 if an earlier one has an equal site. */
  readonly repeated: Uint8Array;
  /** It holds `sites` and `coordinates`. A caller who is done with those may reuse it, since fresh memory is slow. */
  readonly buffer: ArrayBuffer;

  private readonly dimension: number;
  private readonly cells: CurveCells;
  /** The start and end of each part that is still to be sorted. */
  private readonly crowded: number[] = [];
  /** The cells of the part being sorted that have several sites. */
  private shared: Int32Array = new Int32Array(0);

  /** `box` spares a pass where the sites are known to have exactly these bounds. */
  constructor(coordinates: Float64Array, dimension: number, box?: Box) {
    const count = coordinates.length / dimension;
    this.dimension = dimension;
    this.buffer = new ArrayBuffer(8 * coordinates.length + 8 * count);
    this.coordinates = new Float64Array(this.buffer, 0, coordinates.length);
    this.sites = new Int32Array(this.buffer, 8 * coordinates.length, count);
    this.firstEqual = range(count);
    this.repeated = new Uint8Array(count);
    this.cells = new CurveCells(dimension, new Int32Array(this.buffer, 8 * coordinates.length + 4 * count));
    if (count > 0) this.sort(coordinates, this.firstEqual, 0, count, box);
    this.sortCrowded();
  }

  private sortCrowded(): void {
    const { dimension, crowded } = this;
    let coordinates: Float64Array = new Float64Array(0);
    let sites: Int32Array = new Int32Array(0);
    while (crowded.length > 0) {
      const [start, end] = crowded.splice(-2);
      coordinates = withRoom(coordinates, (end - start) * dimension);
      sites = withRoom(sites, end - start);
      coordinates.set(this.coordinates.subarray(start * dimension, end * dimension));
      sites.set(this.sites.subarray(start, end));
      this.sort(coordinates, sites, start, end - start);
    }
  }

  /** Puts the first `count` sites of `part`, with these coordinates, in the positions from `start` on. */
  private sort(from: Float64Array, part: Int32Array, start: number, count: number, box?: Box): void {
    const cellCount = this.cells.find(from, count, box);
    this.shared = withRoom(this.shared, cellCount);
    const sharedCount = this.findStarts(start, cellCount);
    this.distribute(from, part, count);
    if (cellCount === 1) this.findRepeats(start, start + count);
    else this.visitShared(start, sharedCount);
  }

  /** Turns the counts of the cells into their next free positions. Returns how many cells are shared. */
  private findStarts(start: number, cellCount: number): number {
    const { shared } = this;
    const { counts: next } = this.cells;
    let sharedCount = 0;
    for (let cell = 0; cell < cellCount; cell++) {
      const size = next[cell];
      next[cell] = start;
      start += size;
      // Every cell is stored, but only a shared one is counted, which needs no branch.
      shared[sharedCount] = cell;
      sharedCount += +(size > 1);
    }
    return sharedCount;
  }

  private distribute(from: Float64Array, part: Int32Array, count: number): void {
    const { dimension, sites, coordinates } = this;
    const { places, counts: next } = this.cells;
    for (let i = 0, at = 0; i < count; i++, at += dimension) {
      const position = next[places[i]]++;
      const to = position * dimension;
      sites[position] = part[i];
      coordinates[to] = from[at];
      if (dimension > 1) coordinates[to + 1] = from[at + 1];
      for (let k = 2; k < dimension; k++) coordinates[to + k] = from[at + k];
    }
  }

  private visitShared(start: number, sharedCount: number): void {
    const { shared } = this;
    const { counts: next } = this.cells;
    for (let i = 0; i < sharedCount; i++) {
      const begin = shared[i] === 0 ? start : next[shared[i] - 1];
      const end = next[shared[i]];
      if (end - begin > FEW) this.crowded.push(begin, end);
      else this.findRepeats(begin, end);
    }
  }

  private findRepeats(start: number, end: number): void {
    const { coordinates, dimension, sites } = this;
    for (let later = start + 1; later < end; later++) {
      for (let earlier = start; earlier < later; earlier++) {
        let k = 0;
        while (k < dimension && coordinates[earlier * dimension + k] === coordinates[later * dimension + k]) k++;
        if (k < dimension) continue;
        this.firstEqual[sites[later]] = sites[earlier];
        this.repeated[later] = 1;
        break;
      }
    }
  }
}
