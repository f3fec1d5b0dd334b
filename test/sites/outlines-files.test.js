// The files of outlines, and the command `outline`.
import { expect, test } from 'vitest';
import { alphaShape, concaveHull, convexHull } from '../../src/index.js';
import { readPoints, writeOutline } from '../../src/io/index.js';
import { workplace } from '../cli/process.js';
import { decoded } from '../helpers.js';
import { lattice } from '../hull/solids.js';

const frame = (d) => lattice(d, 7).filter((point) => point.some((x) => x < 2 || x > 4));
const ISLANDS = [...frame(2), [20, 0], [21, 0], [20, 1]];
const textOf = (result, format, options) => decoded(writeOutline(result, { format, ...options }));
const areaOf = (ring) => ring.slice(1).reduce((sum, [x, y], i) => sum + (ring[i][0] * y - ring[i][1] * x) / 2, 0);

test('GeoJSON and WKT have closed rings, with the holes clockwise', () => {
  const shape = alphaShape(ISLANDS);
  const { geometry, properties } = JSON.parse(textOf(shape, 'geojson'));
  expect([geometry.type, properties]).toEqual(['MultiPolygon', { radius: 1.01 * Math.SQRT1_2, area: 22.5 }]);
  expect(geometry.coordinates.map((rings) => rings.map(areaOf)).sort()).toEqual([[0.5], [36, -14]]);
  const numbers = (text) => text.match(/\d+/g);
  expect(numbers(textOf(shape, 'wkt'))).toEqual(numbers(JSON.stringify(geometry.coordinates)));
  expect(textOf(shape, 'wkt')).toMatch(/^MULTIPOLYGON \(\(\(/);
  expect(textOf(alphaShape(frame(2)), 'wkt', { heights: frame(2).map(() => 9) })).toMatch(
    /^POLYGON Z \(\(.* 9\), \(.*\)\)\n$/,
  );
});

test('what has no area is written as it is, or refused by the mesh formats', () => {
  const [segment, empty] = [
    concaveHull([
      [0, 0],
      [1, 1],
      [2, 2],
    ]),
    alphaShape(ISLANDS, { radius: 0 }),
  ];
  expect([textOf(segment, 'wkt'), textOf(empty, 'wkt')]).toEqual(['LINESTRING (0 0, 2 2)\n', 'POLYGON EMPTY\n']);
  expect(JSON.parse(textOf(empty, 'geojson')).geometry).toBeNull();
  expect(() => textOf(segment, 'obj')).toThrow(/no area/);
  expect(() => textOf(convexHull(ISLANDS), 'json')).toThrow(/alphaShape or concaveHull/);
  expect(() => textOf(alphaShape(frame(3)), 'svg')).toThrow(/3-d outline/);
});

test('JSON has the members, CSV the rings, and SVG a path for each polygon', () => {
  const shape = alphaShape(ISLANDS);
  const json = JSON.parse(textOf(shape, 'json'));
  for (const key of ['points', 'simplices', 'neighbors', 'boundary', 'outside'])
    expect(json[key].flat()).toEqual([...shape[key]]);
  expect(json.polygons).toEqual(shape.polygons.map((rings) => rings.map((ring) => [...ring])));
  expect(textOf(shape, 'csv').trim().split('\n')).toHaveLength(1 + 24 + 12 + 3);
  expect(textOf(shape, 'svg').match(/z"\/>/g)).toHaveLength(4);
});

test.each(['obj', 'ply', 'off', 'stl', 'glb', 'vtk'])('%s reads back with the same extent', (format) => {
  for (const result of [alphaShape(frame(3)), concaveHull(frame(2))]) {
    const { coordinates } = readPoints(writeOutline(result, { format }).bytes, { format });
    expect(Math.max(...coordinates)).toBe(6);
  }
});

test('the surface of a solid encloses its volume, and a pinched one gets a note', () => {
  const shape = alphaShape(frame(3));
  const rows = (kind) =>
    textOf(shape, 'obj')
      .split('\n')
      .filter((line) => line[0] === kind)
      .map((line) => line.split(' ').slice(1).map(Number));
  const corners = rows('v');
  const cone = ([a, b, c]) =>
    a.reduce((sum, x, k) => sum + x * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]), 0);
  expect(rows('f').reduce((sum, face) => sum + cone(face.map((at) => corners[at - 1])), 0) / 6).toBeCloseTo(
    shape.volume,
    9,
  );
  expect(writeOutline(shape, { format: 'obj' }).notes).toEqual([]);
  const bowTie = [
    [0, 0, -1],
    [0, 0, 1],
    [5, 1, 0],
    [5, -1, 0],
    [-5, 1, 0],
    [-5, -1, 0],
  ];
  expect(writeOutline(alphaShape(bowTie), { format: 'obj' }).notes).toEqual([
    expect.stringMatching(/along 1 of its edges/),
  ]);
});

const CRS = { type: 'name', properties: { name: 'EPSG:25832' } };
const { shell } = workplace({
  'dart.csv': 'name,lon,lat,elevation\nA,0,0,5\nB,4,1,6\nC,8,0,7\nD,4,4,8\n',
  'islands.xyz': ISLANDS.map((point) => point.join(' ')).join('\n'),
  'frame.xyz': frame(3)
    .map((point) => point.join(' '))
    .join('\n'),
  'wells.geojson': JSON.stringify({ type: 'MultiPoint', coordinates: ISLANDS, crs: CRS }),
});
const run = (line) => shell(`hullwright outline ${line}`);
const json = (line) => JSON.parse(run(line).stdout);

test('the command gives a concave hull in the plane, and an alpha shape in space or on request', () => {
  expect(json('islands.xyz --json')).toMatchObject({ kind: 'concave', points: 43 });
  expect(json('islands.xyz --alpha --json')).toMatchObject({ kind: 'alpha', polygons: 2, holes: 1, area: 22.5 });
  expect(json('frame.xyz --json')).toMatchObject({ kind: 'alpha', dimension: 3, outside: 0 });
  expect(json('wells.geojson --radius 1 --to geojson').crs).toEqual(CRS);
});

test('the command carries columns and altitudes, and notes degrees', () => {
  const { stdout, stderr } = run('dart.csv --max-edge 6 --to csv');
  expect(stdout).toMatch(/^x,y,index,name.*\n0,0,0,A.*\n4,1,1,B.*\n8,0,2,C.*\n4,4,3,D.*\n$/);
  expect(stderr).toMatch(/longitudes and latitudes/);
  expect(run('dart.csv --max-edge 8 --to wkt').stdout).toBe('POLYGON Z ((0 0 5, 8 0 7, 4 4 8, 0 0 5))\n');
});

test.each([
  ['islands.xyz --radius 0.1', 0, /empty at radius 0.1. At 0.714/],
  ['islands.xyz --radius 1 --max-edge 1', 2, /cannot be used with/],
  ['islands.xyz --max-edge -1', 2, /0 or more/],
  ['frame.xyz --concave', 2, /are 3-d.*--columns/],
])('outline %s says what is wrong', (line, status, message) => {
  expect(run(line)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});
