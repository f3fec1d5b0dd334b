// The inputs and seeds of the paper's experiments.
import assert from 'node:assert/strict';
import type { ExactHull } from 'hullwright';
import { generatePoints, type Distribution, type GenerateOptions } from 'hullwright/testing';
import { exactHull } from '../internals.js';
import { withLength, type Vector } from './geometry.js';
import { StudyHull, type Variant } from './quickhull.js';

export const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

export const libraryHull = (points: Vector[]): ExactHull => exactHull(points, {}, { kernel: 'general', cull: 'never' });

export function tuples(distribution: Distribution, count: number, options: GenerateOptions): Vector[] {
  const flat = generatePoints(distribution, count, options);
  const size = flat.length / count;
  return Array.from({ length: count }, (_, at) => Array.from(flat.subarray(at * size, (at + 1) * size)));
}

/** As in the paper, points of a cube are projected to the sphere, which is not quite uniform. */
export const cospherical = (count: number, dimension: number, seed: number): Vector[] =>
  tuples('cube', count, { dimension, seed }).map((point) => withLength(point, 0.5));

/** Cospherical points, with the corners of a cube of edge 0.96 at random places among them. */
export function sphereInCube(count: number, seed: number): Vector[] {
  const points = cospherical(count, 3, seed);
  const places = generatePoints('cube', 8, { dimension: 1, seed: seed + SEEDS.length });
  tuples('grid', 8, {}).forEach((corner, at) => {
    const scaled = corner.map((bit) => 0.96 * (bit - 0.5));
    points.splice(Math.floor((places[at] + 0.5) * points.length), 0, scaled);
  });
  return points;
}

/** A variant's run, once its facets are seen to be the library's: all of them, or all that its eye sees. */
export function checkedRun(points: Vector[], hull: ExactHull, variant: Variant): StudyHull {
  const run = new StudyHull(points, variant);
  const { seenFrom: eye } = variant;
  const found = [...run.facets].filter((facet) => !eye || facet.distance(eye) > 0);
  const expected = hull.facets.filter(
    ({ normal, offset }) => !eye || eye.reduce((height, entry, k) => height + entry * normal[k], offset) > 0,
  );
  assert.deepEqual(
    found.map(({ corners }) => corners.join()).sort(),
    expected.map(({ vertices }) => vertices.toSorted().join()).sort(),
  );
  return run;
}
