// What is read from a hull in bulk: its table of facets, batches of queries, and its surface.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'vitest';
import { convexHull, verify } from '../src/index.js';
import { Cloud } from '../src/points/cloud.js';
import { withFewerRepeats } from '../src/points/repeats.js';
import { hardPoints } from '../src/testing/index.js';
import { chunks, times } from '../test/helpers.js';
import { check } from './check.js';
import { extentOf } from './fuzz/hulls.js';
import * as oracle from './oracle/index.js';
import { below, midRange, randoms } from './inputs.js';

const modes = fc.constantFrom('exact', 'merged');
const anyPoints = hardPoints({ dimension: [1, 2, 3, 3, 4, 5], family: midRange, maxPoints: 20 });

test('the table of facets holds what the objects do, and they verify', () => {
  check(300, anyPoints, modes, (points, mode) => {
    const hull = convexHull(points, { mode });
    const { dimension, facetTable: table } = hull;
    const vector = (column, i) => column.slice(i * dimension, (i + 1) * dimension);
    const rows = times(table.count, (i) => ({
      vertices: table.vertices.slice(table.vertexStarts[i], table.vertexStarts[i + 1]),
      neighbors: table.neighbors.slice(table.neighborStarts[i], table.neighborStarts[i + 1]),
      normal: vector(table.normals, i),
      offset: table.offsets[i],
      inner: table.inners[i],
      outer: table.outers[i],
      ...(mode === 'merged' && { centrum: vector(table.centrums, i) }),
    }));
    assert.deepEqual(rows, hull.facets);
    assert.equal(table.vertexStarts[table.count], table.vertices.length);
    assert.equal(table.neighborStarts[table.count], table.neighbors.length);
    assert.deepEqual(verify(hull, points).faults, []);
  });
});

test('a batch gives what its queries give one by one, as tuples or flat', () => {
  check(300, anyPoints, modes, (points, mode) => {
    const hull = convexHull(points.slice(points.length >> 2), { mode });
    const midpoints = points.slice(1).map((point, i) => point.map((value, k) => value / 2 + points[i][k] / 2));
    const queries = [...points, ...midpoints];
    const sides = Int8Array.from(queries, (query) => ({ inside: -1, boundary: 0, outside: 1 })[hull.locate(query)]);
    assert.deepEqual(hull.locateAll(queries), sides);
    assert.deepEqual(hull.locateAll(Float64Array.from(queries.flat())), sides);
    assert.deepEqual(
      hull.containsAll(queries.flat()),
      Uint8Array.from(queries, (query) => +hull.contains(query)),
    );
  });
});

test('the surface in space is that of the exact triangles, to twelve digits', () => {
  check(100, hardPoints({ dimension: 3, family: midRange, minPoints: 5, maxPoints: 10 }), (points) => {
    const { rank, simplices, surface } = convexHull(points);
    fc.pre(rank === 3);
    const areas = chunks(simplices, 3).map((triangle) => {
      const normal = oracle.cofactors(oracle.edges(triangle.map((index) => oracle.exactPoint(points[index]))));
      return Math.hypot(...normal.map((entry) => entry.toNumber())) / 2;
    });
    const expected = areas.reduce((sum, area) => sum + area);
    assert.ok(Math.abs(surface - expected) <= 1e-12 * expected + 1e-320, `${surface} is not ${expected}`);
  });
});

/** 32-bit points whose coordinates come from a few values on each axis, some of them nearly 0, as a modeller leaves them. */
function machinedPart(random) {
  const value = () => Math.fround((random() - 0.5) * (random() < 0.3 ? 1e-15 : 1));
  const values = times(3, () => times(2 + below(4, random), value));
  return times(4 + below(30, random), () => values.map((axis) => axis[below(axis.length, random)]));
}

test('merged mode keeps its promises on 32-bit parts, whose exact facets it takes where it can', () => {
  let keptExactFaces = 0;
  check(200, randoms, fc.constantFrom(0, 0, 1e-7, 0.02), (random, share) => {
    const points = machinedPart(random);
    const hull = convexHull(points, { mode: 'merged', tolerance: share * extentOf(points) });
    oracle.assertMergedHull(points, hull);
    assert.deepEqual(verify(hull, points).faults, []);
    if (hull.stats.kernel === '3-d' && hull.stats.merges > 0) keptExactFaces++;
  });
  assert.ok(keptExactFaces > 20);
});

test('a triangle soup has the hull of its distinct points, under their first indices', () => {
  const distinct = hardPoints({ dimension: 3, family: midRange, minPoints: 20, maxPoints: 60 });
  check(30, distinct, randoms, modes, (points, random, mode) => {
    const soup = times(1500, () =>
      points[below(points.length, random)].map((value) => (value === 0 && random() < 0.5 ? -0 : value)),
    );
    const hull = convexHull(soup, { mode });
    assert.deepEqual(verify(hull, soup).faults, []);
    for (const vertex of hull.vertices) {
      assert.equal(
        soup.findIndex((point) => point.join() === soup[vertex].join()),
        vertex,
      );
    }
    assert.ok(withFewerRepeats(new Cloud(Float64Array.from(soup.flat()), 3)).count < 1000);
  });
});
