import { expect, test } from 'vitest';
import { convexHull, intersects } from '../../src/index.js';
import { generatePoints } from '../../src/testing/index.js';
import { chunks } from '../helpers.js';
import { cube, expectRefusal, moved, parse, simplex } from '../hull/solids.js';

const meet = (a, b) => intersects(convexHull(a), convexHull(b));

test.each([
  ['a shared corner', '0 0, 1 0, 0 1', '1 0, 2 0, 2 1', true],
  ['a corner on a slanting edge', '0 0, 1 0, 0 1', '0.5 0.5, 1 1, 2 1', true],
  ['a corner one ulp off it', '0 0, 1 0, 0 1', '0.5 0.5000000000000001, 1 1, 2 1', false],
  ['a cross with no corner in the other', '-2 0, 2 0, 2 0.1', '0 -2, 0 2, 0.1 2', true],
  ['one within the other', '0 0, 9 0, 0 9', '1 1, 2 1, 1 2', true],
  ['segments that cross in space', '0 0 0, 3 3 3', '0 2 1, 2 0 1', true],
  ['segments that miss by the least double', '-1 0 -1, 1 0 1', '0 -1 5e-324, 0 1 0', false],
  ['the largest doubles', '-1.7e308 -1.7e308, 1.7e308 1.7e308', '1.7e308 -1.7e308, 5e-324 0', false],
])('%s', (_, a, b, expected) => {
  expect([meet(parse(a), parse(b)), meet(parse(b), parse(a))]).toEqual([expected, expected]);
});

test('in 32 dimensions a point touches a slanting facet, and the next double does not', () => {
  const [hull, middle] = [convexHull(simplex(32)), Array(32).fill(1 / 32)];
  expect(intersects(hull, convexHull([middle]))).toBe(true);
  expect(intersects(hull, convexHull([middle.with(7, 1 / 32 + 2 ** -57)]))).toBe(false);
});

test.each([2, 3, 4])('a large %i-d hull gives the same answers once it is searched along its edges', (dimension) => {
  const points = chunks(generatePoints('sphere', 150, { dimension, seed: 1 }), dimension);
  const hull = convexHull(points);
  const middles = chunks(hull.simplices, dimension)
    .slice(0, 150)
    .map(([a, b]) => points[a].map((value, axis) => (value + points[b][axis]) / 2));
  const answers = middles.map((point) => intersects(hull, convexHull([point])));
  expect(answers).toEqual(middles.map((point) => hull.contains(point)));
  expect(new Set(answers).size).toBe(2);
});

test('an empty hull meets nothing, and a merged hull stands for its vertices', () => {
  expect([meet([], cube(2)), meet([], [])]).toEqual([false, false]);
  const merged = convexHull(cube(3), { mode: 'merged' });
  expect([1, 1.5].map((step) => intersects(merged, convexHull(moved(cube(3), (x) => x + step))))).toEqual([
    true,
    false,
  ]);
});

test('what is no hull, or of another dimension, is refused', () => {
  expectRefusal(() => intersects(convexHull(cube(2)), cube(2)), 'INVALID_INPUT', /second hull is an array/);
  expectRefusal(() => intersects(null, null), 'INVALID_INPUT', /first hull is null/);
  expectRefusal(() => meet(cube(2), cube(3)), 'INVALID_INPUT', /2-d.*3-d/);
});
