import fc from 'fast-check';
import { expect, test } from 'vitest';
import { approximateHull, convexHull } from '../../src/index.js';
import { hardPoints } from '../../src/testing/index.js';
import { check } from '../check.js';
import { comesWithin, minus, wholePoints } from '../oracle/rationals.js';

const sets = hardPoints({ dimension: [1, 2, 3, 4], maxPoints: 9 });

function expectTrueBound(points, { hull, error }) {
  expect([...hull.coordinates]).toEqual([...hull.vertices].flatMap((vertex) => points[vertex]));
  const names = points.map((point) => point.join());
  for (const vertex of hull.vertices) expect(names.indexOf(names[vertex])).toBe(vertex);
  if (error === Infinity) return;
  const [[bound], ...whole] = wholePoints([[error], ...points]);
  for (const point of whole.filter((_, index) => !hull.vertices.includes(index))) {
    const vectors = Array.from(hull.vertices, (vertex) => minus(whole[vertex], point));
    expect(comesWithin(vectors, bound * bound)).toBe(true);
  }
}

test('by distance: no point is further than the error, which is within the distance', () => {
  check(120, sets, fc.constantFrom(0, 1e-15, 1e-12, 1e-3, 0.1, 0.5, 1), (points, share) => {
    const half = Math.max(
      ...points.flatMap((point) => point.map((value, k) => Math.abs(value / 2 - points[0][k] / 2))),
    );
    const result = approximateHull(points, { distance: share * half });
    expect(result.error).toBeLessThanOrEqual(share * half);
    expectTrueBound(points, result);
  });
});

test('by budget: the budget is kept, and no point is further than the error', () => {
  check(120, sets, fc.integer({ min: 1, max: 6 }), (points, maxVertices) => {
    const result = approximateHull(points, { maxVertices });
    expect(result.hull.vertices.length).toBeLessThanOrEqual(maxVertices);
    expectTrueBound(points, result);
  });
});

test('a budget that holds the exact hull gives it', () => {
  check(60, hardPoints({ dimension: [2, 3, 4, 5], family: 'small-integers' }), (points) => {
    const { vertices } = convexHull(points);
    const { hull, error } = approximateHull(points, { maxVertices: vertices.length });
    expect([hull.vertices, error]).toEqual([vertices, 0]);
  });
});
