// Writes the vertices of two decimal hulls as whole numbers of the same units.
import { invalidInput } from '../../../predicates/error.js';
import type { Lattice } from '../../hull/lattices.js';
import { Cloud } from '../../points/cloud.js';

export function onCommonLattice(first: Lattice | undefined, second: Lattice | undefined): Cloud[] {
  if (!first || !second) {
    throw invalidInput('One hull is of decimals and the other of doubles. Make both with decimalHull.');
  }
  const dimension = first.exponents.length;
  return [first, second].map(({ coordinates, exponents }) => {
    const whole = coordinates.map((value, at) => {
      const axis = at % dimension;
      return Number(`${value}e${exponents[axis] - Math.min(first.exponents[axis], second.exponents[axis])}`);
    });
    if (whole.every(Number.isSafeInteger)) return new Cloud(whole, dimension);
    throw invalidInput('Together, the two hulls need over 15 digits on an axis. Round their coordinates.');
  });
}
