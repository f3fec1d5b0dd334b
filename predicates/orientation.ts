// The exact orientation of a simplex in any dimension.
import { squareElimination } from './elimination.js';
import { integerOrientation } from './exact-stage.js';
import type { Sign } from './float.js';
import { orient2d } from './orient2d.js';
import { orient3d } from './orient3d.js';
import { flatten, simplexDimension, type Tuple } from './tuples.js';

/**
 * What `orient2d` and `orient3d` tell, for d + 1 points in any dimension d: 1 if the edges from the first point are
 * right-handed, −1 if left-handed, 0 if the points are flat. It is the exact sign of det[p1 − p0; …; pd − p0].
 *
 * @example
 * ```js
 * import { orientation } from 'hullwright/predicates';
 *
 * console.log(orientation([[0, 0], [1, 0], [0, 1]])); // 1
 * console.log(orientation([[0, 0, 0], [0, 1, 0], [1, 0, 0], [0, 0, 1]])); // -1
 * ```
 */
export function orientation(simplex: readonly Tuple[]): Sign {
  const dimension = simplexDimension(simplex);
  return flatOrientation(flatten(simplex, dimension), dimension);
}

/** `orientation` of points given flat. */
export function flatOrientation(points: number[], dimension: number): Sign {
  if (dimension === 2) return orient2d(...(points as Parameters<typeof orient2d>));
  if (dimension === 3) return orient3d(...(points as Parameters<typeof orient3d>));
  const elimination = squareElimination(dimension);
  const { matrix } = elimination;
  for (let row = 0; row < matrix.length; row += dimension) {
    for (let k = 0; k < dimension; k++) matrix[row + k] = points[dimension + row + k] - points[k];
  }
  return elimination.factor(1) ? elimination.sign : integerOrientation(points, dimension);
}
