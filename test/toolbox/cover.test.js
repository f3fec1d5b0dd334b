import { expect, test } from 'vitest';
import { approximateHull, convexHull } from '../../src/index.js';
import { generatePoints } from '../../src/testing/index.js';
import { chunks } from '../helpers.js';
import { cube, expectRefusal, lattice } from '../hull/solids.js';

const sphere = (count, dimension) => chunks(generatePoints('sphere', count, { dimension, seed: 1 }), dimension);
const circle = Array.from({ length: 360 }, (_, i) => [Math.cos((i * Math.PI) / 180), Math.sin((i * Math.PI) / 180)]);
const turned = ([x, y, z]) => [0.36 * x + 0.48 * y - 0.8 * z, 0.6 * y - 0.8 * x, 0.48 * x + 0.64 * y + 0.6 * z];
const noisyBox = lattice(3, 6).map(([x, y, z]) => turned([x, 2 * y, 3 * z]).map(Math.fround));

function coverOf(points, options) {
  const result = approximateHull(points, { ...options, cover: true });
  const { hull, error } = result;
  expect(hull.containsAll(points)).not.toContain(0);
  expect(convexHull(hull.coordinates, { dimension: hull.dimension }).containsAll(points)).not.toContain(0);
  expect([...hull.vertices]).toEqual([...hull.vertices.keys()]);
  expect(hull.vertices.length).toBeLessThanOrEqual(options.maxVertices ?? Infinity);
  expect(error).toBeLessThanOrEqual(options.distance ?? Infinity);
  return result;
}

test.each([3, 4, 7, 16])('a circle gets about the regular polygon of %i corners', (maxVertices) => {
  const { hull, error } = coverOf(circle, { maxVertices });
  expect(hull.volume / (maxVertices * Math.tan(Math.PI / maxVertices))).toBeLessThan(1.002);
  expect(error).toBeLessThan(1.5 * (1 / Math.cos(Math.PI / maxVertices) - 1));
});

// The regular tetrahedron and icosahedron about a ball have 3.308 and 1.207 times its volume.
test.each([
  [4, 3.33],
  [12, 1.25],
  [32, 1.09],
  [255, 1.015],
])('a ball with %i corners gets at most %d times its volume', (maxVertices, ratio) => {
  const points = sphere(3000, 3);
  expect(coverOf(points, { maxVertices }).hull.volume / convexHull(points).volume).toBeLessThan(ratio);
});

test.each([
  ['a sliver', ([x, y, z]) => turned([x, y * 1e-3, z * 1e-9])],
  ['far from the origin', (point) => point.map((value) => value + 1e9)],
  ['axes of unlike scales', ([x, y, z]) => [x * 1e300, y * 1e-300, z]],
])('%s is covered as tightly', (_, place) => {
  const points = sphere(500, 3).map(place);
  expect(coverOf(points, { maxVertices: 32 }).hull.volume / convexHull(points).volume).toBeLessThan(1.09);
});

test('a box with noisy faces gets that box', () => {
  const { hull, error } = coverOf(noisyBox, { maxVertices: 8 });
  expect(hull.volume / 750).toBeCloseTo(1, 4);
  expect(error).toBeLessThan(1e-4);
  for (const budget of [{ maxVertices: 8 }, { maxVertices: 20 }, { distance: 0.01 }]) {
    const merged = coverOf(noisyBox, { ...budget, mode: 'merged', tolerance: 1e-4 }).hull;
    expect([merged.mode, merged.tolerance, merged.vertices.length, merged.facets.length]).toEqual([
      'merged',
      1e-4,
      8,
      6,
    ]);
  }
});

test('a merged inner hull has the indices of the points, and counts what it drops', () => {
  const { hull, error } = approximateHull(noisyBox, { maxVertices: 12, mode: 'merged', tolerance: 1e-4 });
  expect([...hull.coordinates]).toEqual([...hull.vertices].flatMap((vertex) => noisyBox[vertex]));
  expect([hull.facets.length, error > 0, error < 1e-5]).toEqual([6, true, true]);
});

test('a distance gets about the fewest corners', () => {
  // A regular polygon needs 23.
  expect(coverOf(circle, { distance: 0.01 }).hull.vertices.length).toBeLessThanOrEqual(24);
  const points = sphere(1000, 3);
  const inner = approximateHull(points, { distance: 0.05 }).hull;
  expect(coverOf(points, { distance: 0.05 }).hull.vertices.length).toBeLessThanOrEqual(inner.vertices.length);
});

test('a hull within the budget is its own cover', () => {
  for (const points of [lattice(3, 3), lattice(2, 3), [[5], [1], [3]], [[1, 2]], []]) {
    for (const budget of [{ maxVertices: 8 }, { distance: 0 }]) {
      const { hull, error } = coverOf(points, budget);
      expect([hull.volume, hull.vertices.length, error]).toEqual([
        convexHull(points).volume,
        convexHull(points).vertices.length,
        0,
      ]);
    }
  }
});

const whole = circle.map((point) => point.map((value) => Math.round(1000 * value)));

test.each([
  ['level', circle.map(([x, y]) => [x, 0.1, y])],
  ['with two equal coordinates', circle.map(([x, y]) => [x, x, y])],
  ['of whole numbers', whole.map(([x, y]) => [3 * x + y, x - 7 * y, 5 * x + 2 * y + 1])],
  ['in 5-d', whole.map(([x, y]) => [x, y, x + y, 4, x - y])],
])('a polygon %s stays flat', (_, points) => {
  const { hull } = coverOf(points, { maxVertices: 6 });
  expect([hull.rank, hull.vertices.length]).toEqual([2, 6]);
  expect(hull.surface / convexHull(points).surface).toBeLessThan(1.25);
});

test.each([
  [1e-6, (value) => value],
  [1e-2, Math.fround],
])('a polygon that rounding has bent becomes a solid thinner than %d', (thickness, round) => {
  const points = circle.map(([x, y]) => turned([x, y, 0]).map(round));
  const { hull, error } = coverOf(points, { maxVertices: 17 });
  expect(hull.rank).toBe(3);
  expect(hull.volume).toBeLessThan(thickness);
  expect(error).toBeLessThan(0.03);
});

test.each([
  [cube(3), { maxVertices: 3 }, 'INVALID_OPTION', /needs at least 4/],
  [circle, { maxVertices: 2 }, 'INVALID_OPTION', /needs at least 3/],
  [circle.map(([x, y]) => [x, x, y]), { maxVertices: 1 }, 'INVALID_OPTION', /needs at least 3/],
  [
    [
      [0, 0, 0],
      [1, 2, 3],
    ],
    { maxVertices: 1 },
    'INVALID_OPTION',
    /needs at least 2/,
  ],
  [cube(4), { maxVertices: 8 }, 'INVALID_INPUT', /2-d and 3-d, and these points span 4/],
  [cube(3), {}, 'INVALID_OPTION', /neither/],
  [cube(3), { maxVertices: 8, cover: 1 }, 'INVALID_OPTION', /cover is 1/],
  [cube(3), { maxVertices: 8, tolerance: 1 }, 'INVALID_OPTION', /Exact mode has no tolerance/],
  [circle.map((point) => point.map((value) => value * 1.7e308)), { maxVertices: 3 }, 'LIMIT', /beyond the range/],
])('refusal %#', (points, options, code, message) => {
  expectRefusal(() => approximateHull(points, { cover: true, ...options }), code, message);
});
