import { TextDecoder } from 'node:util';
import { describe, expect, test } from 'vitest';
import { convexHull, delaunay, verify } from '../../src/index.js';
import { readPoints } from '../../src/io/index.js';
import { writeDelaunay } from '../../src/io/write/write-delaunay.js';
import { workplace } from '../cli/process.js';
import { chunks, decoded } from '../helpers.js';
import { cloud, grid, SQUARE } from './shapes.js';

const textOf = (result, format) => decoded(writeDelaunay(result, { format }));
/** OBJ counts from 1; PLY and OFF start a face with its length. */
const facesIn = (text) =>
  Array.from(text.matchAll(/^(f|3) (\d+) (\d+) (\d+)$/gm), ([, mark, ...corners]) =>
    corners.map((corner) => corner - (mark === 'f')),
  );
const TETRAHEDRON = [
  [0, 0, 0],
  [4, 0, 0],
  [0, 4, 0],
  [0, 0, 4],
];

describe('writeDelaunay', () => {
  test.each([[[]], [[[1, 2]]], [grid(3, 1)], [grid(3, 2)], [cloud('ball', 12, 4)]])(
    'JSON passes verify by itself (%#)',
    (points) => {
      const file = JSON.parse(textOf(delaunay(points, { weights: points.map((_, i) => (i % 3) / 7) }), 'json'));
      expect(file.points).toEqual(points);
      expect(verify(file, file.points).faults).toEqual([]);
    },
  );

  test.each(['obj', 'ply', 'off'])('%s keeps the points and the triangles', (format) => {
    const points = cloud('cube', 20, 2);
    const result = delaunay(points);
    const { coordinates } = readPoints(writeDelaunay(result, { format }).bytes, { format });
    expect(chunks(coordinates, 3)).toEqual(points.map((point) => [...point, 0]));
    expect(facesIn(textOf(result, format))).toEqual(chunks(result.simplices, 3));
  });

  test('a surface format gets each face of the tetrahedra once, the outer ones facing outward', () => {
    const points = [...TETRAHEDRON, [1, 1, 1]];
    const { bytes, notes } = writeDelaunay(delaunay(points), { format: 'off' });
    const faces = facesIn(new TextDecoder().decode(bytes));
    expect([faces.length, notes.length]).toEqual([10, 1]);
    expect(verify({ dimension: 3, simplices: faces.filter((face) => !face.includes(4)) }, points).ok).toBe(true);
  });

  test('VTK holds tetrahedra, and CSV a row for each', () => {
    const result = delaunay(TETRAHEDRON);
    expect(textOf(result, 'vtk').split('\n').slice(3, 13)).toEqual([
      'DATASET UNSTRUCTURED_GRID',
      'POINTS 4 double',
      ...TETRAHEDRON.map((point) => point.join(' ')),
      'CELLS 1 5',
      `4 ${result.simplices.join(' ')}`,
      'CELL_TYPES 1',
      '10',
    ]);
    expect(textOf(result, 'csv')).toBe(`v0,v1,v2,v3,cell\n${result.simplices},0\n`);
  });

  test('GeoJSON has a closed ring for each triangle, or a line for each segment', () => {
    const { features } = JSON.parse(textOf(delaunay(SQUARE), 'geojson'));
    expect(features).toHaveLength(2);
    for (const { properties, geometry } of features) {
      expect(geometry.coordinates).toEqual([
        [...properties.vertices, properties.vertices[0]].map((site) => SQUARE[site]),
      ]);
    }
    const [segment] = JSON.parse(textOf(delaunay(SQUARE.slice(0, 2)), 'geojson')).features;
    expect(segment.geometry).toEqual({ type: 'LineString', coordinates: SQUARE.slice(0, 2) });
  });

  test('SVG draws each edge once, the diagonals of cells apart', () => {
    const groups = textOf(delaunay(grid(3, 2)), 'svg').match(/<g[^]*?<\/g>/g);
    expect(groups.map((group) => group.match(/M/g).length)).toEqual([4, 12]);
  });

  test('refuses what a format cannot hold', () => {
    expect(() => textOf(delaunay(TETRAHEDRON), 'svg')).toThrow(/svg cannot hold a 3-d triangulation/);
    expect(() => textOf(delaunay(SQUARE.slice(0, 2)), 'obj')).toThrow(/on one line/);
    expect(() => textOf(convexHull(SQUARE), 'json')).toThrow(/Pass a result of delaunay/);
  });
});

describe('hullwright delaunay', () => {
  const { shell } = workplace();
  const run = (input, ...flags) => shell(`hullwright delaunay ${flags.join(' ')}`, input);
  const table = 'x,y,w\n0,0,0\n2,0,0\n2,2,0\n0,2,0\n1,1,-3\n0,0,0\n';

  test('counts what weights hide, and what they show to the furthest sites', () => {
    const counts = { points: 6, dimension: 2, duplicates: 1, weighted: true };
    expect(JSON.parse(run(table, '--weights', 'w', '--json').stdout)).toMatchObject({
      ...counts,
      hidden: 1,
      simplices: 2,
      cells: 1,
    });
    expect(JSON.parse(run(table, '--weights', '3', '--furthest', '--json').stdout)).toMatchObject({
      ...counts,
      hidden: 0,
      simplices: 4,
    });
  });

  test('merges with a tolerance, and writes to standard output', () => {
    const file = JSON.parse(run('0 0\n2 0\n2 2.0001\n0 2\n', '--tolerance', '1e-3', '--to', 'json').stdout);
    expect(file).toMatchObject({ mode: 'merged', cellOf: [0, 0] });
  });

  test('ends with status 2 at its limit', () => {
    expect(run(table, '--columns', 'x,y', '--max-facets', '4')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('--max-facets'),
    });
  });
});
