import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { convexHull, halfspaceIntersection, verify } from '../../src/index.js';
import { writeIntersection } from '../../src/io/index.js';
import { workplace } from '../cli/process.js';
import { grid, SQUARE } from '../delaunay/shapes.js';
import { chunks, decoded } from '../helpers.js';

const textOf = (result, format) => decoded(writeIntersection(result, { format }));
const intersect = (dimension, ...flat) => halfspaceIntersection(flat, { dimension });
const triangle = intersect(2, -1, 0, 0, 0, -1, 0, 1, 1, -2);
const halfPlane = intersect(2, 1, 0, -2);
const nothing = intersect(2, 0, 0, 1);

describe('writeIntersection', () => {
  test('JSON holds every member', () => {
    const file = JSON.parse(textOf(triangle, 'json'));
    expect(file).toMatchObject({
      status: 'bounded',
      rank: 2,
      volume: 2,
      vertices: chunks(triangle.vertices, 2),
      rays: [],
    });
    expect(file.incidence).toEqual(triangle.incidence.map((some) => [...some]));
    expect(file.facets.map((facet) => facet.row)).toEqual([0, 1, 2]);
    expect(JSON.parse(textOf(halfPlane, 'json'))).toMatchObject({ volume: null, rays: [[-1, 0]] });
  });

  test('CSV tells vertices, rays and lines apart', () => {
    expect(textOf(halfPlane, 'csv')).toMatch(/^x,y,kind\n2,0,vertex\n-1,0,ray\n0,-?1,line\n$/);
  });

  test('a polygon is one face, one ring or one shape', () => {
    expect(textOf(triangle, 'obj')).toMatch(/\nf 1 2 3\n$/);
    expect(JSON.parse(textOf(triangle, 'geojson')).geometry.coordinates[0]).toHaveLength(4);
    expect(
      textOf(triangle, 'svg')
        .match(/points="(.*?)"/)[1]
        .split(' ')
        .sort(),
    ).toEqual(['20,20', '20,780', '780,780']);
  });

  test('the faces of a solid close, and face outward', () => {
    const solid = halfspaceIntersection(grid(2, 3).map((point) => [...point.map((x) => 2 * x - 1), -3]));
    const simplices = [...textOf(solid, 'off').matchAll(/^3 (\d) (\d) (\d)$/gm)].map((match) =>
      match.slice(1).map(Number),
    );
    expect(verify({ dimension: 3, simplices }, chunks(solid.vertices, 3)).faults).toEqual([]);
  });

  test('an empty set gives an empty file of the format', () => {
    expect([textOf(nothing, 'off'), textOf(nothing, 'csv')]).toEqual(['OFF\n0 0 0\n', 'x,y,kind\n']);
    expect(JSON.parse(textOf(nothing, 'geojson')).geometry).toBeNull();
  });

  test('refuses what a format cannot hold', () => {
    expect(() => textOf(halfPlane, 'svg')).toThrow(/unbounded/);
    expect(() => textOf(intersect(2, -1, 0, 0, 0, -1, 0, 1e-300, 1, -1e300), 'obj')).toThrow(/largest double/);
    expect(() => textOf(intersect(3), 'geojson')).toThrow(/3-d intersection/);
    expect(() => textOf(convexHull(SQUARE), 'json')).toThrow(/Pass a result of halfspaceIntersection/);
  });
});

describe('hullwright halfspace', () => {
  const { shell, path } = workplace({
    'corner.txt': '0 1 -4\n0 1 -1\n-1 0 1\n-1 0 4\n',
    'cube.xyz': grid(2, 3)
      .map((point) => point.join(' '))
      .join('\n'),
  });
  const summaryOf = (line) => JSON.parse(shell(`${line} --json`).stdout);

  test('reports an unbounded set, and clips it', () => {
    expect(summaryOf('hullwright halfspace corner.txt')).toMatchObject({
      status: 'unbounded',
      vertices: 1,
      rays: 2,
      redundant: 2,
    });
    expect(summaryOf('hullwright halfspace corner.txt --bounds -1,-1,9,9')).toMatchObject({
      status: 'bounded',
      halfspaces: 8,
      volume: 10,
    });
  });

  test('offers only the formats of halfspaces, and still takes the others that work', () => {
    expect(shell('hullwright halfspace --help').stdout).toMatch(
      /tell:\s+xyz,\s+csv,\s+tsv,\s+json,\s+qhull,\s+ine,\s+npy\n/,
    );
    const { stdout } = shell('hullwright halfspace --format geojson --json', '[[1, -2], [-1, 0]]');
    expect(JSON.parse(stdout).volume).toBe(2);
  });

  test('an empty set is an answer', () => {
    expect(shell('hullwright halfspace --to csv', '1,0,0\n-1,0,1\n')).toMatchObject({
      status: 0,
      stdout: 'x,y,kind\n',
      stderr: expect.stringMatching(/empty/),
    });
  });

  test('takes a hull back from its planes', () => {
    const summary = summaryOf('hullwright hull cube.xyz --to json | hullwright halfspace --mode merged -o back.obj');
    expect(summary).toMatchObject({ vertices: 8, facets: 6, volume: 1, mode: 'merged' });
    expect(readFileSync(path('back.obj'), 'utf8').match(/^f( \d){4}$/gm)).toHaveLength(6);
  });

  test.each([
    ['', /unbounded/],
    ['--bounds 0,0,0,1,1,1', /bounds are 3-d/],
    ['--bounds 0,-9,9,9 --max-vertices 3', /past (maxVertices|--max-vertices), 3/],
  ])('refuses a picture with "%s", and writes nothing', (flags, message) => {
    const { status, stdout, stderr } = shell(`hullwright halfspace corner.txt ${flags} -o bad.svg`);
    expect([status, stdout, existsSync(path('bad.svg'))]).toEqual([2, '', false]);
    expect(stderr).toMatch(message);
  });
});
