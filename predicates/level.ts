// The exact test of a point against a plane that is given by rounded numbers.
import { ROUNDOFF, signOf, UNDERFLOW, type Sign } from './float.js';
import { dot } from './integer-matrix.js';
import { toIntegers } from './integers.js';

/** A plane as the doubles that describe it. */
interface RoundedPlane {
  readonly normal: ArrayLike<number>;
  readonly offset: number;
}

/** The sign of normal · point + offset − level in real arithmetic. The level may be infinite. */
export function levelSign({ normal, offset }: RoundedPlane, point: Float64Array, at: number, level: number): Sign {
  return levelSignAt(normal, 0, normal.length, offset, point, at, level);
}

/** The same for a normal that starts at `normals[row]`. */
export function levelSignAt(
  normals: ArrayLike<number>,
  row: number,
  dimension: number,
  offset: number,
  point: Float64Array,
  at: number,
  level: number,
): Sign {
  let sum = 0;
  let permanent = Math.abs(offset) + Math.abs(level);
  for (let k = 0; k < dimension; k++) {
    sum += normals[row + k] * point[at + k];
    permanent += Math.abs(normals[row + k] * point[at + k]);
  }
  const estimate = sum + offset - level;
  if (Math.abs(estimate) > (dimension + 3) * ROUNDOFF * permanent + UNDERFLOW) return signOf(estimate);
  if (Math.abs(level) === Infinity) return signOf(-level);
  const normal = Array.from({ length: dimension }, (_, k) => normals[row + k]);
  const factors = toIntegers([...normal, 1, -1]).integers;
  return signOf(dot(factors, toIntegers([...point.subarray(at, at + dimension), offset, level]).integers));
}
