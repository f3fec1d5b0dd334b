// The last stages of a sign: the range in which expansions are exact, and the BigInt determinants beyond it.
import { powerOfTwo, signOf, type Sign } from './float.js';
import { determinant, dot } from './integer-matrix.js';
import { edgeVectors, toIntegers } from './integers.js';

/**
 * Whether expansion arithmetic is exact for a polynomial of this degree in these coordinates and their differences.
 * With L = 900 / degree, a coordinate of at least 2^(52 − L) is a multiple of 2^−L, and so is every difference,
 * however tiny. Each term is then a multiple of 2⁻⁹⁰⁰, and neither it nor u² times it underflows. Coordinates
 * below 2^L keep each term below 2⁹⁰⁵, which leaves room for sums and for Dekker's split.
 */
export function suitsExpansions(coordinates: number[], degree: number): boolean {
  const limit = Math.floor(900 / degree);
  const least = powerOfTwo(52 - limit);
  const most = powerOfTwo(limit);
  for (const value of coordinates) {
    const size = Math.abs(value);
    if (value !== 0 && !(size >= least && size < most)) return false;
  }
  return true;
}

/** The sign of det[p1 − p0; …; pd − p0], for d + 1 points given flat. */
export function integerOrientation(points: ArrayLike<number>, dimension: number): Sign {
  return signOf(determinant(edgeVectors(toIntegers(points).integers, dimension)));
}

/** For d + 2 points given flat: positive if the last is inside the sphere through the others, positively oriented. */
export function integerSideOfSphere(points: ArrayLike<number>, dimension: number): Sign {
  const edges = edgeVectors(toIntegers(points).integers, dimension);
  return signOf(-determinant(edges.map((edge) => [...edge, dot(edge, edge)])));
}
