import { describe, expect, test } from 'vitest';
import { decimalHull } from '../../src/decimal/index.js';
import { convexHull } from '../../src/index.js';
import { cube, expectRefusal, lattice, moved } from './solids.js';

describe.each(['exact', 'merged'])('in %s mode', (mode) => {
  test('the table of a cube has six squares, in the indices of the input', () => {
    const points = lattice(3, 3);
    const { count, vertexStarts, vertices, normals, offsets } = convexHull(points, { mode }).facetTable;
    expect([count, ...vertexStarts]).toEqual([6, 0, 4, 8, 12, 16, 20, 24]);
    vertices.forEach((vertex, at) => {
      const facet = at >> 2;
      expect(points[vertex].reduce((sum, value, k) => sum + value * normals[3 * facet + k], offsets[facet])).toBe(0);
    });
  });

  test('no points and one point have an empty table', () => {
    for (const points of [[], [[1, 2]]]) {
      expect(convexHull(points, { mode }).facetTable).toMatchObject({ count: 0, vertexStarts: Uint32Array.of(0) });
    }
  });

  test('facets are plain objects, and the table is no member to be stringified', () => {
    const hull = convexHull(cube(3), { mode });
    const keys = ['vertices', 'neighbors', 'normal', 'offset', 'inner', 'outer'];
    expect(Object.keys(hull.facets[0])).toEqual(mode === 'exact' ? keys : [...keys, 'centrum']);
    expect(structuredClone(hull.facets)).toEqual(hull.facets.map((facet) => ({ ...facet })));
    expect(JSON.stringify(hull)).not.toMatch(/facetTable/);
  });

  test('a batch takes every shape of points, and leaves them as they are', () => {
    const hull = convexHull(cube(3), { mode });
    const flat = Float64Array.of(0.5, 0.5, 0.5, 1, 0.5, 0.5, 2, 0.5, 0.5);
    const objects = [0.5, 1, 2].map((x) => ({ x, y: 0.5, z: 0.5 }));
    for (const queries of [flat, Float32Array.from(flat), [...flat], objects]) {
      expect(hull.locateAll(queries)).toEqual(Int8Array.of(-1, 0, 1));
      expect(hull.containsAll(queries)).toEqual(Uint8Array.of(1, 1, 0));
    }
    expect(hull.locateAll([])).toEqual(new Int8Array(0));

    const wall = convexHull(
      moved(cube(3), (value, axis) => (axis === 0 ? 0.5 : value)),
      { mode },
    );
    expect(wall.locateAll(flat)).toEqual(Int8Array.of(-1, 1, 1));
    expect([...flat]).toEqual([0.5, 0.5, 0.5, 1, 0.5, 0.5, 2, 0.5, 0.5]);
  });

  test('the hull of no points holds none, in any dimension', () => {
    expect(convexHull([], { mode }).locateAll(cube(2))).toEqual(Int8Array.of(1, 1, 1, 1));
  });

  test('a faulty batch is refused, with its point', () => {
    const hull = convexHull(cube(2), { mode });
    expectRefusal(() => hull.locateAll([0, 0, 1]), 'INVALID_INPUT', /3 coordinates .* 2-d points/);
    expectRefusal(() => hull.locateAll(Float64Array.of(0, 0, 1, NaN)), 'INVALID_INPUT', /point 1 is NaN/);
    expectRefusal(() => hull.containsAll([[0, 0], [1]]), 'INVALID_INPUT', /Point 1 has 1 coordinates/);
    expectRefusal(() => hull.containsAll(cube(3)), 'INVALID_INPUT', /Point 0 has 3 coordinates/);
    expectRefusal(() => hull.containsAll(null), 'INVALID_INPUT', /points are null/);
  });
});

test('a merged box needs no exact sign, and has its centrums in the middle of its faces', () => {
  const hull = convexHull(
    moved(cube(3), (value) => value / 5),
    { mode: 'merged' },
  );
  expect(hull.stats).toMatchObject({ exactSigns: 0, merges: 6 });
  for (const { normal, centrum } of hull.facets) {
    normal.forEach((entry, k) => expect(centrum[k]).toBeCloseTo(0.1 + 0.1 * entry, 15));
  }
});

test('a point that is an ulp off the face of a merged box is on its boundary', () => {
  const hull = convexHull(cube(3), { mode: 'merged' });
  expect(hull.locateAll([1 + 2 ** -52, 0.5, 0.5, 1 - 2 ** -53, 0.5, 0.5])).toEqual(Int8Array.of(0, 0));
});

test('a box that is thinner than its tolerance is flat, although its faces are exact', () => {
  const plate = moved(cube(3), (value, axis) => (axis === 2 ? value / 64 : value));
  expect(convexHull(plate, { mode: 'merged', tolerance: 1 / 320 }).rank).toBe(2);
});

test('a decimal hull has a table in its own units, and takes batches of decimals', () => {
  const hull = decimalHull(moved(cube(2), (value) => `0.${3 * value}`));
  expect([...hull.facetTable.offsets].sort()).toEqual([-0.3, -0.3, 0, 0]);
  expect(hull.locateAll(['0.1', '0.1', '0.3', '0.1', '0.30000000000000000001', '0.1'])).toEqual(Int8Array.of(-1, 0, 1));
  expect(hull.containsAll([['0.3', '0.3'], { x: '1', y: '0' }])).toEqual(Uint8Array.of(1, 0));
  expectRefusal(() => hull.locateAll(['0', '0', '1']), 'INVALID_INPUT', /Point 1 has 1 coordinates/);
  expectRefusal(() => hull.locateAll(['0', '0', '1', 'x']), 'INVALID_INPUT', /of point 1/);
  expectRefusal(() => hull.locateAll('0 0'), 'INVALID_INPUT', /The points are/);
});

describe.each(['exact', 'merged'])('when the caller turns the triangles of a hull in %s mode', (mode) => {
  const corners = cube(3);

  function turn({ simplices }) {
    for (let at = 0; at < simplices.length; at += 3) simplices.subarray(at, at + 2).reverse();
  }

  test('after reading a measure, the facets stay as they were', () => {
    const hull = convexHull(corners, { mode });
    expect(hull.volume).toBe(1);
    turn(hull);
    expect(hull.facets).toEqual(convexHull(corners, { mode }).facets);
  });

  test('before reading any, the facets are refused', () => {
    const hull = convexHull(corners, { mode });
    turn(hull);
    expectRefusal(() => hull.facets, 'INVALID_INPUT', /Copy an array before you change it/);
  });
});
