// Degenerate sets in up to 10 dimensions, where hulls are built with whole facets.
import { expect, test } from 'vitest';
import { wholeHulls } from '../src/hull/shape.js';
import { exactHull } from '../src/hull/convex-hull.js';
import { convexHull } from '../src/index.js';
import { hardPoints } from '../src/testing/index.js';
import { check } from './check.js';
import { degenerateSets } from './degenerate-sets.js';
import { extentOf } from './fuzz/hulls.js';
import { checkMergedWholeFacets, checkWholeFacets } from './fuzz/whole-facets.js';
import { midRange } from './inputs.js';
import * as oracle from './oracle/index.js';

test.each([
  [[5, 6], 60],
  [[7, 8], 30],
  [[9, 10], 20],
])('in %j dimensions whole facets are those that simplices unite into', (dimensions, runs) => {
  check(runs, degenerateSets({ dimensions, extra: 14 }), checkWholeFacets);
});

test('on every hard family, whole facets are those that simplices unite into', () => {
  check(80, hardPoints({ dimension: [4, 5], maxPoints: 14 }), checkWholeFacets);
});

test('the oracle accepts whole facets and their simplices', () => {
  check(20, hardPoints({ dimension: 4, family: midRange, minPoints: 6, maxPoints: 10 }), (points) => {
    const hull = exactHull(points, {}, { kernel: 'whole', cull: 'never' });
    oracle.assertExactHull(points, hull);
    oracle.assertBands(points, hull);
  });
});

test.each([0, 1e-12, 1e-6, 1e-3])('merged mode keeps its promises with a tolerance of %d of the extent', (share) => {
  let whole = 0;
  check(30, degenerateSets({ extra: 12 }), (points) => {
    if (wholeHulls.has(checkMergedWholeFacets(points, share * extentOf(points)))) whole++;
  });
  expect(whole).toBeGreaterThan(0);
});

test('merged mode gives back the true facets of whole numbers that were turned, scaled or moved', () => {
  const sizesOf = ({ facets }) => facets.map((facet) => facet.vertices.join()).sort();
  const changed = (points) =>
    points.map(([x, y, ...rest]) => [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y, ...rest.map((z) => z / 3 + 7)]);
  check(40, degenerateSets({ families: ['binary', 'lattice', 'sparse', 'zonotope'], changes: ['none'] }), (points) => {
    const exact = convexHull(points);
    const merged = convexHull(changed(points), { mode: 'merged' });
    expect([merged.rank, merged.stats.backstop, merged.stats.exactSigns]).toEqual([exact.rank, false, 0]);
    expect(sizesOf(merged)).toEqual(sizesOf(exact));
  });
});
