// The edges and the normal of one 3-d triangle at a time, in plain floating point.

export const sumOfMagnitudes = (x: number, y: number, z: number): number => Math.abs(x) + Math.abs(y) + Math.abs(z);

export class Triangle {
  /** The edges from the first corner to the other two. */
  readonly u = new Float64Array(3);
  readonly v = new Float64Array(3);
  /** u × v, which is not scaled to unit length. */
  readonly normal = new Float64Array(3);
  private readonly offset = new Float64Array(3);
  private readonly coordinates: Float64Array;
  private origin = 0;

  constructor(coordinates: Float64Array) {
    this.coordinates = coordinates;
  }

  /** Becomes the triangle on the three points from `corners[at]` on. */
  load(corners: ArrayLike<number>, at: number): void {
    const { u, v, normal } = this;
    this.origin = corners[at];
    this.writeOffset(corners[at + 1], u);
    this.writeOffset(corners[at + 2], v);
    normal[0] = u[1] * v[2] - u[2] * v[1];
    normal[1] = u[2] * v[0] - u[0] * v[2];
    normal[2] = u[0] * v[1] - u[1] * v[0];
  }

  /** A point's signed distance from the plane, times the length of `normal`. */
  height(point: number): number {
    const { normal, offset } = this;
    this.writeOffset(point, offset);
    return normal[0] * offset[0] + normal[1] * offset[1] + normal[2] * offset[2];
  }

  private writeOffset(point: number, into: Float64Array): void {
    const { coordinates, origin } = this;
    into[0] = coordinates[3 * point] - coordinates[3 * origin];
    into[1] = coordinates[3 * point + 1] - coordinates[3 * origin + 1];
    into[2] = coordinates[3 * point + 2] - coordinates[3 * origin + 2];
  }
}
