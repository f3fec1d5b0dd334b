import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { convexHull, verify } from '../src/index.js';
import { hardPoints, hullProperty } from '../src/testing/index.js';
import { ascending, chunks, times } from '../test/helpers.js';
import { check, seeded } from './check.js';
import * as oracle from './oracle/index.js';
import { agreedHulls, KERNELS, outline } from './strategies.js';
import { below, midRange, onHyperplane, randoms, scaled } from './inputs.js';

describe('the oracle accepts the hull', () => {
  const judge = (points) => {
    const hull = convexHull(points);
    oracle.assertExactHull(points, hull);
    oracle.assertBands(points, hull);
  };

  test.each([
    [1, 50, 8],
    [2, 200, 20],
    [3, 130, 14],
    [4, 40, 11],
    [5, 15, 9],
  ])('in %i dimensions', (dimension, runs, maxPoints) => {
    check(runs, hardPoints({ dimension, family: midRange, minPoints: dimension, maxPoints }), judge);
  });

  test('at extreme exponents', () => {
    check(20, hardPoints({ dimension: [1, 2], family: 'extreme-exponents', maxPoints: 6 }), judge);
    check(5, hardPoints({ dimension: 3, family: 'extreme-exponents', minPoints: 4, maxPoints: 5 }), judge);
  });
});

test('the hull is the one that trying every plane finds', () => {
  check(80, hardPoints({ dimension: [2, 3, 4], family: midRange, minPoints: 5, maxPoints: 8 }), (points) => {
    const { rank, vertices, facets } = oracle.bruteForceHull(points);
    const found = outline(convexHull(points));
    assert.deepEqual({ ...found, vertices: ascending(found.vertices) }, { rank, vertices, facets });
  });
});

test.each([
  [2, 300, 40],
  [3, 250, 40],
  [[1, 4, 5], 60, 14],
])(
  'in %j dimensions it verifies, and survives shuffling, duplicates, scaling and its own hull',
  (dimension, runs, n) => {
    fc.assert(hullProperty(convexHull, { dimension, maxPoints: n, flat: true }), seeded(runs));
  },
);

test('the tuned and general kernels agree, with and without the cull', () => {
  check(200, hardPoints({ dimension: [2, 3], maxPoints: 60 }), (points) => void agreedHulls(points));
});

test.each([2, 3, 4, 5])('in %i dimensions a slanted face stays one facet, however its differences round', (d) => {
  const scales = fc.constantFrom(1, 1, 2 ** -99, 2 ** 99, 2 ** -350, 2 ** 900);
  check(1000 / d ** 2, randoms, fc.constantFrom(0, 4, 12, 70), scales, (random, spread, scale) => {
    const base = scaled(onHyperplane(d, d < 4 ? 30 : 12, spread, random), scale);
    const flat = convexHull(base);
    assert.equal(flat.rank, d - 1);
    const [hull] = agreedHulls([...base, times(d, () => random() * scale)], KERNELS);
    assert.deepEqual(ascending(hull.vertices), [...ascending(flat.vertices), base.length]);
    assert.equal(hull.facets.length, flat.facets.length + 1);
  });
});

describe('locate', () => {
  test('agrees with the oracle, for the points and for those that were left out', () => {
    check(60, hardPoints({ dimension: [1, 2, 3, 4], family: midRange, minPoints: 5, maxPoints: 8 }), (points) => {
      const { boundary } = oracle.bruteForceHull(points);
      const hull = convexHull(points);
      const names = new Set(boundary.map((index) => points[index].join()));
      for (const point of points) assert.equal(hull.locate(point), names.has(point.join()) ? 'boundary' : 'inside');
    });
  });

  test('finds a point outside exactly when adding it changes the hull', () => {
    check(200, hardPoints({ dimension: [2, 3, 4], minPoints: 8, maxPoints: 24 }), (points) => {
      const kept = points.slice(4);
      const hull = convexHull(kept);
      for (const query of points.slice(0, 4)) {
        assert.equal(hull.contains(query), !convexHull([...kept, query]).vertices.includes(kept.length));
      }
    });
  });
});

test('the volume is that of the cones over the boundary, to twelve digits', () => {
  check(100, hardPoints({ dimension: [2, 3, 4], family: midRange, minPoints: 5, maxPoints: 9 }), (points) => {
    const { dimension, rank, simplices, volume } = convexHull(points);
    if (rank < dimension) return assert.equal(volume, 0);
    const exact = points.map(oracle.exactPoint);
    const cones = chunks(simplices, rank).map((simplex) => [0, ...simplex].map((index) => exact[index]));
    const total = oracle.sum(cones.map((cone) => oracle.determinant(oracle.edges(cone))));
    const expected = total.toNumber() / [1, 1, 2, 6, 24][rank];
    assert.ok(Math.abs(volume - expected) <= 1e-12 * expected + 1e-320, `${volume} is not ${expected}`);
  });
});

test('verify accepts the hull of some of the points exactly when it is the hull of all', () => {
  check(300, hardPoints({ dimension: [2, 3, 4], minPoints: 6, maxPoints: 16 }), randoms, (points, random) => {
    const [extra] = points.toSpliced(0, below(points.length, random));
    const kept = points.filter((point) => point !== extra);
    const { dimension, simplices, rank, vertices } = convexHull(kept);
    if (rank < 1) return;
    const all = [...kept, extra];
    const isSame = ascending(convexHull(all).vertices).join() === ascending(vertices).join();
    assert.equal(verify({ dimension, rank, simplices }, all).ok, isSame);
  });
});
