// Sorts sites along a Hilbert curve, so that a walk from each to the next is short, and finds the equal ones.
import { range } from '../core/arrays.js';
import { accumulate } from '../core/lists.js';
import { Cloud } from './cloud.js';
import { hilbertPlaces, MOST_AXES } from './hilbert.js';
import { findZKeys } from './spatial-order.js';

/** So few sites are as good in any order, and are compared pair by pair. */
const FEW = 12;
/** With more cells than 2^MOST_BITS, moving the sites into them would miss the cache. */
const MOST_BITS = 12;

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

  private readonly dimension: number;
  /** Tables of `hilbertPlaces`, by their axes and levels. */
  private readonly grids: Int32Array[] = [];
  /** For each site of the part being sorted, its cell's place on the curve. */
  private readonly places: Int32Array;
  /** The start and end of each part that is still to be sorted. */
  private readonly crowded: number[] = [];

  constructor(coordinates: Float64Array, dimension: number) {
    const count = coordinates.length / dimension;
    this.dimension = dimension;
    this.sites = new Int32Array(count);
    this.coordinates = new Float64Array(coordinates.length);
    this.firstEqual = range(count);
    this.repeated = new Uint8Array(count);
    this.places = new Int32Array(count);
    this.sort(coordinates, this.firstEqual, 0);
    while (this.crowded.length > 0) {
      const [start, end] = this.crowded.splice(-2);
      this.sort(this.coordinates.slice(start * dimension, end * dimension), this.sites.slice(start, end), start);
    }
  }

  /** Puts some sites, with these coordinates, in the positions from `start` on. */
  private sort(from: Float64Array, part: Int32Array, start: number): void {
    const grid = this.findCells(from, part.length);
    const cellCount = grid.length;
    const next = new Int32Array(cellCount + 1);
    next[0] = start;
    this.countPlaces(grid, part.length, next);
    accumulate(next);
    this.distribute(from, part, next);
    for (let cell = 0, begin = start; cell < cellCount; begin = next[cell++]) {
      const size = next[cell] - begin;
      if (size > FEW && cellCount > 1) this.crowded.push(begin, next[cell]);
      else if (size > 1) this.findRepeats(begin, next[cell]);
    }
  }

  /** Turns cells into their places on the curve, and counts the sites of each place in the entry after it. */
  private countPlaces(grid: Int32Array, count: number, counts: Int32Array): void {
    const { places } = this;
    for (let i = 0; i < count; i++) {
      const place = grid[places[i]];
      places[i] = place;
      counts[place + 1]++;
    }
  }

  private distribute(from: Float64Array, part: Int32Array, next: Int32Array): void {
    const { dimension, places, sites, coordinates } = this;
    for (let i = 0; i < part.length; i++) {
      const to = next[places[i]]++;
      sites[to] = part[i];
      for (let k = 0; k < dimension; k++) coordinates[to * dimension + k] = from[i * dimension + k];
    }
  }

  /** Fills `places` with cubic cells over the widest axes of the sites' box, and gives their grid: one cell if all are equal. */
  private findCells(from: Float64Array, count: number): Int32Array {
    const { dimension, places } = this;
    const { min, max } = new Cloud(from, dimension);
    const spans = min
      .map((low, axis) => ({ axis, low, high: max[axis] }))
      .filter(({ low, high }) => high > low)
      .sort((a, b) => b.high - b.low - (a.high - a.low) || a.axis - b.axis)
      .slice(0, MOST_AXES);
    if (spans.length === 0) {
      places.fill(0, 0, count);
      return new Int32Array(1);
    }
    // Coordinates are halved where their differences would overflow.
    const shrink = spans[0].high - spans[0].low < Infinity ? 1 : 0.5;
    const extent = Math.max(...spans.map(({ low, high }) => high * shrink - low * shrink));
    const levels = Math.max(1, Math.floor(bitsFor(count) / spans.length));
    const grid = spans.map(({ axis, low }) => ({ axis, shrink, origin: low * shrink, extent, scale: 1 << levels }));
    // The Hilbert table takes the widest axis as its lowest bit.
    findZKeys(from, dimension, grid.reverse(), levels, places);
    return (this.grids[levels * MOST_AXES + spans.length] ??= hilbertPlaces(spans.length, levels));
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

/** About a cell for each site; or, where that is too many, few enough cells that each is worth a sort of its own. */
function bitsFor(count: number): number {
  const bits = 32 - Math.clz32(count);
  return bits <= MOST_BITS + 2 ? bits + 1 : Math.min(bits - 8, MOST_BITS);
}
