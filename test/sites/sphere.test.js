// Voronoi cells on a sphere: known answers, degenerate sites, errors, and the files that are written.
import { expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { sphericalVoronoi } from '../../src/index.js';
import { writeVoronoi } from '../../src/io/index.js';
import { chunks, decoded, sumOf, times } from '../helpers.js';
import { checkCells, checkMap, distance, featuresOf, unitOf } from './sphere-checks.js';

const { PI } = Math;
const random = new Random(3);
const spread = () => 2 * random.uniform() - 1;
const onGlobe = (points) => sphericalVoronoi(points, { lonLat: true });
const diagramOf = (points) => sphericalVoronoi(points, { lonLat: points[0].length === 2 });
const grid = (longitudes, latitudes) => latitudes.flatMap((latitude) => longitudes.map((x) => [x, latitude]));
const town = (x, y, size) => times(40, () => [x + size * spread(), Math.min(90, y + size * spread())]);
const AXES = [1, -1].flatMap((sign) => times(3, (axis) => times(3, (k) => (k === axis ? sign : 0))));
const CUBE = times(8, (bits) => times(3, (k) => ((bits >> k) & 1 ? 1 : -1)));
// prettier-ignore
const SITES = {
  'one site': [[10, 20]],
  'two sites': [[10, 20], [50, -30]],
  'the poles': [[0, 90], [0, -90]],
  'east and west': [[90, 0], [-90, 0]],
  'front and back': [[0, 0], [180, 0]],
  'an edge over the poles': [[10, 40], [50, 40]],
  'three sites': [[10, 20], [50, -30], [-170, 60]],
  'the axes': AXES,
  'a cube': CUBE,
  'a half circle and its pole': [[0, -1, 0], [-1, 0, 0], [0, 0, 1], [1, 0, 0], [-1, 0, 1], [1, 0, 1]],
  'the equator': times(7, (k) => [51 * k, 0]),
  'a parallel': times(9, (k) => [170 + 3 * k, -60]),
  'a meridian': times(9, (k) => [30, 7 * k]),
  'the antimeridian': times(9, (k) => [180, 7 * k]),
  'a tilted circle': times(12, (k) => [Math.cos(k), 0.6 * Math.sin(k) + 0.8, 0.8 * Math.sin(k) - 0.6]),
  'a grid with poles': grid(times(13, (k) => 30 * k - 180), times(7, (k) => 30 * k - 90)),
  'a grid of centres': grid(times(12, (k) => 30 * k + 15), times(6, (k) => 30 * k - 75)),
  'a fine grid': grid(times(6, (k) => 179.75 + 0.1 * k), times(6, (k) => 51 + 0.1 * k)),
  'the globe': times(200, () => times(3, spread)),
  'a country': town(-2, 54, 3),
  'a metre': town(8, 50, 1e-5),
  'a metre at the antimeridian': town(180, -17, 1e-5),
  'a metre at the pole': times(40, () => [180 * spread(), 90 - 1e-5 * random.uniform()]),
  'a road': times(15, (k) => [8 + 1e-5 * k, 50 + 2e-5 * k]),
  'micrometres': town(8, 50, 1e-10),
};
// prettier-ignore
const WITHIN_ROUNDING = {
  'a rounded grid': grid(times(24, (k) => 15 * k), times(11, (k) => 15 * k - 75)).map(unitOf),
  'a rounded grid with poles': grid(times(12, (k) => 30 * k), times(7, (k) => 30 * k - 90)).map(unitOf),
  'single ulps': grid(times(4, (k) => 8 + k * 2 ** -49), times(4, (k) => 50 + k * 2 ** -47)),
  'ulps at the pole': times(20, (k) => [37 * k, 90 - (1 + (k % 3)) * 2 ** -46]),
  'directions that round alike': times(12, (k) => [2 ** 52 + k, 2 ** 52 + k + 1, 2 ** 52 + 2 * k * k]),
  'a speck': times(20, () => [1, 1e-100 * spread(), 1e-100 * spread()]),
};

test.each(Object.entries({ ...SITES, ...WITHIN_ROUNDING }))('the cells and the map of %s', (name, points) => {
  const diagram = diagramOf(points);
  checkCells(diagram);
  checkMap(diagram, name in SITES);
  if (!name.includes('with poles')) expect(diagram.cellTable.volumes.every((volume) => volume > 0)).toBe(true);
});

// Each site is given by its offset from the south pole.
// prettier-ignore
test.each([
  ['a wedge with its tip on it', [[2.7e-16, 1.7e-19], [5.5e-16, -1.5e-18], [4e-16, 1.2e-18], [3.4e-16, -7.9e-19]]],
  ['slivers beside it', [[6.4e-15, -4.3e-31], [6.1e-15, -5.4e-31], [5.2e-15, -3.9e-31], [4.2e-15, 1.8e-31]]],
  ['slivers on both sides', [[-5.9e-30, 5.6e-15], [1.3e-29, 2.3e-14], [1.7e-29, 3e-14], [-1.5e-29, -3.8e-15]]],
  ['a row a centimetre away', [
    [2.4538931929796068e-9, 0], [2.4538931929796068e-9, 1.9424047050713303e-9],
    [2.453893192979606e-9, 9.712023525356651e-10], [2.4538931929796068e-9, 2.9136070576069954e-9],
  ]],
])('the map is whole where sites crowd at a pole: %s', (_, offsets) => {
  checkMap(diagramOf(offsets.map((offset) => [...offset, -1])), false);
});

test('regular solids have equal cells, centred on their sites', () => {
  for (const [points, size] of [
    [AXES, 4],
    [CUBE, 3],
  ]) {
    const diagram = sphericalVoronoi(points.map((point, k) => point.map((x) => x * 10 ** (80 * k - 300))));
    points.forEach((point, site) => {
      const { coordinates, neighbors, volume, centroid } = diagram.cell(site);
      expect([coordinates.length / 3, neighbors.length]).toEqual([size, size]);
      expect(volume).toBeCloseTo((4 * PI) / points.length, 14);
      expect(distance(centroid, unitOf(point))).toBeLessThan(1e-15);
    });
  }
});

test('a grid of degrees has four neighbours, and a pole has its whole parallel', () => {
  const diagram = onGlobe([[0, 90], ...grid(times(36, (k) => 10 * k + 0.1), times(17, (k) => 80 - 10 * k)), [0, -90]]); // prettier-ignore
  const sizes = times(diagram.count, (site) => diagram.cell(site).neighbors.length);
  expect(sizes).toEqual([36, ...times(36 * 17, () => 4), 36]);
});

test('a lune has the area of its angle, however thin, and the midpoints of its edges', () => {
  for (const step of [10, 2 ** -20, 2 ** -47]) {
    const { coordinates, neighbors, volume, centroid } = onGlobe(times(3, (k) => [20 + k * step, 35])).cell(1);
    expect(volume / ((step * PI) / 90)).toBeCloseTo(1, 14);
    expect(distance(unitOf([...centroid]), unitOf([20 + step, 0]))).toBeLessThan(1e-15);
    expect([coordinates.length / 2, ...neighbors]).toEqual([4, 0, 2]);
  }
});

test('a tiny cell keeps its area and its centroid', () => {
  for (const size of [1e-9, 1e-13, 1e-40, 1e-150]) {
    const points = [[0, 0], [1, 0], [-3, 0], [0, 2], [0, -2]].map(([x, y]) => [x * size, y * size, 1]); // prettier-ignore
    const { volume, centroid } = sphericalVoronoi(points).cell(0);
    expect(volume / size / size).toBeCloseTo(4, 13);
    expect(centroid[0] / size).toBeCloseTo(-0.5, 13);
  }
});

test('of equal places the first has the cell', () => {
  const owners = ({ cellTable }) => [...cellTable.volumes].map((volume) => +(volume > 0)).join('');
  expect(owners(onGlobe([180, 5, -180, 5, 370, 0, 10, -0, 3, 90, 77, 90, -710, 0, 0, -90]))).toBe('10101001');
  expect(owners(sphericalVoronoi([1, 2, 3, 3, 6, 9, -1, -2, -3, 2 ** -1074, 2 ** -1073, 3 * 2 ** -1074]))).toBe('1010');
  const empty = { coordinates: new Float64Array(), neighbors: new Uint32Array(), volume: 0 };
  expect(onGlobe([1, 2, 1, 2]).cell(1)).toEqual({ ...empty, centroid: Float64Array.of(NaN, NaN) });
});

test('none, one and two sites', () => {
  expect(sphericalVoronoi([])).toMatchObject({ count: 0, vertices: new Float64Array() });
  expect(featuresOf(onGlobe([]))).toEqual([]);
  const whole = sphericalVoronoi([{ x: 0, y: 0, z: 2 }]).cell(0);
  expect([whole.coordinates.length, whole.volume, ...whole.centroid]).toEqual([0, 4 * PI, 0, 0, 1]);
  const half = onGlobe([0, 10, 0, 10, 0, -10]).cell(2);
  expect([half.volume, ...half.centroid, ...half.neighbors]).toEqual([2 * PI, 0, -90, 0]);
});

test('bad input is named', () => {
  expect(() => sphericalVoronoi([1, 0, 0, 0, -0, 0])).toThrow(/Point 1 is zero/);
  expect(() => onGlobe([0, 0, 0, 0, 10, -90.5])).toThrow(/Point 2 has the latitude -90.5/);
  expect(() => onGlobe([0, 0, NaN, 0])).toThrow(/NaN/);
  expect(() => sphericalVoronoi([[8, 50]])).toThrow(/option lonLat/);
  expect(() => sphericalVoronoi([], { lonLat: 1 })).toThrow(/true or false/);
  expect(() => sphericalVoronoi([], { dimension: 2 })).toThrow(/option dimension/);
  expect(() => sphericalVoronoi([], { radius: 2 })).toThrow(/no option "radius"/);
  expect(() => sphericalVoronoi(null)).toThrow(/The points are null/);
  expect(() => sphericalVoronoi(AXES).cell(6)).toThrow(/from 0 to 5/);
});

test('GeoJSON cuts a cell at the antimeridian, and gives square kilometres', () => {
  const features = featuresOf(sphericalVoronoi(AXES));
  expect(features.map(({ geometry }) => geometry.type).join(' ')).toBe(
    'Polygon Polygon Polygon MultiPolygon Polygon Polygon',
  );
  expect(features[3].properties).toMatchObject({ site: 3, lon: 180, lat: 0, neighbors: [1, 2, 4, 5] });
  expect(sumOf(features.map(({ properties }) => properties.area_km2))).toBeCloseTo(510065881, 0);
});

test('the text formats carry attributes', () => {
  const options = { attributes: { properties: [{ name: 'N' }, { name: 'S' }] } };
  const write = (format, more) => decoded(writeVoronoi(onGlobe([0, 90, 0, -90]), { ...options, ...more, format }));
  expect(write('csv')).toMatch(/^lon,lat,volume,area_km2,neighbors,name\n0,90,6.28\d+,255032940.\d+,1,N\n/);
  expect(JSON.parse(write('json'))).toMatchObject({ lonLat: true, cells: [{ centroid: [0, 90] }, {}], ...options.attributes }); // prettier-ignore
  expect(write('geojson')).toContain('"name":"S"');
  expect(write('svg', { label: 'name' })).toMatch(/id="cell-1".*>S<\/text>/s);
});

test.each(['one site', 'two sites', 'the equator', 'the globe'])('the mesh of %s closes round the ball', (name) => {
  const [, sizes, ...rows] = decoded(writeVoronoi(diagramOf(SITES[name]), { format: 'off' }))
    .trim()
    .split('\n');
  const numbers = rows.map((row) => row.split(' ').map(Number));
  const triangles = numbers.slice(parseInt(sizes)).map((face) => face.slice(1).map((corner) => numbers[corner]));
  const edges = new Set(triangles.flatMap((corners) => corners.map((to, k) => `${corners.at(k - 1)} ${to}`)));
  expect([...edges].every((edge) => edges.has(edge.split(' ').reverse().join(' ')))).toBe(true);
  const cone = ([a, b, c]) =>
    sumOf(times(3, (k) => a[k] * (b.at(k - 2) * c.at(k - 1) - b.at(k - 1) * c.at(k - 2)))) / 6;
  expect(sumOf(triangles.map(cone)) / ((4 * PI) / 3)).toBeCloseTo(0.99, 1.5);
});

test('rings run counter-clockwise from outside', () => {
  for (const name of ['two sites', 'a parallel', 'a cube']) {
    const { dimension, cellTable } = diagramOf(SITES[name]);
    const [a, b] = chunks(cellTable.coordinates, dimension).map(unitOf);
    const site = unitOf(SITES[name][0]);
    expect(sumOf(times(3, (k) => site[k] * (a.at(k - 2) * b.at(k - 1) - a.at(k - 1) * b.at(k - 2))))).toBeGreaterThan(
      0,
    );
  }
});
