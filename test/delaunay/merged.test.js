import { describe, expect, test } from 'vitest';
import { delaunay, verify } from '../../src/index.js';
import { cloud, grid, simplexNames, SQUARE } from './shapes.js';

const sizesOf = ({ cells }) => cells.map((cell) => cell.vertices.length);
const nameOf = (cell) => cell.vertices.toSorted().join(' ');

describe('merged cells', () => {
  describe.each([
    [2, 10],
    [3, 4],
    [4, 3],
  ])('of a rotated %i-d grid', (dimension, side) => {
    const cubes = delaunay(grid(side, dimension)).cells.map(nameOf).sort();
    test.each([
      ['as rounded', (value) => value, 0, 0],
      ['far from the origin', (value) => value / 10 + 6378137, 0, 0],
      ['near overflow', (value) => value * 1e306, 0, 0],
      ['in 32-bit floats', Math.fround, 0, 1e-6],
      ['with noise', (value) => value, 0.005, 0.01],
    ])('are its cubes, %s', (_, change, noise, tolerance) => {
      const points = grid(side, dimension, { rotate: true, noise }).map((point) => point.map(change));
      const result = delaunay(points, { mode: 'merged', tolerance });
      expect(result.cells.map(nameOf).sort()).toEqual(cubes);
      if (dimension < 4) expect(verify(result, points).faults).toEqual([]);
    });
  });

  test('leave the simplices exact, and the slivers along the boundary out', () => {
    const points = grid(10, 2, { rotate: true });
    const result = delaunay(points, { mode: 'merged' });
    expect(simplexNames(result)).toEqual(simplexNames(delaunay(points)));
    expect(result.cellOf.length).toBeGreaterThan(2 * 81);
    expect(result.cellOf.filter((cell) => cell >= 0)).toHaveLength(2 * 81);
    expect(result.cells.flatMap((cell) => [...cell.neighbors])).toHaveLength(4 * 9 * 8);
  });

  test.each([
    [2, 5000],
    [3, 300],
  ])('unite a whole rounded sphere in %i-d, nearest or furthest', (dimension, count) => {
    for (const furthest of [false, true]) {
      expect(sizesOf(delaunay(cloud('sphere', count, dimension), { mode: 'merged', furthest }))).toEqual([count]);
    }
  });

  test('follow the tolerance', () => {
    const points = SQUARE.with(2, [2.001, 2.001]);
    expect(sizesOf(delaunay(points, { mode: 'merged', tolerance: 1e-3 }))).toEqual([4]);
    expect(sizesOf(delaunay(points, { mode: 'merged', tolerance: 1e-4 }))).toEqual([3, 3]);
  });

  test('do not chain round an ellipse, though each pair of its triangles is nearly cocircular', () => {
    const tolerance = 1e-4;
    const points = Array.from({ length: 2000 }, (_, i) => [
      1.05 * Math.cos((Math.PI * i) / 1000),
      Math.sin((Math.PI * i) / 1000),
    ]);
    const result = delaunay(points, { mode: 'merged', tolerance });
    // The curve strays 0.025 from its best circle. Between two short arcs, that is within the tolerance.
    expect(result.cells.length).toBeGreaterThan(5);
    expect(Math.max(...sizesOf(result))).toBeLessThan(600);
    expect(verify(result, points).faults).toEqual([]);
  });

  test('go by power where there are weights', () => {
    const points = grid(6, 2, { rotate: true });
    // An affine function of the place moves every centre alike.
    const tilted = points.map(([x, y]) => 0.3 * x - 0.7 * y);
    expect(sizesOf(delaunay(points, { mode: 'merged', weights: tilted }))).toEqual(Array(25).fill(4));
    const uneven = tilted.with(14, tilted[14] + 1e-6);
    expect(delaunay(points, { mode: 'merged', weights: uneven }).cells).toHaveLength(29);
  });

  test('keep every site when the tolerance is wider than their spacing', () => {
    const points = cloud('cube', 2000, 2);
    const result = delaunay(points, { mode: 'merged', tolerance: 0.05 });
    expect(new Set(result.cells.flatMap((cell) => [...cell.vertices])).size).toBe(2000);
    expect(verify(result, points).faults).toEqual([]);
  });
});

describe('merged rank', () => {
  const tilt = ([a, b]) => [0.6 * a + 0.48 * b + 0.1, 0.8 * a - 0.36 * b, 0.8 * b - 7];

  test('a grid in a tilted plane is flat, and has its squares', () => {
    const points = grid(6, 2).map(tilt);
    expect(delaunay(points).rank).toBe(3);
    const result = delaunay(points, { mode: 'merged' });
    expect([result.rank, ...sizesOf(result)]).toEqual([2, ...Array(25).fill(4)]);
    expect(verify(result, points).faults).toEqual([]);

    const [x, y, z] = tilt([1.5, 2.25]);
    expect(nameOf(result.cells[result.cellOf[result.locate([x, y, z])]])).toBe('13 14 19 20');
    expect(result.locate([x, y, z + 1e-9])).toBe(-1);
  });

  test('a rounded line is a line, and a cluster within the tolerance is a point', () => {
    const line = [3, 0, 1, 7, 2].map((step) => [0.1 * step + 0.3, 0.7 * step]);
    expect(simplexNames(delaunay(line, { mode: 'merged' }))).toEqual(['0 3', '0 4', '1 2', '2 4']);
    const point = delaunay(line, { mode: 'merged', tolerance: 10 });
    expect([point.rank, ...point.representative]).toEqual([0, 0, 0, 0, 0, 0]);
  });
});
