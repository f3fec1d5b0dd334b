// Finds exactly where planes meet, and where an edge crosses one.
import { cofactors, dot, negated } from '../../../predicates/integer-matrix.js';
import { meetingOfPlanes } from '../../../predicates/integer-vectors.js';
import { solutionsOf } from '../../halfspace/subspace.js';
import type { Homogeneous } from './frame.js';

/** The only point that is on the planes of all these rows. */
export function meetingPoint(rows: Homogeneous[], dimension: number): Homogeneous {
  if (dimension === 2 || dimension === 3) {
    // The first rows are nearly always independent.
    const point = dimension === 2 ? cofactors([rows[0], rows[1]]) : meetingOfPlanes(rows[0], rows[1], rows[2]);
    if (point[dimension] !== 0n) return point[dimension] > 0n ? point : negated(point);
  }
  return solutionsOf(rows, dimension + 1)[0];
}

/** The point of a row's plane between a point above it and one below. */
export function crossingPoint(row: Homogeneous, above: Homogeneous, below: Homogeneous): Homogeneous {
  const height = dot(row, above);
  const depth = -dot(row, below);
  return above.map((entry, k) => depth * entry + height * below[k]);
}
