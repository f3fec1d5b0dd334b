import { describe, expect, test } from 'vitest';
import { convexHull, enclosingBall, orientedBox } from '../../src/index.js';
import { generatePoints } from '../../src/testing/index.js';
import { circle } from '../helpers.js';
import { boxCorners } from '../hull/solids.js';

const plain = (result) =>
  Object.fromEntries(Object.entries(result).map(([key, x]) => [key, x.length >= 0 ? [...x] : x]));
const boxOf = (points, options) => plain(orientedBox(convexHull(points, options)));
const ballOf = (points, options) => plain(enclosingBall(points, options));
const turn = ([x, y, z]) => [
  0.6 * x - 0.8 * y,
  0.28 * (0.8 * x + 0.6 * y) - 0.96 * z,
  0.96 * (0.8 * x + 0.6 * y) + 0.28 * z,
];
const ring = (count, z) => circle(count).map((point) => [...point, z]);
const closeTo = (values, digits = 12) => values.map((value) => expect.closeTo(value, digits));
const TETRAHEDRON = [
  [0, 0, 0],
  [1, 1, 0],
  [1, 0, 1],
  [0, 1, 1],
];

describe('orientedBox', () => {
  test.each(['exact', 'merged'])('an axis-parallel box is its own, exactly, in %s mode', (mode) => {
    expect(boxOf(boxCorners([2, 6, 4], 1e9), { mode })).toEqual({
      center: [1e9 + 1, 1e9 + 3, 1e9 + 2],
      axes: [0, 1, 0, 0, 0, 1, 1, 0, 0],
      halfSizes: [3, 2, 1],
      volume: 48,
    });
    expect(boxOf(boxCorners([2, 6]), { mode })).toEqual({
      center: [1, 3],
      axes: [0, 1, -1, 0],
      halfSizes: [3, 1],
      volume: 12,
    });
  });

  test('a turned box is found again', () => {
    const { center, axes, halfSizes } = boxOf(boxCorners([6, 4, 2]).map(turn));
    expect(center).toEqual(closeTo(turn([3, 2, 1])));
    expect(halfSizes).toEqual(closeTo([3, 2, 1]));
    expect(axes).toEqual(closeTo([...turn([1, 0, 0]), ...turn([0, -1, 0]), ...turn([0, 0, -1])]));
  });

  test.each([1, 1e-300, 1e300])('a regular tetrahedron of size %s has a cube', (size) => {
    const { halfSizes } = boxOf(TETRAHEDRON.map((point) => turn(point).map((x) => x * size)));
    expect(halfSizes.map((half) => half / size)).toEqual(closeTo([0.5, 0.5, 0.5], 14));
  });

  test('a thin plate keeps its rectangle, however thin', () => {
    for (const thickness of [1e-6, 1e-12, 1e-15, 1e-30, 0]) {
      const { halfSizes } = boxOf(boxCorners([6, 4, thickness]).map(turn));
      expect(halfSizes).toEqual(closeTo([3, 2, thickness / 2], 13));
    }
  });

  test('a segment and a point have boxes', () => {
    expect(boxOf([[1, 2, 3]])).toEqual({
      center: [1, 2, 3],
      axes: [1, 0, 0, 0, 1, 0, 0, 0, 1],
      halfSizes: [0, 0, 0],
      volume: 0,
    });
    const { axes, halfSizes } = boxOf([
      [0, 0],
      [6, 8],
    ]);
    expect([...axes, ...halfSizes]).toEqual(closeTo([0.6, 0.8, -0.8, 0.6, 5, 0]));
  });

  test('a prism of many sides lies on its end and on a side', () => {
    const { volume } = boxOf([...ring(600, 0), ...ring(600, 3)].map(turn));
    expect(volume).toBeCloseTo(12 * Math.cos(Math.PI / 600) ** 2, 9);
  });

  test('the box of a round hull turns with it', () => {
    const points = generatePoints('sphere', 800);
    const turned = Array.from({ length: 800 }, (_, i) => turn(points.subarray(3 * i, 3 * i + 3)));
    expect(boxOf(turned).halfSizes).toEqual(closeTo(boxOf(points, { dimension: 3 }).halfSizes));
  });

  test('the box of an evenly covered sphere turns with it, though many boxes are nearly tied', () => {
    const points = Array.from({ length: 300 }, (_, i) => {
      const z = 1 - (2 * i + 1) / 300;
      return [Math.sqrt(1 - z * z) * Math.cos(2.4 * i), Math.sqrt(1 - z * z) * Math.sin(2.4 * i), z];
    });
    expect(boxOf(points.map(turn)).volume).toBeCloseTo(boxOf(points).volume, 11);
  });

  test('what has no box is refused', () => {
    expect(() => orientedBox(convexHull(boxCorners([1, 1, 1, 1])))).toThrow(/2-d and 3-d/);
    expect(() => orientedBox(TETRAHEDRON)).toThrow(/Pass a result of convexHull/);
  });
});

describe('enclosingBall', () => {
  test('an obtuse triangle is held by two points, the lowest of equals', () => {
    const points = [
      [3, 3],
      [6, 8],
      [0, 0],
      [6, 8],
      [-0, 0],
    ];
    expect(ballOf(points)).toEqual({ center: [3, 4], radius: 5, support: [1, 2] });
  });

  test('no points, one point and equal points have balls', () => {
    expect(ballOf([], { dimension: 2 })).toEqual({ center: [NaN, NaN], radius: 0, support: [] });
    expect(ballOf([-0, 7, 0, 7], { dimension: 2 })).toEqual({ center: [0, 7], radius: 0, support: [0] });
  });

  test('the radius is rounded up, and no further', () => {
    expect(ballOf([[-0.1], [0.1]]).radius).toBe(0.1);
    // The nearest double to √3 is below it.
    expect(ballOf(boxCorners([2, 2, 2], 1e9)).radius).toBe(Math.sqrt(3) + 2 ** -52);
    expect(ballOf([[0], [Number.MIN_VALUE]]).radius).toBe(Number.MIN_VALUE);
    expect(ballOf([[-Number.MAX_VALUE], [Number.MAX_VALUE]]).radius).toBe(Number.MAX_VALUE);
  });

  test('a circle in space has a ball of its own radius', () => {
    const { center, radius } = ballOf(ring(1000, 2).map(turn));
    expect([...center, radius]).toEqual(closeTo([...turn([0, 0, 2]), 1], 7));
    expect(radius).toBeCloseTo(1, 14);
  });

  test('all corners of a 32-d regular simplex hold its ball', () => {
    const points = Array.from({ length: 32 }, (_, i) => Array.from({ length: 32 }, (_, k) => +(i === k)));
    const { center, support } = ballOf(points);
    expect(center).toEqual(Array(32).fill(1 / 32));
    expect(support).toHaveLength(32);
  });

  test('a hull stands for its vertices, under their own indices', () => {
    const points = [
      [3, 3],
      [4, 4],
      [6, 8],
      [3, 2],
      [0, 0],
    ];
    expect(ballOf(convexHull(points))).toEqual({ center: [3, 4], radius: 5, support: [2, 4] });
    expect(() => enclosingBall(convexHull(points), { dimension: 3 })).toThrow(/the hull's own, 2/);
  });

  test('bad input is refused', () => {
    expect(() => enclosingBall([[0, NaN]])).toThrow(/NaN/);
    expect(() => enclosingBall([0, 1])).toThrow(/dimension/);
    expect(() => enclosingBall([[0]], { mode: 'exact' })).toThrow(/no option "mode"/);
  });
});

test('the box of an empty hull has no size and no place', () => {
  const expected = { center: new Float64Array(3).fill(NaN), halfSizes: new Float64Array(3), volume: 0 };
  expect(orientedBox(convexHull([]))).toMatchObject(expected);
});
