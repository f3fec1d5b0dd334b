// The fast-check arbitrary of hard shapes, and how they shrink.
import type { Arbitrary, Random } from 'fast-check';
import { checkOptionNames } from '../core/options.js';
import { fastCheck } from './fast-check.js';
import { checkCount, chosenNames } from './options.js';
import { SHAPE_RECIPES, shapeFamilies, type ShapeFamily } from './shape-families.js';
import { Choices, mapShape, truncated, type HardShape } from './shape-parts.js';
import { isRows, runsOf, shrinkingArbitrary, simplerSets } from './shrink.js';

export interface HardShapesOptions {
  /** One family, or a list to draw from; all of them by default. */
  readonly family?: ShapeFamily | readonly ShapeFamily[];
  /** The most points of a shape, those of its rings too; 40 by default. */
  readonly maxPoints?: number;
}

/**
 * A fast-check arbitrary of shapes that tend to break meshing code: their segments cross, overlap, touch and nearly do.
 * Each is a first argument for `triangulate`. It needs `npm install fast-check`.
 * The example is for its version 4.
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
  const families = chosenNames('family', options.family ?? shapeFamilies, shapeFamilies);
  fastCheck('hardShapes');
  return shrinkingArbitrary({
    draw: (random) => drawShape(random, families, maxPoints),
    accepts: isShape,
    simpler: simplerShapes,
  });
}

/** The recipes need this many points. A smaller shape is cut from theirs. */
const LEAST_SIZE = 6;

function drawShape(random: Random, families: readonly ShapeFamily[], maxPoints: number): HardShape {
  const choices = new Choices(random.nextInt(0, 2 ** 31 - 1));
  const size = choices.between(LEAST_SIZE, Math.max(LEAST_SIZE, maxPoints));
  const recipe = SHAPE_RECIPES[choices.pick(...families)];
  return truncated(recipe(choices, size), maxPoints);
}

function isShape(value: unknown): boolean {
  const { points, segments, rings = [] } = (value ?? {}) as Partial<HardShape>;
  return isRows(points) && isRows(segments) && Array.isArray(rings) && rings.every(isRows);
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
