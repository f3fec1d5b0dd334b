// The families of degenerate point sets that `hardPoints` draws from.
import type { Arbitrary } from 'fast-check';
import { timesPowerOfTwo } from '../../predicates/float.js';
import { distributions } from './distributions.js';
import { fastCheck } from './fast-check.js';
import { generatePoints, toTuples } from './generate.js';
import { rotate, seededRandom } from './random.js';

interface SetSize {
  readonly dimension: number;
  readonly minPoints: number;
  readonly maxPoints: number;
}

type Recipe = (size: SetSize) => Arbitrary<number[][]>;

function between(min: number, max: number): Arbitrary<number> {
  const fc = fastCheck();
  return fc.noBias(fc.integer({ min, max }));
}

function several<T>({ minPoints, maxPoints }: SetSize, item: Arbitrary<T>): Arbitrary<T[]> {
  const fc = fastCheck();
  return fc.noBias(fc.array(item, { minLength: minPoints, maxLength: maxPoints, size: 'max' }));
}

const seeds = (): Arbitrary<number> => between(0, 2 ** 31 - 1);
const exactly = <T>(length: number, item: Arbitrary<T>): Arbitrary<T[]> =>
  fastCheck().array(item, { minLength: length, maxLength: length });
const mapCoordinates = (points: number[][], change: (value: number, axis: number) => number): number[][] =>
  points.map((point) => point.map(change));

function rotated(points: number[][], dimension: number, seed: number): number[][] {
  const flat = Float64Array.from(points.flat());
  rotate(flat, dimension, seededRandom(seed));
  return toTuples(flat, dimension);
}

/** The double that lies `steps` doubles further from zero, or nearer if `steps` is negative. */
export function stepUlps(value: number, steps: number): number {
  const doubles = Float64Array.of(Math.abs(value));
  const bits = new BigInt64Array(doubles.buffer);
  const moved = bits[0] + BigInt(steps);
  bits[0] = moved < 0n ? -moved : moved;
  if (!Number.isFinite(doubles[0])) return value;
  return value < 0 !== moved < 0n ? -doubles[0] : doubles[0];
}

/** Exact duplicates, collinear triples and coplanar faces. */
const smallIntegers: Recipe = (size) => {
  const range = fastCheck().constantFrom([0, 1], [-1, 1], [-2, 2], [0, 3], [-9, 9]);
  return range.chain(([least, most]) => several(size, exactly(size.dimension, between(least, most))));
};

/** Integer combinations of a few vectors: exactly flat, and seldom parallel to an axis. */
const flat: Recipe = (size) =>
  between(0, size.dimension - 1).chain((rank) => {
    const fc = fastCheck();
    const vector = exactly(size.dimension, between(-5, 5));
    return fc
      .tuple(vector, exactly(rank, vector), several(size, exactly(rank, between(-3, 3))))
      .map(([origin, basis, weights]) =>
        weights.map((row) => origin.map((start, axis) => row.reduce((sum, w, k) => sum + w * basis[k][axis], start))),
      );
  });

/** One integer vector with its entries permuted and negated: exactly on a sphere about the origin. */
const cospherical: Recipe = (size) => {
  const fc = fastCheck();
  const { dimension } = size;
  const signs = exactly(dimension, fc.constantFrom(1, -1));
  return exactly(dimension, between(0, 7)).chain((entries) => {
    const permuted = fc.shuffledSubarray(entries, { minLength: dimension });
    return several(
      size,
      fc.tuple(permuted, signs).map(([point, sign]) => point.map((entry, axis) => entry * sign[axis] + 0)),
    );
  });
};

const lattices: Recipe = (size) =>
  fastCheck().oneof({ arbitrary: smallIntegers(size), weight: 4 }, flat(size), cospherical(size));

/** Degenerate before the rotation, and within round-off of it afterwards. */
const rotatedGrid: Recipe = (size) => {
  const fc = fastCheck();
  return fc.tuple(lattices(size), seeds()).map(([points, seed]) => rotated(points, size.dimension, seed));
};

/** Steps such as 0.1 that no double holds, sometimes far from the origin, as in a drawing or a survey. */
const decimalGrid: Recipe = (size) => {
  const fc = fastCheck();
  return fc
    .tuple(lattices(size), fc.constantFrom(0.1, 0.001, 1 / 3, 25.4), fc.constantFrom(0, 0, 0.7, 1e6, 1e12))
    .map(([points, step, offset]) => mapCoordinates(points, (value, axis) => value * step + offset * (axis + 1)));
};

/** Degenerate sets in which each coordinate has moved to a neighbouring double, or stayed. */
const ulpNeighbors: Recipe = (size) => {
  const fc = fastCheck();
  const base = fc.oneof(lattices(size), rotatedGrid(size));
  return fc.tuple(base, fc.constantFrom(10, 0.5, 24), seeds()).map(([points, offset, seed]) => {
    const random = seededRandom(seed);
    return mapCoordinates(points, (value) => stepUlps(value + offset, Math.trunc(6 * random() - 3)));
  });
};

/** Products of two to five coordinates leave the range of doubles near these exponents. */
export const EDGE_EXPONENTS = [-1074, -1022, -537, -358, -268, -215, 0, 204, 256, 341, 512, 1015];

/** value · 2^power, or the largest double where that overflows. */
export const scaledInRange = (value: number, power: number): number =>
  Math.max(-Number.MAX_VALUE, Math.min(timesPowerOfTwo(value, power), Number.MAX_VALUE));

/** Whole sets, single axes or single points scaled to where products overflow or underflow. */
const extremeExponents: Recipe = (size) => {
  const fc = fastCheck();
  const edges = fc.constantFrom(...EDGE_EXPONENTS);
  const exponent = fc.oneof(
    fc.tuple(edges, between(-8, 8)).map(([edge, shift]) => edge + shift),
    between(-1074, 1023),
  );
  const base = fc.oneof(lattices(size), rotatedGrid(size));
  const special = fc.constantFrom(0, -0, 1, -1, 5e-324, -5e-324, 2 ** -1022, Number.MAX_VALUE, -Number.MAX_VALUE);
  return fc.oneof(
    fc.tuple(base, exponent).map(([points, power]) => mapCoordinates(points, (value) => scaledInRange(value, power))),
    fc
      .tuple(base, exactly(size.dimension, exponent))
      .map(([points, powers]) => mapCoordinates(points, (value, axis) => scaledInRange(value, powers[axis]))),
    fc
      .tuple(base, exactly(2, exponent))
      .map(([points, powers]) =>
        points.map((point, index) => point.map((value) => scaledInRange(value, powers[index % 2]))),
      ),
    several(size, exactly(size.dimension, special)),
  );
};

/** Small samples of the seeded distributions: lenses, cones, clusters and the rest. */
const sampled: Recipe = ({ dimension, minPoints, maxPoints }) => {
  const fc = fastCheck();
  const options = fc.record({ seed: seeds(), rotate: fc.boolean(), noise: fc.constantFrom(0, 0, 1e-16, 1e-14, 1e-9) });
  return fc
    .tuple(fc.constantFrom(...distributions), between(minPoints, maxPoints), options)
    .map(([name, count, drawn]) => toTuples(generatePoints(name, count, { ...drawn, dimension }), dimension));
};

export const RECIPES = {
  'small-integers': smallIntegers,
  flat,
  cospherical,
  'rotated-grid': rotatedGrid,
  'decimal-grid': decimalGrid,
  'ulp-neighbors': ulpNeighbors,
  'extreme-exponents': extremeExponents,
  sampled,
};

export type Family = keyof typeof RECIPES;

/** The kinds of input that `hardPoints` draws from. */
export const families = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.keys(RECIPES) as Family[]);
