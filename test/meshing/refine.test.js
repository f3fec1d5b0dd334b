import { expect, test } from 'vitest';
import { triangulate } from '../../src/index.js';
import { circle, times } from '../helpers.js';
import { parse } from '../hull/solids.js';
import { addedCount, areas, cornersOf, expectAngles, pointOf, smallestAngles, square, turned } from './shapes.js';
const plate = { rings: [square(0, 0, 4), ...times(4, (i) => circle(24, 0.5, 1 + 2 * (i % 2), 1 + (i & 2)))] };
const wedge = (degrees, side = 1) => {
  const [x, y] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return {
    rings: [
      [
        [0, 0],
        [1, 0],
        [3 + x, 2 * y - 1],
        [3 + x, 3],
        [side * x, side * y],
      ].map(turned),
    ],
  };
};

test.each([15, 28, 34])('a drilled plate reaches %d degrees, and keeps its area', (minAngle) => {
  const mesh = triangulate(plate, { minAngle });
  expectAngles(mesh, minAngle);
  expect(mesh.area).toBeCloseTo(triangulate(plate).area, 12);
  expect(addedCount(mesh)).toBeLessThan(350);
});

test('corners of 60 degrees and more leave nothing skinny at the greatest angle', () => {
  for (let degrees = 61; degrees < 110; degrees += 2)
    expectAngles(triangulate(wedge(degrees, 0.7), { minAngle: 34, maxArea: 0.05 }), 34);
});

test.each([10, 1, 1e-4, 1e-9])('a wedge of %d degrees ends with few points, and lists what is skinny', (degrees) => {
  const mesh = triangulate(wedge(degrees, 0.7), { minAngle: 28 });
  const listed = smallestAngles(mesh).flatMap((angle, triangle) => (angle >= 28 ? [] : [triangle]));
  expect([...mesh.skinny]).toEqual(listed);
  expect(listed.length).toBeGreaterThan(0);
  expect(addedCount(mesh)).toBeLessThan(1000);
});

test('a gap a few ulps wide is left as it is, and the rest is refined', () => {
  const gap = 3 * 2 ** -52;
  const shape = {
    points: [
      [0.5, 1],
      [1.5, 1],
      [0.5, 1 + gap],
      [1.5, 1 + gap],
    ],
    segments: [0, 1, 2, 3],
    rings: [square(0, 0, 2)],
  };
  const mesh = triangulate(shape, { minAngle: 25, maxArea: 0.01 });
  expect(addedCount(mesh)).toBeLessThan(1000);
  for (const triangle of mesh.skinny)
    expect(cornersOf(mesh, triangle).some(([, y]) => Math.abs(y - 1) < 1e-9)).toBe(true);
});

test('an area function grades the mesh, and may itself triangulate', () => {
  const limitAt = (x) => 0.001 + 0.01 * x * triangulate({ rings: [square(0, 0, 1)] }).area;
  const mesh = triangulate({ rings: [square(0, 0, 2)] }, { maxArea: limitAt });
  const centroids = times(mesh.regionOf.length, (i) => cornersOf(mesh, i).reduce((sum, [x]) => sum + x / 3, 0));
  areas(mesh).forEach((area, i) => expect(area).toBeLessThanOrEqual(limitAt(centroids[i]) * (1 + 1e-9)));
  expect(centroids.filter((x) => x < 1).length).toBeGreaterThan(2 * centroids.filter((x) => x > 1).length);
});

test('maxAdded stops it with the whole area, and the rest listed', () => {
  for (const maxAdded of [0, 25]) {
    const mesh = triangulate(plate, { minAngle: 30, maxArea: 0.001, maxAdded });
    expect(addedCount(mesh)).toBe(maxAdded);
    expect(mesh.area).toBeCloseTo(triangulate(plate).area, 12);
    expect(mesh.skinny.length).toBeGreaterThan(100);
  }
});

test('a chain gains the points that split its segment, and the hull of bare points names no segment', () => {
  const mesh = triangulate({ rings: [square(0, 0, 1)] }, { maxArea: 0.01 });
  const bottom = [...mesh.chain(0)].map((vertex) => pointOf(mesh, vertex));
  expect(bottom.length).toBeGreaterThan(4);
  expect(bottom).toEqual(bottom.map(([x]) => [x, 0]).sort(([a], [b]) => a - b));
  const bare = triangulate({ points: square(0, 0, 1).map(turned) }, { minAngle: 30, maxArea: 0.01 });
  expectAngles(bare, 30);
  expect(bare.segmentAt.every((segment) => segment === -1)).toBe(true);
});

test('added points lie on the surface of the unrefined terrain', () => {
  const roof = { points: parse('0 0, 4 0, 0 1, 4 1, 0 3, 4 3'), segments: [[2, 3]], heights: [0, 0, 6, 6, 0, 0] };
  const mesh = triangulate(roof, { minAngle: 30, maxArea: 0.05 });
  expect(addedCount(mesh)).toBeGreaterThan(100);
  mesh.heights.forEach((height, i) =>
    expect(height).toBeCloseTo(Math.min(6 * mesh.points[2 * i + 1], 9 - 3 * mesh.points[2 * i + 1]), 12),
  );
});

test('a slanted face is refined by its true angles and areas, and stays in its plane', () => {
  const mesh = triangulate(
    { rings: plate.rings.map((ring) => ring.map(([x, y]) => [x, y, 0.9 * x - 0.8 * y])) },
    { minAngle: 32, maxArea: 0.1 },
  );
  expectAngles(mesh, 32);
  expect(Math.max(...areas(mesh))).toBeLessThan(0.1 + 1e-9);
  for (const [x, y, z] of times(mesh.points.length / 3, (i) => pointOf(mesh, i)))
    expect(z).toBeCloseTo(0.9 * x - 0.8 * y, 12);
});

test('more points than a block holds are all refined', () => {
  const rings = [square(-1, -1, 7), ...times(36, (i) => circle(40, 0.3, i % 6, Math.floor(i / 6)))];
  expectAngles(triangulate({ rings }, { minAngle: 30 }), 30);
});
