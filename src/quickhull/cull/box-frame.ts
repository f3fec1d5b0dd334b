// Measures a cloud in box coordinates, in which its box runs from −1 to 1 on each axis, and picks its outermost points.
import type { Cloud } from '../../points/cloud.js';

export class BoxFrame {
  /** For each point, its squared length and its largest absolute coordinate. */
  readonly squares: Float32Array;
  readonly reaches: Float32Array;
  private readonly cloud: Cloud;
  private readonly centre: Float64Array;
  private readonly scales: Float64Array;

  constructor(cloud: Cloud) {
    const { min, max, count } = cloud;
    this.cloud = cloud;
    this.centre = Float64Array.from(min, (low, axis) => low / 2 + max[axis] / 2);
    this.scales = this.centre.map((middle, axis) => 1 / Math.max(middle - min[axis], max[axis] - middle));
    this.squares = new Float32Array(count);
    this.reaches = new Float32Array(count);
    this.measure();
  }

  /** It has two roundings, given that the axis's extent is far from both ends of the range of doubles. */
  coordinate(point: number, axis: number): number {
    const { coordinates, dimension } = this.cloud;
    return (coordinates[point * dimension + axis] - this.centre[axis]) * this.scales[axis];
  }

  /**
   * Cuts the box into `side` cells along each axis. Of the points whose rays leave by one cell, it takes the longest.
   */
  outermost(side: number): Int32Array {
    const { squares, reaches } = this;
    const { dimension, count } = this.cloud;
    const leaders = new Int32Array(side ** dimension).fill(-1);
    const greatest = new Float32Array(leaders.length);
    for (let point = 0; point < count; point++) {
      // The ray stops just short of the box, so that rounding cannot take it out.
      const stretch = (0.499 * side) / reaches[point];
      let cell = 0;
      for (let axis = 0; axis < dimension; axis++) {
        const place = (this.coordinate(point, axis) * stretch + side / 2) | 0;
        cell = (Math.imul(cell, side) + place) | 0;
      }
      if (!(squares[point] > greatest[cell])) continue;
      greatest[cell] = squares[point];
      leaders[cell] = point;
    }
    return leaders.filter((point) => point >= 0);
  }

  private measure(): void {
    const { squares, reaches } = this;
    const { dimension, count } = this.cloud;
    for (let point = 0; point < count; point++) {
      let square = 0;
      let reach = 0;
      for (let axis = 0; axis < dimension; axis++) {
        const size = Math.abs(this.coordinate(point, axis));
        square += size * size;
        // This is the larger of the two, but for rounding. `Math.max` would branch, and not predictably.
        reach = (reach + size + Math.abs(reach - size)) / 2;
      }
      squares[point] = square;
      reaches[point] = reach;
    }
  }
}
