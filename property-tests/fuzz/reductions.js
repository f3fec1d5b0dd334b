import assert from 'node:assert/strict';
import { convexHull, delaunay, halfspaceIntersection, voronoi } from '../../dist/src/index.js';
import { certifiedSkeleton, wholeSkeleton } from '../../dist/src/halfspace/degenerate-skeleton.js';
import { placeRows } from '../../dist/src/halfspace/rows.js';
import { skeletonOf } from '../../dist/src/halfspace/skeleton.js';
import { exactSystem, solve } from '../../dist/src/halfspace/system.js';
import { chunks, similarPoints } from '../oracle/index.js';
import { assertSamePoints, assertVolume, bruteForcePolyhedron, nearestPoint } from '../polyhedron-oracle.js';
import { assertHullVolume, assertMergesToExact, assertSameSkeletons } from '../skeleton-checks.js';
import { assertVerifies, extentOf } from './hulls.js';

/** Plain, furthest-site and weighted, with weights of a size that hides only some sites. */
export function variantsOf(points) {
  const square = Math.min(extentOf(points) ** 2, 1e300);
  const weights = points.map((_, index) => (((index * 7) % 5) / 16) * square);
  return Object.entries({ Plain: {}, Furthest: { furthest: true }, Weighted: { weights } });
}

export const checkDelaunay = (mode) => (points) => {
  for (const [name, options] of variantsOf(points)) {
    const result = delaunay(points, { ...options, mode });
    assertVerifies(result, points, `${name}, `);
    if (mode === 'exact')
      for (const point of points) assert.ok(result.locate(point) >= 0, `${name}: ${point} is lost.`);
  }
};

/** The cells tile a box around the sites, and no corner of a cell belongs clearly to another site. */
export const checkVoronoi = (mode) => (points) => {
  const dimension = points[0].length;
  const reach = Math.max(...points.flat().map(Math.abs));
  const size = Math.max(extentOf(points), 1e-9 * reach, 1e-9);
  const bounds = { min: points[0].map((x) => x - size), max: points[0].map((x) => x + size) };
  const boxVolume = bounds.max.reduce((product, high, k) => product * (high - bounds.min[k]), 1);
  const slack = 1e-9 + (mode === 'exact' ? 1e-14 : 1e-12) * (reach / size);
  for (const [name, options] of variantsOf(points)) {
    const power = (corner, site) =>
      corner.reduce((sum, x, k) => sum + (x - points[site][k]) ** 2, -(options.weights?.[site] ?? 0)) *
      (options.furthest ? -1 : 1);
    const diagram = voronoi(points, { ...options, mode, bounds });
    let total = 0;
    for (const site of points.keys()) {
      const { coordinates, volume } = diagram.cell(site);
      total += volume;
      for (const corner of chunks(coordinates, dimension)) {
        const least = Math.min(...points.map((_, other) => power(corner, other)));
        assert.ok(power(corner, site) - least <= slack * size ** 2, `${name}: ${corner} is not in cell ${site}.`);
      }
    }
    assert.ok(Math.abs(total / boxVolume - 1) <= slack, `${name}: the cells fill ${total / boxVolume} of the box.`);
  }
};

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
  assertSameSkeletons({ exactSystem, solve, placeRows, skeletonOf, makers: [certifiedSkeleton, wholeSkeleton] }, rows);
  assertHullVolume({ convexHull, halfspaceIntersection }, rows);
  assertMergesToExact({ halfspaceIntersection }, rows, 0.4);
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
