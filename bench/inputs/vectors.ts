// The small vector arithmetic and random draws from which the inputs are made.
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Points, or halfspaces `[a1, …, ad, b]` for `a · x + b ≤ 0`. */
export type Rows = number[][];

/** Uniform in [0, 1). */
export type Random = () => number;

export function seededRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // Without a jump, the first draws of nearby seeds are nearly equal.
  generator.jump();
  return () => uniformFloat64(generator);
}

export const list = <Item>(length: number, itemAt: (i: number) => Item): Item[] =>
  Array.from({ length }, (_, i) => itemAt(i));
export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
export const dot = (a: number[], b: number[]): number => sum(a.map((value, k) => value * b[k]));
export const below = (limit: number, random: Random): number => Math.floor(limit * random());
export const axisVector = (dimension: number, axis: number): number[] => list(dimension, (k) => +(k === axis));
export const gaussian = (random: Random): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
export const sideFor = (count: number, dimension: number): number => Math.round(count ** (1 / dimension));

function unit(vector: number[]): number[] {
  const length = Math.hypot(...vector);
  return vector.map((value) => value / length);
}

export const direction = (dimension: number, random: Random): number[] => unit(list(dimension, () => gaussian(random)));

/** Every way to join one row of each factor. */
export const product = (factors: Rows[]): Rows =>
  factors.reduce((rows, factor) => rows.flatMap((row) => factor.map((part) => [...row, ...part])), [[]]);

export const polygon = (sides: number): Rows =>
  list(sides, (i) => [Math.cos((2 * Math.PI * i) / sides), Math.sin((2 * Math.PI * i) / sides)]);

export const simplex = (dimension: number): Rows => list(dimension + 1, (axis) => axisVector(dimension, axis));
export const lattice = (side: number, dimension: number): Rows =>
  product(list(dimension, () => list(side, (i) => [i])));

export function permutations(values: number[]): Rows {
  if (values.length === 0) return [[]];
  return values.flatMap((first) => permutations(values.filter((v) => v !== first)).map((rest) => [first, ...rest]));
}

/** An orthonormal basis whose first vector is along `first`, by Gram and Schmidt. */
export function basisAround(first: number[], random: Random): Rows {
  const basis = [unit(first)];
  while (basis.length < first.length) {
    let vector = direction(first.length, random);
    for (const other of basis) {
      const along = dot(vector, other);
      vector = vector.map((value, k) => value - along * other[k]);
    }
    basis.push(unit(vector));
  }
  return basis;
}
