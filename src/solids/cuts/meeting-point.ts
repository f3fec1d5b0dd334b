// Finds exactly where planes meet, and where an edge crosses one.
import { cofactors, dot, negated } from '../../../predicates/integer-matrix.js';
import { solutionsOf } from '../../halfspace/subspace.js';
import type { Exact } from './frame.js';

/** The only point that is on the planes of all these rows. */
export function meetingPoint(rows: Exact[], dimension: number): Exact {
  if (dimension === 2 || dimension === 3) {
    // The first rows are nearly always independent.
    const point = dimension === 2 ? cofactors([rows[0], rows[1]]) : orthogonalTo(rows[0], rows[1], rows[2]);
    if (point[dimension] !== 0n) return point[dimension] > 0n ? point : negated(point);
  }
  return solutionsOf(rows, dimension + 1)[0];
}

/** The point of a row's plane between a point above it and one below. */
export function crossingPoint(row: Exact, above: Exact, below: Exact): Exact {
  const height = dot(row, above);
  const depth = -dot(row, below);
  return above.map((entry, k) => depth * entry + height * below[k]);
}

/** A vector orthogonal to three of length 4, or zero if they are dependent. Expansion by minors needs no division. */
function orthogonalTo(a: Exact, b: Exact, c: Exact): bigint[] {
  const xy = a[0] * b[1] - a[1] * b[0];
  const xz = a[0] * b[2] - a[2] * b[0];
  const xw = a[0] * b[3] - a[3] * b[0];
  const yz = a[1] * b[2] - a[2] * b[1];
  const yw = a[1] * b[3] - a[3] * b[1];
  const zw = a[2] * b[3] - a[3] * b[2];
  return [
    c[1] * zw - c[2] * yw + c[3] * yz,
    c[2] * xw - c[0] * zw - c[3] * xz,
    c[0] * yw - c[1] * xw + c[3] * xy,
    c[1] * xz - c[0] * yz - c[2] * xy,
  ];
}
