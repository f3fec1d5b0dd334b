// Delaunay's signs above rank 3, and its shortcuts for zeros, held against BigInt determinants.
import assert from 'node:assert/strict';
import { expect, test, vi } from 'vitest';
import { integerOrientation, integerSideOfSphere } from '../predicates/exact-stage.js';
import { range } from '../src/core/arrays.js';
import { exactSide } from '../src/delaunay/lift/exact.js';
import { liftedSideTest, turnFor } from '../src/delaunay/lift/filters.js';
import { Lift } from '../src/delaunay/lift/lift.js';
import { side4d } from '../src/delaunay/lift/rank-four.js';
import { delaunay } from '../src/index.js';
import { generatePoints } from '../src/testing/index.js';
import { simplexNames } from '../test/delaunay/shapes.js';
import { times } from '../test/helpers.js';
import { check } from './check.js';
import { below, nudged, onSphere, randoms } from './inputs.js';

const liftOf = (points, weights = null) => {
  const projection = Float64Array.from(points.flat());
  const rank = points[0].length;
  return new Lift({ rank, projection, dimension: rank, metric: projection, weights, direction: 1 });
};

test.each([2, 3, 4, 5, 6])('sites that repeat a few coordinates get their true signs in %i-d', (rank) => {
  const corners = range(rank + 1);
  let zeros = 0;
  check(300, randoms, (random) => {
    const step = [1, 0.1, 2 ** -30, 300][below(4, random)];
    const points = times(rank + 2, () => times(rank, (axis) => step * below(2 + (axis % 2), random)));
    const lift = liftOf(points);
    const replaced = below(rank + 1, random);
    const turn = integerOrientation(points.slice(0, -1).with(replaced, points.at(-1)).flat(), rank);
    assert.equal(turnFor(rank)(lift, corners, 0, replaced, rank + 1), turn);
    const side = integerSideOfSphere(points.flat(), rank);
    assert.equal(liftedSideTest(lift, corners)(0, rank + 1), side);
    if (side === 0) zeros++;
  });
  expect(zeros).toBeGreaterThan(30);
  expect(zeros).toBeLessThan(290);
});

test('a weight breaks the tie of a rectangle', () => {
  const rectangle = times(4, (i) => [0.1 * (i & 1), 0.3 * (i >> 1)]);
  const sideWith = (...weights) => exactSide(liftOf(rectangle, Float64Array.from(weights)), range(3), 0, 3);
  expect([sideWith(0.7, 0.7, 0.2, 0.2), sideWith(0.7, 0.7, 0.2, 0.3), sideWith(0.7, 0.7, 0.2, 0.1)]).toEqual([
    0, 1, -1,
  ]);
});

test('side4d is right on and beside a sphere, also where some axes are thin', () => {
  check(400, randoms, (random) => {
    // Mirror images stay on one sphere when the axes are scaled apart.
    const sizes = times(4, () => (1 + random()) * 2 ** -below(40, random));
    const mirrored = times(6, () => sizes.map((size) => (random() < 0.5 ? -size : size)));
    for (const round of [onSphere(4, 6, random), mirrored]) {
      for (const points of [round, nudged(round, random), nudged(nudged(round, random), random)]) {
        assert.equal(side4d(liftOf(points), range(5), 0, 5), integerSideOfSphere(points.flat(), 4));
      }
    }
  });
});

test.each([
  ['whole numbers', 4, 4, 1, 0],
  ['thousands', 5, 3, 1000, 0],
  ['tenths', 4, 4, 0.1, 20],
])('a grid of %s in %i-d takes few BigInts', (_, dimension, side, step, mostPerSimplex) => {
  const points = generatePoints('grid', side ** dimension, { dimension }).map((value) => value * step);
  const conversions = vi.spyOn(globalThis, 'BigInt');
  const { simplices } = delaunay(points, { dimension });
  const count = conversions.mock.calls.length;
  conversions.mockRestore();
  // Finding the rank takes some.
  expect(count).toBeLessThan(500 + (mostPerSimplex * simplices.length) / (dimension + 1));
});

test('a lattice has the same simplices at any exact spacing and place', () => {
  check(30, randoms, (random) => {
    const dimension = 2 + below(3, random);
    const points = times(25, () => times(dimension, () => below(4, random)));
    const step = (3 + 2 * below(1000, random)) * 2 ** (below(1900, random) - 1070);
    const moved = points.map((point) => point.map((value, axis) => (value - 7 * axis) * step));
    expect(simplexNames(delaunay(moved))).toEqual(simplexNames(delaunay(points)));
  });
});
