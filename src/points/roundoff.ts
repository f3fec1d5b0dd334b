// The round-off of a distance within a cloud's bounding box.

/** A bounding box, such as a cloud's. */
export interface Box {
  readonly min: readonly number[];
  readonly max: readonly number[];
}

export const largestCoordinate = ({ min, max }: Box): number => Math.max(0, ...min.map((low) => -low), ...max);

/**
 * E, the error bound of one floating-point distance from a point of the box to a plane with a unit normal:
 * 2⁻⁵² · (1.01 · d · min(√d · M, S) + M), where M is the largest absolute coordinate and S the sum of each axis's.
 */
export function roundoffOf({ min, max }: Box): number {
  const dimension = min.length;
  // Huge coordinates are scaled first, so that their sum cannot overflow.
  const shrink = largestCoordinate({ min, max }) > 1 ? 2 ** -52 : 1;
  const reaches = min.map((low, axis) => Math.max(0, -low, max[axis]) * shrink);
  const largest = Math.max(...reaches);
  const sum = reaches.reduce((total, reach) => total + reach);
  return (2 ** -52 / shrink) * (1.01 * dimension * Math.min(Math.sqrt(dimension) * largest, sum) + largest);
}
