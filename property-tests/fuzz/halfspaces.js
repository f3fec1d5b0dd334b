// The fuzzer's checks of halfspace intersections.
import assert from 'node:assert/strict';
import { convexHull, halfspaceIntersection } from '../../dist/src/index.js';
import { chunks } from '../../test/helpers.js';
import { similarPoints } from '../oracle/index.js';
import { assertSamePoints, assertVolume, bruteForcePolyhedron, nearestPoint } from '../oracle/polyhedron.js';
import { assertHullVolume, assertMergesToExact, assertSameSkeletons } from '../skeleton-checks.js';

const polarRows = (points) => points.map((point) => [...point, -1]);

/** The halfspaces p · x ≤ 1 that count are those of the vertices of the hull of the points and the origin. */
export function checkPolar(points) {
  const origin = points[0].map(() => 0);
  const hull = convexHull([origin, ...points]);
  const { status, rank, lines, redundant } = halfspaceIntersection(polarRows(points));
  const isBounded = hull.rank === hull.dimension && hull.locate(origin) === 'inside';
  assert.deepEqual(
    { status, rank, lines: lines.length / rank },
    { status: isBounded ? 'bounded' : 'unbounded', rank: hull.dimension, lines: hull.dimension - hull.rank },
  );
  const names = (chosen) => points.filter(chosen).map(String).sort();
  assert.deepEqual(
    names((_, row) => !redundant.includes(row)),
    names((_, row) => hull.vertices.includes(row + 1)),
  );
}

/** Each point is taken as one row, in a dimension less. */
export function checkRows(rows) {
  const dimension = rows[0].length - 1;
  const found = halfspaceIntersection(rows);
  const expected = bruteForcePolyhedron(
    rows.map((row) => similarPoints([row])[0]),
    dimension,
  );
  assert.deepEqual(
    [found.status, found.rank, found.rays.length / dimension, found.facets.length],
    [expected.status, expected.rank, expected.rays.length, expected.facets.length],
  );
  assertSamePoints(chunks(found.vertices, dimension), expected.vertices.map(nearestPoint), 0, 'vertices');
  assertVolume(found.volume, expected.volume);
}

/** Each point is a row of small whole numbers. */
export function checkDegenerateRows(rows) {
  assertSameSkeletons(rows);
  assertHullVolume(rows);
  assertMergesToExact(rows, 0.4);
}

/** The origin is inside every row, and each vertex is inside them all to within round-off. */
export function checkMergedPolar(points) {
  const { status, vertices, dimension } = halfspaceIntersection(polarRows(points), { mode: 'merged' });
  assert.notEqual(status, 'empty');
  // A vertex beyond the largest double leaves the result exact.
  if (!vertices.every(Number.isFinite))
    return assert.deepEqual(vertices, halfspaceIntersection(polarRows(points)).vertices);
  // A merged vertex is within 4E of its planes, where E is that of the hull of the vertices.
  const largest = vertices.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const reach = 4 * 2 ** -52 * (1.01 * dimension ** 1.5 + 1) * largest;
  for (const vertex of chunks(vertices, dimension)) {
    for (const [row, point] of points.entries()) {
      const excess = point.reduce((sum, entry, k) => sum + entry * vertex[k], -1);
      const slack = 1e-9 * (1 + Math.hypot(...point) * Math.hypot(...vertex)) + reach * Math.hypot(...point);
      assert.ok(excess <= slack, `The vertex ${vertex} is outside row ${row} by ${excess}.`);
    }
  }
}
