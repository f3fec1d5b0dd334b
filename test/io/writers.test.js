import { Buffer } from 'node:buffer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convexHull, verify } from '../../src/index.js';
import { readPoints, writeHull } from '../../src/io/index.js';
import { streamOf } from '../../src/io/read/byte-stream.js';
import { streamPoints } from '../../src/io/read/read-points.js';
import { seeded } from '../../property-tests/check.js';
import { lattice } from '../hull/solids.js';
import { expectRefusal, tuples } from './samples.js';

const CUBE = lattice(3, 2);
const SQUARE = [
  [0.5, 0.5],
  [0, 1],
  [0, 0],
  [1, 1],
  [1, 0],
];
const cube = convexHull([[0.5, 0.5, 0.5], ...CUBE]);
const text = (hull, format, points) => Buffer.from(writeHull(hull, { format, points }).bytes).toString();
const mesh = (hull, format) => streamPoints(streamOf(writeHull(hull, { format }).bytes), { faces: true });

const number = fc.oneof(fc.integer({ min: -2, max: 3 }), fc.double({ noNaN: true, noDefaultInfinity: true }));
const cloud = (dimension) =>
  fc.array(fc.array(number, { minLength: dimension, maxLength: dimension }), { minLength: 1, maxLength: 9 });

test.each([
  ...['obj', 'ply', 'off', 'xyz', 'csv', 'json'].map((format) => [format, 3]),
  ...['xyz', 'csv', 'json'].map((format) => [format, 2]),
  ...[1, 5].flatMap((dimension) => ['csv', 'json'].map((format) => [format, dimension])),
])('%s gives back every bit of a %i-d hull of any rank', (format, dimension) => {
  const property = fc.property(cloud(dimension), (points) => {
    const hull = convexHull(points);
    const file = readPoints(writeHull(hull, { format }).bytes, { name: `hull.${format}` });
    expect([file.format, file.dimension, file.coordinates]).toEqual([format, dimension, hull.coordinates]);
  });
  fc.assert(property, seeded(dimension > 3 ? 4 : 25));
});

describe('meshes', () => {
  test.each(['obj', 'ply', 'off'])('%s has a cube as six outward squares', (format) => {
    const { coordinates, faces } = mesh(cube, format);
    expect(faces.map(({ length }) => length)).toEqual([4, 4, 4, 4, 4, 4]);
    const simplices = faces.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]);
    expect(verify({ dimension: 3, simplices }, coordinates).faults).toEqual([]);
  });

  test.each(['stl', 'stl-ascii'])('%s has a cube as twelve outward triangles', (format) => {
    const simplices = tuples(mesh(cube, format)).map(([x, y, z]) => x + 2 * y + 4 * z);
    expect(simplices).toHaveLength(36);
    expect(verify({ dimension: 3, simplices }, CUBE).faults).toEqual([]);
  });

  test('STL has outward unit normals', () => {
    for (const facet of text(cube, 'stl-ascii').split('facet normal').slice(1)) {
      const [normal, corner] = [0, 3].map((at) =>
        facet
          .match(/-?\d+/g)
          .slice(at, at + 3)
          .map(Number),
      );
      expect(normal.reduce((sum, part, axis) => sum + part * (corner[axis] - 0.5), 0)).toBe(0.5);
    }
  });

  test('binary STL says when it rounds, and text STL does not round', () => {
    const tenth = convexHull(CUBE.map((point) => point.map((value) => value / 10)));
    expect(writeHull(cube, { format: 'stl' }).notes).toEqual([]);
    expect(writeHull(tenth, { format: 'stl' }).notes).toEqual([expect.stringContaining('1.5e-9')]);
    expect(new Set(mesh(tenth, 'stl-ascii').coordinates)).toEqual(new Set([0, 0.1]));
  });

  test('a plane hull is one face at z = 0, and a flat hull in space has two', () => {
    expect(text(convexHull(SQUARE), 'off')).toBe('OFF\n4 1 0\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n4 0 1 2 3\n');
    expect(mesh(convexHull(CUBE.slice(4)), 'obj').faces).toHaveLength(2);
  });

  test('PLY can count the corners of a large face', () => {
    const parabola = convexHull(Array.from({ length: 300 }, (_, x) => [x, x * x]));
    expect(text(parabola, 'ply')).toContain('property list int int');
    expect(text(cube, 'ply')).toContain('property list uchar int');
  });
});

test('JSON stands alone, and names the input of each vertex', () => {
  const file = JSON.parse(text(cube, 'json'));
  expect(file).toMatchObject({ mode: 'exact', rank: 3, volume: 1, surface: 6, inputIndices: [1, 2, 3, 4, 5, 6, 7, 8] });
  expect(verify({ dimension: 3, simplices: file.simplices }, file.points).faults).toEqual([]);
  for (const { vertices, normal, offset } of file.facets) {
    const heights = vertices.map((vertex) =>
      normal.reduce((sum, part, axis) => sum + part * file.points[vertex][axis], offset),
    );
    expect(heights.map(Math.abs)).toEqual([0, 0, 0, 0]);
  }
  expect(JSON.parse(text(convexHull([]), 'json'))).toMatchObject({ rank: -1, points: [], facets: [] });
});

test('GeoJSON has the geometry of the rank, and a closed counter-clockwise ring', () => {
  const geometry = (count) =>
    JSON.parse(text(convexHull(SQUARE.slice(0, count), { dimension: 2 }), 'geojson')).geometry;
  expect([0, 1, 2].map((count) => geometry(count)?.type)).toEqual([undefined, 'Point', 'LineString']);
  expect(JSON.stringify(geometry(5))).toBe('{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,1],[0,0]]]}');
});

test.each([
  [1, 0],
  [2 ** -20, 2 ** 20],
  [1.7e308, 0],
  [1e-320, 0],
])('SVG fills its page, with y up, at a size of %d and %d from the origin', (size, offset) => {
  const points = SQUARE.map((point) => point.map((value) => (2 * value - 1) * size + offset));
  const svg = text(convexHull(points), 'svg', points.flat());
  expect(svg).toContain('points="20,780 780,780 780,20 20,20"');
  expect(svg).toContain('M400,400h0');
});

test.each([
  [cube, { format: 'svg' }, /svg cannot hold a 3-d hull/],
  [cube, { format: 'dxf' }, /one of obj/],
  [cube, { fromat: 'obj' }, /fromat/],
  [convexHull(SQUARE), { format: 'svg', points: SQUARE }, /flat array/],
  [convexHull(CUBE.slice(6)), { format: 'stl' }, /segment/],
  [convexHull([...CUBE, [1e300, 0, 0]]), { format: 'stl' }, /too large/],
])('a file that cannot be right is refused: %#', (hull, options, message) => {
  expectRefusal(() => writeHull(hull, options), message, 'INVALID_OPTION');
});

test('WKT has the geometry of the rank, and altitudes on request', () => {
  const hullOf = (count) => convexHull(SQUARE.slice(0, count), { dimension: 2 });
  expect([0, 1, 2, 5].map((count) => text(hullOf(count), 'wkt'))).toEqual([
    'POLYGON EMPTY\n',
    'POINT (0.5 0.5)\n',
    'LINESTRING (0.5 0.5, 0 1)\n',
    'POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))\n',
  ]);
  const { bytes } = writeHull(hullOf(2), { format: 'wkt', heights: [7, 1e-9] });
  expect([...readPoints(bytes).coordinates]).toEqual([0.5, 0.5, 7, 0, 1, 1e-9]);
});
