// Brute force in whole numbers. It shares no code with the library.
import { shiftToWhole, split } from './numbers.js';

/** value · 2^shift, which must be whole. */
export function wholeOf(value, shift) {
  const { whole, exponent } = split(value);
  if (exponent + shift < 0) throw new RangeError(`${value} · 2^${shift} is not whole.`);
  return value === 0 ? 0n : whole << BigInt(exponent + shift);
}

/** Rows of doubles as BigInts, all scaled by one power of two. */
export function wholePoints(points) {
  const shift = shiftToWhole(points.flatMap((point) => [...point]));
  return points.map((point) => Array.from(point, (value) => wholeOf(value, shift)));
}

export const absolute = (value) => (value < 0n ? -value : value);
export const sum = (values) => values.reduce((a, b) => a + b, 0n);
export const minus = (a, b) => a.map((entry, axis) => entry - b[axis]);
export const dot = (a, b) => a.reduce((total, entry, axis) => total + entry * b[axis], 0n);
export const signOf = (value) => (value > 0n ? 1 : value < 0n ? -1 : 0);

/** The sign of a − b, for fractions [numerator, positive denominator]. */
export const compareFractions = (a, b) => signOf(a[0] * b[1] - b[0] * a[1]);

export function determinant([top, ...rest]) {
  if (!top) return 1n;
  if (rest.length === 1) return top[0] * rest[0][1] - top[1] * rest[0][0];
  const minor = (column) => determinant(rest.map((row) => row.toSpliced(column, 1)));
  return top.reduce((total, entry, column) => total + (column % 2 ? -entry : entry) * minor(column), 0n);
}

/** The squared distance from the origin to a simplex's flat; null if its foot is outside, or the simplex is flat. */
function squareToFace([origin, ...others]) {
  const edges = others.map((corner) => minus(corner, origin));
  const gram = edges.map((a) => edges.map((b) => dot(a, b)));
  const whole = determinant(gram);
  const right = edges.map((edge) => -dot(edge, origin));
  const parts = edges.map((_, i) => determinant(gram.with(i, right)));
  if (whole === 0n || parts.some((part) => part < 0n) || sum(parts) > whole) return null;
  return [whole * dot(origin, origin) - dot(parts, right), whole];
}

/** Whether the hull of some vectors comes within √square of the origin, by trying every simplex. */
export function comesWithin(vectors, square, face = []) {
  const own = face.length > 0 && squareToFace(face);
  if (own && compareFractions(own, [square, 1n]) <= 0) return true;
  if (face.length > (face[0]?.length ?? 0)) return false;
  return vectors.some((vector, i) => comesWithin(vectors.slice(i + 1), square, [...face, vector]));
}
