// Finds the planes that a point on one large facet is above, without testing them all. The facet's box is halved again
// and again, on first need, and each cell lists the planes that reach it: in most cells, only the facet's own.
//
// Take from a plane's height t times the facet's own height, with t chosen so that the rest does not depend on the
// facet's steepest axis; |t| ≤ √d. The part taken off is at most |t| times the band. The rest is linear in the other
// axes, so over a cell it is greatest at a corner, and a halving lowers that bound by one product. Heights, bounds and
// the choice of a cell round by less than 32E · (1 + |t|) together, where E is the round-off of one distance.
import { withRoom } from '../../core/arrays.js';
import type { Box } from '../../points/roundoff.js';
import type { PlaneList } from './plane-list.js';

/** Past this many planes, the tree is quicker. */
const MOST_PLANES = 400;
const MOST_HALVINGS = 12;
/** Halving a cell costs about as much as testing this many points in it. */
const POINTS_TO_A_CELL = 8;
/** The lists have at most this many entries for each point and plane, which bounds the memory of all grids together. */
const MOST_ENTRIES = 32;

/** The planes of a hull, with the level of each above which a point is to be reported. */
export interface LevelledPlanes {
  /** Unit normals and offsets. */
  readonly rows: Float64Array;
  /** The same rows. */
  readonly list: PlaneList;
  readonly levels: Float64Array;
  /** A point is on a facet if it is within this of the plane. */
  readonly band: number;
  readonly roundoff: number;
}

export class FacetPlaneGrid {
  private readonly planes: LevelledPlanes;
  private readonly own: number;
  private readonly dimension: number;
  private readonly steepest: number;
  /** The other axes, which are halved in turn. */
  private readonly axes: Int32Array;
  private readonly lows: Float64Array;
  private readonly widths: Float64Array;
  private readonly halvings: number;
  /** For each of `axes`, the number of cells along it. */
  private readonly sides: Int32Array;
  /** For each axis in turn and each cell along it, the bits that it gives to the cell's number. */
  private readonly codes: Int32Array;
  /** The whole box is cell 1, and cell i has the halves 2i and 2i + 1. Its list runs from entry 2i to entry 2i + 1. */
  private readonly ranges: Int32Array;
  private listed: Int32Array;
  /** For each entry of `listed`, a bound on how far the cell's points are above that plane's level. */
  private bounds: Float64Array;
  /** The entries that are in use, and the most that may be. */
  length = 0;
  private readonly mostLength: number;

  /** Sizes the grid for about `pointCount` points in a box. */
  constructor(planes: LevelledPlanes, own: number, { min, max }: Box, pointCount: number) {
    const dimension = min.length;
    this.dimension = dimension;
    this.planes = planes;
    this.own = own;
    const slopes = Array.from(min, (_, axis) => Math.abs(planes.rows[own * (dimension + 1) + axis]));
    this.steepest = slopes.indexOf(Math.max(...slopes));
    this.axes = Int32Array.from(slopes.keys()).filter((axis) => axis !== this.steepest);
    // Every plane at the facet's rim reaches into the border, so a wide one makes long lists.
    const border = (axis: number): number => (max[axis] - min[axis]) / 4096 + planes.band;
    this.lows = Float64Array.from(this.axes, (axis) => min[axis] - border(axis));
    this.widths = Float64Array.from(this.axes, (axis, k) => max[axis] + border(axis) - this.lows[k]);
    this.halvings = Math.min(MOST_HALVINGS, Math.floor(Math.log2(pointCount / POINTS_TO_A_CELL)));
    this.sides = this.axes.map((_, k) => 1 << Math.ceil((this.halvings - k) / this.axes.length));
    this.codes = cellCodes(this.sides, this.halvings);
    this.ranges = new Int32Array(4 << this.halvings);
    this.mostLength = MOST_ENTRIES * (pointCount + planes.levels.length);
    this.listed = new Int32Array(this.halvings * planes.levels.length);
    this.bounds = new Float64Array(this.listed.length);
    this.listWholeBox();
  }

  /** Lists each plane whose level a point is on or above, with its height. Gives how many, or −1 if it cannot tell. */
  collect(point: Float64Array, at: number, found: Int32Array, heights: Float64Array): number {
    const { axes, lows, widths, sides, codes, ranges } = this;
    let cell = 1 << this.halvings;
    for (let k = 0, start = 0; k < axes.length; start += sides[k++]) {
      const along = (point[at + axes[k]] - lows[k]) / widths[k];
      if (!(along >= 0 && along < 1)) return -1;
      cell |= codes[start + ((along * sides[k]) | 0)];
    }
    if (ranges[2 * cell + 1] === 0) this.listCell(cell);
    const start = ranges[2 * cell];
    const end = ranges[2 * cell + 1];
    if (end - start > MOST_PLANES) return -1;
    const { list, levels, band } = this.planes;
    const count = list.collect(point, at, this.listed, start, end, levels, found, heights);
    return count > 0 && found[0] === this.own && Math.abs(heights[0]) <= band ? count : -1;
  }

  /** The facet's own plane leads every list. */
  private listWholeBox(): void {
    const { dimension, steepest, axes, lows, widths, own, listed, bounds } = this;
    const { rows, levels, band, roundoff } = this.planes;
    const ownRow = own * (dimension + 1);
    // The box is widened by the band, so a band that is far larger than the cloud adds rounding of its own.
    const rounding = (1 + Math.sqrt(dimension)) * (32 * roundoff + 2 ** -40 * band);
    listed[0] = own;
    bounds[0] = Infinity;
    let length = 1;
    for (let plane = 0, row = 0; plane < levels.length; plane++, row += dimension + 1) {
      const t = rows[row + steepest] / rows[ownRow + steepest];
      let bound = rows[row + dimension] - t * rows[ownRow + dimension] + Math.abs(t) * band + rounding - levels[plane];
      for (let k = 0; k < axes.length; k++) {
        const slope = rows[row + axes[k]] - t * rows[ownRow + axes[k]];
        bound += slope * lows[k] + (slope + Math.abs(slope)) * (widths[k] / 2);
      }
      listed[length] = plane;
      bounds[length] = bound;
      if (plane !== own && !(bound < 0)) length++;
    }
    this.ranges[3] = this.length = length;
  }

  private listCell(cell: number): void {
    const { ranges, axes, dimension, steepest } = this;
    const whole = cell >> 1;
    if (ranges[2 * whole + 1] === 0) this.listCell(whole);
    const start = ranges[2 * whole];
    const end = ranges[2 * whole + 1];
    if (end - start === 1 || this.length + end - start > this.mostLength) {
      // The list of the whole serves for its half. If that is for want of room, it will serve for the half's parts too.
      ranges[2 * cell] = start;
      ranges[2 * cell + 1] = end;
      return;
    }
    if (this.length + end - start > this.listed.length) {
      this.listed = withRoom(this.listed, this.length + end - start);
      this.bounds = withRoom(this.bounds, this.listed.length);
    }
    const { listed, bounds } = this;
    const { rows } = this.planes;
    const halving = 31 - Math.clz32(whole);
    const k = halving % axes.length;
    const axis = axes[k];
    const ownRow = this.own * (dimension + 1);
    const ratio = rows[ownRow + axis] / rows[ownRow + steepest];
    // A plane that rises toward the other half is lower here by its slope times this cell's width.
    const step = (this.widths[k] / (4 << Math.floor(halving / axes.length))) * (1 - 2 * (cell & 1));
    ranges[2 * cell] = this.length;
    let { length } = this;
    for (let entry = start; entry < end; entry++) {
      const plane = listed[entry];
      const row = plane * (dimension + 1);
      const halfRise = (rows[row + axis] - rows[row + steepest] * ratio) * step;
      const bound = bounds[entry] - (halfRise + Math.abs(halfRise));
      // Storing every plane and counting only those that reach the cell spares a branch that cannot be predicted.
      listed[length] = plane;
      bounds[length] = bound;
      const reachesCell = !(bound < 0);
      length += +reachesCell;
    }
    ranges[2 * cell + 1] = this.length = length;
  }
}

/** The first halving gives the highest bit, and the axes take turns. */
function cellCodes(sides: Int32Array, halvings: number): Int32Array {
  const codes: number[] = [];
  sides.forEach((side, k) => {
    for (let place = 0; place < side; place++) {
      let code = 0;
      for (let bit = side >> 1, halving = k; bit > 0; bit >>= 1, halving += sides.length) {
        if (place & bit) code |= 1 << (halvings - 1 - halving);
      }
      codes.push(code);
    }
  });
  return Int32Array.from(codes);
}
