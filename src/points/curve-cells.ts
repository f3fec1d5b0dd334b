// Lays a grid over some points, and numbers their cells along a Hilbert curve. It runs for each crowded cell of a sort,
// and so makes no arrays of its own.
import { withRoom } from '../core/arrays.js';
import { hilbertPlaces, MOST_AXES } from './hilbert.js';
import type { Box } from './roundoff.js';
import { spreadBits } from './spatial-order.js';

/** With more cells than 2^MOST_BITS, moving the points into them would miss the cache. */
const MOST_BITS = 10;

/** For a grid of some axes and levels, the tables that take a cell's numbers to its place on the curve. */
interface Grid {
  readonly spread: Int32Array;
  readonly places: Int32Array;
}

/** By their levels and axes. None has more than 2¹⁵ cells. */
const grids: Grid[] = [];

export class CurveCells {
  /** For each point of the latest call, its cell's place on the curve. */
  readonly places: Int32Array;
  /** For each place, the number of those points. The caller may overwrite it. */
  counts: Int32Array = new Int32Array(0);
  private readonly dimension: number;
  private readonly min: Float64Array;
  private readonly max: Float64Array;
  /** The axes on which the points differ, widest first. */
  private readonly axes: Int32Array;
  /** A coordinate x is (x · shrink − min · shrink) / extent of the way along the grid. Both start as fractions, to be stored as doubles. */
  private shrink = 0.5;
  private extent = 0.5;

  /** `places` has room for the most points of any call. */
  constructor(dimension: number, places: Int32Array) {
    this.dimension = dimension;
    this.places = places;
    this.min = new Float64Array(dimension);
    this.max = new Float64Array(dimension);
    this.axes = new Int32Array(dimension);
  }

  /**
   * Fills `places` with cubic cells over the widest axes of the points' box, which is measured unless it is given.
   * Returns the number of cells: 1 if all the points are equal.
   */
  find(coordinates: Float64Array, count: number, box?: Box): number {
    const { min, max, axes, places } = this;
    if (box) {
      min.set(box.min);
      max.set(box.max);
    }
    for (let axis = 0; !box && axis < this.dimension; axis++) this.measure(coordinates, count, axis);
    const axisCount = Math.min(this.sortAxes(), MOST_AXES);
    if (axisCount === 0) {
      places.fill(0, 0, count);
      this.counts = Int32Array.of(count);
      return 1;
    }
    // Coordinates are halved where their differences would overflow.
    const shrink = (this.shrink = max[axes[0]] - min[axes[0]] < Infinity ? 1 : 0.5);
    this.extent = 0;
    for (let i = 0; i < axisCount; i++)
      this.extent = Math.max(this.extent, max[axes[i]] * shrink - min[axes[i]] * shrink);
    const levels = Math.max(1, Math.floor(bitsFor(count) / axisCount));
    const grid = (grids[levels * MOST_AXES + axisCount] ??= {
      spread: spreadBits(axisCount, levels),
      places: hilbertPlaces(axisCount, levels),
    });
    this.counts = withRoom(this.counts, grid.places.length).fill(0, 0, grid.places.length);
    if (axisCount === 2) this.placeInPlane(coordinates, count, grid);
    else this.place(coordinates, count, axisCount, grid);
    return grid.places.length;
  }

  private measure(coordinates: Float64Array, count: number, axis: number): void {
    const { min, max, dimension } = this;
    let low = (min[axis] = coordinates[axis]);
    let high = (max[axis] = low);
    for (let at = axis, end = count * dimension; at < end; at += dimension) {
      const value = coordinates[at];
      if (value < low) min[axis] = low = value;
      if (value > high) max[axis] = high = value;
    }
  }

  /** Fills `axes` by insertion, and returns how many there are. */
  private sortAxes(): number {
    const { min, max, axes } = this;
    let count = 0;
    for (let axis = 0; axis < this.dimension; axis++) {
      const extent = max[axis] - min[axis];
      if (extent === 0) continue;
      let to = count++;
      for (; to > 0 && max[axes[to - 1]] - min[axes[to - 1]] < extent; to--) axes[to] = axes[to - 1];
      axes[to] = axis;
    }
    return count;
  }

  /** Interleaves the bits of a cell's numbers, with the widest axis lowest, as the Hilbert table takes them. */
  private place(from: Float64Array, count: number, axisCount: number, grid: Grid): void {
    const { places, counts, dimension, axes, min, shrink, extent } = this;
    const { spread, places: curve } = grid;
    for (let point = 0, at = 0; point < count; point++, at += dimension) {
      let key = 0;
      for (let i = 0; i < axisCount; i++) {
        key |= spreadCell(spread, (from[at + axes[i]] * shrink - min[axes[i]] * shrink) / extent) << i;
      }
      places[point] = curve[key];
      counts[curve[key]]++;
    }
  }

  /** The same for two axes, in half the time. */
  private placeInPlane(from: Float64Array, count: number, { spread, places: curve }: Grid): void {
    const { places, counts, dimension, axes, min, shrink, extent } = this;
    const wide = axes[0];
    const narrow = axes[1];
    const wideOrigin = min[wide] * shrink;
    const narrowOrigin = min[narrow] * shrink;
    for (let point = 0, at = 0; point < count; point++, at += dimension) {
      const low = spreadCell(spread, (from[at + wide] * shrink - wideOrigin) / extent);
      const high = spreadCell(spread, (from[at + narrow] * shrink - narrowOrigin) / extent);
      const place = curve[low | (high << 1)];
      places[point] = place;
      counts[place]++;
    }
  }
}

/** The spread number of the cell that is a share of the way along an axis. The factor keeps 1 within the last cell. */
const spreadCell = (spread: Int32Array, share: number): number => spread[(share * (spread.length - 2 ** -20)) | 0];

/** About a cell for each point; or, where that is too many, few enough cells that each is worth a sort of its own. */
function bitsFor(count: number): number {
  const bits = 32 - Math.clz32(count);
  return bits <= 14 ? bits + 1 : Math.min(bits - 8, MOST_BITS);
}
