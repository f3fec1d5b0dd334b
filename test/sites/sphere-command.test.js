// The command `voronoi --sphere`.
import { expect, test } from 'vitest';
import { workplace } from '../cli/process.js';

const feature = (name, coordinates) => ({
  type: 'Feature',
  properties: { name },
  geometry: { type: 'Point', coordinates },
});
const PORTS = [feature('Suva', [178.4, -18.1, 6]), feature('Oslo', [10.7, 59.9, 23])];

const { shell } = workplace({
  'ports.csv': 'name,lat,lon,elevation\nSuva,-18.1,178.4,6\nOslo,59.9,10.7,23\nLima,-12,-77,154\n',
  'ports.geojson': JSON.stringify({ type: 'FeatureCollection', features: PORTS }),
  'stars.csv': 'x,y,z\n2,0,0\n0,3,0\n0,0,4\n4,0,0\n',
  'swapped.txt': '-18.1 178.4\n59.9 10.7\n',
});
const run = (flags) => shell(`hullwright voronoi ${flags}`);

test.each(['ports.csv', 'ports.geojson', 'ports.csv --columns lat,lon'])('%s has the longitude first', (input) => {
  const { stdout, stderr } = run(`${input} --sphere --to geojson`);
  const [{ properties, geometry }] = JSON.parse(stdout).features;
  expect(properties).toMatchObject({ name: 'Suva', lon: 178.4, lat: -18.1, ...(!input.includes('--') && { z: 6 }) });
  expect(geometry.type).toMatch(/Polygon/);
  expect(stderr).not.toMatch(/planar/);
});

test('three coordinates are a direction', () => {
  const summary = JSON.parse(run('stars.csv --sphere --json').stdout);
  expect(summary).toMatchObject({ sphere: 'directions', points: 4, cells: 3, empty: 1 });
  expect(summary.largest).toBeCloseTo((4 * Math.PI) / 3, 13);
});

test('what does not suit a sphere is refused', () => {
  expect(run('swapped.txt --sphere').stderr).toMatch(/Point 0 has the latitude 178.4/);
  expect(run('ports.csv --sphere --columns lon,lat,elevation').stderr).toMatch(/not the columns lon,lat,elevation/);
  expect(run('ports.csv --sphere --bounds auto').stderr).toMatch(/--sphere.*--bounds/);
});

test('the note on longitudes and latitudes names the flag', () => {
  expect(run('ports.csv').stderr).toMatch(/longitudes and latitudes.*--sphere/);
});
