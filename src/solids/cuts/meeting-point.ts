// Finds exactly where planes meet, and where an edge crosses one.
import { cofactors, dot, negated, OrthogonalBasis } from '../../../predicates/integer-matrix.js';
import type { Exact } from './frame.js';

/** As many independent rows as there are among some, preferring the first. No more than `most` are sought. */
export function independentRows(rows: readonly Exact[], most: number): Exact[] {
  const basis = new OrthogonalBasis([]);
  const independent: Exact[] = [];
  for (let i = 0; i < rows.length && independent.length < most; i++) {
    basis.add(rows[i]);
    if (basis.vectors.length > independent.length) independent.push(rows[i]);
  }
  return independent;
}

/** The only point that is on the planes of all these rows. */
export function meetingPoint(rows: readonly Exact[], dimension: number): Exact {
  let point = orthogonalTo(rows, dimension);
  if (point[dimension] === 0n) point = orthogonalTo(independentRows(rows, dimension), dimension);
  return point[dimension] > 0n ? point : negated(point);
}

/** The point of a row's plane between a point above it and one below. */
export function crossingPoint(row: Exact, above: Exact, below: Exact): Exact {
  const height = dot(row, above);
  const depth = -dot(row, below);
  return above.map((entry, k) => depth * entry + height * below[k]);
}

/** A vector orthogonal to the first `dimension` rows; zero if they are dependent. */
function orthogonalTo(rows: readonly Exact[], dimension: number): bigint[] {
  if (dimension !== 3) return cofactors(rows.slice(0, dimension).map((row) => row.slice()));
  // Expansion by minors needs no division.
  const [a, b, c] = rows;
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
