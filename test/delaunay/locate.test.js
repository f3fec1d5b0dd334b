import { describe, expect, test } from 'vitest';
import { orientation } from '../../predicates/index.js';
import { boundaryCone } from '../../src/delaunay/locate/boundary-cone.js';
import { FilteredWalk } from '../../src/delaunay/locate/filtered-walk.js';
import { Walker } from '../../src/delaunay/locate/walker.js';
import { convexHull, delaunay, HullError } from '../../src/index.js';
import { Cloud } from '../../src/points/cloud.js';
import { seededRandom } from '../../src/testing/random.js';
import { chunks } from '../helpers.js';
import { cloud, grid } from './shapes.js';

const along = (count, place) => Array.from({ length: count }, (_, i) => place(i / count, i % 2));
const turned = ([x, y]) => [0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y];
const circle = (count) => along(count, (t) => [Math.cos(2 * Math.PI * t), Math.sin(2 * Math.PI * t)]);

const THIN = {
  'a parabola': along(6000, (t) => [t, t * t]),
  'two lines': along(6000, (t, odd) => [t, odd]),
  'two rounded lines': along(6000, (t, odd) => turned([t, odd])),
  'a circle and its centre': [[0, 0], ...circle(6000)],
  'two skew lines': along(500, (t, odd) => (odd ? [t, 0.5, 0] : [0.5, t, 1])),
  'the moment curve': along(400, (t) => [t, t * t, t * t * t]),
};

/** Points of the sites' box, sites, points beside sites, and midpoints of two sites. */
function queriesAmong(sites, count) {
  const random = seededRandom(1);
  const pick = () => sites[Math.floor(random() * sites.length)];
  const kinds = [
    (site) => site.map((_, k) => pick()[k]),
    (site) => site,
    (site) => site.map((value) => value + (random() - 0.5) * 1e-6),
    (site, other) => site.map((value, k) => value / 2 + other[k] / 2),
  ];
  return Array.from({ length: count }, (_, i) => kinds[i % kinds.length](pick(), pick()));
}

/** The tests of ridges that some work makes. A filtered step tests every ridge of its simplex. */
function testsDuring(work) {
  const { isBeyond } = Walker.prototype;
  const { walk } = FilteredWalk.prototype;
  let count = 0;
  Walker.prototype.isBeyond = function (simplex, corner) {
    count++;
    return isBeyond.call(this, simplex, corner);
  };
  FilteredWalk.prototype.walk = function (...parameters) {
    const found = walk.apply(this, parameters);
    count += this.steps * (this.rank + 1);
    return found;
  };
  try {
    work();
  } finally {
    Walker.prototype.isBeyond = isBeyond;
    FilteredWalk.prototype.walk = walk;
  }
  expect(count).toBeGreaterThan(0);
  return count;
}

/** The tests that these queries make, once queries between the first and the last site have had the tree of starts grown. */
function ridgeTests(mesh, queries) {
  const ends = [mesh.points.slice(0, mesh.dimension), mesh.points.slice(-mesh.dimension)];
  for (let i = 0; i < mesh.simplices.length / 8; i++) mesh.locate(ends[i % 2]);
  return testsDuring(() => queries.forEach((query) => mesh.locate(query)));
}

describe.each(Object.entries(THIN))('sites on %s', (_, sites) => {
  const mesh = delaunay(sites);
  const queries = queriesAmong(sites, 2000);

  test('cost a query at most six times the tests that random sites do', () => {
    const scattered = cloud('cube', sites.length, mesh.dimension);
    const usual = ridgeTests(delaunay(scattered), queriesAmong(scattered, 2000));
    expect(ridgeTests(mesh, queries)).toBeLessThan(6 * usual);
  });

  test('give a batch the answers of single queries, by no more than sixty tests each', () => {
    const batch = queriesAmong(sites, 20_000);
    const fresh = delaunay(sites);
    let found;
    expect(testsDuring(() => (found = fresh.locateAll(batch)))).toBeLessThan(
      60 * batch.length + 4 * mesh.simplices.length,
    );
    expect([...found.subarray(0, 2000)]).toEqual(queries.map((query) => mesh.locate(query)));
  });

  test('give a simplex that holds the point, just if their hull does', () => {
    const hull = convexHull(sites);
    const size = mesh.dimension + 1;
    for (const query of queries.slice(0, 400)) {
      const found = mesh.locate(query);
      expect(found >= 0).toBe(hull.contains(query));
      if (found < 0) continue;
      const corners = Array.from(mesh.simplices.subarray(found * size, (found + 1) * size), (site) => sites[site]);
      expect(corners.every((_, k) => orientation(corners.with(k, query)) >= 0)).toBe(true);
    }
  });
});

test.each([1, 2, 3, 4])('the cone over a boundary with flat sides holds what the hull does in %i-d', (dimension) => {
  const sites = grid(4, dimension).filter((site) => site.reduce((sum, value) => sum + value) <= 4);
  const { points, simplices, neighbors } = delaunay(sites);
  const projection = new Cloud(points, dimension);
  const complex = { corners: Int32Array.from(simplices), neighbors };
  const cone = new Walker(projection, boundaryCone(new Walker(projection, complex).lift, complex));
  const hull = convexHull(sites);
  for (const query of queriesAmong(sites, 300)) expect(cone.locate(query) >= 0).toBe(hull.contains(query));
});

test('points just outside the moment curve are refused without a walk to the boundary', () => {
  const sites = along(800, (t) => [t, t * t, t * t * t]);
  const outside = sites.slice(1).map(([x, y, z]) => [x, y - 1e-9, z]);
  expect(ridgeTests(delaunay(sites), outside)).toBeLessThan(150 * outside.length);
});

test('queries that come in order cost no more than others', () => {
  const sites = THIN['a parabola'];
  const inOrder = along(300, (t) => [0.5 * t, 0.6 * t * t]);
  expect(ridgeTests(delaunay(sites), inOrder)).toBeLessThan(60 * inOrder.length);
});

test.each([
  [200, 1],
  [40, 2],
  [10, 3],
  [5, 4],
  [3, 5],
])('a point that simplices share gets one answer whatever came before, on a grid of %i in %i-d', (side, dimension) => {
  const sites = grid(side, dimension);
  const queries = queriesAmong(sites, 400);
  const [forward, backward] = [delaunay(sites), delaunay(sites)];
  const answers = queries.map((query) => forward.locate(query));
  expect(queries.toReversed().map((query) => backward.locate(query))).toEqual(answers.toReversed());
  expect(answers.filter((found, i) => found < 0 && i % 4 !== 2)).toEqual([]);
});

test('sites as large as doubles get are located', () => {
  const sites = grid(12, 2).map((site) => site.map((value) => Number.MAX_VALUE - value * 2 ** 971));
  const mesh = delaunay(sites);
  sites.forEach((site, index) => expect(chunks(mesh.simplices, 3)[mesh.locate(site)]).toContain(index));
});

describe('locateAll', () => {
  const square = delaunay([0, 0, 2, 0, 2, 2, 0, 3], { dimension: 2 });
  const pairs = [
    [1, 0.5],
    [5, 5],
    [0.1, 2],
    [2, 2],
  ];

  test.each([
    ['tuples', pairs],
    ['objects', pairs.map(([x, y]) => ({ x, y }))],
    ['a flat array', pairs.flat()],
    ['a Float32Array', Float32Array.from(pairs.flat())],
    ['a Float64Array', Float64Array.from(pairs.flat())],
  ])('takes %s, and leaves them as they were', (_, points) => {
    const copy = structuredClone(points);
    expect(square.locateAll(points)).toEqual(Int32Array.from(pairs, (pair) => square.locate(pair)));
    expect(points).toEqual(copy);
  });

  test.each([
    [[0, 0, 1, NaN], /oint 1\b.*NaN/],
    [Float64Array.of(0, 0, 1, 1, Infinity, 0), /oint 2\b.*Infinity/],
    [[[0, 0], [1]], /Point 1 has 1 coordinates/],
    [[[0, 0, 0]], /Point 0 has 3 coordinates/],
    [[0, 0, 1], /3 coordinates are not a whole number of 2-d points/],
    [null, /The points are null/],
  ])('refuses %j', (points, message) => {
    expect(() => square.locateAll(points)).toThrow(message);
    expect(() => square.locateAll(points)).toThrow(HullError);
  });

  test('answers for no queries, no sites, one site, and sites of lower rank', () => {
    expect(square.locateAll([])).toEqual(new Int32Array(0));
    expect([...delaunay([]).locateAll(pairs)]).toEqual([-1, -1, -1, -1]);
    expect([...delaunay([[2, 2]]).locateAll(pairs)]).toEqual([-1, -1, -1, 0]);
    expect([
      ...delaunay([
        [0, 0],
        [3, 3],
      ]).locateAll(pairs),
    ]).toEqual([-1, -1, -1, 0]);
  });

  test.each([2, 3])('takes a few steps for each of many random queries in %i-d', (dimension) => {
    const mesh = delaunay(cloud('cube', 5000, dimension));
    const queries = cloud('ball', 5000, dimension);
    expect(testsDuring(() => mesh.locateAll(queries))).toBeLessThan(4 * dimension * (dimension + 1) * queries.length);
  });
});
