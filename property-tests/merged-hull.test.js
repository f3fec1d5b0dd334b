import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'vitest';
import { compareModes, convexHull, verify } from '../src/index.js';
import { toTuples } from '../src/testing/generate.js';
import { generatePoints, hardPoints } from '../src/testing/index.js';
import { check } from './check.js';
import { extentOf } from './fuzz/hulls.js';
import { midRange } from './inputs.js';
import * as oracle from './oracle/index.js';
import { outline } from './strategies.js';

/** Tolerances, as shares of the input's extent. */
const shares = fc.constantFrom(0, 0, 1e-13, 1e-7, 0.003);
const merged = (points, share) => convexHull(points, { mode: 'merged', tolerance: share * extentOf(points) });

test.each([
  [[1, 2], 120, 20],
  [3, 120, 16],
  [4, 30, 11],
])('in %j dimensions the oracle finds the points held and the facets clearly convex', (dimension, runs, maxPoints) => {
  check(runs, hardPoints({ dimension, family: midRange, maxPoints }), shares, (points, share) => {
    oracle.assertMergedHull(points, merged(points, share));
  });
});

test("the exact hull's boundary lies between the inner and the outer polytope", () => {
  const inputs = hardPoints({ dimension: [2, 3], family: midRange, minPoints: 4, maxPoints: 12 });
  check(100, inputs, shares, (points, share) => {
    const thick = merged(points, share);
    if (thick.rank === thick.dimension) oracle.assertBetweenPolytopes(points, convexHull(points), thick);
  });
});

test.each([
  [[1, 2, 3], 400, 60],
  [[4, 5], 80, 20],
])('in %j dimensions it verifies at every exponent, and compareModes agrees', (dimension, runs, maxPoints) => {
  check(runs, hardPoints({ dimension, maxPoints }), (points) => {
    fc.pre(extentOf([...points, points[0].map(() => 0)]) < 1e307);
    const { merged: hull, withinThickFacets } = compareModes(points);
    assert.deepEqual(verify(hull, points).faults, []);
    assert.ok(withinThickFacets);
  });
});

test('the modes agree on well-separated input', () => {
  const random = fc
    .tuple(fc.constantFrom('cube', 'ball', 'sphere'), fc.integer({ min: 2, max: 5 }), fc.nat())
    .map(([name, dimension, seed]) => toTuples(generatePoints(name, 40, { dimension, seed }), dimension));
  // Whole numbers this small are either exactly coplanar or far from it.
  const whole = hardPoints({ dimension: [2, 3, 4], family: ['small-integers', 'cospherical'] });
  check(200, fc.oneof(random, whole), (points) => {
    const [found, expected] = [merged(points, 0), convexHull(points)].map(outline);
    // A slanted polygon in space has no one sense of turning.
    if (expected.rank < points[0].length) for (const { vertices } of [found, expected]) vertices.sort((a, b) => a - b);
    assert.deepEqual(found, expected);
  });
});
