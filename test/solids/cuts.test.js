import { describe, expect, test } from 'vitest';
import { decimalHull } from '../../src/decimal/index.js';
import {
  clip,
  convexHull,
  HullError,
  intersection,
  intersects,
  minkowskiSum,
  toMesh,
  verify,
} from '../../src/index.js';
import { readPoints, writeHull } from '../../src/io/index.js';
import { generatePoints } from '../../src/testing/index.js';
import { counts, cube } from '../hull/solids.js';

const boxPoints = (at = [0, 0, 0], size = 1) => cube(3).map((point) => point.map((x, k) => at[k] + size * x));
const box = (at, size) => convexHull(boxPoints(at, size));
const turn = ([x, y, z], angle = 0.7) => {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const v = sin * x + cos * y;
  return [cos * x - sin * y, cos * v - sin * z, sin * v + cos * z];
};
const turnedBox = (at, size, angle) => convexHull(boxPoints(at, size).map((point) => turn(point, angle)));
const bothSides = (row) => [row, row.map((entry) => -entry)];
const sphere = (count, seed) => convexHull(generatePoints('sphere', count, { seed }), { dimension: 3 });
const empty = convexHull([]);

describe('clip', () => {
  test('cuts a corner off a cube', () => {
    const solid = clip(box(), [[1, 1, 1, -2.5]]);
    expect([solid.mode, ...counts(solid)]).toEqual(['merged', 3, 10, 7]);
    expect(solid.volume).toBeCloseTo(1 - 1 / 48, 14);
  });

  test('keeps a facet, an edge, a corner or nothing where the plane only touches or misses', () => {
    const rows = [
      [1, 0, 0, 0],
      [1, 1, 0, 0],
      [1, 1, 1, 0],
      [1, 1, 1, 5e-324],
    ];
    expect(rows.map((row) => clip(box(), [row]).rank)).toEqual([2, 1, 0, -1]);
  });

  test('gives a flat section, although its rounded corners are not coplanar', () => {
    const section = clip(turnedBox([-0.5, -0.5, -0.5]), bothSides([...turn([1, 1, 1]), 0]));
    expect(counts(section)).toEqual([2, 6, 6]);
    expect(convexHull(clip(sphere(200, 1), bothSides([0.3, 0.5, 0.7, 0.01])).coordinates, { dimension: 3 }).rank).toBe(
      3,
    );
    expect(clip(sphere(200, 1), bothSides([0.3, 0.5, 0.7, 0.01])).rank).toBe(2);
  });

  test('takes no rows, flat rows and rows with no normal', () => {
    const all = [[], Float64Array.of(2, 0, 0, -1), [[0, 0, 0, 0]], [[0, 0, 0, -1]], [[0, 0, 0, 1]]];
    expect(all.map((rows) => clip(box(), rows).volume)).toEqual([1, 0.5, 1, 1, 0]);
  });

  test('grows no facets in a cut of a cut, down to a piece far smaller than the solid', () => {
    let solid = turnedBox([0, 0, 0], 1000);
    for (let step = 0, size = 1000; step < 45; step++) {
      if (step % 3 === 0) size *= 0.6;
      solid = clip(solid, [[...turn([0, 1, 2].map((k) => +(k === step % 3))), -size]]);
      expect(counts(solid)).toEqual([3, 8, 6]);
    }
  });

  test('keeps the facets that a tolerance merged, but not at the cost of a rank', () => {
    const points = boxPoints().map((point) => turn(point).map(Math.fround));
    const hull = convexHull(points, { mode: 'merged', tolerance: 1e-6 });
    const normal = turn([1, 0, 0]);
    expect(counts(clip(hull, [[...normal, -0.5]]))).toEqual([3, 8, 6]);
    expect(
      clip(hull, [
        [...normal, -0.5],
        [...normal.map((x) => -x), 0.5 - 1e-8],
      ]).rank,
    ).toBe(3);
  });

  test.each([1, 2, 4, 8])('halves a cube in %i-d', (dimension) => {
    const row = [...Array(dimension).fill(1), -dimension / 2];
    expect(clip(convexHull(cube(dimension)), [row]).volume).toBeCloseTo(0.5, 12);
  });

  test('refuses bad rows as halfspaceIntersection does', () => {
    expect(() => clip(box(), [[1, 0, 0]])).toThrow('Row 0 has 3 numbers, but the dimension is 3');
    expect(() => clip(box(), [[1, NaN, 0, 0]])).toThrow('Entry 1 of row 0');
    for (const hull of [box(), empty]) expect(() => clip(hull)).toThrow('The rows are undefined');
    expect(() => clip(boxPoints(), [])).toThrow('Pass a result of convexHull');
  });
});

describe('intersection', () => {
  test('has the rank of the contact', () => {
    const places = [
      [0.5, 0.5, 0.5],
      [1, 0.5, 0],
      [1, 1, 0.5],
      [1, 1, 1],
      [1 + 2 ** -52, 0, 0],
    ];
    expect(places.map((at) => intersection(box(), box(at)).rank)).toEqual([3, 2, 1, 0, -1]);
  });

  test('of boxes that are turned alike is a box', () => {
    for (let angle = 0.1; angle < 3; angle += 0.1) {
      for (const [at, size] of [
        [[0.5, 0.25, 0.125], 1],
        [[0.5, 0, 0], 1],
        [[0.5, -500, -500], 1000],
      ]) {
        expect(counts(intersection(turnedBox([0, 0, 0], 1, angle), turnedBox(at, size, angle)))).toEqual([3, 8, 6]);
      }
    }
  });

  test('of two crossing squares is a segment', () => {
    const square = (place) => convexHull(cube(2).map(place));
    const segment = intersection(
      square(([x, y]) => [x, y, 0.5]),
      square(([x, z]) => [x + 0.25, 0.5, z]),
    );
    expect([segment.rank, segment.coordinates.toSorted()]).toEqual([1, Float64Array.of(0.25, 0.5, 0.5, 0.5, 0.5, 1)]);
  });

  test('loses nothing of a small solid within a huge one', () => {
    expect(intersection(box([-1e300, -1e300, -1e300], 2e300), box()).volume).toBe(1);
  });
});

describe('minkowskiSum', () => {
  test('of three segments is a cube', () => {
    const segments = [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ].map((end) => convexHull([[0, 0, 0], turn(end)]));
    expect(counts(segments.reduce((a, b) => minkowskiSum(a, b)))).toEqual([3, 8, 6]);
  });

  test('of boxes that are turned alike is a box', () => {
    for (let angle = 0.1; angle < 3; angle += 0.1) {
      const sum = minkowskiSum(turnedBox([0, 0, 0], 1, angle), turnedBox([3, 2, 1], 0.3, angle));
      expect(counts(sum)).toEqual([3, 8, 6]);
    }
  });

  test('of a hull and itself is twice as large, and with a point it is moved', () => {
    const hull = sphere(300, 2);
    expect(minkowskiSum(hull, hull).coordinates.toSorted()).toEqual(hull.coordinates.map((x) => 2 * x).sort());
    expect(minkowskiSum(convexHull([[1, 2, 3]]), box()).coordinates).toEqual(box([1, 2, 3]).coordinates);
  });

  test('works in 32-d', () => {
    const axis = (k) => Array.from({ length: 32 }, (_, i) => +(i === k));
    const simplex = convexHull(Array.from({ length: 32 }, (_, k) => axis(k)));
    expect(counts(minkowskiSum(simplex, convexHull([axis(-1), axis(0)])))).toEqual([32, 64, 34]);
  });

  test('refuses to overflow', () => {
    const far = box([1e308, 0, 0], 1e300);
    expect(() => minkowskiSum(far, far)).toThrow(HullError);
    expect(() => minkowskiSum(far, far)).toThrow('beyond the largest double');
  });
});

describe('clip, intersection and minkowskiSum', () => {
  test('give an empty hull for an empty one, and refuse two dimensions', () => {
    const square = convexHull(cube(2));
    for (const solid of [clip(empty, [[1, 0, 0]]), intersection(empty, square), minkowskiSum(square, empty)]) {
      expect([solid.mode, solid.dimension, solid.rank]).toEqual(['merged', 2, -1]);
    }
    for (const join of [intersection, minkowskiSum]) expect(() => join(square, box())).toThrow('same dimension');
  });

  test.each([
    [1e9, 1],
    [0, 2 ** -1000],
    [0, 2 ** 1000],
  ])('work at %d with a size of %d', (at, size) => {
    const [a, b] = [0, size / 2].map((shift) => box([at + shift, at + shift, at + shift], size));
    const solids = [clip(a, [[1, 0, 0, -at - size / 2]]), intersection(a, b), minkowskiSum(a, b)];
    for (const solid of solids) expect(counts(solid)).toEqual([3, 8, 6]);
  });

  test('take a decimal hull and a structured clone', () => {
    for (const hull of [decimalHull(boxPoints().map((point) => point.map(String))), structuredClone(box())]) {
      const solids = [clip(hull, [[2, 0, 0, -1]]), intersection(hull, box()), minkowskiSum(hull, box())];
      expect(solids.map(({ volume }) => volume)).toEqual([0.5, 1, 8]);
    }
  });

  const results = {
    solid: () => intersection(sphere(100, 1), turnedBox()),
    'solid with dropped corners': () => clip(turnedBox(), [[...turn([1, 0, 0]), -0.5]]),
    section: () => clip(turnedBox(), bothSides([...turn([1, 0, 0]), -0.5])),
    segment: () => intersection(box(), box([1, 1, 0])),
    sum: () => minkowskiSum(sphere(30, 1), turnedBox()),
  };

  test.each(Object.keys(results))('a %s works as any hull does, with its coordinates as its points', (name) => {
    const solid = results[name]();
    expect([...solid.vertices]).toEqual([...solid.vertices.keys()]);
    expect(verify(solid, solid.coordinates).faults).toEqual([]);
    expect(toMesh(solid).positions).toEqual(solid.coordinates);
    for (const format of solid.rank < 2 ? [] : ['obj', 'off']) {
      const { bytes } = writeHull(solid, { format });
      expect(readPoints(bytes, { format }).coordinates).toEqual(solid.coordinates);
    }
    expect(intersects(solid, solid)).toBe(true);
    for (const same of [clip(solid, []), intersection(solid, solid), minkowskiSum(solid, solid)]) {
      expect(counts(same)).toEqual(counts(solid));
    }
  });
});
