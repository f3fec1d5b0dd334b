// The frame in which the page draws a cloud.
import { Cloud } from '../points/cloud.js';
import { inSpace } from '../points/vectors.js';

/** Moves a cloud's box into the cube from −1 to 1 in doubles, so that 32-bit floats suffice wherever the cloud lies. */
export class Frame {
  /** Half of the box's longest side, or 1 if it has none. */
  readonly radius: number;
  private readonly centre: number[];

  constructor(coordinates: Float64Array, dimension: number) {
    const { min, max } = new Cloud(coordinates, dimension);
    this.centre = min.map((low, axis) => low / 2 + max[axis] / 2);
    this.radius = Math.max(0, ...min.map((low, axis) => max[axis] / 2 - low / 2)) || 1;
  }

  readonly place = (value: number, axis: number): number =>
    axis < this.centre.length ? (value - this.centre[axis]) / this.radius : 0;

  /** Gives three numbers for each point. */
  placeAll(coordinates: Float64Array, dimension = this.centre.length): Float32Array {
    const positions = inSpace(coordinates, dimension);
    return new Float32Array(positions.length).map((_, at) => this.place(positions[at], at % 3));
  }
}
