// Sorts sites along a Hilbert curve, so that a walk from each to the next is short, and finds the equal ones.
// This is portable code.
import { copyPart, range, withRoom } from '../core/arrays.js';
import { STRETCH } from '../core/portable.js';
import { CurveCells } from './curve-cells.js';

/** So few sites are as good in any order, and are compared pair by pair. */
const FEW = 12;

/**
 * Sites along Hilbert curves. They are sorted by the cells of a grid, and each crowded cell again within its own box,
 * so that clusters of any scale come apart. Every sort is stable, so the first of equal sites has the lowest index.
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

  private readonly dimension: number;
  private readonly cells: CurveCells;
  /** The start and end of each part that is still to be sorted. */
  private crowded: Int32Array = new Int32Array(0);
  private crowdedEnd = 0;
  /** The cells of the part being sorted that have several sites. */
  private shared: Int32Array = new Int32Array(0);

  /** `box` spares a pass, if it has the sites' least coordinates and then their greatest. */
  constructor(coordinates: Float64Array, dimension: number, box: Float64Array = new Float64Array(0)) {
    const count = (coordinates.length / dimension) | 0;
    this.dimension = dimension;
    this.sites = new Int32Array(count);
    this.coordinates = new Float64Array(coordinates.length);
    this.firstEqual = range(count);
    this.repeated = new Uint8Array(count);
    this.cells = new CurveCells(dimension, count);
    if (count > 0) this.sort(coordinates, this.firstEqual, 0, count, box);
    this.sortCrowded();
  }

  private sortCrowded(): void {
    const { dimension } = this;
    const noBox = new Float64Array(0);
    let coordinates: Float64Array = noBox;
    let sites: Int32Array = new Int32Array(0);
    while (this.crowdedEnd > 0) {
      const end = this.crowded[--this.crowdedEnd];
      const start = this.crowded[--this.crowdedEnd];
      coordinates = copyPart(this.coordinates, start * dimension, end * dimension, coordinates);
      sites = copyPart(this.sites, start, end, sites);
      this.sort(coordinates, sites, start, end - start, noBox);
    }
  }

  /** Puts the first `count` sites of `part`, with these coordinates, in the positions from `start` on. */
  private sort(from: Float64Array, part: Int32Array, start: number, count: number, box: Float64Array): void {
    const cellCount = this.cells.find(from, count, box);
    this.shared = withRoom(this.shared, cellCount);
    const sharedCount = this.findStarts(start, cellCount);
    for (let i = 0; i < count; i += STRETCH) this.distributeStretch(from, part, i, Math.min(i + STRETCH, count));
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

  private distributeStretch(from: Float64Array, part: Int32Array, start: number, end: number): void {
    const { dimension, sites, coordinates } = this;
    const { places, counts: next } = this.cells;
    for (let i = start, at = start * dimension; i < end; i++, at += dimension) {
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
      if (end - begin > FEW) this.addCrowded(begin, end);
      else this.findRepeats(begin, end);
    }
  }

  private addCrowded(start: number, end: number): void {
    this.crowded = withRoom(this.crowded, this.crowdedEnd + 2);
    this.crowded[this.crowdedEnd++] = start;
    this.crowded[this.crowdedEnd++] = end;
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
