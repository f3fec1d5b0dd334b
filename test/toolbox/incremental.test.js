import { describe, expect, test } from 'vitest';
import { convexHull, IncrementalHull, verify } from '../../src/index.js';
import { generatePoints } from '../../src/testing/index.js';
import { Cloud } from '../../src/points/cloud.js';
import { newJob } from '../../src/core/job.js';
import { GrowingHull } from '../../src/toolbox/incremental/growing-hull.js';
import { chunks, times } from '../helpers.js';
import { cube, expectRefusal, lattice, parse, simplex } from '../hull/solids.js';

const onSphere = (count, dimension) => chunks(generatePoints('sphere', count, { dimension, seed: 1 }), dimension);

function streamOf(points, options) {
  const stream = new IncrementalHull(options);
  for (const point of points) stream.add([point]);
  return stream;
}

test('the rank grows from nothing, and indices count every point', () => {
  const stream = new IncrementalHull({ dimension: 3 });
  const ranks = [stream.hull().rank];
  for (const point of parse('0 0 0, -0 0 0, 1 0 0, 2 0 0, 0 2 0, 1 1 0, 0 0 2')) {
    stream.add([point]);
    ranks.push(stream.hull().rank);
  }
  expect(ranks).toEqual([-1, 0, 0, 1, 1, 2, 2, 3]);
  expect([stream.count, ...stream.hull().vertices]).toEqual([7, 0, 3, 4, 6]);
  expect(stream.hull().volume).toBeCloseTo(4 / 3, 14);
});

test('batches come in every shape, and the first one can set the dimension', () => {
  const stream = new IncrementalHull();
  stream.add([]);
  stream.add([{ x: 0, y: 0 }]);
  stream.add(Float32Array.of(1, 0, 1, 1));
  stream.add([0, 1]);
  expect([stream.hull().dimension, stream.hull().volume]).toEqual([2, 1]);
});

test('results and the stream share nothing with each other or with the caller', () => {
  const batch = Float64Array.from(cube(3).flat());
  const stream = new IncrementalHull({ dimension: 3 });
  stream.add(batch);
  batch.fill(9);
  const [early, spoilt] = [stream.hull(), stream.hull()];
  for (const name of ['vertices', 'coordinates', 'simplices', 'neighbors']) spoilt[name].fill(0);
  expect(verify(stream.hull(), cube(3)).faults).toEqual([]);
  stream.add([[5, 5, 5]]);
  expect([early.volume, early.facets.length, early.contains([2, 2, 2])]).toEqual([1, 6, false]);
  expect(stream.hull().contains([2, 2, 2])).toBe(true);
});

test('a refused batch adds nothing', () => {
  const stream = streamOf(simplex(3), { maxFacets: 20 });
  const before = stream.hull();
  expectRefusal(() => stream.add(parse('9 9 9, 1 NaN 1')), 'INVALID_INPUT', /Coordinate 1 of point 1/);
  expectRefusal(() => stream.add(parse('9 9 9, 1 1')), 'INVALID_INPUT', /Point 1 has 2 coordinates/);
  expectRefusal(() => stream.add(onSphere(100, 3).map((p) => p.map((x) => 9 * x))), 'LIMIT', /maxFacets/);
  expect([stream.count, stream.hull().vertices, stream.hull().stats]).toEqual([4, before.vertices, before.stats]);
  stream.add([[1, 1, 1]]);
  expect([...stream.hull().vertices]).toEqual([0, 1, 2, 3, 4]);
});

test('bad options are refused', () => {
  expectRefusal(() => new IncrementalHull({ dimensions: 3 }), 'INVALID_OPTION', /no option "dimensions"/);
  expectRefusal(() => new IncrementalHull({ dimension: 0 }), 'INVALID_OPTION', /dimension is 0/);
  expectRefusal(() => new IncrementalHull().add([1, 2, 3]), 'INVALID_OPTION', /need the option dimension/);
});

describe.each([
  ['a sphere', onSphere(3000, 3)],
  ['a sorted sphere', onSphere(3000, 3).sort((a, b) => a[0] - b[0])],
  ['a circle', onSphere(3000, 2)],
  ['a sorted parabola', times(3000, (i) => [i, i * i])],
  ['a cone', [[0, 0, 1], ...onSphere(3000, 2).map((point) => [...point, 0])]],
])('%s, point by point', (_, points) => {
  test('takes a few dozen signs for each', () => {
    const { vertices, stats } = streamOf(points).hull();
    expect(vertices).toEqual(convexHull(points).vertices);
    expect(stats.distanceTests / points.length).toBeLessThan(40);
  });
});

test.each([
  ['a line', times(3000, (i) => [i, 2 * i])],
  ['an edge that keeps growing', [[0, 1, 0], [0, 0, 1], ...times(3000, (i) => [i, 0, 0])]],
  ['a lattice in scan order', lattice(3, 14)],
  ['a widening square', times(3000, (i) => [i * (i & 1 ? 1 : -1), i * (i & 2 ? 1 : -1)])],
  ['a sphere within a later cube', [...onSphere(3000, 3), ...cube(3).map((p) => p.map((x) => 4 * x - 2))]],
])('few points are held after %s', (_, points) => {
  const growing = new GrowingHull(points[0].length);
  points.forEach((point, index) =>
    growing.add(new Cloud(Float64Array.from(point), point.length), index, newJob(Infinity)),
  );
  expect(growing.store.ids.length).toBeLessThan(400);
  expect(streamOf(points).hull().vertices).toEqual(convexHull(points).vertices);
});

describe('from 5-d up, a large batch', () => {
  test('keeps the facets of degenerate input whole, also after points that change nothing', () => {
    const growing = new IncrementalHull();
    growing.add(cube(10).slice(0, 512));
    growing.add(cube(10));
    growing.add([Array(10).fill(0.5), Array(10).fill(1)]);
    const hull = growing.hull();
    expect([hull.facets.length, hull.volume, hull.vertices[511], hull.vertices[512]]).toEqual([20, 1, 511, 1024]);
    expect(hull.stats.createdFacets).toBeLessThan(20_000);
  });

  test('mixes with small ones, and is refused whole', () => {
    const spike = (length, axis) => Array(5).fill(0.5).with(axis, length);
    const batches = [
      [spike(2, 0)],
      cube(5),
      [spike(3, 1)],
      [spike(0, 2)],
      cube(5).map((p) => p.map((x) => 1.5 * x)),
      [spike(9, 3)],
    ];
    const growing = new IncrementalHull({ maxFacets: 2000 });
    const seen = [];
    for (const batch of batches) {
      growing.add(batch);
      seen.push(...batch);
      const sphere = generatePoints('sphere', 500, { dimension: 5 }).map((x) => 20 * x);
      expect(() => growing.add(sphere)).toThrow(/maxFacets/);
      expect(growing.hull().vertices).toEqual(convexHull(seen).vertices);
      expect(verify(growing.hull(), seen).faults).toEqual([]);
    }
  });
});
