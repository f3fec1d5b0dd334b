// Makes the large flat clouds that the benchmarks run on.
import { generatePoints, type Distribution } from 'hullwright/testing';
import type { Maker } from './degenerate.js';
import { gaussian, seededRandom } from './vectors.js';

/** Makes one cloud, flat. */
export type Input = (count: number, dimension: number, seed: number) => Float64Array;

export function generated(distribution: Distribution, rotate = false): Input {
  return (count, dimension, seed) => generatePoints(distribution, count, { dimension, seed, rotate });
}

export function flattened(make: Maker): Input {
  return (count, dimension, seed) => Float64Array.from(make(count, dimension, seededRandom(seed)).flat());
}

export const normal: Input = (count, dimension, seed) => {
  const random = seededRandom(seed);
  return new Float64Array(count * dimension).map(() => gaussian(random));
};

/** The corners of a prism over a regular polygon, in 3-d. */
export const cylinder: Input = (count) => {
  const points = new Float64Array(3 * count);
  for (let point = 0; point < count; point++) {
    const angle = (4 * Math.PI * (point >> 1)) / count;
    points.set([Math.cos(angle), Math.sin(angle), point & 1], 3 * point);
  }
  return points;
};

export const allEqual: Input = (count, dimension) => new Float64Array(count * dimension).fill(0.1);

export function sortedByX(input: Input): Input {
  return (count, dimension, seed) => {
    const points = input(count, dimension, seed);
    const order = Int32Array.from({ length: count }, (_, point) => point);
    order.sort((a, b) => points[a * dimension] - points[b * dimension]);
    return points.map((_, at) => points[order[Math.floor(at / dimension)] * dimension + (at % dimension)]);
  };
}
