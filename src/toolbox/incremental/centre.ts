// Chooses the inner point from which the walks on a growing hull look outward.
import { flatOrientation } from '../../../predicates/orientation.js';
import type { Cloud } from '../../points/cloud.js';

/**
 * A point strictly inside a simplex of the cloud, as terms p0, p1, … of the mean that has weights 1, ε, ε², …
 * Its orientation with other points is that of the first term for which that is not zero, so it is never rounded.
 * The corners are the last terms. Ahead of them goes a rounded inner point, unless the simplex is too thin to hold it.
 */
export function centreOf(cloud: Cloud, simplex: readonly number[], axes: readonly number[]): Float64Array {
  const rank = axes.length;
  const corners = cloud.gather(simplex, 0, rank + 1);
  // Unequal weights keep the point off the planes of a grid.
  const weights = simplex.map((_, i) => Math.sqrt(i + Math.PI));
  const total = weights.reduce((sum, weight) => sum + weight);
  const inner = cloud.min.map((_, axis) =>
    weights.reduce((sum, weight, i) => sum + (weight / total) * corners[i * cloud.dimension + axis], 0),
  );
  const turnWithInnerAt = (place: number): number =>
    flatOrientation(
      simplex.flatMap((_, i) => axes.map((axis) => (i === place ? inner[axis] : corners[i * cloud.dimension + axis]))),
      rank,
    );
  const turn = turnWithInnerAt(-1);
  const isHeld = inner.every(Number.isFinite) && simplex.every((_, place) => turnWithInnerAt(place) !== -turn);
  return Float64Array.from(isHeld ? [...inner, ...corners] : corners);
}
