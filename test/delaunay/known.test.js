import { describe, expect, test } from 'vitest';
import { delaunayBy } from '../../src/delaunay/delaunay.js';
import { Lift, MOST_SITES } from '../../src/delaunay/lift/lift.js';
import { hilbertPlaces } from '../../src/points/hilbert.js';
import { convexHull, delaunay, verify } from '../../src/index.js';
import { chunks } from '../helpers.js';
import { cloud, grid, simplexNames, SQUARE } from './shapes.js';

const KITE = [
  [-2, 0],
  [2, 0],
  [0, 1],
  [0, -1],
];

describe('sites of full rank', () => {
  test('a kite is cut along its short diagonal, and along the long one if furthest', () => {
    expect(simplexNames(delaunay(KITE))).toEqual(['0 2 3', '1 2 3']);
    expect(simplexNames(delaunay(KITE, { furthest: true }))).toEqual(['0 1 2', '0 1 3']);
  });

  test.each([
    [2, 12],
    [3, 5],
    [4, 3],
  ])('a %i-d grid has its cubes as cells, and simplices that fill them', (dimension, side) => {
    const points = grid(side, dimension);
    const result = delaunay(points);
    const cubes = (side - 1) ** dimension;
    expect(result.cells.map((cell) => cell.vertices.length)).toEqual(Array(cubes).fill(2 ** dimension));
    const volumes = chunks(result.simplices, dimension + 1).map(
      (simplex) => convexHull(simplex.map((site) => points[site])).volume,
    );
    expect(Math.min(...volumes)).toBeGreaterThan(0.04);
    expect(volumes.reduce((sum, volume) => sum + volume)).toBeCloseTo(cubes, 9);
    expect(verify(result, points).faults).toEqual([]);
  });

  test('a cell of the plane lists its corners counter-clockwise, and its neighbours', () => {
    const { cells } = delaunay(grid(3, 2));
    const byFirst = cells.toSorted((a, b) => a.vertices[0] - b.vertices[0]);
    expect(byFirst.map((cell) => [...cell.vertices])).toEqual([
      [0, 1, 4, 3],
      [1, 2, 5, 4],
      [3, 4, 7, 6],
      [4, 5, 8, 7],
    ]);
    expect(Array.from(byFirst[0].neighbors, (cell) => cells[cell].vertices[0]).sort()).toEqual([1, 3]);
  });

  test('a cell has the class name that printed results and snapshots hold', () => {
    expect(delaunay(SQUARE).cells[0].constructor.name).toBe('Cell');
  });

  test('the lowest index stands for equal points, and −0 equals 0', () => {
    const result = delaunay([
      [1, 0],
      [-0, 0],
      [0, 1],
      [0, -0],
      [1, 0],
    ]);
    expect([...result.representative]).toEqual([0, 1, 2, 1, 0]);
    expect([...result.vertices]).toEqual([0, 1, 2]);
  });

  test.each([2 ** -1074, 2 ** -540, 2 ** 520, 2 ** 1021])('a scale of %d changes nothing', (scale) => {
    for (const points of [grid(4, 2), grid(3, 3), grid(2, 4)]) {
      const scaled = points.map((point) => point.map((value) => (2 * value - 3) * scale));
      expect(simplexNames(delaunay(scaled))).toEqual(simplexNames(delaunay(points)));
    }
  });

  test('sites at both ends of the range of doubles are all kept', () => {
    const [least, most] = [Number.MIN_VALUE, Number.MAX_VALUE];
    const points = [
      ...grid(4, 2).map(([x, y]) => [x * least, y * least]),
      ...SQUARE.map(([x, y]) => [(x - 1) * most, (y - 1) * most]),
    ];
    const result = delaunay(points);
    expect(result.simplices).toHaveLength(3 * (2 * 20 - 2 - 4));
    expect(verify(result, points).faults).toEqual([]);
  });

  test.each([
    ['cube', 3000, 2],
    ['sphere', 1000, 2],
    ['near-duplicates', 500, 2],
    ['cube', 1000, 3],
    ['sphere', 200, 3],
    ['spiral', 150, 3],
  ])('the direct kernel agrees with the lifted hull on %s, %i points in %i-d', (name, count, dimension) => {
    const points = cloud(name, count, dimension);
    const result = delaunay(points);
    expect(simplexNames(result)).toEqual(simplexNames(delaunayBy('lifted', points, {})));
    expect(verify(result, points).faults).toEqual([]);
  });

  test('a site may join thousands of others at once', () => {
    const shell = cloud('sphere', 3000, 3).map((point) => point.map((value) => Math.round(value * 2 ** 20)));
    const points = [...shell, [0, 0, 0]];
    const result = delaunay(points);
    expect(
      new Set(
        chunks(result.simplices, 4)
          .filter((simplex) => simplex.includes(3000))
          .flat(),
      ).size,
    ).toBe(3001);
    expect(verify(result, points).faults).toEqual([]);
  });

  test.each([2, 3, 4])('a %i-d grid is cut alike whether or not its lattice is small enough to number', (dimension) => {
    const points = grid(dimension === 4 ? 3 : 6, dimension).map((point) => point.map((value) => value - 2));
    const wide = points.map((point) => point.map((value) => value * (2 ** 20 + 1)));
    expect(simplexNames(delaunay(wide))).toEqual(simplexNames(delaunay(points)));
  });

  test('more sites than the predicates can index are refused', () => {
    const projection = { length: 2 * (MOST_SITES + 1) };
    expect(() => new Lift({ rank: 2, projection })).toThrow(expect.objectContaining({ code: 'LIMIT' }));
  });

  test.each([8, 32])('a simplex and a point within it in %i-d', (dimension) => {
    const corner = (axis) => Array.from({ length: dimension }, (_, k) => (k === axis ? 64 : 0));
    const points = [...Array.from({ length: dimension + 1 }, (_, axis) => corner(axis)), Array(dimension).fill(1)];
    expect(delaunay(points).cells).toHaveLength(dimension + 1);
  });
});

describe('sites of lower rank', () => {
  test('none, and one', () => {
    const none = delaunay([]);
    expect([none.rank, none.simplices.length, none.cells.length, none.locate([1, 2])]).toEqual([-1, 0, 0, -1]);
    const one = delaunay([
      [1, 2],
      [1, 2],
    ]);
    expect([one.rank, ...one.simplices, ...one.neighbors, ...one.representative]).toEqual([0, 0, -1, 0, 0]);
    expect([one.locate([1, 2]), one.locate([1, 3]), one.cells.length]).toEqual([0, -1, 1]);
  });

  test('a line is cut at every site, or at none if furthest', () => {
    const points = [2, 0, 3, 1].map((step) => [step, 2 * step, -step]);
    const result = delaunay(points);
    expect(simplexNames(result)).toEqual(['0 2', '0 3', '1 3']);
    expect(chunks(result.simplices, 2)[result.locate([0.5, 1, -0.5])].sort()).toEqual([1, 3]);
    expect(result.locate([0.5, 1, -0.5 + 2 ** -54])).toBe(-1);
    expect([...delaunay(points, { furthest: true }).representative]).toEqual([-1, 1, 2, -1]);
  });

  test('a tilted plane is triangulated by its own distances, not by its projection', () => {
    // The tilt lengthens the first diagonal alone, past the second.
    const projection = [
      [-5, -5],
      [5, 5],
      [-6, 6],
      [6, -6],
    ];
    expect(simplexNames(delaunay(projection))).toEqual(['0 1 2', '0 1 3']);
    expect(simplexNames(delaunay(projection.map(([x, y]) => [x, y, (x + y) / 2])))).toEqual(['0 2 3', '1 2 3']);
  });

  test('a grid keeps its squares when it is turned exactly into space', () => {
    const result = delaunay(grid(5, 2).map(([a, b]) => [a + 2 * b, 2 * a + b, 2 * a - 2 * b]));
    expect([result.rank, result.cells.length]).toEqual([2, 16]);
  });
});

describe('weights', () => {
  const centred = [...SQUARE, [1, 1]];

  test.each([
    [-1, 4, 4],
    [-2, 4, 1],
    [-2 - 2 ** -51, -1, 1],
  ])('the centre of a square with weight %d', (weight, representative, cells) => {
    const result = delaunay(centred, { weights: [0, 0, 0, 0, weight] });
    expect([result.representative[4], result.cells.length]).toEqual([representative, cells]);
  });

  test('a light site within the hull can be furthest', () => {
    expect(delaunay(centred, { furthest: true }).representative[4]).toBe(-1);
    expect(delaunay(centred, { furthest: true, weights: [0, 0, 0, 0, -3] }).representative[4]).toBe(4);
  });

  test('of sites in one place the heaviest stands, or the lightest if furthest', () => {
    const points = [...SQUARE, [0, 0], [0, 0]];
    const weights = [0, 0, 0, 0, 1, 1];
    expect([...delaunay(points, { weights }).representative]).toEqual([-1, 1, 2, 3, 4, 4]);
    expect([...delaunay(points, { weights, furthest: true }).representative]).toEqual([0, 1, 2, 3, -1, -1]);
  });

  test('the least weight breaks a tie among the largest coordinates', () => {
    const points = SQUARE.map((point) => point.map((value) => value * 2 ** 1022));
    expect(simplexNames(delaunay(points, { weights: [5e-324, 0, 0, 0] }))).toEqual(['0 1 2', '0 2 3']);
    expect(simplexNames(delaunay(points, { weights: [0, 5e-324, 0, 0] }))).toEqual(['0 1 3', '1 2 3']);
  });
});

describe('locate', () => {
  test('tells the boundary from one ulp beyond it', () => {
    const result = delaunay([
      [0, 0],
      [3, 1],
      [0, 4],
    ]);
    expect([result.locate([1.5, 0.5]), result.locate({ x: 1.5, y: 0.5 - 2 ** -54 })]).toEqual([0, -1]);
  });

  test('finds each centroid in its own simplex, and gives a shared point the same answer each time', () => {
    const points = cloud('ball', 300, 3);
    const result = delaunay(points);
    const atSite = result.locate(points[7]);
    chunks(result.simplices, 4).forEach((simplex, index) => {
      const centroid = [0, 1, 2].map((axis) => simplex.reduce((sum, site) => sum + points[site][axis] / 4, 0));
      expect(result.locate(centroid)).toBe(index);
    });
    expect(result.locate(points[7])).toBe(atSite);
  });
});

test.each([
  [1, 4],
  [2, 4],
  [3, 3],
  [4, 2],
  [5, 2],
])('the curve through %i axes steps from each cell to one beside it', (axes, levels) => {
  const cells = [];
  hilbertPlaces(axes, levels).forEach((place, cell) => (cells[place] = cell));
  const along = (cell, axis) =>
    [...Array(levels).keys()].reduce((sum, level) => sum + (((cell >> (level * axes + axis)) & 1) << level), 0);
  const steps = cells
    .slice(1)
    .map((cell, i) =>
      [...Array(axes).keys()].reduce((sum, axis) => sum + Math.abs(along(cell, axis) - along(cells[i], axis)), 0),
    );
  expect(steps).toEqual(Array(2 ** (axes * levels) - 1).fill(1));
});
