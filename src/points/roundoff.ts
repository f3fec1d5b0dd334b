// The round-off of a distance within a cloud's bounding box.

/** A bounding box, such as a cloud's. */
export interface Box {
  readonly min: readonly number[];
  readonly max: readonly number[];
}

export function largestCoordinate({ min, max }: Box): number {
  let largest = 0;
  for (let axis = 0; axis < min.length; axis++) largest = Math.max(largest, -min[axis], max[axis]);
  return largest;
}

/**
 * E, the error bound of one floating-point distance from a point of the box to a plane with a unit normal:
 * 2⁻⁵² · (1.01 · d · min(√d · M, S) + M), where M is the largest absolute coordinate and S the sum of each axis's.
 */
export function roundoffOf(box: Box): number {
  const { min, max } = box;
  const dimension = min.length;
  // Huge coordinates are scaled first, so that their sum cannot overflow.
  const shrink = largestCoordinate(box) > 1 ? 2 ** -52 : 1;
  const largest = largestCoordinate(box) * shrink;
  let sum = 0;
  for (let axis = 0; axis < dimension; axis++) sum += Math.max(0, -min[axis], max[axis]) * shrink;
  return (2 ** -52 / shrink) * (1.01 * dimension * Math.min(Math.sqrt(dimension) * largest, sum) + largest);
}
