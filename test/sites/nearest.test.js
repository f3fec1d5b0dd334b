import { describe, expect, test } from 'vitest';
import { delaunay, interpolate, nearest, nearestAll, triangulate } from '../../src/index.js';
import { generatePoints, toTuples } from '../../src/testing/generate.js';
import { times } from '../helpers.js';
import { expectRefusal } from '../hull/solids.js';

const SQUARE = toTuples(Float64Array.of(0, 0, 2, 0, 2, 2, 0, 2), 2);
const cloud = (count, dimension, seed) => toTuples(generatePoints('cube', count, { dimension, seed }), dimension);

function bruteNearest(points, query) {
  const squares = points.map((point) => point.reduce((sum, value, k) => sum + (value - query[k]) ** 2, 0));
  return squares.indexOf(Math.min(...squares));
}

describe('nearest', () => {
  test('takes the lowest index of ties and of duplicates, and any form of point', () => {
    const mesh = delaunay([...SQUARE, [2, 2]]);
    expect([[1, 1], { x: 9, y: 1 }, Float32Array.of(2, 2)].map((query) => nearest(mesh, query))).toEqual([0, 1, 2]);
    expect(nearestAll(mesh, [1, 1, 9, 1, 2, 2])).toEqual(Int32Array.of(0, 1, 2));
  });

  test('answers for no sites, one site and a line', () => {
    expect(nearest(delaunay([]), [1, 2])).toBe(-1);
    expect(nearestAll(delaunay([]), [[1, 2]])).toEqual(Int32Array.of(-1));
    expect(nearest(delaunay([[5, 5]]), [1, 2])).toBe(0);
    const line = delaunay(times(1000, (i) => [999 - i, 999 - i]));
    expect([...nearestAll(line, [0, 1, 1e6, 1001 - 1e6, 5e3, 0, -9, 0])]).toEqual([998, 498, 0, 999]);
  });

  test('tells sites apart from so far away that their rounded distances are equal', () => {
    expect([...nearestAll(delaunay(SQUARE), [1e300, 1.5, 1e300, 1, 0.9, -1e300])]).toEqual([2, 1, 0]);
  });

  test('finds the first of thousands of sites on a circle, from its centre', () => {
    let circle = [
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
    ];
    // Each product with a Gaussian prime or its conjugate doubles the number of whole points on the circle.
    for (const [a, b] of toTuples(Float64Array.of(2, 1, 3, 2, 4, 1, 5, 2, 6, 1, 5, 4, 7, 2, 6, 5, 8, 3), 2)) {
      circle = circle.flatMap(([x, y]) => [b, -b].map((c) => [x * a - y * c, x * c + y * a]));
    }
    expect(nearest(delaunay([[1e9, 1e9], ...circle]), [0, 0])).toBe(1);
    expect(nearest(delaunay([...circle, [0, 0]]), [1, 1])).toBe(2048);
  });

  test('follows the power with weights, and ignores furthest', () => {
    expect(nearest(delaunay(SQUARE, { weights: [0, 0, 7, 0] }), [0.4, 0.4])).toBe(2);
    expect(nearest(delaunay([...SQUARE, [1, 1]], { furthest: true }), [0.9, 0.9])).toBe(4);
  });

  test.each([1, 2, 3, 5])('gives the same in any order of many queries, in %i-d', (dimension) => {
    const points = cloud(300, dimension, 1);
    const queries = cloud(400, dimension, 2).map((query) => query.map((value) => 1.5 * value));
    const expected = queries.map((query) => bruteNearest(points, query));
    const mesh = delaunay(points);
    expect(queries.map((query) => nearest(mesh, query))).toEqual(expected);
    expect([...nearestAll(delaunay(points), queries)]).toEqual(expected);
  });

  test('refuses a bad point or mesh', () => {
    const mesh = delaunay(SQUARE);
    expectRefusal(() => nearest(mesh, [1, NaN]), 'INVALID_INPUT', /NaN/);
    expectRefusal(() => nearest(mesh, [1, 2, 3]), 'INVALID_INPUT', /3 coordinates/);
    expectRefusal(() => nearestAll(mesh, [[1, Infinity]]), 'INVALID_INPUT', /Infinity/);
    for (const other of [undefined, SQUARE, structuredClone(mesh)]) {
      expectRefusal(() => nearest(other, [1, 1]), 'INVALID_INPUT', /result of delaunay/);
    }
    expectRefusal(() => nearest(triangulate({ rings: [SQUARE] }), [1, 1]), 'INVALID_INPUT', /result of triangulate/);
  });
});

describe('interpolate', () => {
  const METHODS = ['linear', 'nearest', 'natural'];

  test('gives known values in a square, and NaN outside', () => {
    const at = (method) => [...interpolate(delaunay(SQUARE), [0, 0, 8, 0], [1, 1, 2, 1.5, 3, 3], { method })];
    expect(at('natural')).toEqual([2, 6, NaN]);
    expect(at('nearest')).toEqual([0, 8, NaN]);
    expect(at('linear').slice(1)).toEqual([6, NaN]);
  });

  test.each(METHODS)('%s takes a duplicate from its representative, and no NaN of weight 0', (method) => {
    const mesh = delaunay([...SQUARE, [0, 0]]);
    expect([...interpolate(mesh, [-0, 0, NaN, NaN, 9], [0, 0, 0.5, 0], { method })]).toEqual([0, 0]);
  });

  test.each(METHODS)('%s answers for no sites, one site and a line', (method) => {
    expect([...interpolate(delaunay([]), [], [[1, 1]], { method })]).toEqual([NaN]);
    expect([...interpolate(delaunay([[1, 1]]), [7], [1, 1, 1, 2], { method })]).toEqual([7, NaN]);
    const line = delaunay([0, 0, 4, 4], { dimension: 2 });
    expect([...interpolate(line, [0, 8], [1, 1, 1, 2], { method })]).toEqual([method === 'nearest' ? 0 : 2, NaN]);
  });

  test.each(['linear', 'natural'])('%s is right an ulp from the boundary and from a site', (method) => {
    const got = interpolate(delaunay(SQUARE), [1, 5, 3, -1], [0.5, 5e-324, 5e-324, 5e-324, 0.5, -5e-324], { method });
    expect([...got]).toEqual([2, 1, NaN]);
  });

  test('takes a mesh with a hole, and a face in space', () => {
    const hole = SQUARE.map(([x, y]) => [0.75 + x / 4, 0.75 + y / 4]);
    const mesh = triangulate({ rings: [SQUARE, hole] }, { maxArea: 0.1 });
    const values = toTuples(mesh.points, 2).map(([x, y]) => x + 2 * y);
    expect([...interpolate(mesh, values, [0.3, 0.4, 1, 1])]).toEqual([expect.closeTo(1.1, 14), NaN]);
    const face = triangulate({ rings: [SQUARE.map(([y, z]) => [y / 2, y, z])] });
    expect([...interpolate(face, [0, 2, 6, 4], [[0.25, 0.5, 1]])]).toEqual([2.5]);
  });

  test('names values and methods that do not suit the mesh', () => {
    const mesh = delaunay(SQUARE);
    const values = [1, 2, 3, 4];
    const refined = triangulate({ rings: [SQUARE] }, { maxArea: 0.5 });
    expectRefusal(() => interpolate(mesh, [1, 2], []), 'INVALID_INPUT', /values is 2, but the number of sites is 4/);
    expectRefusal(() => interpolate(refined, values, []), 'INVALID_INPUT', /triangulate added \d+/);
    expectRefusal(() => interpolate(mesh, [1, 2, null, 4], []), 'INVALID_INPUT', /Value 2 is null/);
    expectRefusal(() => interpolate(mesh, undefined, []), 'INVALID_INPUT', /values are undefined/);
    expectRefusal(() => interpolate(SQUARE, values, []), 'INVALID_INPUT', /mesh is an array/);
    expectRefusal(() => interpolate(mesh, values, [], { method: 'cubic' }), 'INVALID_OPTION', /cubic/);
    expectRefusal(() => interpolate(mesh, values, [], { metod: 'linear' }), 'INVALID_OPTION', /metod/);
    expectRefusal(() => interpolate(refined, values, [], { method: 'nearest' }), 'INVALID_OPTION', /triangulate/);
    for (const [other, cause] of [
      [delaunay(cloud(4, 3, 1)), /3-d/],
      [delaunay(SQUARE, { weights: values }), /weights/],
      [delaunay(SQUARE, { furthest: true }), /furthest/],
    ]) {
      expectRefusal(() => interpolate(other, values, [], { method: 'natural' }), 'INVALID_OPTION', cause);
    }
  });
});
