import { describe, expect, test } from 'vitest';
import { triangulate } from '../../src/index.js';
import { circle, times } from '../helpers.js';
import { parse } from '../hull/solids.js';
import { addedCount, cornersOf, pairs, pointOf, square, triangleCount, turned } from './shapes.js';

const chainOf = (mesh, segment) => [...mesh.chain(segment)];

test('a square with a hole has eight triangles, whichever way its rings run and end', () => {
  const [outer, hole] = [square(0, 0, 3), square(1, 1, 1)];
  for (const rings of [
    [outer, hole],
    [outer.toReversed(), hole],
    [[...outer, outer[0]], hole.toReversed()],
  ]) {
    const mesh = triangulate({ rings });
    expect([triangleCount(mesh), mesh.area, addedCount(mesh)]).toEqual([8, 8, 0]);
    expect(mesh.neighbors.map((neighbor) => +(neighbor < 0))).toEqual(mesh.segmentAt.map((segment) => +(segment >= 0)));
    expect([mesh.locate([1.5, 1.5]), mesh.locate([4, 0]), mesh.locate([1, 1]) >= 0]).toEqual([-1, -1, true]);
  }
});

test('each fill rule keeps its own part of two overlapping squares', () => {
  const area = (second, fill) => triangulate({ rings: [square(0, 0, 2), second] }, { fill }).area;
  const fills = ['evenodd', 'nonzero', 'enclosed', 'hull'];
  expect(fills.map((fill) => area(square(1, 1, 2), fill))).toEqual([6, 7, 7, 8]);
  expect(fills.map((fill) => area(square(1, 1, 2).toReversed(), fill))).toEqual([6, 6, 7, 8]);
});

test('segments wall off regions without winding round them, and a hole drops its region', () => {
  const shape = { points: parse('1 -1, 1 5'), segments: [[0, 1]], rings: [square(0, 0, 4)] };
  const mesh = triangulate(shape);
  expect([mesh.area, new Set(mesh.regionOf)]).toEqual([16, new Set([0, 1])]);
  expect(mesh.regionOf[mesh.locate([0.5, 2])]).not.toBe(mesh.regionOf[mesh.locate([3, 2])]);
  expect(triangulate(shape, { holes: parse('0.5 2, 9 9') }).area).toBe(12);
});

test('crossing segments meet in one added point, the nearest double to their crossing', () => {
  const mesh = triangulate(pairs(parse('0 0, 3 1, 1 0, 1 1')));
  expect(pointOf(mesh, 4)).toEqual([1, 1 / 3]);
  expect([chainOf(mesh, 0), chainOf(mesh, 1)]).toEqual(parse('0 4 1, 2 4 3'));
});

test('overlaps, repeats and points on segments add nothing, and an edge names its lowest segment', () => {
  const mesh = triangulate({ points: parse('0 0, 1 0, 2 0, 3 0, 1 1, 3 0'), segments: parse('5 1, 0 2, 4 4') });
  expect(times(3, (segment) => chainOf(mesh, segment))).toEqual([[3, 2, 1], [0, 1, 2], [4]]);
  expect([...mesh.representative]).toEqual([0, 1, 2, 3, 4, 3]);
  const along = (x) => Math.max(...mesh.segmentAt.subarray(3 * mesh.locate([x, 0]), 3 * mesh.locate([x, 0]) + 3));
  expect([0.5, 1.5, 2.5].map(along)).toEqual([1, 0, 0]);
});

test('segments through nearly one point share one vertex, and a rounded T-junction needs none', () => {
  const spokes = times(50, (k) => [1, -1].map((side) => [0.1 + side * Math.cos(k), 0.7 + side * Math.sin(k)]));
  expect(addedCount(triangulate(pairs(spokes.flat())))).toBe(1);
  const teeth = times(9, (k) => parse(`0.${k + 1} 0.3, 0.${k + 1} 1`));
  expect(addedCount(triangulate(pairs([...parse('0 0.3, 1 0.3'), ...teeth.flat()].map(turned))))).toBe(0);
});

test('a long segment between two rows of points cuts hundreds of edges at once', () => {
  const rows = times(300, (k) => [
    [k, 1],
    [k + 0.5, -1 - (k % 7)],
  ]);
  const mesh = triangulate({ points: [[-1000, 0], [1300, 0], ...rows.flat()], segments: [[0, 1]] });
  expect([chainOf(mesh, 0), mesh.segmentAt.filter((segment) => segment === 0).length]).toEqual([[0, 1], 2]);
  expect(mesh.area).toBe(triangulate({ points: mesh.points }, { dimension: 2 }).area);
});

test('shapes without area have no triangles, and still have their chains', () => {
  for (const shape of [{}, { rings: [[], [[1, 1]]] }, { points: [] }]) {
    expect(triangulate(shape)).toMatchObject({ area: 0, simplices: new Uint32Array(0) });
  }
  const flat = triangulate({ rings: [parse('0 0, 1 1, 2 2, 1 1'), parse('3 3, 0 0')] }, { minAngle: 30 });
  expect([chainOf(flat, 2), chainOf(flat, 4)]).toEqual([
    [2, 1],
    [4, 2, 1, 0],
  ]);
  expect([flat.outline(), flat.locate([1, 1])]).toEqual([[], -1]);
});

test.each([1e-300, 1e-150, 1e150, 1e307])('a bow tie at the scale %d is two triangles', (scale) => {
  const mesh = triangulate({ rings: [parse('-1 -1, 1 1, 1 -1, -1 1').map(([x, y]) => [x * scale, y * scale])] });
  expect([triangleCount(mesh), pointOf(mesh, 4)]).toEqual([2, [0, 0]]);
});

describe('the outline', () => {
  const sizes = (shape) =>
    triangulate(shape)
      .outline()
      .map((polygon) => polygon.map((ring) => ring.length));

  test('of a bow tie is two polygons', () => {
    expect(sizes({ rings: [parse('0 0, 2 2, 2 0, 0 2')] })).toEqual([[3], [3]]);
  });

  test('has a hole that touches the outer ring as a ring of its own', () => {
    expect(sizes({ rings: [parse('0 0, 2 1, 1 2, 0 0, 0 4, 4 4, 4 0')] })).toEqual([[4, 3]]);
  });

  test('has an island in a lake as another polygon, and triangulates to the same area', () => {
    const rings = [circle(9, 3), circle(7, 2), circle(5, 1)];
    expect(sizes({ rings }).sort()).toEqual([[5], [9, 7]]);
    const mesh = triangulate({ rings });
    expect(triangulate({ rings: mesh.outline().flat() }, { fill: 'nonzero' }).area).toBeCloseTo(mesh.area, 12);
  });
});

describe('a face in space', () => {
  // These axes are square and both 3 long, and whole numbers keep the face exactly flat.
  const placed = ([u, v]) => [u + 2 * v, 2 * u + v, 2 * u - 2 * v];
  const normalOf = ([a, b, c]) =>
    times(3, (k) => {
      const [i, j] = [(k + 1) % 3, (k + 2) % 3];
      return Math.sign((b[i] - a[i]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[i] - a[i]));
    });

  test('is wound like its first ring, and has its true area', () => {
    for (const outer of [square(0, 0, 3), square(0, 0, 3).toReversed()]) {
      const rings = [outer, square(1, 1, 1)].map((ring) => ring.map(placed));
      const mesh = triangulate({ rings });
      expect(mesh.area).toBeCloseTo(72, 12);
      for (let i = 0; i < 8; i++) expect(normalOf(cornersOf(mesh, i))).toEqual(normalOf(rings[0]));
      expect([mesh.locate(placed([1.5, 1.5])), mesh.locate(placed([0.5, 0.5])) >= 0]).toEqual([-1, true]);
    }
  });

  test('has the triangles of its own plane, and not those of its projection', () => {
    const points = times(40, (k) => [(k * k * 37) % 1009, (k * k * k * 11) % 1013]);
    const sorted = ({ simplices }) =>
      times(simplices.length / 3, (i) =>
        simplices
          .slice(3 * i, 3 * i + 3)
          .sort()
          .join(),
      ).sort();
    expect(sorted(triangulate({ points: points.map(placed) }))).toEqual(sorted(triangulate({ points })));
  });
});
