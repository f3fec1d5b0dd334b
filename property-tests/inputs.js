// Arbitraries that many properties share, and input that is exactly degenerate although its differences round. A
// floating-point determinant of such input is pure error, so a filter whose bound is too small gives it a sign.
import fc from 'fast-check';
import { families } from '../dist/src/testing/index.js';
import { seededRandom } from '../dist/src/testing/random.js';
import { times } from '../test/helpers.js';

/** The families without extreme exponents, whose thousands of digits are slow in big.js. */
export const midRange = families.filter((family) => family !== 'extreme-exponents');

export const seeds = fc.noBias(fc.nat());
export const listOf = (entry, length) => fc.array(entry, { minLength: length, maxLength: length });

/** A seeded source of uniform numbers, for inputs too large to be worth shrinking. */
export const randoms = fc
  .noShrink(seeds)
  .map((seed) => Object.assign(seededRandom(seed), { [fc.toStringMethod]: () => `seededRandom(${seed})` }));

export const below = (limit, random) => Math.floor(random() * limit);
const whole = (bits, random) => Math.round((2 * random() - 1) * 2 ** bits);

/** Points of a slanted hyperplane through the origin, whose sizes differ by up to `spread` binary places. */
export function onHyperplane(dimension, count, spread, random) {
  const bits = Math.floor((53 - Math.ceil(Math.log2(dimension))) / 2);
  const basis = times(dimension - 1, () => times(dimension, () => whole(bits, random)));
  return times(count, () => {
    const weights = basis.map(() => whole(bits, random));
    const scale = 2 ** -(2 * bits + below(spread + 1, random));
    return times(dimension, (axis) => scale * basis.reduce((sum, vector, k) => sum + weights[k] * vector[axis], 0));
  });
}

/** Points of one sphere whose coordinates are the same few doubles of unlike sizes, permuted and negated. */
export function onSphere(dimension, count, random) {
  const sizes = times(dimension, () => (1 + random()) * 2 ** -below(6, random));
  return times(count, () => {
    const entries = sizes.map((size) => (random() < 0.5 ? -size : size));
    return times(dimension, () => entries.splice(below(entries.length, random), 1)[0]);
  });
}

/** Moves one coordinate of one point by about an ulp. */
export function nudged(points, random) {
  const index = below(points.length, random);
  const axis = below(points[0].length, random);
  const factor = 1 + (random() < 0.5 ? 1 : -1) * 2 ** -52;
  return points.with(index, points[index].with(axis, points[index][axis] * factor));
}

export const scaled = (points, factor) => points.map((point) => point.map((value) => value * factor));
export const largest = (points) => Math.max(...points.flat().map(Math.abs));
