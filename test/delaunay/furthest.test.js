import { expect, test } from 'vitest';
import { skipInteriorSites } from '../../src/delaunay/interior-sites.js';
import { convexHull, delaunay } from '../../src/index.js';
import { generatePoints } from '../../src/testing/index.js';

const SHAPES = {
  'a ball': (value) => value,
  'a ball with many equal coordinates': (value) => Math.round(value * 40),
  'a ball whose extent overflows': (value) => value * 1.7e308,
  'a ball of subnormal numbers': (value) => value * 1e-320,
};
const ball = (count, dimension) => {
  const points = generatePoints('ball', count, { dimension, seed: 3 });
  const largest = points.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return points.map((value) => value / largest);
};

test.each(Object.keys(SHAPES))('no vertex of %s is skipped', (shape) => {
  for (const dimension of [2, 3]) {
    const points = ball(3000, dimension).map(SHAPES[shape]);
    const skipped = new Uint8Array(3000);
    skipInteriorSites(points, dimension, skipped);
    expect([...convexHull(points, { dimension }).vertices].filter((vertex) => skipped[vertex])).toEqual([]);
  }
});

test.each([2, 3])('most of a large %i-d ball is skipped', (dimension) => {
  const skipped = new Uint8Array(50_000);
  skipInteriorSites(ball(50_000, dimension), dimension, skipped);
  expect(skipped.reduce((sum, flag) => sum + flag)).toBeGreaterThan(25_000);
});

test.each([2, 3, 4])('the furthest-site vertices of a large %i-d cloud are those of its hull', (dimension) => {
  const points = generatePoints('cube', 15_000, { dimension, seed: 3 });
  const { vertices } = convexHull(points, { dimension });
  expect(delaunay(points, { dimension, furthest: true }).vertices).toEqual(vertices.toSorted());
});
