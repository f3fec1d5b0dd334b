import { describe, expect, test } from 'vitest';
import { decimalHull } from '../../src/decimal/index.js';
import { closestPoint, convexHull, raycast, support } from '../../src/index.js';
import { generatePoints } from '../../src/testing/index.js';
import { circle } from '../helpers.js';
import { lattice } from '../hull/solids.js';

const ULP = 2 ** -52;
const corners = lattice(3, 2);
const cube = convexHull(corners);
const square = convexHull(corners.slice(0, 4));
const segment = convexHull(corners.slice(0, 2));
const single = convexHull([[1, 2, 3]]);
const empty = convexHull([]);

const ring = (count, z) => circle(count).map((point) => [...point, z]);
const tilted = ([x, y, z]) => [x, 0.6 * y - 0.8 * z, 0.8 * y + 0.6 * z];
const cylinder = [...ring(2000, 0), ...ring(2000, 1)];
const normalAt = (hull, hit) => [...hull.facets[hit.facet].normal];
const nearest = (hull, query) => {
  const { point, distance } = closestPoint(hull, query);
  return [...point, distance];
};

describe('support', () => {
  test('gives the lowest index of equals, in any form of direction', () => {
    expect([[1, 1, 1], { x: 0, y: 0, z: 2 }, Float32Array.of(-1, 1, 0)].map((d) => support(cube, d))).toEqual([
      7, 4, 2,
    ]);
    expect([support(square, [0, 0, 1]), support(single, [1, 0, 0])]).toEqual([0, 0]);
  });

  test('heeds an entry that is far smaller than the others', () => {
    expect(support(cube, [1e308, 5e-324, -5e-324])).toBe(3);
  });

  test.each(['exact', 'merged'])('finds the first vertex of a large face of a %s hull, call after call', (mode) => {
    const hull = convexHull(cylinder, { mode });
    for (let call = 0; call < 60; call++) expect(support(hull, [0, 0, 1])).toBe(2000);
    expect(support(hull, [-1e-300, 0, 1])).toBe(3000);
  });
});

describe('closestPoint', () => {
  test('reaches a face, an edge and a corner, and is negative inside', () => {
    expect(nearest(cube, [0.5, 0.25, 3])).toEqual([0.5, 0.25, 1, 2]);
    expect(nearest(cube, [4, 5, 0.5])).toEqual([1, 1, 0.5, 5]);
    expect(nearest(cube, [-1, -2, -2])).toEqual([0, 0, 0, 3]);
    expect(nearest(cube, [0.5, 0.125, 0.5])).toEqual([0.5, 0, 0.5, -0.125]);
  });

  test('is 0 just on the boundary', () => {
    const distances = [1 - ULP, 1, 1 + ULP, -5e-324].map((x) => closestPoint(cube, [x, 0.5, 0.5]).distance);
    expect(distances).toEqual([-ULP, 0, ULP, 5e-324]);
  });

  test('keeps the point accurate from afar', () => {
    expect(nearest(cube, [0.3, 0.7, 1e200])).toEqual([0.3, 0.7, 1, 1e200]);
  });

  test('measures to the rim within a flat, and to the whole set from off it', () => {
    expect(nearest(square, [0.5, 0.25, 0])).toEqual([0.5, 0, 0, -0.25]);
    expect(nearest(square, [0.5, 0.25, 1e-30])).toEqual([0.5, 0.25, 0, 1e-30]);
    expect(nearest(segment, [0.75, 0, 0])).toEqual([1, 0, 0, -0.25]);
    expect([nearest(single, [1, 2, 3]), nearest(single, [1, 2, 5])]).toEqual([
      [1, 2, 3, 0],
      [1, 2, 3, 2],
    ]);
  });

  test('crosses a large face that is flat but for round-off', () => {
    const hull = convexHull(cylinder.map(tilted));
    for (const z of [1.5, 0.875]) expect(closestPoint(hull, tilted([0.1, 0.2, z])).distance).toBeCloseTo(z - 1, 14);
  });
});

describe('raycast', () => {
  test('counts in multiples of the direction, and names the facet', () => {
    const hit = raycast(cube, [-1, 0.5, 0.5], [2, 0, 0]);
    expect([hit.enter, hit.exit, normalAt(cube, hit)]).toEqual([0.5, 1, [-1, 0, 0]]);
    expect(raycast(cube, [-1, 0.5, 0.5], [-1, 0, 0])).toBeNull();
  });

  test('hits along an edge and at a corner, and misses an ulp away', () => {
    expect(raycast(cube, [-1, 1, 1], [1, 0, 0])).toMatchObject({ enter: 1, exit: 2 });
    expect(raycast(cube, [0, 2, 1], [1, -1, 0])).toMatchObject({ enter: 1, exit: 1 });
    expect(raycast(cube, [-1, 1 + ULP, 1], [1, 0, 0])).toBeNull();
  });

  test('enters no facet from inside, and from the boundary only on its way in', () => {
    expect(raycast(cube, [0.5, 0.5, 0.5], [0, 0, 1])).toEqual({ enter: 0, exit: 0.5, facet: -1 });
    expect(raycast(cube, [0.5, 0.5, 1], [0, 0, 1])).toEqual({ enter: 0, exit: 0, facet: -1 });
    expect(raycast(cube, [0.5, 0.5, 1], [1, 0, 0])).toEqual({ enter: 0, exit: 0.5, facet: -1 });
    expect(normalAt(cube, raycast(cube, [0.5, 0.5, 1], [0, 0, -1]))).toEqual([0, 0, 1]);
  });

  test('crosses a flat hull through no facet, and enters it within its flat through one', () => {
    expect(raycast(square, [0.5, 0.5, 2], [0, 0, -1])).toEqual({ enter: 2, exit: 2, facet: -1 });
    expect(raycast(square, [-1, 0.5, 1], [1, 0, -1])).toEqual({ enter: 1, exit: 1, facet: -1 });
    expect(normalAt(square, raycast(square, [0.5, 2, 0], [0, -1, 0]))).toEqual([0, 1, 0]);
    expect(raycast(segment, [3, 0, 0], [-1, 0, 0])).toMatchObject({ enter: 2, exit: 3 });
    expect(raycast(single, [0, 0, 0], [2, 4, 6])).toEqual({ enter: 0.5, exit: 0.5, facet: -1 });
    expect(raycast(empty, [0, 0], [1, 0])).toBeNull();
  });

  test.each([1e-300, 1e300, 1.7e308])('works at a scale of %s', (size) => {
    const hull = convexHull(corners.map((corner) => corner.map((entry) => (entry ? size : -size))));
    expect(raycast(hull, [size / 2, 0, 0], [size, 0, 0])).toEqual({ enter: 0, exit: 0.5, facet: -1 });
    expect(nearest(hull, [size / 2, 0, 0])).toEqual([size, 0, 0, -size / 2]);
  });

  test('names the thick facet of a merged hull, also for a ray that skims another', () => {
    const hull = convexHull(generatePoints('grid', 216, { rotate: true, noise: 1e-7 }), {
      mode: 'merged',
      dimension: 3,
      tolerance: 1e-6,
    });
    expect(hull.facets).toHaveLength(6);
    hull.facets.forEach(({ normal, centrum, neighbors }, facet) => {
      const beside = hull.facets[neighbors[0]].centrum;
      const across = hull.facets[neighbors[0]].normal;
      const height = across.reduce((sum, entry, k) => sum + entry * (beside[k] - centrum[k]), 0);
      for (const shift of [0, height - 1e-5]) {
        const origin = centrum.map((entry, k) => entry + normal[k] + shift * across[k]);
        expect(
          raycast(
            hull,
            origin,
            normal.map((entry) => -entry),
          ).facet,
        ).toBe(facet);
      }
    });
  });

  test('crosses a merged hull that is flat within its tolerance through no facet', () => {
    const hull = convexHull(ring(12, 0).map(tilted), { mode: 'merged' });
    const { enter, facet } = raycast(hull, tilted([0.1, 0.2, 1]), tilted([0, 0, -1]));
    expect([hull.rank, facet]).toEqual([2, -1]);
    expect(enter).toBeCloseTo(1, 14);
  });

  test('takes a decimal hull and a structured clone', () => {
    const decimal = decimalHull(corners.map((corner) => corner.map((entry) => (entry ? '0.3' : '0.1'))));
    expect(normalAt(decimal, raycast(decimal, [0.2, 1, 0.2], [0, -1, 0]))).toEqual([0, 1, 0]);
    expect(raycast(structuredClone(cube), [-1, 0.5, 0.5], [1, 0, 0])).toEqual({ enter: 1, exit: 2, facet: -1 });
  });

  test('crosses large faces that are flat but for round-off', () => {
    const { enter, exit } = raycast(convexHull(cylinder.map(tilted)), tilted([0.1, 0.2, 3]), tilted([0, 0, -1]));
    expect(Math.abs(enter - 2) + Math.abs(exit - 3)).toBeLessThan(1e-14);
  });

  test('finds the facets of a cube in 8-d, which are kept whole', () => {
    const hull = convexHull(lattice(8, 2));
    expect(raycast(hull, new Array(8).fill(-1), new Array(8).fill(1))).toMatchObject({ enter: 1, exit: 2 });
  });
});

test.each([
  [() => support(cube, [0, -0, 0]), 'The direction is zero'],
  [() => raycast(cube, [0, 0, 0], [0, 0, 0]), 'The direction is zero'],
  [() => raycast(cube, [0, 0], [1, 0, 0]), 'The origin has 2 coordinates, but the dimension is 3. Give it as 3 finite'],
  [() => raycast(cube, [0, 0, 0]), 'The direction is undefined'],
  [() => closestPoint(cube, [0, NaN, 0]), 'Coordinate 1 of the point is NaN'],
  [() => closestPoint(corners, [0, 0, 0]), 'Pass a result of convexHull'],
])('bad input %# is refused', (call, message) => {
  expect(call).toThrow(expect.objectContaining({ code: 'INVALID_INPUT', message: expect.stringContaining(message) }));
});

test('an empty hull has no furthest point, and is infinitely far', () => {
  expect(support(empty, [1, 0])).toBe(-1);
  expect(closestPoint(empty, [0, 0])).toEqual({ point: Float64Array.of(NaN, NaN), distance: Infinity });
});
