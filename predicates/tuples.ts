// Checks and flattens the points that a caller passes to a predicate.
import { describe, invalidInput } from './error.js';

export type Tuple = ArrayLike<number>;

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** The dimension d of a simplex of d + 1 points. */
export function simplexDimension(simplex: readonly Tuple[]): number {
  if (Array.isArray(simplex) && simplex.length >= 2) return simplex.length - 1;
  throw invalidInput('A simplex is an array of d + 1 points, each of d ≥ 1 numbers.');
}

/** The coordinates of some points, one after another. */
export function flatten(points: readonly Tuple[], dimension: number): number[] {
  const flat: number[] = [];
  for (let i = 0; i < points.length; i++) {
    const point: unknown = points[i];
    if (!isList(point) || point.length !== dimension) {
      const found = isList(point) ? `has ${point.length} coordinates` : `is ${describe(point)}`;
      const expected = `With a simplex of ${dimension + 1} points, each point is an array of ${dimension} numbers.`;
      throw invalidInput(`Point ${i} ${found}. ${expected}`);
    }
    for (let k = 0; k < dimension; k++) flat.push(finiteCoordinate(point[k], i, k));
  }
  return flat;
}

export function finiteCoordinate(value: unknown, point: number, axis: number): number {
  if (Number.isFinite(value)) return value as number;
  throw invalidInput(
    `Coordinate ${axis} of point ${point} is ${describe(value)}. Give it a finite number, or leave the point out.`,
  );
}
