// Brute force in whole numbers. It shares no code with the library.
import { similarPoints } from '../oracle/index.js';

/** Points as BigInts, all scaled by one power of two. */
export const wholePoints = (points) => similarPoints(points).map((point) => point.map((big) => BigInt(big.toFixed())));

export const minus = (a, b) => a.map((entry, axis) => entry - b[axis]);
export const dot = (a, b) => a.reduce((sum, entry, axis) => sum + entry * b[axis], 0n);
export const signOf = (value) => (value > 0n ? 1 : value < 0n ? -1 : 0);

/** The sign of a − b, for fractions [numerator, positive denominator]. */
export const compareFractions = (a, b) => signOf(a[0] * b[1] - b[0] * a[1]);

export function determinant([top, ...rest]) {
  if (!top) return 1n;
  const minor = (column) => determinant(rest.map((row) => row.toSpliced(column, 1)));
  return top.reduce((sum, entry, column) => sum + (column % 2 ? -entry : entry) * minor(column), 0n);
}

/** The squared distance from the origin to a simplex's flat; null if its foot is outside, or the simplex is flat. */
function squareToFace([origin, ...others]) {
  const edges = others.map((corner) => minus(corner, origin));
  const gram = edges.map((a) => edges.map((b) => dot(a, b)));
  const whole = determinant(gram);
  const right = edges.map((edge) => -dot(edge, origin));
  const parts = edges.map((_, i) => determinant(gram.with(i, right)));
  if (whole === 0n || parts.some((part) => part < 0n) || parts.reduce((a, b) => a + b, 0n) > whole) return null;
  return [whole * dot(origin, origin) - dot(parts, right), whole];
}

/** Whether the hull of some vectors comes within √square of the origin, by trying every simplex. */
export function comesWithin(vectors, square, face = []) {
  const own = face.length > 0 && squareToFace(face);
  if (own && compareFractions(own, [square, 1n]) <= 0) return true;
  if (face.length > (face[0]?.length ?? 0)) return false;
  return vectors.some((vector, i) => comesWithin(vectors.slice(i + 1), square, [...face, vector]));
}
