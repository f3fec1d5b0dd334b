import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readPoints } from '../../src/io/index.js';
import { workplace } from './process.js';

const { path, shell } = workplace({
  'towns.csv': 'name,x,y\nLow,1,0\nHigh,1,4\nFar,99,0\n',
  'crystal.xyz': '0 0 0\n0.5 0.5 0.5\n',
  'land.wkt': 'POLYGON ((0 0, 4 0, 4 4, 2 4, 2 1, 1 1, 1 4, 0 4, 0 0))\n',
  'overlaps.wkt': 'POLYGON Z ((0 0 1, 2 0 1, 2 2 1, 0 2 1, 0 0 1))\nPOLYGON Z ((1 1 1, 3 1 1, 3 3 1, 1 3 1, 1 1 1))\n',
});
const summary = (line) => JSON.parse(shell(`hullwright voronoi ${line} --json`).stdout);

describe('--clip', () => {
  test('writes a MultiPolygon for a cell in parts, with no note on bounds', () => {
    const { stdout, stderr } = shell('hullwright voronoi towns.csv --clip land.wkt --to geojson');
    const features = JSON.parse(stdout).features.map(({ geometry, properties }) => [
      properties.name,
      geometry?.type,
      properties.area,
    ]);
    expect(features).toEqual([
      ['Low', 'Polygon', 7],
      ['High', 'MultiPolygon', 6],
      ['Far', undefined, 0],
    ]);
    expect(stderr).not.toMatch(/--bounds/);
  });

  test('draws and meshes every part', () => {
    expect(shell('hullwright voronoi towns.csv --clip land.wkt --to svg').stdout).toMatch(
      /id="cell-1" d="M[^M]+zM[^M]+z"/,
    );
    expect(summary('towns.csv --clip land.wkt -o cells.ply')).toMatchObject({ cells: 2, empty: 1, volume: 13 });
    const { coordinates: p, faces } = readPoints(readFileSync(path('cells.ply')), { faces: true });
    const areaOf = ([a, b, c]) => ((p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[c] - p[a])) / 2;
    expect(faces.reduce((sum, face) => sum + areaOf(face.map((point) => 3 * point)), 0)).toBe(13);
  });

  test('takes the union of polygons that overlap, and gives parts and centroids as JSON', () => {
    expect(summary('towns.csv --clip overlaps.wkt').volume).toBe(7);
    const { cells } = JSON.parse(shell('hullwright voronoi towns.csv --clip land.wkt --to json').stdout);
    expect(cells.map(({ parts, centroid }) => [parts.length, centroid?.length])).toEqual([
      [1, 2],
      [2, 2],
      [0, undefined],
    ]);
  });

  test.each([
    ['towns.csv --clip towns.csv', /towns.csv holds no polygon/],
    ['towns.csv --clip absent.wkt', /Cannot read absent.wkt/],
    ['towns.csv --clip land.wkt -o land.wkt --to json', /is the input, and would be lost/],
    ['--clip - < land.wkt', /just once/],
  ])('refuses %s', (line, message) => {
    expect(shell(`hullwright voronoi ${line}`)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

describe('--periodic', () => {
  const box = '--bounds 0,0,0,1,1,1';
  const volumesOf = (line) =>
    JSON.parse(shell(`hullwright voronoi ${line} --to json`).stdout).cells.map(({ volume, faces }) => [
      volume,
      faces.length,
    ]);

  test('wraps all axes, before the file or after it', () => {
    for (const line of [`crystal.xyz ${box} --periodic`, `${box} --periodic crystal.xyz`]) {
      expect(volumesOf(line)).toEqual([
        [0.5, 14],
        [0.5, 14],
      ]);
    }
  });

  test('wraps the axes that are named', () => {
    expect(summary(`crystal.xyz ${box} --periodic Z,x`)).toMatchObject({ periodic: 'x,z', cells: 2, volume: 1 });
    expect(summary(`${box} --periodic y < crystal.xyz`).periodic).toBe('y');
  });

  test.each([
    ['crystal.xyz --periodic -o cells.obj', /--periodic needs the box/],
    [`crystal.xyz ${box} --periodic x,w`, /Give some of x,y,z/],
    [`crystal.xyz ${box} --periodic --furthest`, /No site is the furthest/],
    [`crystal.xyz --periodic --sphere`, /cannot be used with/],
  ])('refuses %s', (line, message) => {
    expect(shell(`hullwright voronoi ${line}`)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});
