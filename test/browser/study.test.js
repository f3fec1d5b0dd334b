import { readFileSync } from 'node:fs';
import { convexHull } from 'hullwright';
import { expect, test } from 'vitest';
import { readPoints } from '../../src/io/index.js';
import { streamOf } from '../../src/io/read/byte-stream.js';
import { packSubject, unpackSubject } from '../../src/viewer/input/packing.js';
import { readSubject } from '../../src/viewer/input/read-subject.js';
import { SAMPLES } from '../../src/viewer/input/samples.js';
import { sceneOf, studyOf } from '../../src/viewer/study.js';

const read = (text, name) => readSubject(streamOf(new TextEncoder().encode(text)), { name });
const toBase64 = (array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength).toString('base64');
const packed = (subject) => unpackSubject(packSubject(subject, toBase64));
const figuresOf = (subject, view) => Object.fromEntries(studyOf(sceneOf(subject), view, {}).study.panes[0].figures);

test('equal hulls are coloured alike, with neighbours in different shades', () => {
  const points = Array.from({ length: 30 }, (_, i) => [0, 1, 2].map((k) => Math.sin((3 * i + k) ** 2)));
  const { panes } = studyOf(sceneOf(read(JSON.stringify(points))), 'hulls', {}).study;
  const [exact, merged] = panes.map(({ drawing }) => drawing);
  const painted = ({ shades, triangles }) =>
    Array.from(shades, (shade, at) => `${triangles.slice(9 * at, 9 * at + 9).sort()} ${shade}`);
  expect(painted(merged).sort()).toEqual(painted(exact).sort());
  convexHull(points).facets.forEach(({ neighbors }, face) => {
    expect(Array.from(neighbors, (other) => exact.shades[other])).not.toContain(exact.shades[face]);
  });
});

test.each([
  ['a point', '1,2\n1,2\n'],
  ['a point in space', '1,2,3\n'],
  ['a line', '0,0\n1,1\n2,2\n'],
  ['a flat polygon in space', '0,0,0\n1,0,1\n0,1,1\n1,1,2\n'],
  ['a polygon with heights', 'POLYGON Z ((0 0 1, 4 0 2, 4 4 3, 0 4 7, 0 0 1))'],
  ['a face in space', '{"rings": [[[0,0,0], [2,0,0], [2,4,3], [0,4,3]]]}'],
  ...SAMPLES.slice(1, 4).map(({ name, text }) => [name, text()]),
])('every view of %s has finite arrays and a file', (_, text) => {
  const scene = sceneOf(packed(read(text)));
  for (const [view] of studyOf(scene, undefined, {}).study.views) {
    const { study, products } = studyOf(scene, view, {});
    const arrays = study.panes.flatMap(({ drawing }) => Object.values(drawing).filter(ArrayBuffer.isView));
    expect([view, arrays.every((array) => array.every(Number.isFinite))]).toEqual([view, true]);
    expect(Number.isNaN(study.parameter?.value)).toBe(false);
    for (const { write } of products) expect(write('json').bytes.length).toBeGreaterThan(0);
  }
});

test('a face with a notch is drawn without filling the notch', () => {
  const corners = ['4 0', '4 1', '1 1', '1 4', '0 4', '0 0'].map((corner) => `v ${corner} 0\n`).join('');
  const { positions, indices } = read(`${corners}f 1 2 3 4 5 6\n`, 'l.obj').part;
  let area = 0;
  for (let at = 0; at < indices.length; at += 3) {
    const [a, b, c] = Array.from(indices.subarray(at, at + 3), (point) => positions.subarray(3 * point));
    area += Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
  }
  // The frame halves each length.
  expect(area).toBe(7 / 4);
});

test('a mesh with a bad face still gives its points', () => {
  const header = `ply\nformat ascii 1.0\nelement vertex 3\n${[...'xyz'].map((axis) => `property float ${axis}\n`).join('')}`;
  const faces = 'element face 1\nproperty list uchar int vertex_indices\nend_header\n';
  const { total, part } = read(`${header}${faces}0 0 0\n1 0 0\n0 1 0\n3 0 1 9\n`);
  expect([total, part]).toEqual([3, undefined]);
});

test("a page keeps the area limits of a .poly's regions", () => {
  const square = '4 2 0 0\n1 0 0\n2 4 0\n3 4 4\n4 0 4\n4 0\n1 1 2\n2 2 3\n3 3 4\n4 4 1\n0\n1\n1 1 2 7 0.5\n';
  const subject = read(square, 'square.poly');
  expect(Number(figuresOf(packed(subject)).Triangles)).toBeGreaterThanOrEqual(32);
  expect(figuresOf(packed(subject)).Triangles).toBe(figuresOf(subject).Triangles);
});

test('the columns on offer are those of numbers, also with decimal commas', () => {
  const { table } = read('name;x;y;depth\nA;0;0;1,5\nB;1;0;\nC;0;1;2,25\n');
  expect(table).toEqual({ names: ['x', 'y', 'depth'], others: [Float64Array.of(1.5, NaN, 2.25)] });
});

test.each(['stl', 'glb', 'gltf', 'obj'])('a cover that is downloaded as %s holds every point', (format) => {
  const points = Array.from({ length: 200 }, (_, i) => [0, 1, 2].map((k) => Math.sin((3 * i + k) ** 2)));
  const [collider] = studyOf(sceneOf(read(JSON.stringify(points))), 'collider', {}).products;
  const cover = convexHull(readPoints(collider.write(format).bytes).coordinates, { dimension: 3 });
  expect(cover.containsAll(points)).not.toContain(0);
});

test('a cover that 32-bit floats cannot hold is downloaded with a note', () => {
  const points = Array.from({ length: 50 }, (_, i) => [0, 1, 2].map((k) => 1e6 + Math.sin((3 * i + k) ** 2)));
  const [collider] = studyOf(sceneOf(read(JSON.stringify(points))), 'collider', {}).products;
  expect(collider.write('stl').notes.join()).toContain('may miss points');
  expect(collider.write('obj').notes).toEqual([]);
});

test('the tolerance starts at the rounding of decimals, and of the meshes that a scene places', () => {
  const startOf = (subject) => studyOf(sceneOf(packed(subject)), 'hulls', {}).study.parameter.value;
  expect(startOf(read('0.125,0.333\n7.001,0.5\n3.142,9.871\n'))).toBe(0.001);
  expect(startOf(readSubject(streamOf(readFileSync('examples/lamp.glb')), {}))).toBeGreaterThan(0);
});

test("a collider's JSON has the input's indices of its vertices, and none for new corners", () => {
  const scene = sceneOf(read('[[1, 1], [2, 1], [0, 9], [9, 0], [0, 0]]'));
  const filesOf = (Cover) => studyOf(scene, 'collider', { collider: { switches: { Cover } } }).products;
  const indicesIn = ({ write }) => JSON.parse(new TextDecoder().decode(write('json').bytes)).inputIndices?.sort();
  expect(filesOf(false).map(indicesIn)).toEqual([[2, 3, 4], undefined]);
  expect(filesOf(true).map(indicesIn)).toEqual([undefined, undefined]);
});
