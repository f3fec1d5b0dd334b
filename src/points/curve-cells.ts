// Lays a grid over some points, and numbers their cells along a Hilbert curve. It runs for each crowded cell of a sort,
// and so keeps its arrays between calls. This is portable code.
import { withRoom } from '../core/arrays.js';
import { STRETCH, type Double } from '../core/portable.js';
import { CurveTables } from './curve-tables.js';
import { MOST_AXES } from './hilbert.js';

/** With more cells than 2^MOST_BITS, moving the points into them would miss the cache. */
const MOST_BITS = 10;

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
  /**
   * A coordinate x is (x · shrink − min · shrink) / extent of the way along the grid. Both start as fractions, so that
   * the engine stores them as doubles.
   */
  private shrink: Double = 0.5;
  private extent: Double = 0.5;
  private readonly tables = new CurveTables();

  constructor(dimension: number, mostPoints: number) {
    this.dimension = dimension;
    this.places = new Int32Array(mostPoints);
    this.min = new Float64Array(dimension);
    this.max = new Float64Array(dimension);
    this.axes = new Int32Array(dimension);
  }

  /**
   * Fills `places` with cubic cells over the widest axes of the points' box, which is measured if `box` is empty.
   * Returns the number of cells: 1 if all the points are equal.
   */
  find(coordinates: Float64Array, count: number, box: Float64Array): number {
    const { min, max, axes, dimension } = this;
    for (let axis = 0; axis < dimension; axis++) {
      if (box.length === 0) {
        this.measure(coordinates, count, axis);
      } else {
        min[axis] = box[axis];
        max[axis] = box[dimension + axis];
      }
    }
    const axisCount = Math.min(this.sortAxes(), MOST_AXES);
    if (axisCount === 0) {
      this.places.fill(0, 0, count);
      this.counts = withRoom(this.counts, 1);
      this.counts[0] = count;
      return 1;
    }
    // Coordinates are halved where their differences would overflow.
    const shrink: Double = max[axes[0]] - min[axes[0]] < Infinity ? 1 : 0.5;
    this.shrink = shrink;
    this.extent = 0;
    for (let i = 0; i < axisCount; i++) {
      this.extent = Math.max(this.extent, max[axes[i]] * shrink - min[axes[i]] * shrink);
    }
    const levels = Math.max(1, (bitsFor(count) / axisCount) | 0);
    const spread = this.tables.spreadOf(axisCount, levels);
    const curve = this.tables.placesOf(axisCount, levels);
    this.counts = withRoom(this.counts, curve.length);
    this.counts.fill(0, 0, curve.length);
    if (axisCount !== 2) this.place(coordinates, count, axisCount, spread, curve);
    for (let i = 0; axisCount === 2 && i < count; i += STRETCH) {
      this.placePlaneStretch(coordinates, i, Math.min(i + STRETCH, count), spread, curve);
    }
    return curve.length;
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
  private place(from: Float64Array, count: number, axisCount: number, spread: Int32Array, curve: Int32Array): void {
    const { places, counts, dimension, axes, min, shrink, extent } = this;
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
  private placePlaneStretch(
    from: Float64Array,
    start: number,
    end: number,
    spread: Int32Array,
    curve: Int32Array,
  ): void {
    const { places, counts, dimension, axes, min, shrink, extent } = this;
    const wide = axes[0];
    const narrow = axes[1];
    const wideOrigin = min[wide] * shrink;
    const narrowOrigin = min[narrow] * shrink;
    for (let point = start, at = start * dimension; point < end; point++, at += dimension) {
      const low = spreadCell(spread, (from[at + wide] * shrink - wideOrigin) / extent);
      const high = spreadCell(spread, (from[at + narrow] * shrink - narrowOrigin) / extent);
      const place = curve[low | (high << 1)];
      places[point] = place;
      counts[place]++;
    }
  }
}

/** The spread number of the cell that is a share of the way along an axis. The factor keeps 1 within the last cell. */
const spreadCell = (spread: Int32Array, share: Double): number => spread[(share * (spread.length - 2 ** -20)) | 0];

/** About a cell for each point; or, where that is too many, few enough cells that each is worth a sort of its own. */
function bitsFor(count: number): number {
  const bits = 32 - Math.clz32(count);
  return bits <= 14 ? bits + 1 : Math.min(bits - 8, MOST_BITS);
}
