// Holds the builder of whole facets against the Quickhull of simplices.
import assert from 'node:assert/strict';
import { convexHull } from '../../dist/src/index.js';
import { simplexCount } from '../../dist/src/hull/counts.js';
import { exactHull } from '../../dist/src/hull/convex-hull.js';
import { assertVerifies, checkMerged, extentOf } from './hulls.js';

/** Each facet as its vertices, with those of its neighbours, so that the order of the facets does not matter. */
function incidenceOf({ rank, vertices, facets }) {
  const names = facets.map((facet) => facet.vertices.toSorted().join());
  const around = facets.map((facet, i) =>
    [names[i], ...Array.from(facet.neighbors, (other) => names[other]).sort()].join(' '),
  );
  return { rank, vertices, facets: around.sort() };
}

function assertClose(value, expected, share, name) {
  const slack = share * expected + 1e-300;
  assert.ok(value === expected || Math.abs(value - expected) <= slack, `The ${name} is ${value}, not ${expected}.`);
}

export function checkWholeFacets(points) {
  const [whole, simplicial] = ['whole', 'general'].map((kernel) => exactHull(points, {}, { kernel, cull: 'never' }));
  assert.deepEqual(incidenceOf(whole), incidenceOf(simplicial));
  assert.deepEqual(convexHull(points).vertices, simplicial.vertices);
  for (const name of ['volume', 'surface'])
    assertClose(whole[name], simplicial[name], 2 ** (whole.dimension - 42), name);
  const middles = points.map((point, i) => point.map((value, k) => value / 2 + points[i >> 1][k] / 2));
  for (const point of [...points, ...middles]) assert.equal(whole.locate(point), simplicial.locate(point));
  const count = simplexCount(whole);
  assert.equal(whole.simplices.length, count * Math.max(0, whole.rank));
  assertVerifies(whole, points);
}

/** The volume must be the exact hull's, but for the band. */
export function checkMergedWholeFacets(points, tolerance = 0) {
  const hull = checkMerged(points, tolerance);
  if (hull?.rank !== points[0].length) return hull;
  const { volume, surface } = convexHull(points);
  const slack = 2 * hull.width * surface + 1e-9 * volume;
  if (slack > 1e-290 && slack < Infinity) assertClose(hull.volume, volume, slack / volume, 'volume');
  return hull;
}

export function checkWholeFacetsWithTolerance(points) {
  for (const share of [1e-12, 1e-6, 1e-3]) checkMergedWholeFacets(points, share * extentOf(points));
}
