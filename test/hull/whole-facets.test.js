import { describe, expect, test } from 'vitest';
import { decimalHull } from '../../src/decimal/index.js';
import { facetCount, simplexCount } from '../../src/hull/counts.js';
import { fromRecord, toRecord } from '../../src/hull/record.js';
import { approximateHull, convexHull, verify } from '../../src/index.js';
import { writeHull } from '../../src/io/index.js';
import { generatePoints } from '../../src/testing/index.js';
import { decoded } from '../helpers.js';
import { crossPolytope, cube, expectRefusal, factorial, lattice, moved, simplex } from './solids.js';

const MODES = ['exact', 'merged'];
const isUncut = (hull) => 'get' in Object.getOwnPropertyDescriptor(hull, 'simplices');
const product = (a, b) => a.flatMap((left) => b.map((right) => [...left, ...right]));
const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
/** For each way to part 6 nodes in two, which of the 15 pairs are parted. */
const cuts = cube(5).map((sides) =>
  [0, ...sides].flatMap((own, node, all) => all.slice(0, node).map((other) => own ^ other)),
);
const scattered = (points) => points.map((_, i) => points[(i * 389) % points.length]);

describe.each(MODES)('in %s mode', (mode) => {
  test.each([
    ['a 10-d cube', scattered(cube(10)), 10, 1024, 20],
    ['a 5-d grid', scattered(lattice(5, 4)), 5, 32, 10],
    ['the cut polytope of 6 nodes', cuts, 15, 32, 368],
    ['a product of two 5-d simplices', product(simplex(5), simplex(5)), 10, 36, 12],
    ['the permutohedron of 6, which is flat', permutations([1, 2, 3, 4, 5, 6]), 5, 720, 62],
    ['a prism over a cross-polytope', product(crossPolytope(6), cube(2)), 8, 48, 68],
  ])('%s takes work for its facets, and not for their simplices', (_, points, rank, vertices, facets) => {
    const hull = convexHull(points, { mode });
    expect([hull.rank, hull.vertices.length, hull.facets.length, facetCount(hull)]).toEqual([
      rank,
      vertices,
      facets,
      facets,
    ]);
    expect(hull.stats.createdFacets).toBeLessThan(20_000);
    expect([hull.locate(points[hull.vertices[3]]), hull.contains(points[0].with(0, 9))]).toEqual(['boundary', false]);
    expect(isUncut(hull)).toBe(true);
  });

  test('measures and counts need no triangulation, even where it would be past the limit', () => {
    const hull = convexHull(
      moved(cube(11), (x, axis) => (axis === 0 ? 3 * x : x)),
      { mode },
    );
    expect([hull.volume, hull.surface, simplexCount(hull)]).toEqual([3, 62, 2 * factorial(11)]);
    expectRefusal(() => hull.simplices, 'LIMIT', /22 facets would be cut into 79833600 simplices.*maxFacets/);
    expect(hull.locate(Array(11).fill(0.5))).toBe('inside');
  });

  test('maxFacets counts the whole facets, and a low one does not refuse their simplices', () => {
    const points = product(crossPolytope(6), cube(2));
    expectRefusal(() => convexHull(points, { mode, maxFacets: 67 }), 'LIMIT', /maxFacets, 67/);
    const count = simplexCount(convexHull(points, { mode }));
    expect(convexHull(points, { mode, maxFacets: count - 1 }).neighbors).toHaveLength(8 * count);
  });

  test('the simplices do not depend on what the caller has done to the other arrays', () => {
    const hull = convexHull(cube(5), { mode });
    hull.vertices.fill(7);
    structuredClone(hull.coordinates, { transfer: [hull.coordinates.buffer] });
    expect(hull.simplices).toEqual(convexHull(cube(5), { mode }).simplices);
  });

  test('simplices and neighbors are members like any others', () => {
    const make = () => convexHull(cube(6), { mode });
    const { simplices, neighbors } = make();
    expect(isUncut(make())).toBe(true);
    expect([simplices, neighbors]).toEqual([expect.any(Uint32Array), expect.any(Int32Array)]);
    expect(Object.keys(make())).toEqual(Object.keys(convexHull(simplex(3), { mode })));
    for (const copy of [structuredClone(make()), { ...make() }, Object.freeze(make())]) {
      expect([copy.simplices, copy.neighbors]).toEqual([simplices, neighbors]);
      expect(copy.simplices).toBe(copy.simplices);
    }
    expect(Object.values(JSON.parse(JSON.stringify(make())).simplices)).toEqual([...simplices]);
    expect(Object.assign(make(), { simplices: 1 }).simplices).toBe(1);
    expect(verify(make(), cube(6)).faults).toEqual([]);
  });

  test('a hull passes between threads without being cut', () => {
    const hull = convexHull(cube(6), { mode });
    const copy = fromRecord(structuredClone(toRecord(hull)));
    expect([isUncut(hull), isUncut(copy)]).toEqual([true, true]);
    expect([copy.facets, copy.simplices, copy.volume]).toEqual([hull.facets, hull.simplices, 1]);
  });

  test('the lowest of equal points is the vertex', () => {
    const points = [...scattered(cube(6)), ...moved(cube(6), (x) => x || -0)];
    expect([...convexHull(points, { mode }).vertices]).toEqual([...Array(64).keys()]);
  });

  test('a prism has facets with thousands of neighbours', () => {
    const base = generatePoints('sphere', 600, { dimension: 4 });
    const points = product(
      Array.from({ length: 600 }, (_, i) => [...base.subarray(4 * i, 4 * i + 4)]),
      cube(1),
    );
    const hull = convexHull(points, { mode });
    expect(hull.facets).toHaveLength(convexHull(base, { dimension: 4 }).facets.length + 2);
    expect(hull.volume).toBeCloseTo(convexHull(base, { dimension: 4 }).volume, 11);
  });
});

test('small whole numbers need no exact stage once the input has proved degenerate', () => {
  expect(convexHull(cuts).stats.exactSigns).toBeLessThan(20);
});

test('locate gives the same answers before and after it has met many queries', () => {
  const base = generatePoints('sphere', 150, { dimension: 4 });
  const corners = Array.from({ length: 150 }, (_, i) => [...base.subarray(4 * i, 4 * i + 4)]);
  const hull = convexHull(product(corners, cube(1)));
  const queries = corners.flatMap((corner) => [
    [...corner, 0.5],
    [...corner.map((x) => x / 2), 0.5],
    [...corner.map((x) => x * 1.001), 0.5],
  ]);
  const expected = corners.flatMap(() => ['boundary', 'inside', 'outside']);
  for (let round = 0; round < 2; round++) expect(queries.map((query) => hull.locate(query))).toEqual(expected);
});

test('merged mode gives back a turned cube of 32-bit floats', () => {
  const points = Float32Array.from(generatePoints('grid', 256, { dimension: 8, rotate: true }));
  const hull = convexHull(points, { dimension: 8, mode: 'merged', tolerance: 1e-6 });
  expect([hull.vertices.length, hull.facets.length, hull.stats.backstop, isUncut(hull)]).toEqual([
    256,
    16,
    false,
    true,
  ]);
});

test('merged mode bears a few times more noise than round-off', () => {
  const points = cube(8).map((point, i) => point.map((x, k) => x + 3e-14 * Math.sin(100 * i + 7 * k * i + k)));
  const hull = convexHull(points, { mode: 'merged', maxFacets: 20_000 });
  expect([hull.vertices.length, hull.facets.length, isUncut(hull)]).toEqual([256, 16, true]);
});

test('decimal hulls, approximate hulls and inequalities leave the facets whole too', () => {
  const hull = decimalHull(moved(cube(10), (x) => (x ? '0.3' : '0.1')));
  expect([hull.facets.length, hull.locate(Array(10).fill('0.25')), hull.locate(Array(10).fill('0.3'))]).toEqual([
    20,
    'inside',
    'boundary',
  ]);
  expect(hull.volume / 0.2 ** 10).toBeCloseTo(1, 12);
  expect(hull.surface / 0.2 ** 9).toBeCloseTo(20, 12);
  expect(decoded(writeHull(hull, { format: 'ine' }))).toMatch(/^ ?20 11 /m);
  expect(isUncut(hull)).toBe(true);
  expect(decimalHull(moved(cube(6), String)).simplices).toEqual(convexHull(cube(6)).simplices);
  expect(isUncut(approximateHull(cube(7), { distance: 0 }).hull)).toBe(true);
});
