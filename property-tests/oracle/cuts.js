// Polytopes by their definition, in whole numbers. A point is homogeneous: its last entry divides.
import Big from 'big.js';
import { subsets } from '../../test/helpers.js';
import { toNumber } from './polyhedron.js';
import { determinant, dot, wholePoints } from './rationals.js';

const divisor = (a, b) => {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
};

/** A positive multiple of some doubles. */
export const wholeMultiple = (values) => wholePoints([values])[0];
export const homogeneous = (point) => wholeMultiple([...point, 1]);
export const rounded = (point) => point.slice(0, -1).map((x) => toNumber(new Big(`${x}`), new Big(`${point.at(-1)}`)));

function orthogonalTo(vectors, width) {
  const minor = (column) => determinant(vectors.map((vector) => vector.toSpliced(column, 1)));
  return Array.from({ length: width }, (_, column) => (column % 2 ? -minor(column) : minor(column)));
}

/** The distinct vectors that are orthogonal to all but one dimension's worth of `spanning`, with no `bounds` above them. */
function extremes(spanning, bounds, width) {
  const found = new Map();
  for (const chosen of subsets(spanning, width - 1)) {
    const vector = orthogonalTo(chosen, width);
    if (vector.every((entry) => entry === 0n)) continue;
    for (const sign of [1n, -1n]) {
      if (bounds.some((bound) => sign * dot(bound, vector) > 0n)) continue;
      const common = sign * vector.reduce(divisor, 0n);
      const least = vector.map((entry) => entry / common);
      found.set(least.join(), least);
    }
  }
  return [...found.values()];
}

/** Rows whose intersection is the hull of some points. A flat hull needs planes that are parallel to axes. */
export function rowsAround(points) {
  const width = points[0].length;
  const axes = Array.from({ length: width - 1 }, (_, axis) => points[0].map((_, k) => (k === axis ? 1n : 0n)));
  const spanning = rankOf(points) === width - 1 ? points : [...points, ...axes];
  return extremes(spanning, points, width);
}

/** The corners of the bounded intersection of some rows. */
export const cornersOf = (rows) => extremes(rows, rows, rows[0].length).filter((point) => point.at(-1) > 0n);

/** That of the flat through some points. */
export function rankOf(points) {
  const lead = points.find((point) => point.some((entry) => entry !== 0n));
  if (!lead) return -1;
  const column = lead.findIndex((entry) => entry !== 0n);
  return 1 + rankOf(points.map((point) => point.map((entry, k) => entry * lead[column] - lead[k] * point[column])));
}
