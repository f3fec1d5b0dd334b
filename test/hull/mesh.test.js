import { expect, test } from 'vitest';
import { convexHull, toMesh, verify } from '../../src/index.js';
import { chunks } from '../helpers.js';
import { cube, expectRefusal, lattice, parse } from './solids.js';

test('a solid is indexed compactly, with outward triangles, polygons and normals', () => {
  const hull = convexHull(lattice(3, 3));
  const { positions, indices, normals, polygons } = toMesh(hull);
  expect([...positions]).toEqual(cube(3).flatMap((corner) => corner.map((value) => 2 * value)));
  expect(verify({ dimension: 3, simplices: indices }, positions).faults).toEqual([]);
  expect(polygons.map((polygon) => polygon.map((at) => hull.vertices[at]))).toEqual(hull.facets.map((f) => f.vertices));
  positions.forEach((value, at) => expect(normals[at]).toBeCloseTo((value - 1) / Math.sqrt(3), 14));
  positions.fill(9);
  expect(hull.coordinates[0]).toBe(0);
});

test('a flat hull is a closed polygon with two sides', () => {
  const { indices, polygons, normals } = toMesh(convexHull(parse('0 0 5, 2 0 5, 3 2 5, 1 3 5, -1 2 5, 1 1 5')));
  expect(polygons.map((polygon) => polygon.join(''))).toEqual(['01234', '43210']);
  const edges = chunks(indices, 3).flatMap(([a, b, c]) => [`${a}${b}`, `${b}${c}`, `${c}${a}`]);
  expect(new Set(edges).size).toBe(18);
  expect(edges.map(([from, to]) => to + from).sort()).toEqual(edges.sort());
  expect(chunks(normals, 3)).toEqual(Array(5).fill([0, 0, 1]));
});

test('the rim of a very thin hull still has unit normals', () => {
  const { normals } = toMesh(convexHull(parse('0 0 0, 1 0 0, 0 1 0, 0.25 0.25 1e-300, 0.25 0.25 -1e-300')));
  for (const normal of chunks(normals, 3)) expect(Math.hypot(...normal)).toBeCloseTo(1, 14);
});

test.each([0, 1, 2])('%i points give positions and no faces', (count) => {
  const { positions, indices, polygons } = toMesh(convexHull(cube(3).slice(0, count)));
  expect([positions.length, indices.length, polygons.length]).toEqual([3 * count, 0, 0]);
});

test('anything but a 3-d hull is refused', () => {
  expectRefusal(() => toMesh(convexHull(cube(2))), 'INVALID_INPUT', /this one is in 2/);
  for (const other of [undefined, cube(3), {}]) expectRefusal(() => toMesh(other), 'INVALID_INPUT', /convexHull/);
});

test('a structured clone of a hull is refused, with advice on how to restore it', () => {
  expectRefusal(() => toMesh(structuredClone(convexHull(cube(3)))), 'INVALID_INPUT', /clone.*restoreHull/);
});
