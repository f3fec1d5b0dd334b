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
  const dimension = normal.length;
  let sum = 0;
  let permanent = Math.abs(offset) + Math.abs(level);
  for (let k = 0; k < dimension; k++) {
    sum += normal[k] * point[at + k];
    permanent += Math.abs(normal[k] * point[at + k]);
  }
  const estimate = sum + offset - level;
  if (Math.abs(estimate) > (dimension + 3) * ROUNDOFF * permanent + UNDERFLOW) return signOf(estimate);
  if (Math.abs(level) === Infinity) return signOf(-level);
  const factors = toIntegers([...Array.from(normal), 1, -1]).integers;
  return signOf(dot(factors, toIntegers([...point.subarray(at, at + dimension), offset, level]).integers));
}
