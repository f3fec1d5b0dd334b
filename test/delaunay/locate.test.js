import { describe, expect, test } from 'vitest';
import { orientation } from '../../predicates/index.js';
import { boundaryCone } from '../../src/delaunay/locate/boundary-cone.js';
import { Walker } from '../../src/delaunay/locate/walker.js';
import { convexHull, delaunay } from '../../src/index.js';
import { Cloud } from '../../src/points/cloud.js';
import { seededRandom } from '../../src/testing/random.js';
import { cloud, lattice, rows } from './shapes.js';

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

/** The sides of ridges that these queries ask for, after a first query. */
function ridgeTests(mesh, queries) {
  const { isBeyond } = Walker.prototype;
  let count = 0;
  mesh.locate([...mesh.points.subarray(0, mesh.dimension)]);
  Walker.prototype.isBeyond = function (simplex, corner) {
    count++;
    return isBeyond.call(this, simplex, corner);
  };
  try {
    for (const query of queries) mesh.locate(query);
  } finally {
    Walker.prototype.isBeyond = isBeyond;
  }
  return count;
}

describe.each(Object.entries(THIN))('sites on %s', (_, sites) => {
  const mesh = delaunay(sites);
  const queries = queriesAmong(sites, 2000);

  test('cost a query at most six times the tests that random sites do', () => {
    const scattered = cloud('cube', sites.length, mesh.dimension);
    const usual = ridgeTests(delaunay(scattered), queriesAmong(scattered, 2000));
    expect(ridgeTests(mesh, queries)).toBeLessThan(6 * usual);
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
  const sites = lattice(4, dimension).filter((site) => site.reduce((sum, value) => sum + value) <= 4);
  const { points, simplices, neighbors } = delaunay(sites);
  const shadow = new Cloud(points, dimension);
  const complex = { corners: Int32Array.from(simplices), neighbors };
  const cone = new Walker(shadow, boundaryCone(new Walker(shadow, complex).lift, complex));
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
  const sites = lattice(side, dimension);
  const queries = queriesAmong(sites, 400);
  const [forward, backward] = [delaunay(sites), delaunay(sites)];
  const answers = queries.map((query) => forward.locate(query));
  expect(queries.toReversed().map((query) => backward.locate(query))).toEqual(answers.toReversed());
  expect(answers.filter((found, i) => found < 0 && i % 4 !== 2)).toEqual([]);
});

test('sites as large as doubles get are located', () => {
  const sites = lattice(12, 2).map((site) => site.map((value) => Number.MAX_VALUE - value * 2 ** 971));
  const mesh = delaunay(sites);
  sites.forEach((site, index) => expect(rows(mesh.simplices, 3)[mesh.locate(site)]).toContain(index));
});
