// Diagrams in the plane whose nearest corners would not make simple polygons, and how far the corners move instead.
import { describe, expect, test } from 'vitest';
import { assertPolygons, cornersOf } from '../../property-tests/oracle/polygons.js';
import { delaunay, voronoi } from '../../src/index.js';
import { exactDualOf } from '../../src/voronoi/corners/centres.js';
import { cloud } from '../delaunay/shapes.js';
import { circle, times } from '../helpers.js';

const around = (x, y, half) => ({ min: [x - half, y - half], max: [x + half, y + half] });

/** The doubles nearest to the true vertices. */
function nearestVertices(points) {
  const mesh = delaunay(points, { dimension: 2 });
  return exactDualOf(mesh, mesh, () => mesh.cellOf).centres.coordinates;
}

/** The furthest that a vertex moved, in units of 2⁻⁵² of `size`, or else of its own larger coordinate. */
function largestShift({ points, vertices }, size) {
  const moved = cornersOf(vertices);
  const shifts = cornersOf(nearestVertices(points)).map(
    ([x, y], i) =>
      Math.max(Math.abs(moved[i][0] - x), Math.abs(moved[i][1] - y)) / (size ?? Math.max(Math.abs(x), Math.abs(y))),
  );
  return Math.max(...shifts) / Number.EPSILON;
}

describe.each(['exact', 'merged'])('in %s mode', (mode) => {
  test.each([
    ['around it', around(7, 31, 3)],
    ['with a wall through its centre', around(10, 31, 3)],
    ['with a corner at its centre', around(10, 34, 3)],
    ['left out', undefined],
  ])('a ring has simple cells with the box %s', (_, bounds) => {
    for (let count = 5; count < 45; count += 3) assertPolygons(voronoi(circle(count, 1, 7, 31), { mode, bounds }));
  });
});

test('the corners of a large ring move by a few ulps', () => {
  const diagram = voronoi(circle(600, 1, 7, 31), { bounds: around(7, 31, 3) });
  assertPolygons(diagram);
  expect(largestShift(diagram)).toBeGreaterThan(0);
  expect(largestShift(diagram)).toBeLessThanOrEqual(4);
});

test('scattered sites keep the nearest corners', () => {
  expect(largestShift(voronoi(cloud('cube', 500, 2), { dimension: 2, bounds: around(0, 0, 0.4) }))).toBe(0);
});

test.each([1, 3])(
  'a stack of thin cells into a corner of the box is spread and not collapsed, at %iπ/4',
  (quarters) => {
    const [cosine, sine] = [Math.cos((quarters * Math.PI) / 4), Math.sin((quarters * Math.PI) / 4)];
    const points = times(100, (i) => [cosine * 1e-8 * (i / 100 - 0.5), sine * 1e-8 * (i / 100 - 0.5)]);
    const diagram = voronoi(points, { bounds: around(0, 0, 3e8) });
    assertPolygons(diagram);
    expect(largestShift(diagram, 3e8)).toBeGreaterThan(0);
    expect(largestShift(diagram, 3e8)).toBeLessThan(points.length);
  },
);

test('a cell that is thinner than an ulp can be a segment, and keeps its area and neighbours', () => {
  const diagram = voronoi([1, 0, 0, 0, 2, 0], {
    dimension: 2,
    weights: [-1 + 2 ** -53, 0, 0],
    bounds: around(1, 0, 1),
  });
  assertPolygons(diagram);
  const { coordinates, neighbors, volume } = diagram.cell(0);
  expect(new Set(cornersOf(coordinates).map(String))).toEqual(new Set(['1,-1', '1,1']));
  expect([[...neighbors], volume]).toEqual([[1, 2], 2 ** -52]);
});

test('a vertex that rounds onto a wall does not flatten the cell between it and that wall', () => {
  // The three bisectors meet 2⁻⁶⁰ inside the wall x = 1.
  const points = [0, 0, 2, 2 ** -56, 2, -(2 ** -56)];
  const diagram = voronoi(points, { dimension: 2, weights: [2 ** -58, 0, 0], bounds: { min: [1, -1], max: [3, 1] } });
  assertPolygons(diagram);
  expect([...diagram.vertices]).toEqual([1 + 2 ** -52, 0]);
});

test.each([2, 3])('merged cells that no merging touches are clipped as exact ones are, in %i-d', (dimension) => {
  const bounds = { min: times(dimension, () => -0.2), max: times(dimension, () => 0.3) };
  const points = cloud('cube', 200, dimension);
  const [exact, merged] = ['exact', 'merged'].map((mode) => voronoi(points, { dimension, bounds, mode }));
  const contentOf = ({ coordinates, neighbors, volume }) => [coordinates.slice().sort(), neighbors, volume];
  for (let site = 0; site < 200; site++) expect(contentOf(merged.cell(site))).toEqual(contentOf(exact.cell(site)));
});
