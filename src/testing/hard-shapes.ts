// The fast-check arbitrary of hard shapes, and how they shrink.
import { Arbitrary, Stream, Value, type Random } from 'fast-check';
import { badOption, checkOptionNames } from '../core/options.js';
import { checkCount, listOf } from './arbitraries.js';
import { SHAPE_RECIPES, shapeFamilies, type ShapeFamily } from './shape-families.js';
import { Choices, mapShape, truncated, type HardShape } from './shape-parts.js';
import { simplerSets } from './shrink.js';

export interface HardShapesOptions {
  /** One family, or a list to draw from; all of them by default. */
  readonly family?: ShapeFamily | readonly ShapeFamily[];
  /** The most points of a shape, those of its rings too; 40 by default. */
  readonly maxPoints?: number;
}

/**
 * A fast-check arbitrary of shapes that tend to break meshing code: their segments cross, overlap, touch and nearly do.
 * Each is a first argument for `triangulate`.
 *
 * @example
 * ```js
 * import fc from 'fast-check';
 * import { triangulate, verify } from 'hullwright';
 * import { hardShapes } from 'hullwright/testing';
 *
 * const isRight = (shape) => verify(triangulate(shape), shape, {}).ok;
 * console.log(fc.check(fc.property(hardShapes(), isRight), { numRuns: 5 }).failed); // false
 * ```
 */
export function hardShapes(options: HardShapesOptions = {}): Arbitrary<HardShape> {
  checkOptionNames(options, ['family', 'maxPoints']);
  const { maxPoints = 40 } = options;
  checkCount('maxPoints', maxPoints, 0);
  const families = listOf('family', options.family ?? shapeFamilies);
  for (const family of families) {
    if (!shapeFamilies.includes(family)) throw badOption('family', family, `one of ${shapeFamilies.join(', ')}`);
  }
  return new Shapes(families, maxPoints);
}

/** The recipes need this many points. A smaller shape is cut from theirs. */
const LEAST_SIZE = 6;

/** They shrink as shapes, whatever recipe made them, for the reason that `PointSets` gives. */
class Shapes extends Arbitrary<HardShape> {
  constructor(
    private readonly families: readonly ShapeFamily[],
    private readonly maxPoints: number,
  ) {
    super();
  }

  generate(random: Random): Value<HardShape> {
    const choices = new Choices(random.nextInt(0, 2 ** 31 - 1));
    const size = choices.between(LEAST_SIZE, Math.max(LEAST_SIZE, this.maxPoints));
    const shape = SHAPE_RECIPES[choices.pick(...this.families)](choices, size);
    return new Value(truncated(shape, this.maxPoints), undefined);
  }

  /** So that fast-check's `examples` shrink too. */
  canShrinkWithoutContext(value: unknown): value is HardShape {
    const { points, segments, rings = [] } = (value ?? {}) as Partial<HardShape>;
    const isRows = (rows: unknown): boolean => Array.isArray(rows) && rows.every(Array.isArray);
    return isRows(points) && isRows(segments) && Array.isArray(rings) && rings.every(isRows);
  }

  shrink(shape: HardShape): Stream<Value<HardShape>> {
    return new Stream(simplerShapes(shape)).map((simpler) => new Value(simpler, undefined));
  }
}

/** The start and the length of each run that might be cut from a list, the longest first. */
function* runsOf({ length }: readonly unknown[]): Generator<[number, number]> {
  for (let run = length; run > 0; run >>= 1) {
    for (let start = 0; start + run <= length; start += run) yield [start, run];
  }
}

/** Shapes with fewer rings, points or segments, then with shorter coordinates. Each is strictly simpler. */
function* simplerShapes(shape: HardShape): Generator<HardShape> {
  const { points, segments, rings = [] } = shape;
  for (const [start, run] of runsOf(rings)) yield { ...shape, rings: rings.toSpliced(start, run) };
  for (const [start, run] of runsOf(points)) {
    const kept = segments.filter((ends) => ends.every((end) => end < start || end >= start + run));
    const renumbered = kept.map((ends) => ends.map((end) => (end < start ? end : end - run)));
    yield { ...shape, points: points.toSpliced(start, run), segments: renumbered };
  }
  for (const [start, run] of runsOf(segments)) yield { ...shape, segments: segments.toSpliced(start, run) };
  for (const [index, ring] of rings.entries()) {
    for (const [start, run] of runsOf(ring)) yield { ...shape, rings: rings.with(index, ring.toSpliced(start, run)) };
  }
  const all = [...points, ...rings.flat()];
  for (const simpler of simplerSets(all, all.length)) {
    let next = 0;
    yield mapShape(shape, () => simpler[next++]);
  }
}
