// The options and the result of `separation`.

/**
 * A rigid motion as a column-major matrix, of 16 numbers in 3-d and 9 in 2-d. A three.js `Matrix4` or `Matrix3`
 * will do.
 */
export type Pose = ArrayLike<number> | { readonly elements: ArrayLike<number> };

export interface SeparationOptions {
  /** Where the first hull is put. Without it, the hull stays where it is. */
  readonly poseA?: Pose;
  /** Where the second hull is put. */
  readonly poseB?: Pose;
}

/** How two hulls lie to each other, after their poses. `pointB − pointA` is `distance · normal`, but for round-off. */
export interface Separation {
  /** The width of the gap, 0 if they just touch, or minus the depth of the overlap. */
  distance: number;
  /**
   * A unit vector from the first hull towards the second. Moving the second by `−distance · normal` makes them
   * touch.
   */
  normal: Float64Array;
  /** A point of the first hull that is furthest along `normal`. */
  pointA: Float64Array;
  /** A point of the second hull that is furthest against `normal`. */
  pointB: Float64Array;
}
