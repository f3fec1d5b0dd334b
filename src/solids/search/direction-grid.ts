// Sorts directions into cells: those of a square grid on each face of a cube around the origin.

export class DirectionGrid {
  readonly count: number;
  /** The cells along each edge of the cube. */
  private readonly side: number;

  /** It has at least `least` cells, from two dimensions up. */
  constructor(
    private readonly dimension: number,
    least: number,
  ) {
    let side = 0;
    let count = 0;
    do {
      side++;
      count = 2 * dimension;
      for (let k = 1; k < dimension; k++) count *= side;
    } while (count < least && dimension > 1);
    this.side = side;
    this.count = count;
  }

  /** A zero vector has a cell too. */
  cellOf(vector: Float64Array): number {
    const { dimension, side } = this;
    let axis = 0;
    for (let k = 1; k < dimension; k++) if (Math.abs(vector[k]) > Math.abs(vector[axis])) axis = k;
    const largest = Math.abs(vector[axis]);
    let cell = 0;
    for (let k = dimension - 1; k >= 0; k--) {
      if (k !== axis) cell = cell * side + Math.min(side - 1, (((vector[k] / largest + 1) * side) / 2) | 0);
    }
    return 2 * (cell * dimension + axis) + +(vector[axis] < 0);
  }

  /** Writes the direction through the middle of a cell. */
  middleOf(cell: number, into: Float64Array): void {
    const { dimension, side } = this;
    const axis = (cell >> 1) % dimension;
    into[axis] = cell & 1 ? -1 : 1;
    for (let k = 0, rest = Math.floor((cell >> 1) / dimension); k < dimension; k++) {
      if (k === axis) continue;
      into[k] = (2 * (rest % side) + 1) / side - 1;
      rest = Math.floor(rest / side);
    }
  }
}
