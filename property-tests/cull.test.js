// The cull never drops a vertex, and refuses a bad coordinate by its true index.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exactHull } from '../src/hull/convex-hull.js';
import { convexHull } from '../src/index.js';
import { largeSampleSize, RUN_POINTS, runStarts } from '../src/quickhull/cull/sample.js';
import { toTuples } from '../src/testing/generate.js';
import { distributions, generatePoints } from '../src/testing/index.js';
import { sumOf, times } from '../test/helpers.js';
import { check } from './check.js';
import { below, randoms } from './inputs.js';

/** The number of points that the cull dropped, once it is seen to have dropped no vertex. */
function culledSafely(points) {
  const [culled, whole] = ['always', 'never'].map((cull) => exactHull(points, {}, { kernel: 'tuned', cull }));
  assert.deepEqual(culled.vertices, whole.vertices);
  return culled.stats.culledPoints;
}

describe.each([2, 3])('in %i dimensions the cull keeps', (d) => {
  test('vertices that stand an ulp proud of a face, on the lines of its grid and between them', () => {
    let culled = 0;
    const places = fc.constantFrom([1, 0], [0.1, 0.3], [1 / 3, -7], [1, 2 ** 30], [1e-200, 0], [1e200, 1e201]);
    check(50, randoms, places, fc.constantFrom(8, 64, 1000), fc.boolean(), (random, [step, offset], lines, isBox) => {
      const onFace = () => {
        const point = times(d, () => (2 * below(lines + 1, random)) / lines - 1);
        if (isBox) return point.with(below(d, random), random() < 0.5 ? 1 : -1);
        const rest = 1 - point.slice(1).reduce((sum, value) => sum + Math.abs(value), 0);
        return rest < 0 ? onFace() : point.with(0, random() < 0.5 ? rest : -rest);
      };
      // Few points are proud, so that the sample's hull is often the plain solid.
      const size = () => (random() < 0.01 ? 1 + 2 ** -52 * (1 + below(3, random)) : random() < 0.3 ? random() : 1);
      const points = times(700, onFace).map((point) => {
        const factor = size();
        return point.map((value) => value * factor * step + offset);
      });
      culled += culledSafely(points);
    });
    expect(culled).toBeGreaterThan(1000);
  });

  test('the vertices of every distribution, however thin it is made', () => {
    let culled = 0;
    const thickness = fc.constantFrom(1, 1, 0.05, 1e-3, 1e-8, 1e-15);
    check(100, fc.constantFrom(...distributions), fc.nat(), thickness, fc.boolean(), (name, seed, thin, rotate) => {
      const cloud = toTuples(generatePoints(name, 600, { dimension: d, seed, rotate }), d);
      culled += culledSafely(cloud.map(([x, y, ...rest]) => [x, x + thin * y, ...rest]));
    });
    expect(culled).toBeGreaterThan(1000);
  });

  test('a far point, and refuses one that is not finite, wherever it stands', () => {
    const cloud = generatePoints('ball', 20_000, { dimension: d });
    expect(convexHull(cloud, { dimension: d }).stats.culledPoints).toBeGreaterThan(10_000);
    const far = fc.constantFrom(0.6, -0.6, 2 ** 32, -(2 ** 32), 1e308, -1e308, NaN, Infinity, -Infinity);
    check(40, fc.noBias(fc.nat(19_999)), fc.nat(d - 1), far, (index, axis, value) => {
      const hullOf = () => convexHull(cloud.with(index * d + axis, value), { dimension: d });
      if (Number.isFinite(value)) assert.ok(hullOf().vertices.includes(index));
      else assert.throws(hullOf, { code: 'INVALID_INPUT', message: new RegExp(`${axis} of point ${index} `) });
    });
  });
});

test('survivors that are reduced on the way keep their indices, and the first of equal points', () => {
  const count = 150_000;
  const half = generatePoints('cube-surface', count, { dimension: 2, noise: 1e-9 });
  const twice = new Float64Array(4 * count);
  twice.set(half);
  twice.set(half, 2 * count);
  const expected = exactHull(half, { dimension: 2 }, { kernel: 'tuned', cull: 'never' }).vertices;
  expect(convexHull(twice, { dimension: 2 }).vertices).toEqual(expected);
});

describe.each([2, 3])('in %i dimensions the cull by a second, larger sample', (d) => {
  const count = 200_003;
  const verticesOf = (points, cull) => exactHull(points, { dimension: d }, { kernel: 'tuned', cull }).vertices;

  test.each(['ball', 'grid', 'lens', 'cube-surface'])('keeps the vertices of a %s', (name) => {
    const points = generatePoints(name, count, { dimension: d });
    expect(verticesOf(points, 'auto')).toEqual(verticesOf(points, 'never'));
  });

  test('names a bad point by its own index, though a sample meets it first', () => {
    const points = generatePoints('cube', count, { dimension: d });
    const [start] = runStarts(count, Math.floor(largeSampleSize(count) / RUN_POINTS), RUN_POINTS).slice(-1);
    points[d * (start + 5) + 1] = NaN;
    expect(() => verticesOf(points, 'auto')).toThrow(`1 of point ${start + 5} `);
  });
});

describe.each([4, 5])('in %i dimensions the cull by an inscribed ball or cube keeps', (d) => {
  const runs = d === 4 ? 30 : 6;

  test('vertices that stand an ulp proud of the middle of a face, where the solids touch it', () => {
    let culled = 0;
    const places = fc.constantFrom([1, 0], [0.1, 0.3], [1, 2 ** 30], [1e-200, 0], [1e200, 1e201]);
    check(runs, randoms, places, fc.constantFrom(2 ** -52, 1e-6, 1e-4), (random, [step, offset], rise) => {
      const corners = times(2 ** d, (i) => times(d, (axis) => 2 * ((i >> axis) & 1) - 1));
      const inner = times(200, () => times(d, () => 2 * random() - 1));
      // Each peak is near the direction of a longer point, which the sample takes instead. Both ends of an axis have one.
      const onFaces = times(2 * d, (face) => {
        const middle = times(d, (axis) => (axis === face >> 1 ? 2 * (face & 1) - 1 : 0));
        return [middle.map((value) => value * (1 + rise)), middle.map((value) => value || 0.2)];
      });
      const points = [...corners, ...inner, ...onFaces.flat()];
      culled += culledSafely(points.map((point) => point.map((value) => value * step + offset)));
    });
    expect(culled).toBeGreaterThan(100 * runs);
  });

  test('the vertices of every distribution, however thin it is made', () => {
    let culled = 0;
    const thickness = fc.constantFrom(1, 1, 1, 0.5, 1e-8);
    check(runs, fc.constantFrom(...distributions), fc.nat(), thickness, (name, seed, thin) => {
      const cloud = toTuples(generatePoints(name, d === 4 ? 300 : 100, { dimension: d, seed }), d);
      // A cull that drops less than an eighth is given up, so some points are added deep inside.
      const middle = times(d, (axis) => sumOf(cloud.map((point) => point[axis])) / cloud.length);
      const deep = cloud.slice(0, cloud.length / 2).map((point) => point.map((x, k) => 0.2 * x + 0.8 * middle[k]));
      culled += culledSafely([...cloud, ...deep].map(([x, y, ...rest]) => [x, (1 - thin) * x + thin * y, ...rest]));
    });
    expect(culled).toBeGreaterThan(0);
  });
});

test.each(['exact', 'merged'])('in %s mode most of a 4-d ball is culled, and a bad point is named', (mode) => {
  const cloud = generatePoints('ball', 20_000, { dimension: 4 });
  const hull = convexHull(cloud, { dimension: 4, mode });
  expect(hull.stats.culledPoints).toBeGreaterThan(12_000);
  expect(hull.vertices).toEqual(exactHull(cloud, { dimension: 4 }, { kernel: 'tuned', cull: 'never' }).vertices);
  expect(() => convexHull(cloud.with(4 * 777 + 2, NaN), { dimension: 4, mode })).toThrow('2 of point 777 ');
});
