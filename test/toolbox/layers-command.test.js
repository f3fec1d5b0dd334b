import { TextDecoder } from 'node:util';
import { expect, test } from 'vitest';
import { convexLayers } from '../../src/index.js';
import { writeLayers } from '../../src/io/index.js';
import { node, workplace } from '../cli/process.js';
import { lattice } from '../hull/solids.js';

const textOf = (points) => points.map((point) => point.join()).join('\n');
const { shell } = workplace();
const run = (flags, points = lattice(2, 3)) => shell(`hullwright layers ${flags.join(' ')}`, textOf(points));

test('the summary counts the layers', () => {
  expect(JSON.parse(run(['--json']).stdout)).toMatchObject({ points: 9, dimension: 2, layers: 3, sizes: [4, 4, 1] });
});

test('CSV, JSON and SVG each hold every layer', () => {
  expect(run(['--to', 'csv']).stdout).toMatch(/^x,y,depth\n0,0,0\n1,0,1\n2,0,0\n0,1,1\n1,1,2\n/);
  const { points, layers } = JSON.parse(run(['--to', 'json']).stdout);
  expect([points, layers]).toEqual([lattice(2, 3), [[0, 2, 6, 8], [1, 3, 5, 7], [4]]]);
  expect(run(['--to', 'svg']).stdout.match(/<polygon/g)).toHaveLength(3);
});

test('SVG of a solid is refused', () => {
  const { status, stdout, stderr } = run(['--to', 'svg'], lattice(3, 2));
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/3-d.*--columns/);
});

test('writeLayers takes the points that were peeled, and no others', () => {
  const points = [3, 1, 2].map((x) => ({ x, y: 0 }));
  const layers = convexLayers(points);
  const { bytes } = writeLayers(layers, { format: 'csv', points });
  expect(new TextDecoder().decode(bytes)).toBe('x,y,depth\n3,0,0\n1,0,0\n2,0,1\n');
  expect(() => writeLayers(layers, { format: 'csv', points: points.slice(1) })).toThrow(/of 3 points, not 2/);
  expect(() => writeLayers(points, { format: 'csv', points })).toThrow(/result of convexLayers/);
});

test('the example peels its outliers off', () => {
  const { stdout } = node('examples/peel-outliers.js');
  expect(stdout).toMatch(/0 peeled: 506 kept, mean \(12\.3[^]*4 peeled: \d+ kept, mean \(12\.00/);
});
