import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { delaunayBy } from '../src/delaunay/delaunay.js';
import { delaunay, verify } from '../src/index.js';
import { hardPoints } from '../src/testing/index.js';
import { chunks } from '../test/helpers.js';
import { check } from './check.js';
import { midRange } from './inputs.js';
import { assertDelaunay, turnOf } from './oracle/delaunay.js';
import { canonical, exactPoint } from './oracle/index.js';

/** Whole weights make ties among whole points; the others are sized to the points, so that they hide only some. */
function weightsFor(points) {
  const extent = Math.max(...points.flatMap((point) => point.map((value, k) => Math.abs(value - points[0][k]))));
  const square = Math.min(extent * extent, 1e300);
  const each = (weight) => fc.array(weight, { minLength: points.length, maxLength: points.length });
  return fc.oneof(
    fc.constant(undefined),
    each(fc.integer({ min: -2, max: 2 })),
    each(fc.integer({ min: -8, max: 8 }).map((step) => (step / 32) * square)),
  );
}

const problems = (shape) =>
  hardPoints(shape).chain((points) =>
    fc.tuple(fc.constant(points), fc.record({ weights: weightsFor(points), furthest: fc.boolean() })),
  );

const simplicesOf = (result) => canonical(chunks(result.simplices, result.rank + 1));

describe('delaunay', () => {
  test.each([
    [1, 8, 40],
    [2, 8, 90],
    [3, 7, 60],
    [4, 7, 20],
  ])('is the lower hull of the lifted sites in %i-d', (dimension, maxPoints, runs) => {
    check(runs, problems({ dimension, maxPoints, family: midRange }), ([points, options]) => {
      assertDelaunay(points, options, delaunay(points, options));
    });
  });

  test('is exact across the whole range of doubles', () => {
    check(4, problems({ dimension: 2, maxPoints: 4, family: 'extreme-exponents' }), ([points, options]) => {
      assertDelaunay(points, options, delaunay(points, options));
    });
  });

  test('gets the same simplices from the direct kernels as from the lifted hull', () => {
    check(200, problems({ dimension: [2, 3], maxPoints: 50 }), ([points, options]) => {
      const [direct, lifted] = ['direct', 'lifted'].map((kernel) => delaunayBy(kernel, points, options));
      expect(simplicesOf(direct)).toEqual(simplicesOf(lifted));
      expect(direct.representative).toEqual(lifted.representative);
    });
  });

  test('passes verify in both modes', () => {
    const modes = fc.constantFrom(
      {},
      { mode: 'merged' },
      { mode: 'merged', tolerance: 1e-9 },
      { mode: 'merged', tolerance: 0.1 },
    );
    check(150, problems({ dimension: [1, 2, 3, 4, 5], maxPoints: 16 }), modes, ([points, options], mode) => {
      const result = delaunay(points, { ...options, ...mode });
      expect(verify(result, points).faults).toEqual([]);
      for (const point of points) expect(result.locate(point)).toBeGreaterThanOrEqual(0);
    });
  });

  test('breaks ties alike whatever the order of the sites', () => {
    check(80, problems({ dimension: [2, 3, 4], maxPoints: 20 }), ([points, options]) => {
      const places = (sites, weights) => {
        const { simplices, rank } = delaunay(sites, { ...options, weights });
        return chunks(simplices, rank + 1)
          .map((simplex) =>
            simplex
              .map((site) => String(sites[site]))
              .sort()
              .join(' '),
          )
          .sort();
      };
      expect(places(points.toReversed(), options.weights?.toReversed())).toEqual(places(points, options.weights));
    });
  });

  test('locates a point in a simplex that holds it, or in none if it is outside them all', () => {
    check(
      60,
      problems({ dimension: [1, 2, 3, 4], minPoints: 5, maxPoints: 10, family: midRange }),
      ([all, options]) => {
        const points = all.slice(2);
        const result = delaunay(points, { ...options, weights: options.weights?.slice(2) });
        for (const point of points) expect(result.locate(point)).toBeGreaterThanOrEqual(0);
        if (result.rank < result.dimension) return;
        const simplices = chunks(result.simplices, result.rank + 1);
        for (const query of [all[0], all[1], all[2].map((value, k) => value / 2 + all[3][k] / 2)]) {
          const holds = (simplex) => {
            const corners = simplex.map((site) => points[site]);
            return corners.every((_, k) => turnOf(corners.with(k, query).map(exactPoint)) >= 0);
          };
          const found = result.locate(query);
          expect(found < 0 ? !simplices.some(holds) : holds(simplices[found])).toBe(true);
        }
      },
    );
  });

  test('locates a batch as it does each point, and as a search of every simplex does', () => {
    const modes = fc.constantFrom({}, {}, { mode: 'merged', tolerance: 1e-9 });
    const shape = { dimension: [1, 2, 3, 4], minPoints: 7, maxPoints: 12, family: midRange };
    check(50, problems(shape), modes, ([all, options], mode) => {
      const points = all.slice(2);
      const build = () => delaunay(points, { ...options, ...mode, weights: options.weights?.slice(2) });
      const queries = all.flatMap((one) => all.map((other) => one.map((value, k) => value / 2 + other[k] / 2)));
      const [result, fresh] = [build(), build()];
      const found = result.locateAll(queries);
      expect([...found]).toEqual(queries.map((query) => fresh.locate(query)));
      if (result.rank < result.dimension) return;
      const simplices = chunks(result.simplices, result.rank + 1).map((sites) => sites.map((site) => points[site]));
      for (let i = 1; i < queries.length; i += 11) {
        const holds = (corners) => corners.every((_, k) => turnOf(corners.with(k, queries[i]).map(exactPoint)) >= 0);
        expect(found[i] < 0 ? !simplices.some(holds) : holds(simplices[found[i]])).toBe(true);
      }
    });
  });
});
