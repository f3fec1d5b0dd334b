// The command `triangulate`, run as a process.
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { square, TWO_ROOMS } from '../io/shape-samples.js';
import { fromRoot, workplace } from './process.js';

const NODES = '3 2 0 0\n1 0 0\n2 4 0\n3 0 3\n';
const { path, shell } = workplace({
  'plate.poly': readFileSync(fromRoot('examples/plate.poly')),
  'rooms.poly': TWO_ROOMS,
  'apart.poly': '0 2 0 0\n3 0\n1 1 2\n2 2 3\n3 3 1\n0\n',
  'apart.node': NODES,
  'lake.geojson': JSON.stringify({ type: 'Polygon', coordinates: [square(0, 0, 4), square(1, 1, 1)] }),
});
const summaryOf = (words, input) => JSON.parse(shell(`hullwright triangulate ${words} --json`, input).stdout);

test('the summary has the counts, the smallest angle and a histogram', () => {
  const summary = summaryOf('--min-angle 30 --max-area 20 < plate.poly');
  expect(summary).toMatchObject({
    format: 'poly',
    points: 88,
    segments: 88,
    fill: 'enclosed',
    skinny: 0,
    stopped: false,
  });
  expect(summary.smallestAngle).toBeGreaterThanOrEqual(30);
  expect(summary.vertices).toBe(88 + summary.added);
  expect(summary.angles.reduce((sum, { count }) => sum + count, 0)).toBe(3 * summary.triangles);
  const { stdout } = shell('hullwright triangulate', 'POLYGON ((0 0, 1e300 0, 0 1e300, 0 0))');
  expect(stdout).toMatch(/smallestAngle +45 .*\n[^]* 40-50 +2 +#{40}\n[^]*90-100 +1 +#{20}\n$/);
});

test('a fill that is given wins, and degrees get a note', () => {
  expect(summaryOf('lake.geojson')).toMatchObject({ fill: 'nonzero', polygons: 1, area: 15 });
  expect(summaryOf('lake.geojson --fill enclosed')).toMatchObject({ fill: 'enclosed', area: 16 });
  expect(shell('hullwright triangulate lake.geojson').stderr).toMatch(/longitudes and latitudes, but angles and areas/);
});

test('it says when refinement stopped, and does not count crossings toward that', () => {
  const { stdout, stderr, status } = shell('hullwright triangulate plate.poly --max-area 1 --max-added 10');
  expect([status, stdout, stderr]).toEqual([
    0,
    expect.stringMatching(/stopped +true/),
    expect.stringMatching(/--max-added 10/),
  ]);
  const wedges = 'POLYGON ((0 0, 100 1, 100 0, 0 1, 0 0))';
  const { added, skinny } = summaryOf('--min-angle 20', wedges);
  expect(skinny).toBeGreaterThan(0);
  expect(summaryOf(`--min-angle 20 --max-added ${added}`, wedges).stopped).toBe(false);
});

test("the smaller of the flag's and a region's area counts", () => {
  expect(summaryOf('rooms.poly --max-area 3').triangles).toBeGreaterThan(4 / 0.05);
  expect(summaryOf('rooms.poly --max-area 0.01').triangles).toBeGreaterThan(8 / 0.01);
});

test("either of Triangle's names writes both files, or neither", () => {
  expect(summaryOf('plate.poly -o a.ele')).toMatchObject({ output: 'a.ele', secondOutput: 'a.node' });
  shell('hullwright triangulate plate.poly -o B.NODE');
  expect(readFileSync(path('B.ELE'), 'utf8')).toMatch(/^92 3 0\n/);
  expect(readFileSync(path('a.node'), 'utf8')).toMatch(/^88 2 0 1\n/);
  mkdirSync(path('c.node'));
  expect(shell('hullwright triangulate plate.poly -o c.ele').status).toBe(2);
  expect(existsSync(path('c.ele'))).toBe(false);
  // The limit on a file's size lets the short .ele through, and stops the long .node.
  const points = `{"rings":[[[0,0],[1,0],[0,1]]],"points":[${Array(999).fill('[0,0]')}]}`;
  expect(shell('trap "" XFSZ; ulimit -f 2; hullwright triangulate -o d.ele', points).stderr).toMatch(
    /Cannot write d\.node/,
  );
  expect(readdirSync(path('.')).filter((name) => /^d\.|tmp$/.test(name))).toEqual([]);
});

test('it reads the .node beside a .poly, and does not write over it', () => {
  expect(summaryOf('apart.poly').area).toBe(6);
  expect(shell('hullwright triangulate apart.poly -o apart.ele').stderr).toMatch(/apart\.node is the input/);
  expect(readFileSync(path('apart.node'), 'utf8')).toBe(NODES);
  expect(shell('cp apart.poly alone.poly; hullwright triangulate alone.poly').stderr).toMatch(
    /"alone\.node", which the \.poly refers/,
  );
});

test.each([
  ['--to obj', '0 0 1\n1 0 2\n0 1 3\n0 1 4\n', 0, /another height: 1, the first at 0, 1/],
  ['--to obj', 'x,y,depth\n0,0,1\n1,0,2\n0,1,3\n', 0, /z = 0.*--heights/],
  ['', 'LINESTRING (0 0, 4 0, 0 4, 0 0)', 0, /Closed lines.*--fill evenodd/],
  ['--fill enclosed', 'LINESTRING (0 0, 4 0, 0 4)', 0, /no triangles.*--fill hull/],
  ['', 'POLYGON ((0 0, 4 0, 0 4, 0 0))\nMULTIPOINT (1 1, 0 0, 5 5)', 0, /outside the polygons: 1\./],
  ['plate.poly --to node', '', 0, /\.node file alone/],
  ['plate.poly --min-angle 40', '', 2, /--min-angle.*0 to 34/],
  ['plate.poly --max-area 0', '', 2, /--max-area.*above 0/],
  ['plate.poly --max-added 1.5', '', 2, /--max-added.*whole number/],
  ['plate.poly --fill evenodd', '', 2, /counts rings/],
  ['plate.poly --skip-invalid', '', 2, /--skip-invalid, which has no effect/],
  ['--face --to svg', 'POLYGON Z ((0 0 0, 1 0 0, 0 1 1, 0 0 0))', 2, /svg cannot hold a 3-d face/],
  ['', '{"points":[[0,0]],"segments":[[0,7]]}', 2, /standard input: Line 1, at segments\[0\]\[1\]: the index is 7/],
])('triangulate %s on %j', (words, input, status, message) => {
  expect(shell(`hullwright triangulate ${words}`, input)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
});

test('delaunay points to it where a file has edges', () => {
  const messageOf = (words, input) => shell(`hullwright delaunay ${words}`, input).stderr;
  expect(messageOf('lake.geojson')).toMatch(/note: .*hullwright triangulate/);
  expect(messageOf('plate.poly')).toMatch(/hullwright triangulate/);
  expect(messageOf('', '{"rings":[]}')).toMatch(/hullwright triangulate/);
  expect(messageOf('', 'MULTIPOINT (0 0, 1 0, 0 1)')).toBe('');
});
