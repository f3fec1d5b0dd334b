// The files of cdd and lrs that are written, and their way back through the reader.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decimalHull } from '../../src/decimal/index.js';
import { convexHull, halfspaceIntersection } from '../../src/index.js';
import { readHalfspaces, readPoints, writeHull, writeIntersection } from '../../src/io/index.js';
import { parseRational, rationalOf } from '../../src/io/read/rationals.js';
import { generatePoints } from '../../src/testing/index.js';
import { seeded } from '../../property-tests/check.js';
import { decoded } from '../helpers.js';
import { expectRefusal, tuples } from './samples.js';

const rowsIn = (file) => decoded(file).split('begin\n')[1].split('\n').slice(1, -2);
const linearityIn = (file) => /^linearity (.*)$/m.exec(decoded(file))?.[1];
const sorted = (coordinates, dimension) => tuples({ coordinates, dimension }).map(String).sort();
const intersect = (rows, format, options) => writeIntersection(halfspaceIntersection(rows, options), { format, rows });

/** The sign of b + a · x for a row of a file, in exact arithmetic. */
function sideOf(row, point) {
  const factors = [1, ...point].map(rationalOf);
  const terms = row.split(' ').map((word, at) => parseRational(word).map((part, k) => part * factors[at][k]));
  return Math.sign(Number(terms.reduce(([p, q], [r, s]) => [p * s + r * q, q * s])[0]));
}

describe('a hull', () => {
  test('has its facets as smallest integers, and its vertices as exact fractions', () => {
    const hull = convexHull([0, 0, 0.5, 0, 0, 0.75], { dimension: 2 });
    expect(rowsIn(writeHull(hull, { format: 'ine' })).sort()).toEqual(['0 0 1', '0 1 0', '3 -6 -4']);
    expect(decoded(writeHull(hull, { format: 'ext' }))).toBe(
      'V-representation\nbegin\n3 3 rational\n1 0 0\n1 1/2 0\n1 0 3/4\nend\n',
    );
  });

  test('of decimals has the values as typed', () => {
    const hull = decimalHull([
      ['0.1', '70'],
      ['0.2', '80'],
      ['0.3', '90'],
    ]);
    const ine = writeHull(hull, { format: 'ine' });
    expect(rowsIn(writeHull(hull, { format: 'ext' }))).toEqual(['1 1/10 70', '1 3/10 90']);
    expect([linearityIn(ine), rowsIn(ine)[0]]).toEqual(['1 1', expect.stringMatching(/^(60 100 -1|-60 -100 1)$/)]);
  });

  test.each([1, 2, 3, 4])('of any rank in %i-d comes back from both files', (dimension) => {
    const point = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: dimension, maxLength: dimension });
    const property = fc.property(fc.array(point, { maxLength: 8 }), (points) => {
      const hull = convexHull(
        points.flat().map((value) => value / 4),
        { dimension },
      );
      const ine = writeHull(hull, { format: 'ine' });
      const back = halfspaceIntersection(readHalfspaces(ine.bytes).rows, { dimension });
      expect([back.rank, sorted(back.vertices, dimension)]).toEqual([hull.rank, sorted(hull.coordinates, dimension)]);
      expect(rowsIn(ine)).toHaveLength(hull.rank < 0 ? 1 : hull.facets.length + dimension - hull.rank);
      expect(readPoints(writeHull(hull, { format: 'ext' }).bytes).coordinates).toEqual(hull.coordinates);
    });
    fc.assert(property, seeded(40));
  });

  test("in exact mode has each row through its facet's vertices, and above all other points", () => {
    const points = tuples({ coordinates: generatePoints('ball', 30, { dimension: 3, seed: 2 }), dimension: 3 });
    const hull = convexHull(points);
    const sides = rowsIn(writeHull(hull, { format: 'ine' })).map((row) => points.map((point) => sideOf(row, point)));
    expect(sides).toEqual(hull.facets.map(({ vertices }) => points.map((_, at) => Number(!vertices.includes(at)))));
  });

  test.each([1, 1e-9])('in merged mode, %d thick, has rows that hold every point, and says so', (thickness) => {
    const cloud = tuples({ coordinates: generatePoints('cube', 40, { dimension: 3, seed: 3 }), dimension: 3 });
    const points = cloud.map(([x, y, z]) => [x + 100, y, x / 3 + z * thickness]);
    const file = writeHull(convexHull(points, { mode: 'merged', tolerance: 1e-3 }), { format: 'ine' });
    expect(Math.min(...rowsIn(file).flatMap((row) => points.map((point) => sideOf(row, point))))).toBeGreaterThan(-1);
    expect(halfspaceIntersection(readHalfspaces(file.bytes).rows).status).toBe('bounded');
    expect(file.notes).toEqual([expect.stringContaining('merged')]);
  });
});

describe('an intersection', () => {
  const TRIANGLE = [
    [-1, 0, 0],
    [0, -1, 0],
    [3, 7, -1],
    [1, 0, -9],
  ];

  test('has exact vertices from its rows, and else rounded ones with a note', () => {
    const exact = intersect(TRIANGLE, 'ext');
    expect([rowsIn(exact).sort(), exact.notes]).toEqual([['1 0 0', '1 0 1/7', '1 1/3 0'], []]);
    const bare = writeIntersection(halfspaceIntersection(TRIANGLE), { format: 'ext' });
    for (const file of [bare, intersect(TRIANGLE, 'ext', { mode: 'merged' })]) {
      expect(file.notes).toEqual([expect.stringContaining('rounded')]);
      expect(readPoints(file.bytes).coordinates).toContain(1 / 3);
    }
  });

  test('has rays, and lines as linearity', () => {
    const file = intersect([[-3, -6, 1]], 'ext');
    expect([linearityIn(file), ...rowsIn(file)]).toEqual([
      '1 3',
      '1 1/15 2/15',
      '0 1 2',
      expect.stringMatching(/^0 (2 -1|-2 1)$/),
    ]);
  });

  test('has the rows that are needed, and as few equations as will do', () => {
    expect(rowsIn(intersect(TRIANGLE, 'ine'))).toEqual(['0 1 0', '0 0 1', '1 -3 -7']);
    const ray = intersect(
      [
        [0, 0, -1, 0],
        [1, 0, 0, 0],
        [0, 1, 0, 0],
        [-1, -1, 0, 0],
      ],
      'ine',
    );
    expect([linearityIn(ray), ...rowsIn(ray)]).toEqual(['2 1 2', '0 -1 0 0', '0 0 -1 0', '0 0 0 1']);
  });

  test.each([1, 2, 3])('of any kind in %i-d comes back from ine, and holds the generators of ext', (dimension) => {
    const row = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: dimension + 1, maxLength: dimension + 1 });
    const property = fc.property(fc.array(row, { maxLength: 7 }), (rows) => {
      const result = halfspaceIntersection(rows, { dimension });
      const back = halfspaceIntersection(readHalfspaces(intersect(rows, 'ine', { dimension }).bytes).rows);
      const figures = ({ status, rank, vertices, rays }) => [status, rank, sorted(vertices, dimension), rays.length];
      expect(figures(back)).toEqual(figures(result));
      const generators = rowsIn(intersect(rows, 'ext', { dimension }));
      expect(generators.length * dimension).toBe(result.vertices.length + result.rays.length + result.lines.length);
      for (const generator of generators) {
        for (const row of rows) expect(sideOf(`0 ${generator}`, [row[dimension], ...row.slice(0, -1)])).toBeLessThan(1);
      }
    });
    fc.assert(property, seeded(80));
  });

  test.each([
    [{ format: 'ine' }, /needs the rows option/],
    [{ format: 'ine', rows: TRIANGLE.slice(1) }, /does not fit/],
    [{ format: 'ine', rows: [...TRIANGLE, [1, 1, 1]] }, /does not fit/],
    [{ format: 'ext', rows: TRIANGLE.toReversed() }, /does not fit/],
  ])('is refused without its own rows: %#', (options, message) => {
    expectRefusal(() => writeIntersection(halfspaceIntersection(TRIANGLE), options), message, 'INVALID_OPTION');
  });
});
