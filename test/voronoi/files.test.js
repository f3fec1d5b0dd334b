import { existsSync, readFileSync } from 'node:fs';
import { TextDecoder } from 'node:util';
import { describe, expect, test } from 'vitest';
import { convexHull, delaunay, verify, voronoi } from '../../src/index.js';
import { readPoints, writeVoronoi } from '../../src/io/index.js';
import { workplace } from '../cli/process.js';
import { cloud, grid, SQUARE } from '../delaunay/shapes.js';
import { decoded } from '../helpers.js';

const textOf = (diagram, format) => decoded(writeVoronoi(diagram, { format }));
const SITES = [...SQUARE, [1, 1], [0, 0]];
const clipped = voronoi(SITES, { bounds: { min: [0, 0], max: [2, 2] } });

describe('writeVoronoi', () => {
  test('JSON holds open, closed and empty cells', () => {
    const { points, vertices, bounds, cells } = JSON.parse(textOf(voronoi(SITES), 'json'));
    expect([points, vertices.length, bounds]).toEqual([SITES, 4, null]);
    expect(cells.map((cell) => cell.volume)).toEqual([null, null, null, null, 2, 0]);
    expect(cells[0].rays.join(' ')).toBe('-1,0 0,-1');
    expect(cells[4].faces.map((face) => face.neighbor).sort()).toEqual([0, 1, 2, 3]);
    expect(JSON.parse(textOf(voronoi([]), 'json')).cells).toEqual([]);
  });

  test('CSV has a row for each site', () => {
    const lines = textOf(voronoi(SITES), 'csv').split('\n');
    expect([lines[0], lines[1], lines[5], lines[6]]).toEqual([
      'x,y,volume,neighbors',
      '0,0,Infinity,1 3 4',
      '1,1,2,0 1 2 3',
      '0,0,0,',
    ]);
  });

  test('GeoJSON has a closed counter-clockwise ring for each cell', () => {
    const { features } = JSON.parse(textOf(clipped, 'geojson'));
    expect(features[5]).toMatchObject({ properties: { site: 5, area: 0 }, geometry: null });
    for (const { properties, geometry } of features.slice(0, 5)) {
      const [ring] = geometry.coordinates;
      expect(ring.at(-1)).toEqual(ring[0]);
      expect(ring.slice(1).reduce((sum, [x, y], i) => sum + ring[i][0] * y - ring[i][1] * x, 0) / 2).toBe(
        properties.area,
      );
    }
  });

  test('SVG fills the page with the box, and colours neighbours apart', () => {
    const polygons = [...textOf(clipped, 'svg').matchAll(/<polygon id="cell-\d" points="(.*?)" fill="(.*?)"/g)];
    expect(polygons[0][1].split(' ').sort()).toEqual(['20,400', '20,780', '400,780']);
    expect(polygons.map((polygon) => polygon[2] === polygons[4][2])).toEqual([false, false, false, false, true]);
  });

  test('OBJ has a closed solid for each cell, and they fill the box', () => {
    const text = textOf(voronoi(cloud('cube', 8, 3), { bounds: { min: [-1, -1, -1], max: [1, 1, 1] } }), 'obj');
    const numbers = (part, mark) =>
      [...part.matchAll(new RegExp(`^${mark} (.*)$`, 'gm'))].map(([, rest]) => rest.split(' ').map(Number));
    const corners = numbers(text, 'v');
    const solids = text.split(/^o cell_\d+$/m).slice(1);
    const volumes = solids.map(
      (solid) =>
        convexHull(
          numbers(solid, 'f')
            .flat()
            .map((index) => corners[index - 1]),
        ).volume,
    );
    expect(volumes).toHaveLength(8);
    expect(volumes.reduce((sum, volume) => sum + volume)).toBeCloseTo(8, 12);
  });

  test('STL triangles face outward', () => {
    const { bytes } = writeVoronoi(voronoi([[1, 1, 1]], { bounds: { min: [0, 0, 0], max: [1, 1, 1] } }), {
      format: 'stl-ascii',
    });
    const cube = grid(2, 3);
    const corners = [...new TextDecoder().decode(bytes).matchAll(/vertex (.*)/g)];
    const simplices = corners.map(([, text]) => cube.findIndex((point) => point.join(' ') === text));
    expect(verify({ dimension: 3, simplices }, cube).faults).toEqual([]);
  });

  test.each(['obj', 'ply', 'off'])('%s puts plane cells at z = 0', (format) => {
    const { coordinates } = readPoints(writeVoronoi(clipped, { format }).bytes, { format });
    expect([coordinates.length / 3, convexHull(coordinates, { dimension: 3 }).rank]).toEqual([16, 2]);
  });

  test('refuses what a format cannot hold', () => {
    expect(() => textOf(voronoi(SQUARE), 'svg')).toThrow(/open cells.*bounds/);
    expect(() => textOf(voronoi([[1]], { bounds: { min: [0], max: [1] } }), 'obj')).toThrow(/1-d.*json, csv\./);
    expect(() => textOf(clipped, 'png')).toThrow(/must be one of/);
    expect(() => textOf(delaunay(SQUARE), 'json')).toThrow(/Pass a result of voronoi/);
  });
});

describe('hullwright voronoi', () => {
  const { shell, path } = workplace({ 'sites.csv': 'x,y,w\n0,0,0\n2,0,0\n2,2,0\n0,2,0\n1,1,-3\n' });
  const summaryOf = (flags, input) => JSON.parse(shell(`hullwright voronoi --json ${flags}`, input).stdout);

  test('counts open, closed and hidden cells', () => {
    expect(summaryOf('sites.csv --columns x,y')).toMatchObject({ vertices: 4, cells: 5, open: 4, volume: 2 });
    expect(summaryOf('sites.csv --weights w --bounds -1,-1,3,3')).toMatchObject({ open: 0, empty: 1, volume: 16 });
    expect(summaryOf('sites.csv --weights w --furthest')).toMatchObject({ cells: 5, furthest: true });
  });

  test('merges with a tolerance', () => {
    expect(summaryOf('--tolerance 1e-3', '0 0\n2 0\n2 2.0001\n0 2\n')).toMatchObject({ mode: 'merged', vertices: 1 });
  });

  test('finds a box for a picture, and says which', () => {
    const { stderr } = shell('hullwright voronoi sites.csv --columns x,y -o cells.svg');
    expect(stderr).toContain('--bounds -0.2,-0.2,2.2,2.2');
    expect(readFileSync(path('cells.svg'), 'utf8').match(/<polygon/g)).toHaveLength(5);
  });

  test.each(['3 4', '1e300 1e300', '-1.7e308 0\n1.7e308 0'])('finds a box around %j', (input) => {
    expect(summaryOf('--bounds auto --format xyz', input)).toMatchObject({ open: 0, empty: 0 });
  });

  test.each([
    ['--columns x,y --bounds 0,0,1', /low corner/],
    ['--columns x,y --bounds 2,0,1,1', /inverted on axis 0/],
    ['--bounds 0,0,1,1 --columns x,y,w', /bounds are 2-d/],
    ['--columns x,y,w', /3-d.*--columns/],
  ])('refuses %s, and writes nothing', (flags, message) => {
    const output = flags.includes('bounds') ? 'bad.json' : 'bad.svg';
    const { status, stdout, stderr } = shell(`hullwright voronoi sites.csv ${flags} -o ${output}`);
    expect([status, stdout, existsSync(path(output))]).toEqual([2, '', false]);
    expect(stderr).toMatch(message);
  });
});
