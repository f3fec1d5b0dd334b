// Turns decimals into whole multiples of one power of ten for each axis, and back.
import Big from 'big.js';
import { HullError, invalidInput } from '../../predicates/error.js';
import type { Lattice } from '../hull/lattices.js';

/** The power of ten of a decimal's last digit that is not 0. */
export const lastPlace = ({ c: digits, e }: Big): number => (digits[0] === 0 ? Infinity : e - digits.length + 1);

/** A decimal in units of 10^exponent, of which it is a whole multiple. */
export function inUnits(decimal: Big, exponent: number): bigint {
  if (decimal.c[0] === 0) return 0n;
  return BigInt(decimal.s) * BigInt(decimal.c.join('')) * 10n ** BigInt(lastPlace(decimal) - exponent);
}

/** The double nearest to value · 10^exponent, for a value as it prints. */
export const timesPowerOfTen = (value: number, exponent: number): number =>
  new Big(String(value)).times(`1e${exponent}`).toNumber() + 0;

export function latticeOf(points: readonly Big[][], dimension: number): Lattice {
  const coordinates = new Float64Array(points.length * dimension);
  const exponents = Array.from({ length: dimension }, (_, axis) => {
    const placeAt = (point: number): number => lastPlace(points[point][axis]);
    const finest = points.reduce((best, _, point) => (placeAt(point) < placeAt(best) ? point : best), 0);
    const exponent = points.length > 0 && placeAt(finest) < Infinity ? placeAt(finest) : 0;
    points.forEach(({ [axis]: decimal }, point) => {
      const whole = decimal.c[0] === 0 || decimal.e - exponent < 16 ? Number(inUnits(decimal, exponent)) : Infinity;
      if (!Number.isSafeInteger(whole)) throw tooManyDigits(points, axis, point, finest);
      coordinates[point * dimension + axis] = whole;
    });
    return exponent;
  });
  return { coordinates, exponents };
}

function tooManyDigits(points: readonly Big[][], axis: number, large: number, finest: number): HullError {
  const digits = points[large][axis].e - lastPlace(points[finest][axis]) + 1;
  const beside = large === finest ? '' : ` beside the ${points[large][axis]} of point ${large}`;
  return invalidInput(
    `Coordinate ${axis} of point ${finest} is ${points[finest][axis]}, which needs ${digits} digits${beside}, ` +
      'and only 15 can always be held exactly. Round the coordinates yourself, or move them nearer to the origin.',
  );
}
