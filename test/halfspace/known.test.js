import { describe, expect, test } from 'vitest';
import { halfspaceIntersection } from '../../src/index.js';
import { grid } from '../delaunay/shapes.js';
import { chunks } from '../helpers.js';
import { refusal } from '../hull/solids.js';

const namesOf = (flat, dimension) => chunks(flat, dimension).map(String).sort();
/** The cube from 0 to 1: for each axis the low wall, then the high one. */
const cube = (dimension) =>
  Array.from({ length: 2 * dimension }, (_, row) => [
    ...Array(dimension)
      .fill(0)
      .with(row >> 1, row % 2 ? 1 : -1),
    row % 2 ? -1 : 0,
  ]);

describe.each(['exact', 'merged'])('in %s mode', (mode) => {
  const inPlane = (...flat) => halfspaceIntersection(flat, { mode, dimension: 2 });

  test.each([1, 2, 3, 5])('a %i-d cube', (dimension) => {
    const result = halfspaceIntersection(cube(dimension), { mode });
    expect(result).toMatchObject({ status: 'bounded', rank: dimension, volume: 1 });
    expect(namesOf(result.vertices, dimension)).toEqual(grid(2, dimension).map(String).sort());
    expect(result.facets.map((facet) => facet.vertices.length)).toEqual(
      Array(2 * dimension).fill(2 ** (dimension - 1)),
    );
    chunks(result.vertices, dimension).forEach((vertex, i) => {
      expect([...result.incidence[i]]).toEqual(vertex.map((x, axis) => 2 * axis + x));
    });
  });

  test('four planes meet at each vertex of an octahedron', () => {
    const result = halfspaceIntersection(
      grid(2, 3).map((point) => [...point.map((x) => 2 * x - 1), -3]),
      { mode },
    );
    expect(result.incidence.map(({ length }) => length)).toEqual(Array(6).fill(4));
    expect(result.volume).toBeCloseTo(36, 12);
  });

  test('a triangle that leaves the origin out, with a repeated, a touching and a distant row', () => {
    const result = inPlane(-1, 0, 5, 0, -1, 5, 1, 1, -12, 2, 2, -24, 1, 0, -7, 1, 0, -99);
    expect([namesOf(result.vertices, 2), [...result.redundant], result.volume]).toEqual([
      ['5,5', '5,7', '7,5'],
      [3, 4, 5],
      2,
    ]);
  });

  test('a quadrant has rays, a strip a line, and no rows leave everything', () => {
    const quadrant = inPlane(0, 1, -4, 0, 1, -1, -1, 0, 1, -1, 0, 4);
    expect(quadrant).toMatchObject({ status: 'unbounded', volume: Infinity });
    expect([[...quadrant.vertices], namesOf(quadrant.rays, 2), [...quadrant.redundant]]).toEqual([
      [4, 1],
      ['0,-1', '1,0'],
      [0, 2],
    ]);
    const strip = inPlane(1, 0, -2, -1, 0, 1);
    expect([namesOf(strip.vertices, 2), [...strip.lines].map(Math.abs), strip.rays.length]).toEqual([
      ['1,0', '2,0'],
      [0, 1],
      0,
    ]);
    expect([inPlane().rank, inPlane().lines.length]).toEqual([2, 4]);
  });

  test('a flat set names its equalities', () => {
    const square = halfspaceIntersection([...cube(3), [0, 0, 1, 0]], { mode });
    expect([square.rank, square.volume, square.vertices.length / 3, [...square.equalities]]).toEqual([2, 0, 4, [4, 6]]);
    const point = inPlane(-1, 0, 1, 0, -1, 2, 1, 1, -3);
    expect([point.status, point.rank, ...point.vertices]).toEqual(['bounded', 0, 1, 2]);
  });

  test('an empty set keeps the rows that contradict each other', () => {
    const result = inPlane(1, 0, 0, 0, 1, 0, -1, 0, 1);
    expect([result.status, result.rank, result.volume, ...result.redundant]).toEqual(['empty', -1, 0, 1]);
    expect([inPlane(0, 0, 1).status, inPlane(0, 0, 0).status]).toEqual(['empty', 'unbounded']);
  });

  test('a vertex beyond the largest double is kept, as an infinity', () => {
    const { rank, vertices } = halfspaceIntersection([1e-300, -1e300, -1, 0], { mode, dimension: 1 });
    expect([rank, ...vertices.toSorted()]).toEqual([1, 0, Infinity]);
  });
});

test('one ulp decides between a solid, a flat and nothing; merged mode sees a flat', () => {
  const ranks = (mode) =>
    [1 - 2 ** -53, 1, 1 + 2 ** -52].map((level) => halfspaceIntersection([...cube(2), [-1, 0, level]], { mode }).rank);
  expect([ranks('exact'), ranks('merged')]).toEqual([
    [2, 1, -1],
    [1, 1, 1],
  ]);
});

test('a merged polygon stays in boundary order', () => {
  const corner = [1, 1, -1.9999999];
  const { vertices } = halfspaceIntersection([[3, -1, -2.5], corner, ...cube(2)], { mode: 'merged', tolerance: 1e-6 });
  const ring = chunks(vertices, 2).map(([x, y]) => `${Math.round(6 * x)},${Math.round(6 * y)}`);
  const start = ring.indexOf('0,0');
  expect([...ring.slice(start), ...ring.slice(0, start)]).toEqual(['0,0', '5,0', '6,3', '6,6', '0,6']);
});

test('a tolerance unites the vertices of a split apex', () => {
  const pyramid = [0, 0, -1, 0, 1, 0, 1, -1, -1, 0, 1, -1, 0, 1, 1, -1.000001, 0, -1, 1, -1];
  const count = (options) => halfspaceIntersection(pyramid, { dimension: 3, ...options }).vertices.length / 3;
  expect([count(), count({ mode: 'merged' }), count({ mode: 'merged', tolerance: 1e-5 })]).toEqual([6, 6, 5]);
});

test.each([
  [[[1, NaN, 0]], {}, 'INVALID_INPUT', /Entry 1 of row 0 is NaN/],
  [[[1, 0, '2']], {}, 'INVALID_INPUT', /Entry 2 of row 0/],
  [[...cube(2), [1, 0]], {}, 'INVALID_INPUT', /Row 4 has 2 numbers/],
  [[[1]], {}, 'INVALID_INPUT', /Row 0 has 1/],
  [[{ normal: [1], offset: 0 }], {}, 'INVALID_INPUT', /Row 0 is an object/],
  [null, {}, 'INVALID_INPUT', /rows are null/],
  [[1, 0, 0], {}, 'INVALID_OPTION', /dimension/],
  [[1, 0, 0, 1], { dimension: 2 }, 'INVALID_INPUT', /4 numbers/],
  [cube(2), { interior: [0, 0] }, 'INVALID_OPTION', /interior/],
  [cube(2), { maxVertices: 0 }, 'INVALID_OPTION', /maxVertices/],
  [cube(8), { maxVertices: 100 }, 'LIMIT', /maxVertices/],
])('refuses bad input (%#)', (input, options, code, message) => {
  expect(() => halfspaceIntersection(input, options)).toThrow(refusal(code, message));
});
