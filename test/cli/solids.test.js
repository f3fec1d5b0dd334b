import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { convexHull } from '../../src/index.js';
import { readPoints } from '../../src/io/index.js';
import { fromRoot, workplace } from './process.js';

const BOX = Array.from({ length: 8 }, (_, corner) => `${2 * (corner & 1)} ${2 * (corner & 2)} ${1.5 * (corner & 4)}\n`);
const { path, shell } = workplace({
  'box.xyz': BOX.join(''),
  'map.geojson': JSON.stringify({
    type: 'MultiPoint',
    coordinates: [
      [200, 0, 7],
      [204, 0, 8],
      [200, 4, 9],
    ],
  }),
  'planes.csv': '1,0,0,-1\n0,1,0,-1\n',
  'loose.obj': 'v 0 0 0\nv 1 0 0\nv 0 1 0\nv 9 9 9\ng fin\nf 1 2 3\n',
  'lamp.glb': readFileSync(fromRoot('examples/lamp.glb')),
  'nut.stl': readFileSync(fromRoot('examples/nut.stl')),
});
const summary = (line) => JSON.parse(shell(`hullwright hull ${line} --json`).stdout);
const near = (values) => values.map((value) => expect.closeTo(value, 9));

describe('--measures', () => {
  const expected = {
    centroid: near([1, 2, 3]),
    inertia: [near([208, 0, 0]), near([0, 160, 0]), near([0, 0, 80])],
    box: { center: near([1, 2, 3]), halfSizes: near([3, 2, 1]) },
    ball: { center: near([1, 2, 3]), radius: expect.closeTo(Math.sqrt(14), 9) },
    diameter: {
      length: Math.sqrt(56),
      ends: [
        [0, 0, 0],
        [2, 4, 6],
      ],
    },
  };

  test('adds them to the summary, and to a JSON file that still reads as the hull', () => {
    expect(summary('box.xyz --measures -o box.json')).toMatchObject(expected);
    expect(JSON.parse(readFileSync(path('box.json')))).toMatchObject(expected);
    expect(summary('box.json')).toMatchObject({ points: 8, volume: 48 });
  });

  test('prints them for a person', () => {
    const { stdout } = shell('hullwright hull box.xyz --measures');
    expect(stdout).toMatch(/^centroid +1, 2, 3\ninertia +208, 0, 0; 0, 160, 0; 0, 0, 80 /m);
    expect(stdout).toMatch(/^box size +6 × 4 × 2$/m);
  });

  test('gives what there is above 3-d', () => {
    const found = JSON.parse(
      shell('hullwright generate cube 30 --dimension 4 | hullwright hull --measures --json').stdout,
    );
    expect([found.centroid.length, found.box]).toEqual([4, undefined]);
  });
});

test.each(['glb', 'stl'])('a cover that is written as %s still holds every point', (format) => {
  const { stderr } = shell(`hullwright hull lamp.glb --cover --max-vertices 32 -o cover.${format}`);
  const [cover, lamp] = [`cover.${format}`, 'lamp.glb'].map((name) => readPoints(readFileSync(path(name)), { name }));
  expect(stderr).toBe('');
  expect(convexHull(cover.coordinates, { dimension: 3 }).containsAll(lamp.coordinates)).not.toContain(0);
});

test('the cover of a section stays flat in glTF', () => {
  expect(summary("lamp.glb --clip 'y=0.01' --cover --max-vertices 3 -o flat.glb").rank).toBe(2);
});

describe('--clip', () => {
  test('with --each, a note tells of the parts that are cut away', () => {
    expect(shell("hullwright hull lamp.glb --each --clip 'y>=100' --to obj").stderr).toBe(
      'note: Parts with nothing within --clip: 5. The first: "base".\n',
    );
  });

  test.each([
    ["'z<=1.5'", { volume: 12, facets: 6 }],
    ["'Z > 1.5' --clip 'x<1'", { volume: 18 }],
    ['-1,0,0,0.5', { volume: 36 }],
    ['planes.csv', { volume: 6 }],
    ["'y=1'", { rank: 2, vertices: 4, surface: 16 }],
  ])('%s', (flag, expected) => expect(summary(`box.xyz --clip ${flag}`)).toMatchObject(expected));

  test('says so when nothing is left', () => {
    const { stdout, stderr, status } = shell("hullwright hull box.xyz --clip 'z>=7' --measures --json");
    expect([status, JSON.parse(stdout).rank, stderr]).toEqual([0, -1, 'note: No part of the hull is within --clip.\n']);
  });

  test('gives new corners no index and no height of the input', () => {
    expect(JSON.parse(shell("hullwright hull box.xyz --clip 'z<=1' --to json").stdout)).not.toHaveProperty(
      'inputIndices',
    );
    const { geometry } = JSON.parse(shell("hullwright hull map.geojson --clip 'x<=202' --to geojson").stdout);
    expect(geometry.coordinates[0].map(({ length }) => length)).toEqual([2, 2, 2, 2, 2]);
  });

  test('comes before a tolerance and a budget', () => {
    expect(summary("nut.stl --tolerance 2e-5 --clip 'z<=1000'").facets).toBe(20);
    expect(summary("nut.stl --clip 'z<=32' --cover --max-vertices 12").vertices).toBeLessThanOrEqual(12);
  });
});

describe('--each and --cover', () => {
  test('a collider holds its own mesh, in a file with a part for each', () => {
    const { parts } = summary('lamp.glb --each --cover --max-vertices 16 --measures -o colliders.obj');
    const [model, colliders] = ['lamp.glb', 'colliders.obj'].map((file) => {
      const { coordinates, parts } = readPoints(readFileSync(path(file)), { parts: true });
      return parts.map(({ name, points }) => ({
        name,
        points: points.map((i) => coordinates.subarray(3 * i, 3 * i + 3)),
      }));
    });
    expect(colliders.map(({ name }) => name)).toEqual(model.map(({ name }) => name));
    colliders.forEach(({ name, points }, i) => {
      expect(points.length).toBeLessThanOrEqual(16);
      expect(convexHull(points).containsAll(model[i].points)).not.toContain(0);
      expect(parts[i]).toMatchObject({ name, points: model[i].points.length, vertices: points.length });
      expect(parts[i].centroid).toHaveLength(3);
    });
  });

  test('a file without parts is one, named after it, and indices count all files', () => {
    const { stdout, stderr } = shell('hullwright hull box.xyz loose.obj --each --to json');
    expect(JSON.parse(stdout).parts).toMatchObject([{ name: 'box' }, { name: 'fin', inputIndices: [8, 9, 10] }]);
    expect(stderr).toBe('note: Left out the vertices that no object or group uses: 1.\n');
  });

  test('prints a section for each part', () => {
    expect(shell('hullwright hull lamp.glb --each').stdout).toMatch(/^parts +5\n\npart +base\npoints +\d+\nvertices/m);
  });

  test('a budget goes with a tolerance', () => {
    expect(summary('nut.stl --max-vertices 40 --tolerance 2e-5')).toMatchObject({ mode: 'merged', facets: 20 });
  });
});

test.each([
  ['box.xyz --cover', /--cover needs a budget/],
  ['lamp.glb --each --cover --max-vertices 3', /Part "base": .*--max-vertices/],
  ['lamp.glb --each --to ine', /holds one hull/],
  ['box.xyz --each --decimal', /--decimal gives one whole hull/],
  ['box.xyz --measures --to obj', /--measures has no place in obj/],
  ['box.xyz --clip z -o never.obj', /--clip z is no halfspace and no file/],
  ["box.xyz --clip 'w<1' -o never.obj", /names no axis. Use one of x, y, z/],
  ['box.xyz --clip 1,0,0 -o never.obj', /3-d points need 4/],
  ['box.xyz --clip planes.csv -o planes.csv', /is the input, and would be lost/],
])('refuses %s', (line, message) => {
  const { status, stdout, stderr } = shell(`hullwright hull ${line}`);
  expect([status, stdout, existsSync(path('never.obj'))]).toEqual([2, '', false]);
  expect(stderr).toMatch(message);
});
