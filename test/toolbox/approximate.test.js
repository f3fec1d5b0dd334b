import { expect, test } from 'vitest';
import { approximateHull, convexHull } from '../../src/index.js';
import { generatePoints } from '../../src/testing/index.js';
import { chunks } from '../helpers.js';
import { cube, expectRefusal, lattice, moved, parse } from '../hull/solids.js';

function distanceToEdge([x, y], [ax, ay], [bx, by]) {
  const share = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
  const t = Math.max(0, Math.min(1, share));
  return Math.hypot(x - ax - t * (bx - ax), y - ay - t * (by - ay));
}

test('a point near the planes of a thin hull, but far past its tip, is not left out', () => {
  const { hull, error } = approximateHull(parse('0 0.001, 0 -0.001, 10 0, 20 0.0005, -30 0'), { distance: 0.01 });
  expect([...hull.vertices]).toEqual([3, 4]);
  expect(error).toBeCloseTo(0.0013, 9);
});

test.each([2 ** -1060, 1, 2 ** 1000])('the error is the true distance at the scale %d', (scale) => {
  const points = moved(parse('0 0, 8 0, 4 3, 4 -1'), (value) => value * scale);
  const { hull, error } = approximateHull(points, { maxVertices: 3 });
  expect([...hull.vertices]).toEqual([0, 1, 2]);
  expect(error / scale).toBeGreaterThanOrEqual(1);
  expect(error / scale).toBeLessThan(1.001);
});

test.each([{ distance: 1e-5 }, { maxVertices: 400 }])(
  'with many vertices the error stays true and tight: %j',
  (options) => {
    const points = chunks(generatePoints('sphere', 1500, { dimension: 2, seed: 1 }), 2);
    const { hull, error } = approximateHull(points, options);
    const ring = chunks(hull.coordinates, 2);
    const distances = points.map((p) =>
      Math.min(...ring.map((corner, i) => distanceToEdge(p, corner, ring.at(i - 1)))),
    );
    expect(error).toBeGreaterThanOrEqual(Math.max(...distances));
    expect(error).toBeLessThan(1.05 * Math.max(...distances));
    expect(ring.length).toBeLessThan(700);
  },
);

test('six dimensions need few vertices', () => {
  const points = generatePoints('cube', 2000, { dimension: 6, seed: 1 });
  const { hull, error } = approximateHull(points, { dimension: 6, distance: 0.25 });
  expect(error).toBeLessThanOrEqual(0.25);
  expect(hull.vertices.length).toBeLessThan(100);
});

test('the hull is exact where nothing has to be left out', () => {
  for (const [points, options] of [
    [[], { maxVertices: 1 }],
    [parse('1 2, 1 2'), { distance: 1 }],
    [lattice(3, 4), { distance: 0 }],
    [lattice(4, 4), { distance: 0.01 }],
    [lattice(4, 4), { maxVertices: 16 }],
  ]) {
    const { hull, error } = approximateHull(points, options);
    expect([hull.vertices, error]).toEqual([convexHull(points).vertices, 0]);
  }
});

test.each([
  [undefined, /given neither/],
  [{ distance: 1, maxVertices: 4 }, /given both/],
  [{ distance: -1 }, /distance is -1/],
  [{ distance: NaN }, /distance is NaN/],
  [{ maxVertices: 0 }, /maxVertices is 0/],
  [{ maxVertices: 4.5 }, /maxVertices is 4.5/],
  [{ maxvertices: 4 }, /no option "maxvertices"/],
])('the options %j are refused', (options, message) => {
  expectRefusal(() => approximateHull(cube(3), options), 'INVALID_OPTION', message);
});

test('bad points and too many facets are refused', () => {
  expectRefusal(() => approximateHull(parse('0 0, NaN 1'), { distance: 1 }), 'INVALID_INPUT', /point 1 is NaN/);
  expectRefusal(() => approximateHull(cube(3), { distance: 0.1, maxFacets: 6 }), 'LIMIT', /maxFacets/);
});
