// `generatePoints`: seeded points, the same on every engine.
import { describe, HullError, invalidInput } from '../../predicates/error.js';
import { badOption, checkDimension, checkOptionNames } from '../core/options.js';
import { distributions, SAMPLERS, type Distribution } from './distributions.js';
import { rotate, seededRandom } from './random.js';

export interface GenerateOptions {
  /** 1 to 32; 3 by default. */
  readonly dimension?: number;
  /** A whole number from 0 to 2³² − 1; 1 by default. */
  readonly seed?: number;
  /** Whether to turn the cloud about the origin, which leaves its flat faces only nearly flat. */
  readonly rotate?: boolean;
  /** Moves each coordinate by up to this much, after the rotation; 0 by default. */
  readonly noise?: number;
}

/** 2 GB of doubles. */
const MAX_COORDINATES = 2 ** 28;

/**
 * Makes `count` test points, such as in a `'ball'`, on a `'sphere'` or on a `'grid'`, as flat coordinates. They are 3-d
 * unless `dimension` says otherwise. The same arguments give the same numbers on every engine, and `seed` gives others.
 *
 * @example
 * ```js
 * import { convexHull } from 'hullwright';
 * import { generatePoints } from 'hullwright/testing';
 *
 * const points = generatePoints('sphere', 100, { seed: 7 });
 * console.log(points.length, convexHull(points, { dimension: 3 }).vertices.length); // 300 100
 * ```
 */
export function generatePoints(distribution: Distribution, count: number, options: GenerateOptions = {}): Float64Array {
  checkOptions(options);
  const { dimension = 3, seed = 1, noise = 0 } = options;
  checkRequest(distribution, count, dimension);
  const random = seededRandom(seed);
  const sample = SAMPLERS[distribution](count, dimension, random);
  const points = new Float64Array(count * dimension);
  for (let index = 0; index < count; index++) points.set(sample(index), index * dimension);
  if (options.rotate) rotate(points, dimension, random);
  if (noise > 0) for (let at = 0; at < points.length; at++) points[at] += noise * (2 * random() - 1);
  return points;
}

/** A flat cloud as an array of tuples. */
export function toTuples(points: Float64Array, dimension: number): number[][] {
  return Array.from({ length: points.length / dimension }, (_, index) =>
    Array.from(points.subarray(index * dimension, (index + 1) * dimension)),
  );
}

function checkSeed(seed: number | undefined): void {
  if (seed === undefined || (Number.isInteger(seed) && seed >= 0 && seed < 2 ** 32)) return;
  throw badOption('seed', seed, `a whole number from 0 to ${2 ** 32 - 1}`);
}

function checkOptions(options: GenerateOptions): void {
  checkOptionNames(options, ['dimension', 'seed', 'rotate', 'noise']);
  checkDimension(options.dimension);
  checkSeed(options.seed);
  const { rotate = false, noise = 0 } = options;
  if (typeof rotate !== 'boolean') throw badOption('rotate', rotate, 'true or false');
  if (!(Number.isFinite(noise) && noise >= 0)) throw badOption('noise', noise, 'a finite distance of 0 or more');
}

function checkRequest(distribution: Distribution, count: number, dimension: number): void {
  if (!distributions.includes(distribution)) {
    throw invalidInput(`The distribution is ${describe(distribution)}. Use one of ${distributions.join(', ')}.`);
  }
  if (!(Number.isInteger(count) && count >= 0)) {
    throw invalidInput(`The count is ${describe(count)}. It must be a whole number of 0 or more.`);
  }
  if (count * dimension > MAX_COORDINATES) {
    const most = Math.floor(MAX_COORDINATES / dimension);
    throw new HullError('LIMIT', `${count} points in ${dimension}-d take over 2 GB. Ask for ${most} or fewer.`);
  }
}
