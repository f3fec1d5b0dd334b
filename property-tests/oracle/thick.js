import assert from 'node:assert/strict';
import { ascending, chunks } from '../../test/helpers.js';
import { assertBands, assertClosed } from './judge.js';
import { dot, exact, exactPoint, sum } from './numbers.js';

const exactPlane = ({ normal, offset }) => ({ normal: exactPoint(normal), offset: exact(offset) });

/** `weight` times the level of the mean of `weight` points, given their sum. */
const levelOf = ({ normal, offset }, point, weight = 1) => dot(normal, point).plus(offset.times(weight));

/** Throws unless the bands hold the points, neighbours are clearly convex, and the width is within ten merges. */
export function assertMergedHull(points, hull) {
  const { dimension, rank, facets, equalities, roundoff, tolerance, width } = hull;
  assertBands(points, hull);
  const planes = facets.map(exactPlane);
  facets.forEach(({ centrum, neighbors }, facet) => {
    const point = exactPoint(centrum);
    for (const neighbor of neighbors) {
      const isClear = levelOf(planes[neighbor], point).lt(exact(-roundoff));
      assert.ok(isClear, `the centrum of facet ${facet} is not clearly below facet ${neighbor}`);
    }
  });
  if (rank > 1) assertClosed(chunks(hull.simplices, rank), chunks(hull.neighbors, rank));

  const sizes = points[0].map((_, axis) => Math.max(...points.map((point) => Math.abs(point[axis]))));
  const [most, total] = [Math.max(...sizes), sizes.reduce((a, b) => a + b)];
  const error = 2 ** -52 * (1.01 * dimension * Math.min(Math.sqrt(dimension) * most, total) + most);
  assert.ok(width <= 10 * (dimension * (tolerance + 2 * error) + error), `the width is ${width}`);
  for (const { inner, outer } of [...facets, ...equalities]) assert.ok(outer - inner <= width, 'a band is wider');
}

/** Throws unless each exact simplex's corners, edge midpoints and centre are in some band and over none. */
export function assertBetweenPolytopes(points, exactHull, { facets }) {
  const bands = facets.map((facet) => ({ ...exactPlane(facet), inner: exact(facet.inner), outer: exact(facet.outer) }));
  const groups = chunks(exactHull.simplices, exactHull.rank).flatMap((simplex) => {
    const pairs = simplex.flatMap((corner, at) => simplex.slice(at).map((other) => [corner, other]));
    return [...pairs, simplex];
  });
  // Neighbouring simplices share most of their groups.
  for (const group of new Map(groups.map((corners) => [ascending(corners).join(), corners])).values()) {
    const total = points[0].map((_, axis) => sum(group.map((corner) => exact(points[corner][axis]))));
    const levels = bands.map((band) => levelOf(band, total, group.length));
    const highest = (bound) => Math.max(...bands.map((band, at) => levels[at].cmp(band[bound].times(group.length))));
    assert.ok(highest('outer') <= 0, `the mean of ${group} is outside the outer polytope`);
    assert.ok(highest('inner') >= 0, `the mean of ${group} is inside the inner polytope`);
  }
}
