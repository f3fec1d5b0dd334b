// Shrinks a failing point set to few and short numbers.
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
 * point at once, and lose the rounding accident that caused the failure.
 */
export function shrinkingArbitrary<T>({ draw, accepts, simpler }: Shrinkable<T>): Arbitrary<T> {
  const fc = fastCheck();
  class Shrinking extends fc.Arbitrary<T> {
    generate(random: Random, bias: number | undefined): Value<T> {
      return new fc.Value(draw(random, bias), undefined);
    }

    canShrinkWithoutContext(value: unknown): value is T {
      return accepts(value);
    }

    shrink(value: T): Stream<Value<T>> {
      return new fc.Stream(simpler(value)).map((next) => new fc.Value(next, undefined));
    }
  }
  return new Shrinking();
}

export function pointSets(recipe: Arbitrary<number[][]>, minPoints: number): Arbitrary<number[][]> {
  return shrinkingArbitrary({
    draw: (random, bias) => recipe.generate(random, bias).value,
    accepts: (value) =>
      Array.isArray(value) && value.every((point) => Array.isArray(point) && point.every(Number.isFinite)),
    simpler: (points) => simplerSets(points, minPoints),
  });
}

/** Sets with fewer points, then sets with shorter coordinates. Each is strictly simpler, so shrinking ends. */
export function* simplerSets(points: number[][], minPoints: number): Generator<number[][]> {
  for (let run = points.length - minPoints; run > 0; run >>= 1) {
    for (let start = 0; start + run <= points.length; start += run) yield points.toSpliced(start, run);
  }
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
  const room = String(value).length;
  const isSimpler = (other: number): boolean =>
    String(other).length < room || (String(other).length === room && Math.abs(other) < Math.abs(value));
  return new Set(candidates.filter(isSimpler));
}
