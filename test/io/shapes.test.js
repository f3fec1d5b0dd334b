// Reading shapes: maps, JSON and Triangle's files.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { triangulate } from '../../src/index.js';
import { readShape } from '../../src/io/index.js';
import { fromRoot } from '../cli/process.js';
import { square, TWO_ROOMS } from './shape-samples.js';

const textOf = (content) =>
  content.constructor === Object || Array.isArray(content) ? JSON.stringify(content) : content;
const read = (content, options) => readShape(textOf(content), options);
function meshOf(content, options, more) {
  const file = read(content, options);
  return triangulate(file.shape, { ...file.options, ...more });
}
const polygon = (...coordinates) => ({ type: 'Polygon', coordinates });
const collection = (...geometries) => ({
  type: 'FeatureCollection',
  features: geometries.map((geometry) => ({ type: 'Feature', properties: {}, geometry })),
});
const turned = (ring, isTurned) => (isTurned ? [...ring].reverse() : ring);

describe('maps', () => {
  test.each([0, 1, 2, 3, 4, 5, 6, 7])('overlapping polygons are united, and holes stay, in directions %i', (ways) => {
    const first = polygon(turned(square(0, 0, 4), ways & 1), turned(square(0.5, 0.5, 1), ways & 2));
    const second = polygon(turned(square(2, 2, 4), ways & 4));
    expect(meshOf(collection(first, second)).area).toBe(16 - 1 + 16 - 4);
    expect(meshOf(collection(first, second), {}, { fill: 'evenodd' }).area).toBe(16 - 1 + 16 - 8);
  });

  test('an enclave fills its hole, and equal polygons do not cancel', () => {
    const [land, enclave] = [square(0, 0, 4), square(1, 1, 1)];
    expect(meshOf({ type: 'MultiPolygon', coordinates: [[land, enclave], [enclave]] }).area).toBe(16);
    expect(meshOf(collection(polygon(land), polygon(turned(land, true)))).area).toBe(16);
  });

  test.each([1e-200, 1e200])('rings are oriented at a scale of %d', (size) => {
    const mesh = meshOf(polygon(square(0, 0, 4 * size), square(size, size, size)));
    expect(mesh.simplices.length / 3).toBe(8);
  });

  test('lines become segments, points stay points, and each path has its number', () => {
    const wkt =
      'POINT (1 1)\nPOLYGON ((0 0, 9 0, 0 9, 0 0))\nMULTILINESTRING ((1 2, 2 2, 2 3), (3 1, 4 1))\nMULTIPOINT (1 5, 1 6)';
    const geometries = [
      { type: 'Point', coordinates: [1, 1] },
      polygon(JSON.parse('[[0,0],[9,0],[0,9],[0,0]]')),
      { type: 'MultiLineString', coordinates: JSON.parse('[[[1,2],[2,2],[2,3]],[[3,1],[4,1]]]') },
      { type: 'MultiPoint', coordinates: JSON.parse('[[1,5],[1,6]]') },
    ];
    const table = `geometry,name\n${wkt.replace(/.+/g, '"$&",a')}\n`;
    for (const content of [wkt, table, collection(...geometries), { type: 'GeometryCollection', geometries }]) {
      const { shape, segmentMarkers, options } = read(content);
      expect(shape.points.join()).toBe('1,1,1,2,2,2,2,3,3,1,4,1,1,5,1,6');
      expect(shape.segments.join()).toBe('1,2,2,3,4,5');
      expect(shape.rings.map(String)).toEqual(['0,0,9,0,0,9']);
      expect(segmentMarkers.join()).toBe('2,2,3,1,1,1');
      expect(options).toEqual({ dimension: 2, fill: 'nonzero' });
    }
  });

  test('closed lines fill the hull, unless a fill asks for what they enclose', () => {
    const lines = { type: 'MultiLineString', coordinates: [square(0, 0, 4), square(1, 1, 1)] };
    expect([meshOf(lines).area, meshOf(lines, {}, { fill: 'evenodd' }).area]).toEqual([16, 15]);
  });

  test('a dropped point shortens its path and moves the others', () => {
    const { shape } = read('LINESTRING (0 0, NaN 1, 2 2)\nPOLYGON ((0 0, 9 0, 5 NaN, 0 9, 0 0))', {
      skipInvalid: true,
    });
    expect([shape.points, shape.segments, ...shape.rings].map(String)).toEqual(['0,0,2,2', '0,1', '0,0,9,0,0,9']);
  });
});

describe('the third coordinate', () => {
  test('is a height that follows its point when a ring is turned, and is interpolated', () => {
    const mesh = meshOf('POLYGON Z ((0 0 0, 0 4 8, 4 4 12, 4 0 4, 0 0 0))', {}, { maxArea: 0.5 });
    expect(mesh.heights.length).toBeGreaterThan(16);
    mesh.heights.forEach((z, at) => expect(z).toBeCloseTo(mesh.points[2 * at] + 2 * mesh.points[2 * at + 1], 12));
  });

  test('keeps the ridge of a terrain', () => {
    const mesh = meshOf(readFileSync(fromRoot('examples/terrain.geojson')), {}, { maxArea: 20 });
    const ridge = [...mesh.chain(0)];
    expect(ridge.length).toBeGreaterThan(2);
    for (const at of ridge) expect(mesh.heights[at]).toBeCloseTo(112 + ((mesh.points[2 * at] - 500010) * 6) / 50, 6);
  });

  test('may be a column or a property, or be left out', () => {
    expect(read('0 0 5\n1 0 6\n0 1 7\n').shape.heights.join()).toBe('5,6,7');
    expect(read('lon,lat,elevation\n0,0,5\n1,0,6\n').shape.heights.join()).toBe('5,6');
    expect(read('0 0 5\n1 0 6\n', { heights: false }).shape).not.toHaveProperty('heights');
    const contour = { type: 'Feature', properties: { elev: 30 }, geometry: polygon(square(0, 0, 1)) };
    expect(read(contour, { heights: 'elev' }).shape.heights.join()).toBe('30,30,30,30');
  });

  test('makes a face of a vertical polygon, wound as it was, and of a slanted one on request', () => {
    for (const [ring, turn] of [
      ['0 0 0, 4 0 0, 0 0 4', 1],
      ['0 0 0, 0 0 4, 4 0 0', -1],
    ]) {
      const { area, points: p, simplices } = meshOf(`POLYGON Z ((${ring}, 0 0 0), (1 0 1, 2 0 1, 1 0 2, 1 0 1))`);
      const [a, b, c] = [...simplices].map((point) => 3 * point);
      expect(area).toBe(7.5);
      expect(Math.sign((p[b] - p[a]) * (p[c + 2] - p[a + 2]) - (p[b + 2] - p[a + 2]) * (p[c] - p[a]))).toBe(turn);
    }
    const roof = 'POLYGON Z ((0 0 0, 4 0 0, 4 3 4, 0 3 4, 0 0 0))';
    expect(meshOf(roof).area).toBe(12);
    expect(read(roof).notes.join()).toMatch(/face option/);
    expect(meshOf(roof, { face: true }).area).toBeCloseTo(20, 12);
  });

  test('makes a face of a shape in JSON only if that is flat', () => {
    expect(meshOf('{"rings":[[[0,0,0],[4,0,0],[4,3,4],[0,3,4]]]}').area).toBeCloseTo(20, 12);
    expect(meshOf('{"rings":[[[0,0,0],[4,0,0],[4,3,4],[0,3,1]]]}').heights.join()).toBe('0,0,4,1');
  });
});

describe('JSON', () => {
  const rings = [square(0, 0, 4), square(1, 1, 1)];
  test.each([
    ['rings', { rings }],
    ['a wrapped shape', { source: 'here', shape: { rings } }],
    ['a list of rings', rings],
    ['objects', { rings: rings.map((ring) => ring.map(([x, y]) => ({ x, y }))) }],
    ['flat lists', { dimension: 2, rings: rings.map((ring) => ring.flat()) }],
    ['numbers as text', { rings: rings.map((ring) => ring.map((point) => point.map(String))) }],
    ['holes', { vertices: square(0, 0, 4), rings: [rings[1]], holes: [[1.5, 1.5]], fill: 'hull' }],
  ])('reads %s', (_, content) => expect(meshOf(content).area).toBe(15));

  test('keeps the numbers of points and segments', () => {
    const text =
      '{"points":[[1,1],[2,1],[1,2],[2,2]],"segments":[[0,1],["2",3]],"rings":[[[0,0],[0,9],[9,0]]],"heights":[1,2,3,4,5,6,7]}';
    expect(meshOf(text)).toEqual(triangulate({ ...JSON.parse(text), segments: [0, 1, 2, 3] }));
    expect(read(text).segmentMarkers.join()).toBe('1,2,3,3,3');
  });

  test('notes a member that is misspelt', () => {
    expect(read({ points: rings[0], segment: [[0, 1]] }).notes.join()).toMatch(/Passed over "segment"/);
  });
});

describe("Triangle's files", () => {
  const PLATE = readFileSync(fromRoot('examples/plate.poly'), 'utf8');
  const TRIANGLE = '3 2 0 0\n1 0 0\n2 1.5 0\n3 0 2\n3 0\n1 1 2\n2 2 3\n3 3 1\n0\n';

  test('a .poly is known by its content, also within gzip, and has its holes', () => {
    for (const content of [PLATE, gzipSync(PLATE), PLATE.replaceAll('\n', '\r\n')]) {
      const mesh = meshOf(content);
      expect([mesh.fill, mesh.simplices.length / 3]).toEqual(['enclosed', 88 + 2 * 3 - 2]);
    }
    expect(read('4 2 0 0\n0 1 1 1\n1 5 1 1\n2 1 5 1\n3 1 1 5\n4 2 2 2\n', { columns: [2, 3] }).format).toBe('xyz');
  });

  test.each([
    ['comments', TRIANGLE.replaceAll('\n', '# a\n\n # b\n')],
    ['remarks', TRIANGLE.replaceAll('\n', ' and so on\n')],
    ['commas', TRIANGLE.replaceAll(' ', ',')],
    ['commas and blanks', TRIANGLE.replaceAll(' ', ', ')],
    ['whole numbers with exponents', TRIANGLE.replace(/^\d/gm, '$&.0e+00')],
    ['short counts and no holes', TRIANGLE.replace('3 2 0 0', '3').replace('\n3 0\n', '\n3\n').slice(0, -3)],
  ])('reads %s', (_, text) => expect(meshOf(text, { name: 'a.POLY' }).area).toBe(1.5));

  test('reads numbers from 0, attributes, markers and the limits of regions', () => {
    const file = read(TWO_ROOMS);
    expect(file).toMatchObject({ format: 'poly', firstNumber: 0, regions: [{ attribute: 10 }, { maxArea: Infinity }] });
    expect([file.shape.heights, file.pointMarkers, file.segmentMarkers].map(String)).toEqual([
      '1,2,3,3,2,1',
      '5,0,0,0,0,0',
      '0,-3,1,1,1,7,0',
    ]);
    const { regionOf } = meshOf(TWO_ROOMS);
    expect([file.options.maxArea(1, 1), file.options.maxArea(3, 1)]).toEqual([0.05, Infinity]);
    expect(regionOf.length).toBeGreaterThan(4 / 0.05);
  });

  test('takes the vertices from the .node file beside it', () => {
    const [node, rest] = TRIANGLE.split(/(?=3 0\n1 1)/);
    const files = { 'a.1.node': node };
    const options = { name: 'some/a.1.poly', readFile: (path) => files[path] };
    expect(meshOf(`0 2 0 1\n${rest}`, options).area).toBe(1.5);
    expect(read(node)).toMatchObject({ format: 'node', options: { fill: 'hull' } });
    files['a.1.node'] = node.replace('1.5', 'nan');
    expect(() => read(`0 2 0 1\n${rest}`, options)).toThrow(/a\.1\.node: Line 3: x is "nan"/);
    expect(() => read(`0 2 0 1\n${rest}`)).toThrow(/name and readFile/);
  });

  test.each([
    ['2 2 3', '2 2 4', /Line 7: segment 2 ends at vertex 4, but the vertices are numbered 1 to 3/],
    ['2 2 3', '2 0 3', /Line 7: segment 2 ends at vertex 0/],
    ['2 2 3', '2 2 2.5', /Line 7: expected a vertex's number/],
    ['1.5', 'NaN', /Line 3: x is "NaN"/],
    ['1.5', '1,5', /Line 3: x is "1,5". Write it with a decimal point/],
    ['3 0 2', '4 0 2', /Line 4: expected vertex 3, but found 4/],
    ['3 2 0 0', '999999999 2 0 0', /Line 5: each of the 999999999 vertices has 3 to 4 numbers/],
    ['3 2 0 0', '2 2 0 0', /Line 4: expected the line that counts the segments/],
    ['3 2 0 0', '3 3 0 0', /TetGen/],
    ['3 3 1\n0\n', '', /ends after 2 of its 3 segments/],
    [/3 0\n1 1.*/s, '', /ends before the line that counts its segments/],
    [/$/, '0\n7 7\n', /Line 11: the file goes on/],
    [/.*/s, 'town\n1\n 8.1 50.2\nEND\nEND\n', /Osmosis/],
  ])('refuses %s as %j', (from, to, message) => {
    expect(() => read(TRIANGLE.replace(from, to), { name: 'a.poly' })).toThrow(message);
  });
});

test.each([
  ['{"points":[[0,0],[1,1]],\n"segments":[[0,2]]}', {}, /Line 2, at segments\[0\]\[1\]: the index is 2.*0 to 1/],
  ['{"shape":{"rings":[[[0,0],\n[1,NaN]]]}}', {}, /Line 2, at shape.rings\[0\]\[1\]: y is "NaN"/],
  ['[[[0,0],\n[1,1,1]]]', {}, /Line 2, at \[0\]\[1\]: the point has 3 coordinates/],
  ['{"points":[[0,0]],"heights":[1,2]}', {}, /2 heights for 1 points/],
  ['{"points":[[0,0]],"holes":[[[0,0],[1,1]]]}', {}, /holes\[0\]: expected a point/],
  ['{"rings":[],"fill":"all"}', {}, /evenodd, nonzero/],
  ['{"rings":[]}', { columns: ['x'] }, /columns option/],
  ['POINT Z (0 0 1)\nPOINT Z (1 1 NaN)', {}, /Line 2: column "z"/],
  ['POINT (0 0)\nPOINT Z (1 1 1)', {}, /Line 2: only some positions have an altitude/],
  ['POINT (0 0)', { face: true }, /3 coordinates/],
  ['POINT (0 0)', { face: 1 }, /true or false/],
  ['POINT (0 0)', { rings: true }, /no option "rings"/],
  ['[[1,2,3,4]]', {}, /4-d/],
])('refuses %j with %j', (text, options, message) => {
  expect(() => read(text, options)).toThrow(
    expect.objectContaining({ name: 'HullError', message: expect.stringMatching(message) }),
  );
});
