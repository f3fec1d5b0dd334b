// Shrinks a failing point set to few and short numbers.
import { Arbitrary, Stream, Value, type Random } from 'fast-check';

/**
 * Point sets that shrink as point sets, whatever recipe made them. Shrinking a recipe's parameters would move every
 * point at once, and lose the rounding accident that caused the failure.
 */
export class PointSets extends Arbitrary<number[][]> {
  private readonly recipe: Arbitrary<number[][]>;
  private readonly minPoints: number;

  constructor(recipe: Arbitrary<number[][]>, minPoints: number) {
    super();
    this.recipe = recipe;
    this.minPoints = minPoints;
  }

  generate(random: Random, bias: number | undefined): Value<number[][]> {
    return new Value(this.recipe.generate(random, bias).value, undefined);
  }

  /** So that fast-check's `examples` shrink too. */
  canShrinkWithoutContext(value: unknown): value is number[][] {
    return Array.isArray(value) && value.every((point) => Array.isArray(point) && point.every(Number.isFinite));
  }

  shrink(points: number[][]): Stream<Value<number[][]>> {
    return new Stream(simplerSets(points, this.minPoints)).map((simpler) => new Value(simpler, undefined));
  }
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
