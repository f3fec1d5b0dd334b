// Lays a grid over some points, and numbers their cells along a Hilbert curve. It runs for each crowded cell of a sort,
// and so makes no arrays of its own.
import { lookUp } from '../core/arrays.js';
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
  private readonly dimension: number;
  private readonly min: Float64Array;
  private readonly max: Float64Array;
  /** The axes on which the points differ, widest first. */
  private readonly axes: Int32Array;

  constructor(dimension: number, mostPoints: number) {
    this.dimension = dimension;
    this.places = new Int32Array(mostPoints);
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
    places.fill(0, 0, count);
    const axisCount = Math.min(this.sortAxes(), MOST_AXES);
    if (axisCount === 0) return 1;
    // Coordinates are halved where their differences would overflow.
    const shrink = max[axes[0]] - min[axes[0]] < Infinity ? 1 : 0.5;
    let extent = 0;
    for (let i = 0; i < axisCount; i++) extent = Math.max(extent, max[axes[i]] * shrink - min[axes[i]] * shrink);
    const levels = Math.max(1, Math.floor(bitsFor(count) / axisCount));
    const grid = (grids[levels * MOST_AXES + axisCount] ??= { spread: spreadBits(axisCount, levels), places: hilbertPlaces(axisCount, levels) });
    // The Hilbert table takes the widest axis as its lowest bit.
    for (let i = axisCount - 1; i >= 0; i--) this.addAxis(coordinates, count, axes[i], shrink, extent, grid.spread);
    lookUp(places, count, grid.places);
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

  /** Interleaves the bits of each point's cell on one axis with those in `places`, which gives the Z curve. */
  private addAxis(
    from: Float64Array,
    count: number,
    axis: number,
    shrink: number,
    extent: number,
    spread: Int32Array,
  ): void {
    const { places, dimension } = this;
    const origin = this.min[axis] * shrink;
    const side = spread.length;
    for (let point = 0, at = axis; point < count; point++, at += dimension) {
      const cell = (((from[at] * shrink - origin) / extent) * side) | 0;
      // The greatest coordinate would be one cell too far.
      places[point] = (places[point] << 1) | spread[cell - +(cell === side)];
    }
  }
}

/** About a cell for each point; or, where that is too many, few enough cells that each is worth a sort of its own. */
function bitsFor(count: number): number {
  const bits = 32 - Math.clz32(count);
  return bits <= 14 ? bits + 1 : Math.min(bits - 8, MOST_BITS);
}
