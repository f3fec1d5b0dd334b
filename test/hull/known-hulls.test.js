import { describe, expect, test } from 'vitest';
import { convexHull, verify } from '../../src/index.js';
import { counts, crossPolytope, cube, cyclic, factorial, lattice, moved, parse, simplex } from './solids.js';

function verifiedHull(points) {
  const hull = convexHull(points);
  expect(verify(hull, points).faults).toEqual([]);
  return hull;
}

describe('solids', () => {
  test.each([2, 3, 4, 5])('a lattice in %i dimensions has the hull of a cube', (d) => {
    const hull = verifiedHull(lattice(d, 3));
    expect(counts(hull)).toEqual([d, 2 ** d, 2 * d]);
    expect(hull.volume).toBeCloseTo(2 ** d, 10);
    expect(hull.surface).toBeCloseTo(d * 2 ** d, 10);
    expect(hull.equalities).toEqual([]);
    for (const { vertices, neighbors } of hull.facets) {
      expect([vertices.length, neighbors.length]).toEqual([2 ** (d - 1), 2 * d - 2]);
    }
  });

  test.each([2, 3, 4, 8])('a cross-polytope in %i dimensions', (d) => {
    const hull = verifiedHull(crossPolytope(d));
    expect(counts(hull)).toEqual([d, 2 * d, 2 ** d]);
    expect(hull.volume * factorial(d)).toBeCloseTo(2 ** d, 9);
    expect(hull.surface * factorial(d - 1)).toBeCloseTo(2 ** d * Math.sqrt(d), 9);
    for (const { offset } of hull.facets) expect(offset).toBeCloseTo(-1 / Math.sqrt(d), 14);
  });

  test('a simplex in 32 dimensions', () => {
    const inside = Array(32).fill(1 / 64);
    const onFacet = Array(32).fill(1 / 32);
    const hull = verifiedHull([...simplex(32), inside, onFacet]);
    expect(counts(hull)).toEqual([32, 33, 33]);
    expect(hull.volume * factorial(32)).toBeCloseTo(1, 9);
    const beyond = onFacet.with(7, 1 / 32 + 2 ** -57);
    expect([inside, onFacet, beyond].map((point) => hull.locate(point))).toEqual(['inside', 'boundary', 'outside']);
  });

  test('cyclic polytopes meet the upper bound theorem', () => {
    expect(counts(verifiedHull(cyclic(4, 20)))).toEqual([4, 20, (20 * 17) / 2]);
    expect(counts(verifiedHull(cyclic(6, 12)))).toEqual([6, 12, 112]);
  });

  test('a polygon runs counter-clockwise, and each edge names the next', () => {
    const hull = verifiedHull(parse('4 3, 0 0, 2 1, 4 0, 2 0'));
    expect([...hull.vertices]).toEqual([1, 3, 0]);
    expect([...hull.coordinates]).toEqual([0, 0, 4, 0, 4, 3]);
    expect([...hull.simplices]).toEqual([1, 3, 3, 0, 0, 1]);
    expect([...hull.neighbors]).toEqual([1, 2, 2, 0, 0, 1]);
    expect([hull.volume, hull.surface]).toEqual([6, 12]);
  });

  test("a cube's top runs counter-clockwise from above, with a neighbour across each edge", () => {
    const { facets } = convexHull(cube(3));
    const top = facets.find(({ normal }) => normal[2] === 1);
    expect([...top.vertices]).toEqual([4, 5, 7, 6]);
    expect([top.offset, top.inner, top.outer]).toEqual([-1, 0, 0]);
    expect(Array.from(top.neighbors, (at) => [...facets[at].normal])).toEqual(parse('0 -1 0, 1 0 0, 0 1 0, -1 0 0'));
  });

  test('one ulp above a face makes a vertex', () => {
    expect(counts(verifiedHull([...cube(3), [0.5, 0.5, 1 + 2 ** -52]]))).toEqual([3, 9, 9]);
    expect(counts(verifiedHull([...cube(3), [0.5, 0.5, -Number.MIN_VALUE]]))).toEqual([3, 9, 9]);
  });

  test('the first of equal points stands for them, and −0 equals 0', () => {
    const points = [[0.5, 0.5, 0.5], ...moved(cube(3), (value) => value || -0), ...cube(3)];
    expect([...verifiedHull(points).vertices]).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  });
});

describe('lower ranks', () => {
  test('no points', () => {
    const hull = verifiedHull([]);
    expect([...counts(hull), hull.volume, hull.surface]).toEqual([-1, 0, 0, 0, 0]);
    expect(hull.locate([0, 0])).toBe('outside');
  });

  test('one point, repeated', () => {
    const hull = verifiedHull(parse('1 2 3, 1 2 3'));
    expect([...counts(hull), hull.equalities.length, hull.vertices[0]]).toEqual([0, 1, 0, 3, 0]);
    expect([hull.contains([1, 2, 3]), hull.contains([1, 2, 4])]).toEqual([true, false]);
  });

  test('one dimension', () => {
    const hull = verifiedHull(parse('3, 7, -2, 7, 0'));
    expect([[...hull.vertices], hull.rank, hull.volume]).toEqual([[1, 2], 1, 9]);
    expect(hull.facets.map(({ normal, offset }) => [...normal, offset])).toEqual(parse('-1 -2, 1 -7'));
  });

  test('a slanted segment', () => {
    const hull = verifiedHull(parse('1 2 3, 4 8 12, 0 0 0, 2 4 6'));
    expect([...counts(hull), hull.equalities.length, hull.volume]).toEqual([1, 2, 2, 2, 0]);
    const places = parse('3 6 9, 0 0 0, 5 10 15, 3 6 9.000000000000002').map((point) => hull.locate(point));
    expect(places).toEqual(['inside', 'boundary', 'outside', 'outside']);
  });

  test('a slanted square', () => {
    const hull = verifiedHull(lattice(2, 3).map(([u, v]) => [3 * u, 5 * v, 4 * u]));
    expect([...counts(hull), hull.volume, hull.surface]).toEqual([2, 4, 4, 0, 40]);
    expect(Array.from(hull.equalities[0].normal, Math.abs)).toEqual([0.8, 0, 0.6].map((x) => expect.closeTo(x, 15)));
  });

  test('a cube in 32 dimensions', () => {
    const hull = verifiedHull(lattice(3, 3).map((p) => Array.from({ length: 32 }, (_, k) => p[k % 3] * (k + 1) + k)));
    expect([...counts(hull), hull.equalities.length]).toEqual([3, 8, 6, 29]);
  });
});

describe('the ends of the range', () => {
  test.each([Number.MIN_VALUE, 1e-300, 1e300, Number.MAX_VALUE])('lattices of step %d', (step) => {
    for (const d of [1, 2, 3, 4]) {
      const hull = verifiedHull(moved(lattice(d, 3), (value) => (value - 1) * step));
      expect(counts(hull)).toEqual([d, 2 ** d, 2 * d]);
      expect([0, step].map((value) => hull.locate(Array(d).fill(value)))).toEqual(['inside', 'boundary']);
    }
  });

  test('a plane further from the origin than the largest double', () => {
    const points = moved(parse('1 1 0.5, 1 0.5 1, 0.5 1 1, 1 1 1'), (value) => value * Number.MAX_VALUE);
    expect(counts(verifiedHull(points))).toEqual([3, 4, 4]);
  });

  test('measures hold far from the origin, and where partial products overflow', () => {
    const far = convexHull(moved(cube(3), (value) => value + 1e15));
    expect([far.volume, far.surface]).toEqual([1, 6]);
    const slab = convexHull(moved(cube(3), (value, axis) => value * [2 ** 600, 2 ** 600, 2 ** -1000][axis]));
    expect([slab.volume, slab.surface]).toEqual([2 ** 200, Infinity]);
  });
});
