// The exact test of a point against the sphere through a simplex in any dimension.
import { squareElimination } from './elimination.js';
import { integerSideOfSphere } from './exact-stage.js';
import { exponentAbove, powerOfTwo, type Sign } from './float.js';
import { incircle } from './incircle.js';
import { insphere } from './insphere.js';
import { flatten, simplexDimension, type Tuple } from './tuples.js';

/**
 * Whether a point is inside the sphere through d + 1 others, exactly and in any dimension d: 1 if inside, −1 if
 * outside, 0 if on it. If their `orientation` is −1, the sign is reversed.
 *
 * @example
 * ```js
 * import { sideOfSphere } from 'hullwright/predicates';
 *
 * const triangle = [[0, 0], [2, 0], [0, 2]];
 * console.log(sideOfSphere(triangle, [1, 1]), sideOfSphere(triangle, [3, 3])); // 1 -1
 * ```
 */
export function sideOfSphere(simplex: readonly Tuple[], point: Tuple): Sign {
  const dimension = simplexDimension(simplex);
  const points = flatten([...simplex, point], dimension);
  if (dimension === 2) return incircle(...(points as Parameters<typeof incircle>));
  if (dimension === 3) return insphere(...(points as Parameters<typeof insphere>));
  return filter(points, dimension) || integerSideOfSphere(points, dimension);
}

/** The sign where floating point proves it, else 0. */
function filter(points: number[], dimension: number): Sign {
  // Edges are scaled to at most 1, so that the column of squared lengths is of a size with the others.
  let longest = 0;
  for (let at = dimension; at < points.length; at++) {
    longest = Math.max(longest, Math.abs(points[at] - points[at % dimension]));
  }
  const scale = powerOfTwo(-exponentAbove(longest));
  const size = dimension + 1;
  const elimination = squareElimination(size);
  for (let i = 0; i < size; i++) {
    let lift = 0;
    for (let k = 0; k < dimension; k++) {
      const entry = (points[(i + 1) * dimension + k] - points[k]) * scale;
      elimination.matrix[i * size + k] = entry;
      lift += entry * entry;
    }
    elimination.matrix[i * size + dimension] = lift;
  }
  // A lift carries its difference twice, the square, and d − 1 sums.
  if (!elimination.factor(dimension + 2)) return 0;
  return elimination.sign > 0 ? -1 : 1;
}
