// Shrinks a failing input to few and short numbers.
import type { Arbitrary, Random, Stream, Value } from 'fast-check';
import { fastCheck } from './fast-check.js';

interface Shrinkable<T> {
  draw(random: Random, bias: number | undefined): T;
  /** Whether a value is of this kind, so that fast-check's `examples` shrink too. */
  accepts(value: unknown): boolean;
  simpler(value: T): IterableIterator<T>;
}

/**
 * An arbitrary that shrinks its values, whatever recipe made them. Shrinking a recipe's parameters would move every
 * point at once, and lose the rounding error that caused the failure.
 */
export function shrinkingArbitrary<T>({ draw, accepts, simpler }: Shrinkable<T>): Arbitrary<T> {
  const fc = fastCheck();
  function* wrapped(values: Iterable<T>): Generator<Value<T>> {
    for (const value of values) yield new fc.Value(value, undefined);
  }
  class ShrinkingArbitrary extends fc.Arbitrary<T> {
    generate(random: Random, bias: number | undefined): Value<T> {
      return new fc.Value(draw(random, bias), undefined);
    }

    canShrinkWithoutContext(value: unknown): value is T {
      return accepts(value);
    }

    shrink(value: T): Stream<Value<T>> {
      const values = wrapped(simpler(value));
      // fast-check 5 has no Stream, and takes a generator in its place.
      return fc.Stream ? new fc.Stream(values) : (values as unknown as Stream<Value<T>>);
    }
  }
  return new ShrinkingArbitrary();
}

export const isRows = (value: unknown): value is unknown[][] => Array.isArray(value) && value.every(Array.isArray);

/** The start and the length of each run that might be cut from a list and leave `least` items, the longest first. */
export function* runsOf({ length }: readonly unknown[], least = 0): Generator<[number, number]> {
  for (let run = length - least; run > 0; run >>= 1) {
    for (let start = 0; start + run <= length; start += run) yield [start, run];
  }
}

/** Sets with fewer points, then sets with shorter coordinates. Each is strictly simpler, so shrinking ends. */
export function* simplerSets(points: number[][], minPoints: number): Generator<number[][]> {
  for (const [start, run] of runsOf(points, minPoints)) yield points.toSpliced(start, run);
  // Equal coordinates change together first, which keeps duplicates and axis-parallel faces.
  for (const value of new Set(points.flat())) {
    for (const shorter of shorterNumbers(value)) {
      yield points.map((point) => point.map((entry) => (entry === value ? shorter : entry)));
    }
  }
  for (const [index, point] of points.entries()) {
    for (const [axis, value] of point.entries()) if (value !== 0) yield points.with(index, point.with(axis, 0));
  }
}

function shorterNumbers(value: number): Set<number> {
  const rounded = [1, 2, 4, 8].map((digits) => Number(value.toPrecision(digits)));
  const candidates = [0, Math.sign(value), Math.round(value) + 0, ...rounded].filter(Number.isFinite);
  const length = String(value).length;
  const isSimpler = (other: number): boolean =>
    String(other).length < length || (String(other).length === length && Math.abs(other) < Math.abs(value));
  return new Set(candidates.filter(isSimpler));
}
