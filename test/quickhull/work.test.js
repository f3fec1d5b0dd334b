// A broken filter, cull or choice of point still gives the right hull, only slowly. These hold the counts of work.
import { expect, test } from 'vitest';
import { agreedHulls } from '../../property-tests/strategies.js';
import { exactHull } from '../../src/hull/convex-hull.js';
import { convexHull, verify } from '../../src/index.js';
import { generatePoints } from '../../src/testing/index.js';
import { simplex } from '../hull/solids.js';

const ball = (count, dimension) => generatePoints('ball', count, { dimension });

test.each([2, 3, 4, 6])('in %i dimensions the filters settle every sign of random points', (dimension) => {
  expect(convexHull(ball(300, dimension), { dimension }).stats.exactSigns).toBe(0);
});

test.each([
  [2, 1],
  [3, 1.3],
  [4, 1.3],
])('in %i dimensions the furthest points are nearly all vertices', (dimension, most) => {
  const { vertices, stats } = exactHull(ball(5000, dimension), { dimension }, { kernel: 'tuned', cull: 'never' });
  expect(stats.processedPoints).toBeLessThanOrEqual(most * vertices.length);
});

test.each([
  [2, 0.98],
  [3, 0.92],
])('in %i dimensions the cull drops nearly all of a ball', (dimension, share) => {
  expect(convexHull(ball(200_000, dimension), { dimension }).stats.culledPoints).toBeGreaterThan(share * 200_000);
});

test('a horizon of a thousand edges outgrows the first workspace', () => {
  const rim = Array.from({ length: 3000 }, (_, i) => [Math.cos(i / 478), Math.sin(i / 478), 0]);
  const points = [[1e-12, 0, 1], [0, 1e-12, 1], [-1e-12, -1e-12, 1], ...rim];
  const [hull] = agreedHulls(points);
  expect(hull.vertices).toHaveLength(points.length);
  expect(verify(hull, points).faults).toEqual([]);
});

test.each([3, 4])('in %i dimensions a simplex and one inner point are counted as such', (dimension) => {
  const { stats } = convexHull([...simplex(dimension), Array(dimension).fill(0.1)]);
  expect(stats).toMatchObject({ processedPoints: dimension + 1, createdFacets: dimension + 1 });
  expect(stats.distanceTests).toBeGreaterThanOrEqual(dimension + 1);
});

test("no cull is tried on a box's surface, which would take a sample's hull for nothing", () => {
  const { stats } = convexHull(generatePoints('cube-surface', 20_000, { rotate: true }), {
    dimension: 3,
    mode: 'merged',
  });
  expect(stats.processedPoints).toBeLessThan(250);
});

test('a low 4-d pyramid over 400 nearly coplanar points has a sound hull', () => {
  const sphere = generatePoints('sphere', 400, { dimension: 3 });
  const base = Array.from({ length: 400 }, (_, i) => [
    ...sphere.subarray(3 * i, 3 * i + 3),
    -1e-6 * sphere[3 * i] ** 2,
  ]);
  const points = [...base, [0, 0, 0, 1e-3], [1e-9, 0, 0, 1e-3], [0, 1e-9, 0, 1e-3]];
  expect(verify(convexHull(points), points).faults).toEqual([]);
});
