// The commands on map data: altitudes, attributes, terrains and the globe, and the flags of the writers.
import { expect, test } from 'vitest';
import { lacks, workplace } from './process.js';

const CRS = { type: 'name', properties: { name: 'EPSG:25832' } };
const feature = (name, coordinates) => ({
  type: 'Feature',
  id: name[0],
  properties: { name, level: name.length },
  geometry: coordinates && { type: 'Point', coordinates },
});
const collection = (features, crs) => JSON.stringify({ type: 'FeatureCollection', crs, features });
const WELLS = [
  feature('lost', null),
  feature('west', [8, 50, 1]),
  feature('east', [9, 50, 2]),
  feature('north', [8, 51, 3]),
];

const { shell } = workplace({
  'wells.geojson': collection(WELLS, CRS),
  'some.geojson': collection([...WELLS, feature('flat', [9, 52])]),
  'survey.csv': 'x,y,z,rain\n0,0,5,1\n4,0,6,2\n0,4,7,3\n',
  'towns.csv': 'name,lon,lat,elevation\nA,8,50,100\nB,9,50,200\nC,8,51,300\n',
  'limits.csv': 'x,y,offset\n-1,0,0\n0,-1,0\n3,3,-1\n',
});
const run = (line, input) => shell(`hullwright ${line}`, input);
const json = (line, input) => JSON.parse(run(line, input).stdout);

test.each(['hull', 'delaunay', 'voronoi', 'layers'])('%s writes plane output in spite of altitudes', (command) => {
  const { stdout, stderr } = run(`${command} wells.geojson --to geojson`);
  expect(JSON.parse(stdout).crs).toEqual(CRS);
  expect(stdout).toMatch(/\[8,51,3\]|"z":3,"name":"north"/);
  expect(stderr).not.toContain('longitudes');
  expect(run(`${command} some.geojson --to geojson`).stdout).toMatch(/\[9,52\]|"x":9,"y":52/);
  expect(run(`${command} some.geojson --to svg`).stdout).toMatch(/^<svg/);
});

test('a point that lacks only an altitude is not skipped', () => {
  expect(json('layers some.geojson --skip-invalid --to geojson').features).toHaveLength(4);
});

test("a table's other columns follow their points", () => {
  expect(run('layers towns.csv --to csv').stdout).toMatch(/^x,y,depth,name,elevation\n8,50,0,A,100\n/);
  expect(run('voronoi towns.csv --label name --to svg').stdout).toContain('>B</text>');
});

test.each([
  ['survey.csv --columns x,y', 'v 4 0 6'],
  ['survey.csv --columns x,y --heights rain', 'v 4 0 2'],
  ['towns.csv', 'v 9 50 200'],
  ['wells.geojson --heights level', 'v 8 51 5'],
])('delaunay %s is a terrain', (line, vertex) => {
  expect(run(`delaunay ${line} --to obj`).stdout.split('\n')).toContain(vertex);
});

test.each(['hull', 'delaunay', 'voronoi'])('%s says that it takes degrees as planar', (command) => {
  expect(run(`${command} towns.csv`).stderr).toMatch(/longitudes and latitudes.*planar/);
});

test.each([
  ['-180,-90\n180,90', '-180,-90,180,90'],
  ['5,0\n355,10', '0,-35,360,45'],
  ['180,90', '179,89,180,90'],
  ['0,0\n10,10', '-1,-1,11,11'],
  ['-170,0\n185,0', '-172.5,-35.5,187.5,35.5'],
])('automatic bounds around %j stay on the globe', (rows, bounds) => {
  expect(json('voronoi --bounds auto --json', `lon,lat\n${rows}\n`)).toMatchObject({ bounds, empty: 0 });
});

test.each(['delaunay', 'voronoi', 'layers', 'compare', 'view -o page.html'])('%s names its columns', (command) => {
  expect(json(`${command} towns.csv --json`).columns).toBe('lon,lat');
});

test('halfspace names its columns, and writes exact fractions', () => {
  expect(json('halfspace limits.csv --json').columns).toBe('x,y,offset');
  expect(run('halfspace limits.csv --to ext').stdout).toContain('1 1/3 0\n');
});

test('--decimal gives cdd every digit, with no note of rounding', () => {
  expect(run('hull --decimal --to ext', 'x\n0\n9.000000000000001\n')).toMatchObject({
    stdout: expect.stringContaining('1 9000000000000001/1000000000000000\n'),
    stderr: expect.not.stringContaining('digit'),
  });
});

test.each(['hull some.geojson --columns x,y', 'voronoi towns.csv', 'halfspace limits.csv --bounds 0,0,0.25,1'])(
  '%s writes triangles on request',
  (line) => {
    expect(run(`${line} --to off`).stderr).toContain('Use --triangles');
    expect(
      run(`${line} --to obj --triangles`)
        .stdout.match(/^f.*/gm)
        .filter((face) => face.split(' ').length > 4),
    ).toEqual([]);
  },
);

test.each([
  ['voronoi towns.csv --label nom --to svg', /--label names "nom".*"name", "elevation"/],
  ['layers absent.csv --label name --to csv', /--label has no effect on csv/],
  ['hull absent.csv --triangles', /--triangles has no effect on a summary/],
  ['delaunay survey.csv --heights rain --to obj', /these are 3-d.*--columns/],
])('%s is refused', (line, message) => {
  expect(run(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test.skipIf(lacks('script -qec true /dev/null'))('GLB is refused for a terminal', () => {
  const { status, stdout } = shell('script -qec "hullwright hull survey.csv --to glb" /dev/null');
  expect([status, stdout]).toEqual([2, expect.stringContaining('--to gltf')]);
});

test('the hull of several maps keeps their altitudes, and their crs if it is the same', () => {
  const map = (name, coordinates) =>
    JSON.stringify({ type: 'MultiPoint', crs: { type: 'name', properties: { name } }, coordinates });
  const line = (name) =>
    `hullwright hull <(echo '${map('A', [
      [0, 0, 5],
      [4, 0, 6],
    ])}') <(echo '${map(name, [[0, 4, 7]])}') --to geojson`;
  const same = JSON.parse(shell(line('A')).stdout);
  expect([same.crs.properties.name, same.geometry.coordinates[0].join(' ')]).toEqual(['A', '0,0,5 4,0,6 0,4,7 0,0,5']);
  const { stdout, stderr } = shell(line('B'));
  expect([JSON.parse(stdout).crs, stderr]).toEqual([undefined, expect.stringContaining('same "crs"')]);
});

test("a Voronoi cell's GeoJSON ring repeats no corner, and is null if it has no area", () => {
  const sites = [-2, -1, 0, 1, 2].map((step) => `${1.5 + step * 2 ** -52},1`).join(' ');
  const ring = Array.from({ length: 30 }, (_, k) => [
    7 + Math.cos((k * Math.PI) / 15),
    50 + Math.sin((k * Math.PI) / 15),
  ]);
  const geometries = (rows) =>
    JSON.parse(shell(`printf '%s\\n' ${rows} | hullwright voronoi --to geojson`).stdout).features.map(
      ({ geometry }) => geometry,
    );
  expect(geometries(sites)).toContain(null);
  for (const {
    coordinates: [corners],
  } of geometries(ring.join(' ')))
    expect(new Set(corners.map(String)).size).toBe(corners.length - 1);
});

test('a plane box leaves out the altitude, and a flat mesh gets a note', () => {
  expect(json('voronoi wells.geojson --bounds 0,0,9,60 --json')).toMatchObject({
    dimension: 2,
    volume: expect.closeTo(540),
  });
  expect(run('delaunay --to obj', 'x,y,depth\n0,0,1\n1,0,2\n0,1,3').stderr).toContain('--heights');
  expect(run('delaunay survey.csv --columns x,y --to obj').stderr).toBe('');
});
