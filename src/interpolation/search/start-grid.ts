// A grid over the sites that holds, for each of its cells, a vertex to walk from. Rounding here can only cost time.
import { pickPoints } from '../../core/arrays.js';
import type { Triangulation } from '../../delaunay/types.js';
import { Cloud } from '../../points/cloud.js';
import type { Adjacency } from './adjacency.js';

/** With this many samples for each cell, few cells get none. */
const SAMPLES_PER_CELL = 2;
const MOST_AXES = 4;

export class StartGrid {
  /** The vertex of each cell. The caller may replace it by another that the adjacency takes. */
  readonly starts: Int32Array;
  /** The number of cells along each axis. */
  private readonly side: number;
  private readonly axisCount: number;
  /** For each axis, the least coordinate and the number of cells in a unit of length. */
  private readonly axes: Float64Array;

  /** It reads one corner each of `samples` evenly spread simplices, so a coarse grid costs little on any mesh. */
  constructor(
    { points, dimension }: Triangulation,
    adjacency: Adjacency,
    readonly samples: number,
  ) {
    const vertices = adjacency.enterSpread(samples);
    const { coordinates, min, max } = new Cloud(pickPoints(points, dimension, vertices), dimension);
    this.axisCount = Math.min(dimension, MOST_AXES);
    this.side = Math.ceil((samples / SAMPLES_PER_CELL) ** (1 / this.axisCount)) | 0;
    this.axes = new Float64Array(2 * this.axisCount);
    for (let k = 0; k < this.axisCount; k++) this.axes.set([min[k], this.side / (max[k] - min[k])], 2 * k);
    this.starts = new Int32Array(this.side ** this.axisCount).fill(-1);
    this.scatter(vertices, coordinates, dimension);
    fillGaps(this.starts, vertices[0]);
  }

  /** A point outside gets the nearest cell. */
  cellOf(points: Float64Array, at: number): number {
    const { axes, side } = this;
    let cell = 0;
    for (let k = this.axisCount - 1; k >= 0; k--) {
      const place = (points[at + k] - axes[2 * k]) * axes[2 * k + 1];
      cell = cell * side + (place >= side ? side - 1 : place > 0 ? place | 0 : 0);
    }
    return cell;
  }

  private scatter(vertices: Int32Array, coordinates: Float64Array, dimension: number): void {
    for (let i = 0; i < vertices.length; i++) this.starts[this.cellOf(coordinates, i * dimension)] = vertices[i];
  }
}

/** A cell with no sample gets the start of the one before it. */
function fillGaps(starts: Int32Array, first: number): void {
  for (let cell = 0, last = first; cell < starts.length; cell++) {
    if (starts[cell] < 0) starts[cell] = last;
    last = starts[cell];
  }
}
