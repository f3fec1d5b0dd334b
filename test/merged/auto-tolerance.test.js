import { readFileSync } from 'node:fs';
import { BufferAttribute, BufferGeometry, Mesh } from 'three';
import { expect, test } from 'vitest';
import * as library from 'hullwright';
import { readPoints } from 'hullwright/io';
import { convexHullAsync, convexHulls } from 'hullwright/parallel';
import { generatePoints } from 'hullwright/testing';
import { convexHullGeometry } from 'hullwright/three';
import { rotate, seededRandom } from '../../src/testing/random.js';
import { fromRoot, workplace } from '../cli/process.js';

const { approximateHull, compareModes, convexHull, delaunay, halfspaceIntersection, verify, voronoi } = library;
const AUTO = { mode: 'merged', tolerance: 'auto' };
const FLAT = { ...AUTO, dimension: 3 };
const NUT = fromRoot('examples/nut.stl');
const nut = readPoints(readFileSync(NUT)).coordinates;
const { shell } = workplace();

/** A turned grid of 5 × 5 × 5 points, whose largest coordinate is between 10 and 100. */
function turnedCube(seed) {
  const points = Float64Array.from({ length: 375 }, (_, at) => 10 * (Math.floor(at / 3 / 5 ** (at % 3)) % 5) - 20);
  rotate(points, 3, seededRandom(seed));
  return points;
}

test.each([
  ['doubles', (value) => value, 0, 0],
  ['32-bit floats', Math.fround, 4e-6, 8e-6],
  ['3 places', (value) => Number(value.toFixed(3)), 1e-3, 1e-3],
  ['10 places', (value) => Number(value.toFixed(10)), 1e-10, 1e-10],
  ['5 digits', (value) => Number(value.toPrecision(5)), 1e-3, 1e-3],
  ['12 digits', (value) => Number(value.toPrecision(12)), 1e-10, 1e-10],
  ['32-bit floats printed to 9 digits', (value) => Number(Math.fround(value).toPrecision(9)), 4e-6, 8e-6],
  ['2 places far from the origin', (value) => Number((value + 5e6).toFixed(2)), 0.01, 0.01],
])('a turned cube in %s has six faces', (_, round, least, most) => {
  for (let seed = 1; seed <= 10; seed++) {
    const points = turnedCube(seed).map(round);
    const hull = convexHull(points, FLAT);
    expect(hull.facets.length).toBe(6);
    expect(hull.tolerance).toBeGreaterThanOrEqual(least);
    expect(hull.tolerance).toBeLessThanOrEqual(most);
    expect(verify(hull, points).faults).toEqual([]);
  }
});

test.each([
  ['no points', []],
  ['whole numbers', [0, 0, 0, 900, 0, 0, 0, 900, 0, 0, 0, 900]],
  ['a thin plate in round numbers', [0, 0, 0, 100, 0, 0, 0, 100, 0, 0, 0, 0.2]],
])('%s get no tolerance', (_, points) => {
  expect(convexHull(points, FLAT).tolerance).toBe(0);
});

test('every function reports the same tolerance for the nut', async () => {
  const hulls = [convexHull(nut, FLAT), compareModes(nut, { dimension: 3, tolerance: 'auto' }).merged];
  hulls.push(await convexHullAsync(nut, FLAT), ...(await convexHulls([nut], FLAT)));
  expect(hulls.map(({ facets }) => facets.length)).toEqual([20, 20, 20, 20]);
  const budgets = [false, true].map((cover) => approximateHull(nut, { ...FLAT, maxVertices: 16, cover }).hull);
  const results = [...hulls, ...budgets, delaunay(nut, FLAT), voronoi(nut, FLAT)];
  expect(results.map(({ tolerance }) => tolerance)).toEqual(results.map(() => 2e-5));
});

test('a clipped or periodic diagram has a tolerance just when it was chosen', () => {
  const points = generatePoints('cube', 50, { dimension: 2 }).map((value) => Number(value.toFixed(4)));
  const bounds = { min: [-2, -2], max: [2, 2] };
  for (const domain of [{ bounds, periodic: true }, { clip: [[bounds.min, [2, -2], bounds.max]] }]) {
    expect(voronoi(points, { ...AUTO, ...domain, dimension: 2 }).tolerance).toBe(1e-4);
    expect(voronoi(points, { mode: 'merged', ...domain, dimension: 2 })).not.toHaveProperty('tolerance');
  }
});

test('the tolerance of a three.js mesh follows its scale, and not its place', () => {
  const mesh = new Mesh(new BufferGeometry().setAttribute('position', new BufferAttribute(Float32Array.from(nut), 3)));
  mesh.rotation.set(1, 2, 3);
  mesh.scale.setScalar(0.01);
  mesh.position.x = 1000;
  const { userData, attributes } = convexHullGeometry(mesh, AUTO);
  expect(userData.tolerance).toBe(2e-7);
  expect(new Set(Array.from({ length: attributes.normal.count }, (_, i) => attributes.normal.getX(i))).size).toBe(20);
});

test('exact mode and halfspaces refuse it, and bad points are still named', () => {
  expect(() => convexHull([[0]], { tolerance: 'auto' })).toThrow('Exact mode has no tolerance');
  expect(() => halfspaceIntersection([[1, 0]], AUTO)).toThrow('a distance here');
  expect(() => convexHull([[0.5], [NaN]], AUTO)).toThrow(/[Pp]oint 1/);
});

test('the command suggests it, reports it, and passes the hull that it gives', () => {
  expect(shell(`hullwright hull ${NUT} --mode merged`).stderr).toContain('Add --tolerance auto, which is 2e-5 here.');
  const { stdout, stderr } = shell(`hullwright hull ${NUT} --tolerance auto --json -o nut.obj`);
  expect({ ...JSON.parse(stdout), stderr }).toMatchObject({ facets: 20, tolerance: 2e-5, stderr: '' });
  expect(shell(`hullwright verify ${NUT} nut.obj --tolerance auto`).status).toBe(0);
});

test('the command sees through the transform of a glTF', () => {
  const gltf = JSON.parse(shell(`hullwright hull ${NUT} --to gltf`).stdout);
  const placement = { rotation: [0.6, 0, 0, 0.8], scale: [0.1, 0.1, 0.1], translation: [1e4, 0, 0] };
  Object.assign(gltf.nodes[0], placement);
  const { stdout } = shell('hullwright hull --format gltf --tolerance auto --json', JSON.stringify(gltf));
  expect(JSON.parse(stdout)).toMatchObject({ facets: 20, tolerance: 2e-6 });
});
