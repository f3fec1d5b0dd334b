// Random directions and rotations, which every engine computes alike.
import { Random } from '../core/random.js';

/** Gives the next of a sequence of numbers that are uniform in [0, 1). */
export type Uniform = () => number;

export function seededRandom(seed: number): Uniform {
  const source = new Random(seed);
  return () => source.uniform();
}

// Engines differ in Math.cos and Math.log. What follows uses arithmetic and square roots, which they round alike.

/** The cosine and sine of a uniform angle. */
export function randomTurn(random: Uniform): [number, number] {
  for (;;) {
    const u = 2 * random() - 1;
    const v = 2 * random() - 1;
    const length = Math.sqrt(u * u + v * v);
    if (length > 0 && length < 1) return [u / length, v / length];
  }
}

/** A uniform unit vector. The squared lengths of its pairs of coordinates are the gaps between uniform numbers. */
export function randomDirection(dimension: number, random: Uniform): number[] {
  const cuts = [1];
  while (2 * cuts.length < dimension) cuts.push(random());
  cuts.sort((a, b) => a - b);
  const vector: number[] = [];
  cuts.forEach((cut, pair) => {
    const radius = Math.sqrt(pair === 0 ? cut : cut - cuts[pair - 1]);
    const [cosine, sine] = randomTurn(random);
    vector.push(radius * cosine, radius * sine);
  });
  vector.length = dimension;
  const length = Math.sqrt(vector.reduce((sum, entry) => sum + entry * entry, 0));
  return length > 0 ? vector.map((entry) => entry / length) : randomDirection(dimension, random);
}

/** A uniform point of the unit ball: the projection of one on a sphere with two more dimensions. */
export function randomInBall(dimension: number, random: Uniform): number[] {
  return randomDirection(dimension + 2, random).slice(0, dimension);
}

/** Turns a flat cloud about the origin, in every coordinate plane. Round-off leaves flat faces only nearly flat. */
export function rotate(points: Float64Array, dimension: number, random: Uniform): void {
  for (let second = 1; second < dimension; second++) {
    for (let first = 0; first < second; first++) {
      const [cosine, sine] = randomTurn(random);
      for (let start = 0; start < points.length; start += dimension) {
        const u = points[start + first];
        const v = points[start + second];
        points[start + first] = cosine * u - sine * v;
        points[start + second] = sine * u + cosine * v;
      }
    }
  }
}
