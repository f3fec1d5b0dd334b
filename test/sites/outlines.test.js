// Alpha shapes and concave hulls with known answers, their default lengths, and their errors.
import { expect, test } from 'vitest';
import { alphaShape, concaveHull, HullError } from '../../src/index.js';
import { generatePoints, toTuples } from '../../src/testing/generate.js';
import { times } from '../helpers.js';
import { lattice } from '../hull/solids.js';

const frame = (d) => lattice(d, 7).filter((point) => point.some((x) => x < 2 || x > 4));
const uniform = (count) => toTuples(generatePoints('cube', count, { dimension: 2 }), 2);
/** A square of side 1 with a slot from the right, which leaves an area of 0.72. */
const isInLetter = ([x, y]) => x < -0.2 || Math.abs(y) > 0.2;

test('a frame keeps its hole until the radius spans it', () => {
  const shape = alphaShape(frame(2), { radius: 0.71 });
  expect([shape.volume, shape.polygons.map((rings) => rings.map(({ length }) => length))]).toEqual([22, [[24, 12]]]);
  expect(alphaShape(frame(2), { radius: Infinity }).polygons).toMatchObject([{ length: 1 }]);
  expect(alphaShape(frame(3), { radius: Infinity })).toMatchObject({ volume: 216, polygons: [] });
  expect(alphaShape(frame(3), { radius: 0 }).outside).toHaveLength(316);
});

test.each([1, 2 ** -1070, 2 ** 1000])('a circumradius equal to the radius is kept, at a scale of %d', (scale) => {
  const triangle = [
    [0, 0],
    [6 * scale, 0],
    [0, 8 * scale],
  ];
  const tetrahedron = [
    [0, 0, 0],
    [2 * scale, 0, 0],
    [0, 4 * scale, 0],
    [0, 0, 4 * scale],
  ];
  expect([alphaShape(triangle).radius, alphaShape(tetrahedron).radius]).toEqual(
    [5, 3].map((least) => 1.01 * (least * scale)),
  );
  expect(alphaShape(triangle, { radius: 5 * scale }).boundary).toHaveLength(6);
  expect(alphaShape(tetrahedron, { radius: 3 * scale }).boundary).toHaveLength(12);
});

test('all cells of a grid are kept from the root rounded up, and by default in spite of round-off', () => {
  expect(alphaShape(lattice(2, 30).map(([x, y]) => [0.6 * x + 0.8 * y, 0.8 * x - 0.6 * y])).volume).toBeCloseTo(
    29 ** 2,
    9,
  );
  expect(alphaShape(lattice(3, 6), { radius: 0.8660254037844387 }).volume).toBe(125);
  expect(alphaShape(lattice(3, 6), { radius: 0.8660254037844386 }).volume).toBe(0);
});

test('too few points, or flat ones, have an answer', () => {
  const line = [
    [1, 1],
    [3, 3],
    [0, 0],
    [3, 3],
  ];
  const rings = [
    [],
    [[1, 2]],
    [
      [1, 2],
      [1, 2],
    ],
    line,
  ].map((points) => concaveHull(points));
  expect(rings.map(({ vertices }) => [...vertices])).toEqual([[], [0], [0], [1, 2]]);
  for (const ring of rings) expect(ring).toMatchObject({ area: 0, maxEdge: 0, dimension: 2 });
  for (const points of [[], [[1, 2]], line, lattice(2, 3).map((point) => [...point, 1])]) {
    const { radius, volume, simplices, boundary, outside } = alphaShape(points);
    expect([radius, volume, simplices.length, boundary.length, outside.length]).toEqual([0, 0, 0, 0, points.length]);
  }
});

test('an edge of exactly maxEdge stays', () => {
  const points = [
    { x: 0, y: 0 },
    { x: 4, y: 1 },
    { x: 8, y: 0 },
    { x: 4, y: 4 },
  ];
  expect([8, 7.999999999999999, -0].map((maxEdge) => concaveHull(points, { maxEdge }).area)).toEqual([16, 12, 12]);
  expect(concaveHull(points, { maxEdge: -0 }).maxEdge).toBe(0);
});

test('results are plain, and do not share the input', () => {
  const flat = Float64Array.from(frame(2).flat());
  for (const result of [alphaShape(flat, { dimension: 2 }), concaveHull(flat, { dimension: 2 })]) {
    expect(structuredClone(result)).toEqual(result);
    expect(result.points.buffer).not.toBe(flat.buffer);
  }
});

const coast = times(600, (i) => [Math.cos(i / 100), Math.sin(i / 100)].map((x) => x * (1 + 0.02 * (i % 3))));
test.each([
  ['fills a square', uniform(2000), 0.93, 1],
  ['opens a letter', uniform(2000).filter(isInLetter), 0.65, 0.74],
  ['follows a grid', lattice(2, 11).filter(([x, y]) => x <= 3 || Math.abs(y - 5) >= 2), 73, 73],
  ['bridges scan lines', times(1000, (i) => [i % 100, 10 * Math.floor(i / 100)]), 8910, 8910],
  ['does not hollow out a coast with a gap', coast, 3.1, 3.4],
])('the default length %s', (_, points, least, most) => {
  const hull = concaveHull(points);
  expect(hull.area).toBeGreaterThanOrEqual(least);
  expect(hull.area).toBeLessThanOrEqual(most);
  expect(concaveHull(points, { maxEdge: hull.maxEdge })).toEqual(hull);
});

test('a stray point does not blur the others', () => {
  expect(concaveHull([...uniform(2000).filter(isInLetter), [-300, 0]]).maxEdge).toBeLessThan(0.2);
});

test.each([
  [() => alphaShape(frame(2), { radius: -1 }), /radius is -1/],
  [() => alphaShape(frame(2), { radius: '1' }), /radius is/],
  [() => alphaShape(frame(2), { alpha: 1 }), /no option "alpha"/],
  [() => alphaShape(lattice(4, 2)), /these are 4-d/],
  [() => alphaShape([[0, NaN]]), /NaN/],
  [() => concaveHull(frame(2), { maxEdge: NaN }), /maxEdge is NaN/],
  [() => concaveHull(frame(3)), /use alphaShape/],
  [() => concaveHull([0, 0, 1]), /not a whole number of 2-d points/],
])('bad input is refused: %#', (call, message) => {
  expect(call).toThrow(HullError);
  expect(call).toThrow(message);
});
