import fc from 'fast-check';
import { expect, test } from 'vitest';
import { approximateHull, convexHull, HullError, verify } from '../../src/index.js';
import { hardPoints } from '../../src/testing/index.js';
import { chunks } from '../../test/helpers.js';
import { check } from '../check.js';
import { largest } from '../inputs.js';
import { comesWithin, minus, wholePoints } from '../oracle/rationals.js';

const sets = hardPoints({ dimension: [1, 2, 3], maxPoints: 12 });
const cornersOf = (hull) => chunks(hull.coordinates, hull.dimension);
const halfSizeOf = (points) =>
  Math.max(...points.flatMap((point) => point.map((value, k) => Math.abs(value / 2 - points[0][k] / 2))));

/** In exact rationals, each of `queries` is within `error` of the hull of `points`. */
function expectWithin(queries, points, error) {
  if (error === Infinity) return;
  const [[bound], ...whole] = wholePoints([[error], ...queries, ...points]);
  for (const query of whole.slice(0, queries.length)) {
    const vectors = whole.slice(queries.length).map((point) => minus(point, query));
    expect(comesWithin(vectors, bound * bound)).toBe(true);
  }
}

function expectCover(points, options) {
  let result;
  try {
    result = approximateHull(points, { ...options, cover: true });
  } catch (error) {
    // Only corners that overflow may be refused.
    if (error instanceof HullError && error.code === 'LIMIT' && points.flat().some((x) => Math.abs(x) > 1e306)) return;
    throw error;
  }
  const { hull, error } = result;
  const corners = cornersOf(hull);
  expect([...hull.vertices]).toEqual(corners.map((_, i) => i));
  expect(corners.length).toBeLessThanOrEqual(options.maxVertices ?? Infinity);
  expect(error).toBeLessThanOrEqual(options.distance ?? Infinity);
  expect(points.filter((point) => !hull.contains(point))).toEqual([]);
  if (points.length === 0) return;
  expect(verify(hull, corners).faults).toEqual([]);
  expectWithin(corners, cornersOf(convexHull(points)), error);
}

test('by count: a cover holds every point, and stands out no more than its error', () => {
  check(150, sets, fc.integer({ min: 4, max: 7 }), (points, maxVertices) => expectCover(points, { maxVertices }));
});

test('by distance: a cover holds every point, and its error is within the distance', () => {
  check(100, sets, fc.constantFrom(0, 1e-15, 1e-3, 0.1, 0.5, 1), (points, share) =>
    expectCover(points, { distance: share * halfSizeOf(points) }),
  );
});

const tolerances = fc.constantFrom(0, 1e-9, 1e-3, 0.1);
const budgets = fc.constantFrom(
  () => ({ maxVertices: 4 }),
  () => ({ maxVertices: 7 }),
  (size) => ({ distance: size / 8 }),
);

test('a merged cover keeps the same promises', () => {
  check(100, sets, tolerances, budgets, (points, share, budget) => {
    const size = halfSizeOf(points);
    expectCover(points, { ...budget(size), mode: 'merged', tolerance: share * size });
  });
});

test('no point is further than the error from the vertices of a merged inner hull', () => {
  // Merged hulls refuse planes beyond the largest double.
  const inRange = sets.filter((points) => largest(points) < 2 ** 1022);
  check(80, inRange, tolerances, budgets, (points, share, budget) => {
    const size = halfSizeOf(points);
    const { hull, error } = approximateHull(points, { ...budget(size), mode: 'merged', tolerance: share * size });
    expect([...hull.coordinates]).toEqual([...hull.vertices].flatMap((vertex) => points[vertex]));
    // Merged mode cannot keep apart what is within its round-off.
    expect(error).toBeLessThanOrEqual((budget(size).distance ?? Infinity) + 100 * hull.roundoff);
    expectWithin(points, cornersOf(hull), error);
  });
});
